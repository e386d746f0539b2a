#ifndef BIX_IO_GRAPH_BUILDER_H_
#define BIX_IO_GRAPH_BUILDER_H_

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "bix/read.h"
#include "io/decimal.h"
#include "io/document.h"

namespace bix {

// Collects what a reader finds, and does all that the formats have in common:
// limits, weights, directions, loops and repeats. Errors name the line.
class GraphBuilder {
 public:
  enum Direction {
    kEdge,
    kArc,
    // The format does not say. A row is most likely an edge, a matrix's entry
    // an arc, and a neighbour in a list either.
    kRow,
    kEntry,
    kNeighbor,
  };

  GraphBuilder(const Document& document, const ReadOptions& options)
      : document_(document), options_(options) {}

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

  // A whole number from 0 to `limit` in a header.
  std::int64_t Count(std::string_view text, std::int64_t limit,
                     std::string_view what, std::int64_t line) const;
  // Fails unless a header's count was right.
  void CheckCount(std::int64_t promised, std::int64_t found,
                  std::string_view what, std::int64_t line) const;

  // `weight` is empty if the file gives none.
  void Add(Vertex u, Vertex v, std::string_view weight, Direction direction,
           std::int64_t line);

  // Whether an edge's attribute is its weight. Other numbers are reported.
  bool IsWeight(std::string_view key, std::string_view value);
  // The weight in a Python dictionary such as "{'weight': 2.5}", or nothing.
  std::string_view WeightIn(std::string_view dictionary);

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
  };

  Decimal ParseWeight(std::string_view text, std::int64_t line) const;
  std::string Name(Vertex v) const;
  void CheckNames();
  void CheckAttributes();
  std::vector<Edge> ScaledEdges(int& decimals);
  std::optional<std::vector<Edge>> EdgesIfTheyFit(int decimals) const;
  void SettleDirections(const std::vector<Edge>& edges);
  Graph MakeGraph();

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
  std::vector<std::string> unused_numbers_;
  Remarks remarks_;
};

// The name that a vertex has under ReadOptions::numeric_names.
std::string NumericName(std::string_view name);

}  // namespace bix

#endif  // BIX_IO_GRAPH_BUILDER_H_
