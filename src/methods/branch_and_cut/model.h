// The problem as an integer program. An answer is a cycle; a path becomes one
// through an extra node, the depot, whose edges weigh nothing. There is a
// column y(v) for each node and x(e) for each edge, and these rows hold:
//
//   x(edges at v) = 2 y(v), or y(v) each way     a visited node has two edges
//   x(uv) <= y(u)                                an edge has its ends
//   y(K) <= 1                                    all of K are in conflict
//
// In a snake or coil, each clique K of two or more vertices also has
//
//   y(K) - x(edges in K) <= 1          k vertices of K bring k(k - 1)/2 edges
//   x(edges from u into K) <= y(u)     for u in K, or there would be a triangle
//
// Where answers choose links, each has a column, y(v) has the vertex's weight,
// and each cap is a row. A trail may visit v again, so its degree rows also
// have columns that count those visits in binary, and x(e) <= y(u) holds for
// each link by itself.
//
// Under a budget, a point can pay a part of the way to a far cluster C, and
// take that part of all its prizes. So a column z(C) says whether the answer
// crosses the border of C, which gives the tree something to branch on:
//
//   y(v) <= z(C)                       for v across the border from the anchor
//   x(edges in C) <= y(C) - z(C)       a crossing breaks the cycle within C

#ifndef BIX_METHODS_BRANCH_AND_CUT_MODEL_H_
#define BIX_METHODS_BRANCH_AND_CUT_MODEL_H_

#include <span>
#include <vector>

#include "methods/branch_and_cut/compression.h"
#include "methods/branch_and_cut/constraint.h"
#include "model/instance.h"
#include "model/rules.h"

namespace bix::branch_and_cut {

class Model {
 public:
  // Two adjacent nodes, with a column for each link between them; or one for
  // each way, if ways matter.
  struct Pair {
    Vertex Other(Vertex node) const { return u ^ v ^ node; }
    double Use(std::span<const double> point) const {
      double use = 0;
      for (int column = first; column < end; ++column) use += point[column];
      return use;
    }
    void AddTo(Constraint& row, int coefficient) const {
      for (int column = first; column < end; ++column)
        row.terms.push_back({column, coefficient});
    }

    Vertex u;
    Vertex v;
    int first;
    int end;
  };

  // Its rows hold for every answer that is above `cutoff` and has an edge.
  Model(const Instance& instance, const Rules& rules, Value cutoff);

  const Instance& instance() const { return instance_; }
  // The vertices, and then any depot. Each has the column of its own number.
  int nodes() const { return static_cast<int>(pairs_at_.size()); }
  int columns() const { return static_cast<int>(arcs_.size()); }
  // The columns from here on are no edges. They count a trail's visits, or are
  // for clusters.
  int first_counter() const { return first_counter_; }
  // Those from here on stand for these sets.
  int first_cluster() const {
    return columns() - static_cast<int>(clusters_.size());
  }
  const std::vector<std::vector<Vertex>>& clusters() const { return clusters_; }
  // A node that every answer has, or kNoVertex.
  Vertex anchor() const;
  bool oriented() const { return oriented_; }

  // For the column of an edge, its ends; for every column, its weight.
  const Edge& arc(int column) const { return arcs_[column]; }
  // Where answers choose links, that of a column before the counters, or -1.
  int link(int column) const { return links_[column]; }
  const std::vector<Pair>& pairs_at(Vertex node) const {
    return pairs_at_[node];
  }

  // For a trail: the columns of each link, and of each way to or from the
  // depot.
  const std::vector<Pair>& trail_links() const { return trail_links_; }

  // The equations come first.
  const Constraints& rows() const { return rows_; }
  std::span<const Constraint> clique_rows() const {
    return std::span(rows_).subspan(first_clique_row_, clique_row_count_);
  }
  // How many of them every linear program starts with.
  int first_rows() const { return first_rows_; }

  // The columns that the ends fix.
  Domain Start() const;
  // Fixes the columns that the rows force, given that `changed` have just been
  // fixed. Returns false if a row cannot hold.
  bool Propagate(Domain& domain, std::span<const int> changed) const;

  // The linear program has the weights compressed, and these three are in its
  // terms.
  Value worth(int column) const { return worths_[column]; }
  // Every answer is worth a multiple of this.
  Value grain() const { return grain_; }
  // The least of those that beats `cutoff`.
  Value Above(Value cutoff) const {
    const Value worth = compression_.Compressed(cutoff);
    return worth < 0 ? 0 : worth - worth % grain_ + grain_;
  }
  const Compression& compression() const { return compression_; }
  // No cycle within these nodes is heavier.
  Value MostWithin(std::span<const Vertex> nodes) const;

  // The edges of a whole point that are connected to the anchor, in an order in
  // which an answer could take them.
  Route Walk(std::span<const double> point) const;
  // Those that the domain leaves, as Thinning wants them.
  std::vector<Edge> EdgesLeft(const Domain& domain) const;

 private:
  const LinkGraph& link_graph() const { return instance_.link_graph(); }
  void AddPair(Vertex u, Vertex v, bool forwards, bool backwards);
  void AddEdges();
  void ForceEnds();
  void AddLinks();
  void AddLinkColumns(int number);
  void ClosePair(Vertex u, Vertex v, int first);
  void AddDegreeRows();
  void AddCounters(int most_visits, std::span<Constraint> ways);
  void AddChordRows();
  void AddCapAndEndRows();
  void AddClusterRows(int number);
  void AddEdgeRows();
  void AddTrailRows();
  bool EndsAreAlike() const;
  void AddCliqueRows(bool triangles_are_too_light);
  void AddConflictRows();
  void SetWorths(const Rules& rules);
  bool Tighten(const Constraint& row, Domain& domain,
               std::vector<int>& changed) const;

  const Instance& instance_;
  const Graph& graph_;

  Vertex depot_;
  bool oriented_;
  std::vector<Edge> arcs_;

  std::vector<int> links_;
  int first_counter_ = 0;
  // The columns that every answer takes, beside the anchor.
  std::vector<int> forced_;
  std::vector<std::vector<Pair>> pairs_at_;
  // The columns of the loops at each vertex.
  std::vector<std::vector<int>> loops_at_;
  std::vector<Pair> trail_links_;
  std::vector<std::vector<Vertex>> clusters_;
  Constraints rows_;
  int first_rows_ = 0;
  std::size_t first_clique_row_ = 0;
  std::size_t clique_row_count_ = 0;
  std::vector<std::vector<int>> rows_of_;
  Compression compression_;
  std::vector<Value> worths_;
  Value grain_ = 0;
};

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_MODEL_H_
