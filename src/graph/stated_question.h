// A question as results state it; docs/results.md has the keys.
#ifndef BIX_GRAPH_STATED_QUESTION_H_
#define BIX_GRAPH_STATED_QUESTION_H_

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "bix/graph.h"
#include "bix/result.h"

namespace bix {

struct QuestionKey {
  enum class Type { kText, kLiteral, kVertices };

  std::string_view name;
  Type type;
  // None stands for null, or for no vertices.
  std::vector<std::string> values;
};

// Every key but the graph's name, which changes no answer.
std::vector<QuestionKey> KeysOf(const Graph& graph,
                                const StatedQuestion& question);

// Those in which a file's question is not this one. A key that it leaves out
// counts as null.
std::vector<std::string_view> DifferingKeys(
    const std::map<std::string, std::vector<std::string>>& stated,
    const Graph& graph, const StatedQuestion& question);

}  // namespace bix

#endif  // BIX_GRAPH_STATED_QUESTION_H_
