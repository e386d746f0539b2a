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

#pragma GCC visibility push(default)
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

/// An edge or arc of a multigraph.
struct Link {
  Vertex u = 0;
  Vertex v = 0;
  Weight weight = 1;
  /// What it takes from Problem::budget.
  Weight cost = 1;
  /// Whether it leads only from `u` to `v`.
  bool directed = false;
};

/// Edges and arcs in any mix, with loops and repeats. All the weights together
/// may add up to kMaxTotalWeight, and so may the costs.
struct Multigraph {
  std::int64_t vertex_count = 0;
  std::vector<Link> links = {};
  /// Of the weights. Without it the graph is unweighted, and each is 1.
  std::optional<int> decimals = {};
  int cost_decimals = 0;
  std::vector<std::string> names = {};
};

/// Where a picture shows a vertex. `y` grows upwards.
struct Position {
  double x = 0;
  double y = 0;
};

/// An immutable graph with no loops and no repeated edges or arcs; only links()
/// can have those. Any number of threads and solves may share one.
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

  /// A grid in which some steps between neighbours may not be taken. Each Edge
  /// of `barred` is one, from `u` to `v`.
  static Graph one_way_grid(int rows, int columns,
                            const std::vector<Vertex>& blocked,
                            std::vector<Edge> barred);

  /// Other graphs on a board, whose cells are numbered and named as a grid's.
  /// A torus is a grid whose opposite sides touch. The other two have the moves
  /// of those chess pieces.
  static Graph torus(int rows, int columns);
  static Graph king(int rows, int columns);
  static Graph knight(int rows, int columns);

  /// An unweighted graph. Loops and repeated edges are dropped. `names` is
  /// empty, or has one name for each vertex.
  static Graph from_edges(std::int64_t vertex_count, std::vector<Edge> edges,
                          std::vector<std::string> names = {});

  /// A weighted graph: with `decimals` 2, a weight of 150 means 1.5. Of
  /// repeated edges the heaviest is kept.
  static Graph from_weighted_edges(std::int64_t vertex_count,
                                   std::vector<Edge> edges, int decimals = 0,
                                   std::vector<std::string> names = {});

  /// Directed graphs, as above, but each Edge is an arc from `u` to `v`.
  static Graph from_arcs(std::int64_t vertex_count, std::vector<Edge> arcs,
                         std::vector<std::string> names = {});
  static Graph from_weighted_arcs(std::int64_t vertex_count,
                                  std::vector<Edge> arcs, int decimals = 0,
                                  std::vector<std::string> names = {});

  /// A graph that also keeps every link, for trails, circuits and budgets.
  static Graph from_multigraph(Multigraph multigraph);

  /// A weighted copy, in which an answer also gains the weight of each vertex
  /// that it visits, once. The edges' weights are brought to these `decimals`,
  /// to the nearest, or become 0 if there were none. Costs stay as they were.
  Graph with_vertex_weights(std::vector<Weight> weights, int decimals) const;

  /// The same graph, with the arcs that it was made from. That is for one whose
  /// other steps are edges, or whose arcs became edges since each has a
  /// reverse. Only two_cycle() uses them.
  Graph with_arcs(std::vector<Edge> arcs) &&;

  /// The same graph with other names.
  Graph with_names(std::vector<std::string> names) &&;
  /// The same graph with a finite position for each vertex.
  Graph with_positions(std::vector<Position> positions) &&;
  /// The same graph with one more name for each vertex, which find() accepts
  /// too, unless it is empty or two vertices share it.
  Graph with_aliases(std::vector<std::string> aliases) &&;

  /// Counts blocked vertices too.
  Vertex vertex_count() const {
    return static_cast<Vertex>(edges_.offsets.size()) - 1;
  }
  /// In a directed graph, the arcs.
  std::int64_t edge_count() const {
    return directed_ ? std::ssize(out_.targets)
                     : std::ssize(edges_.targets) / 2;
  }
  bool blocked(Vertex v) const { return !blocked_.empty() && blocked_[v]; }
  bool has_blocked() const { return !blocked_.empty(); }

  /// In ascending order. An arc in either direction makes two vertices
  /// adjacent.
  std::span<const Vertex> neighbors(Vertex v) const {
    return edges_.part(edges_.targets, v);
  }
  bool adjacent(Vertex u, Vertex v) const;

  bool directed() const { return directed_; }
  /// Where a path can go from `v`, and come from, in ascending order. Without
  /// directions, both are neighbors(v).
  std::span<const Vertex> successors(Vertex v) const {
    return directed_ ? out_.part(out_.targets, v) : neighbors(v);
  }
  std::span<const Vertex> predecessors(Vertex v) const {
    return directed_ ? in_.part(in_.targets, v) : neighbors(v);
  }
  /// Whether a path can step from `u` to `v`.
  bool leads_to(Vertex u, Vertex v) const;

  /// The weight of two opposite arcs between them, if there are such.
  std::optional<Weight> two_cycle(Vertex u, Vertex v) const;
  /// False only if no two_cycle() can be.
  bool has_arcs() const { return arcs_ ? !arcs_->empty() : directed_; }

  bool weighted() const { return weighted_; }
  int decimals() const { return decimals_; }
  /// The weights of the edges to neighbors(v), or of the heavier of two
  /// opposite arcs. For weighted graphs only.
  std::span<const Weight> weights(Vertex v) const {
    return edges_.part(edges_.weights, v);
  }
  /// The weight of an existing step from `u` to `v`; 1 in an unweighted graph.
  Weight weight(Vertex u, Vertex v) const;

  bool has_vertex_weights() const { return !vertex_weights_.empty(); }
  Weight vertex_weight(Vertex v) const {
    return has_vertex_weights() ? vertex_weights_[v] : 0;
  }

  /// What trails and budgets choose from, and Result::edges numbers: the links
  /// of a multigraph, or else each edge or arc in the order of its ends, with
  /// its weight for a cost. Throws InputError if they sum past the limit.
  std::shared_ptr<const std::vector<Link>> links() const;
  int cost_decimals() const { return links_ ? cost_decimals_ : decimals_; }

  /// 0 unless made by cube().
  int dimension() const { return dimension_; }
  /// 0 unless made by grid().
  int rows() const { return rows_; }
  int columns() const { return columns_; }

  /// Whether the vertices are cells, which "row,column" names.
  bool has_cells() const { return board_columns_ > 0; }

  /// Empty unless it was given some. Only pictures use them.
  std::span<const Position> positions() const { return positions_; }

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
  // A list for each vertex, end to end.
  struct Lists {
    template <class Item>
    std::span<const Item> part(const std::vector<Item>& items, Vertex v) const {
      return {items.data() + offsets[v], items.data() + offsets[v + 1]};
    }

    std::vector<std::uint32_t> offsets = {0};
    std::vector<Vertex> targets;
    std::vector<Weight> weights;
  };

  struct Move {
    int down;
    int right;
  };

  static Graph board(int rows, int columns, const std::vector<Move>& moves,
                     bool wraps);
  // Without `decimals`, it is unweighted.
  static Graph make(std::int64_t vertex_count, std::vector<Edge> edges,
                    std::optional<int> decimals, bool directed,
                    std::vector<std::string> names);
  Lists list(std::int64_t vertex_count, const std::vector<Edge>& edges,
             bool forwards, bool backwards) const;
  void set_blocked(std::int64_t vertex_count, const std::vector<Vertex>& list);
  void set_edges(std::int64_t vertex_count, std::vector<Edge> edges);
  void set_links(std::int64_t vertex_count, std::vector<Link> links);
  // Null for none.
  std::shared_ptr<const Names> indexed(std::vector<std::string> names) const;

  Lists edges_;
  Lists out_;
  Lists in_;
  std::vector<bool> blocked_;
  std::shared_ptr<const Names> names_;
  bool directed_ = false;
  bool weighted_ = false;
  int decimals_ = 0;
  int dimension_ = 0;
  int rows_ = 0;
  int columns_ = 0;
  std::shared_ptr<const std::vector<Link>> links_;
  int cost_decimals_ = 0;
  std::vector<Weight> vertex_weights_;
  std::vector<Position> positions_;
  std::shared_ptr<const Names> aliases_;
  int board_columns_ = 0;
  // In order of their ends. Without them, every step of a directed graph is an
  // arc.
  std::shared_ptr<const std::vector<Edge>> arcs_;
};

}  // namespace bix
#pragma GCC visibility pop

#endif  // BIX_GRAPH_H_
