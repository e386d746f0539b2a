// Answers as files have them; docs/results.md has the forms.
#ifndef BIX_SOLUTION_H_
#define BIX_SOLUTION_H_

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "bix/graph.h"

#pragma GCC visibility push(default)
namespace bix {

struct Source;

/// How to read a bare list of numbers as a walk on a cube.
/// kHex is packed transitions, one digit of base 36 for each.
enum class Notation { kDetect, kVertices, kBinary, kTransitions, kHex };

/// "detect", "vertices", "binary", "transitions" or "packed".
std::string_view to_string(Notation notation);

/// What a file states of an answer, beside its walk and length. Each is as the
/// file has it, and empty if it has none.
struct Claims {
  std::string problem = {};
  std::string status = {};
  std::string weight = {};
  std::string cost = {};
  std::string upper_bound = {};
  /// Each key of a result's `question`, with its values.
  std::map<std::string, std::vector<std::string>> question = {};
};

struct Solution {
  /// Not yet verified. A closed walk does not repeat its first vertex.
  std::vector<Vertex> path;
  /// Whether the walk, as written, returned to its first vertex.
  bool closed = false;
  /// What the file claims, if it does.
  std::optional<std::int64_t> length;
  std::optional<int> dimension;
  /// The row's line in a table of solutions; otherwise 0.
  std::int64_t line = 0;
  /// What ended the reading, such as a name that is no vertex. `path` holds
  /// the steps before it.
  std::string fault;
  /// Whether the file gives vertices and transitions that are different walks.
  bool contradictory = false;
  /// Whether it is a line of a list, as Options::all writes them.
  bool listed = false;
  /// As in Route, if the file gives them.
  std::vector<std::int64_t> edges = {};
  Claims claims = {};
};

/// Reads JSON objects, one to a line if several, a printed result, a list of
/// vertices or transitions, or a CSV table with a solution in each row.
/// Transitions start at `origin`. Returns at least one.
std::vector<Solution> read_solutions(const Source& source, const Graph& graph,
                                     Notation notation = Notation::kDetect,
                                     Vertex origin = 0);

/// For Problem::prefix: the walk of a file's one solution. Throws InputError if
/// there are several, or its reading ended at a fault.
std::vector<Vertex> prefix_from(const std::vector<Solution>& solutions);

}  // namespace bix
#pragma GCC visibility pop

#endif  // BIX_SOLUTION_H_
