#ifndef BIX_IO_GRAPH_BUILDER_H_
#define BIX_IO_GRAPH_BUILDER_H_

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "bix/read.h"
#include "io/attributes.h"
#include "io/decimal.h"
#include "io/document.h"

namespace bix {

// Whether loops and repeated edges are kept.
inline bool KeepsLinks(const ReadOptions& options) {
  return options.multigraph || !options.cost.empty();
}

// Collects what a reader finds, and does all that the formats have in common:
// limits, weights, directions, loops and repeats. Errors name the line.
class GraphBuilder {
 public:
  enum Direction : std::uint8_t {
    // An edge whose ends are written in an order, which `directed` can go by...
    kEdge,
    // ...or are not.
    kSymmetric,
    // An edge in a file that could have had an arc there.
    kBothWays,
    kArc,
    // The format does not say. A row is most likely an edge, a matrix's entry
    // an arc, and a neighbour in a list either.
    kRow,
    kEntry,
    kNeighbor,
  };

  GraphBuilder(const Document& document, const ReadOptions& options)
      : document_(document),
        options_(options),
        attributes_(document, options) {}

  // A file names its vertices as it goes...
  Vertex Named(std::string_view name, std::int64_t line);
  // ...or lists them before its edges...
  void NewlyNamed(std::string_view name, std::int64_t line);
  Vertex AlreadyNamed(std::string_view name, std::int64_t line) const;
  // ...or says how many there are, and numbers them from `first`.
  void Declare(std::int64_t count, int first) {
    declared_ = count;
    first_number_ = first;
  }
  Vertex Numbered(std::string_view number, std::int64_t line) const;

  // Whether the names so far are `prefix` and a count from 0 or 1, as programs
  // make them up.
  bool NamesCount(std::string_view prefix) const;
  // The vertices end up with the first of these labels that all have, and no
  // two share.
  void Relabel(std::vector<Attributes::Label> labels) {
    relabel_ = std::move(labels);
  }

  // A whole number from 0 to `limit` in a header.
  std::int64_t Count(std::string_view text, std::int64_t limit,
                     std::string_view what, std::int64_t line) const;
  // Fails unless a header's count was right.
  void CheckCount(std::int64_t promised, std::int64_t found,
                  std::string_view what, std::int64_t line) const;

  void Reserve(std::size_t edges) { entries_.reserve(edges); }
  // With a number that the format gives no name, or none.
  void AddUnnamed(Vertex u, Vertex v, std::string_view number,
                  Direction direction, std::int64_t line) {
    Add(u, v, attributes_.OfUnnamed(number), direction, line);
  }
  void Add(Vertex u, Vertex v, EdgeValues values, Direction direction,
           std::int64_t line);
  // Says that if every edge has its reverse, the two are one.
  void ListsEdgesTwice() { lists_edges_twice_ = true; }

  // Says, before any edge, that one with no "weight" has 1.
  void WeightIsOptional() {
    weight_is_optional_ =
        options_.weight.empty() || Lower(options_.weight) == "weight";
    cost_is_optional_ = Lower(options_.cost) == "weight";
  }

  bool keeps_loops() const { return KeepsLinks(options_); }
  Attributes& attributes() { return attributes_; }
  Remarks& remarks() { return remarks_; }
  Vertex vertex_count() const {
    return static_cast<Vertex>(
        std::max<std::int64_t>(declared_, std::ssize(names_)));
  }
  std::optional<Vertex> Find(std::string_view name) const;

  LoadedGraph Finish();

 private:
  struct Entry {
    Vertex u;
    Vertex v;
    Decimal weight;
    std::uint32_t line;
    Direction direction;
    // As the format has it, whatever the options say.
    Direction written;
  };

  std::string Name(Vertex v) const;

  std::vector<Edge> ScaledEdges(int& decimals);
  std::optional<std::vector<Edge>> EdgesIfTheyFit(int decimals) const;
  void ObeyDirectionFlags();
  void SettleDirections(std::vector<Edge>& edges);
  std::vector<std::string> TakeNames();
  Graph MakeGraph();
  void KeepArcs(Graph& graph) const;
  Graph MakeMultigraph();

  const Document& document_;
  const ReadOptions& options_;
  std::deque<std::string> names_;
  absl::flat_hash_map<std::string_view, Vertex> index_;
  std::int64_t declared_ = 0;
  int first_number_ = 0;
  std::vector<Entry> entries_;
  std::int64_t loops_ = 0;
  bool weighted_ = false;
  std::int64_t line_without_weight_ = 0;
  // For each entry, if they were asked for.
  std::vector<Decimal> costs_;
  std::int64_t line_without_cost_ = 0;
  bool lists_edges_twice_ = false;
  bool weight_is_optional_ = false;
  bool cost_is_optional_ = false;
  std::vector<Attributes::Label> relabel_;
  std::vector<std::string> aliases_;
  Attributes attributes_;
  Remarks remarks_;
};

// The name that a vertex has under ReadOptions::numeric_names.
std::string NumericName(std::string_view name);

}  // namespace bix

#endif  // BIX_IO_GRAPH_BUILDER_H_
