#ifndef BIX_GRAPH_H_
#define BIX_GRAPH_H_

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace bix {

/// A vertex, numbered from 0.
using Vertex = std::int32_t;

/// An exact weight, in units of 10^-Graph::decimals().
using Weight = std::int64_t;

inline constexpr int kMaxDimension = 20;
inline constexpr std::int64_t kMaxVertices = 2'000'000;
inline constexpr std::int64_t kMaxEdges = 20'000'000;
inline constexpr int kMaxDecimals = 18;
/// The most that the heaviest edges of all the vertices may add up to.
inline constexpr Weight kMaxTotalWeight = 2'000'000'000'000'000'000;

struct Edge {
  Vertex u = 0;
  Vertex v = 0;
  Weight weight = 1;
};

/// An immutable undirected graph with no loops and no repeated edges. Any
/// number of threads and solves may share one.
///
/// The factories throw InputError for a vertex out of range, a negative
/// weight, a repeated name, or a size past the limits above. The accessors
/// expect vertices from 0 to vertex_count() - 1.
class Graph {
 public:
  /// The graph with no vertices.
  Graph() = default;

  /// The hypercube: two vertices are adjacent if they differ in one bit.
  /// `blocked` vertices keep their numbers, but no path may visit them.
  static Graph cube(int dimension, const std::vector<Vertex>& blocked = {});

  /// Cell `row * columns + column` touches its neighbours on four sides.
  static Graph grid(int rows, int columns,
                    const std::vector<Vertex>& blocked = {});

  /// An unweighted graph. Loops and repeated edges are dropped. `names` is
  /// empty, or has one name for each vertex.
  static Graph from_edges(std::int64_t vertex_count, std::vector<Edge> edges,
                          std::vector<std::string> names = {});

  /// A weighted graph: with `decimals` 2, a weight of 150 means 1.5. Of
  /// repeated edges the heaviest is kept.
  static Graph from_weighted_edges(std::int64_t vertex_count,
                                   std::vector<Edge> edges, int decimals = 0,
                                   std::vector<std::string> names = {});

  /// Counts blocked vertices too.
  Vertex vertex_count() const {
    return static_cast<Vertex>(offsets_.size()) - 1;
  }
  std::int64_t edge_count() const { return std::ssize(targets_) / 2; }
  bool blocked(Vertex v) const { return !blocked_.empty() && blocked_[v]; }
  bool has_blocked() const { return !blocked_.empty(); }

  /// In ascending order.
  std::span<const Vertex> neighbors(Vertex v) const {
    return {targets_.data() + offsets_[v], targets_.data() + offsets_[v + 1]};
  }
  bool adjacent(Vertex u, Vertex v) const;

  bool weighted() const { return weighted_; }
  int decimals() const { return decimals_; }
  /// The weights of the edges to neighbors(v). For weighted graphs only.
  std::span<const Weight> weights(Vertex v) const {
    return {weights_.data() + offsets_[v], weights_.data() + offsets_[v + 1]};
  }
  /// The weight of an existing edge; 1 in an unweighted graph.
  Weight weight(Vertex u, Vertex v) const;

  /// 0 unless made by cube().
  int dimension() const { return dimension_; }
  /// 0 unless made by grid().
  int rows() const { return rows_; }
  int columns() const { return columns_; }

  /// The name given to the factory, or else the vertex's number.
  std::string name(Vertex v) const;
  /// Whether every name is a whole number that JSON can hold unchanged.
  bool numbered() const;
  /// The vertex of this name, blocked or not. A cell is also "row,column".
  std::optional<Vertex> find(std::string_view name) const;
  /// As find(), but throws InputError for an unknown or blocked vertex.
  Vertex at(std::string_view name) const;

 private:
  struct Names;

  void set_blocked(std::int64_t vertex_count, const std::vector<Vertex>& list);
  void set_edges(std::int64_t vertex_count, std::vector<Edge> edges);
  void set_names(std::vector<std::string> names);

  std::vector<std::uint32_t> offsets_ = {0};
  std::vector<Vertex> targets_;
  std::vector<Weight> weights_;
  std::vector<bool> blocked_;
  std::shared_ptr<const Names> names_;
  bool weighted_ = false;
  int decimals_ = 0;
  int dimension_ = 0;
  int rows_ = 0;
  int columns_ = 0;
};

}  // namespace bix

#endif  // BIX_GRAPH_H_
