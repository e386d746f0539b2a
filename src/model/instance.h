#ifndef BIX_MODEL_INSTANCE_H_
#define BIX_MODEL_INSTANCE_H_

#include <algorithm>
#include <array>
#include <cassert>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "bix/graph.h"
#include "bix/problem.h"
#include "graph/question.h"
#include "model/gap.h"
#include "model/link_graph.h"
#include "model/traits.h"

namespace bix {

// Where that side's head can go from `v`.
inline std::span<const Vertex> Onward(const Graph& graph, Side side, Vertex v) {
  return side == kForward ? graph.successors(v) : graph.predecessors(v);
}

// How a presolve has changed the value of every answer. What falls below the
// offset is no answer to the user's question.
struct ValueScale {
  Value Lowered(Value value) const {
    return value > kMaxTotalWeight * 2 / factor
               ? kUnbounded
               : std::min(factor * value + offset, kUnbounded);
  }
  // Rounds down.
  Value Lifted(Value value) const {
    return value < least() ? kNoAnswer : (value - offset) / factor;
  }
  Value least() const { return std::max<Value>(offset, 0); }

  Value factor = 1;
  Value offset = 0;
};

// Throws InputError for an unknown or blocked vertex, a faulty prefix, and as
// CheckQuestion() does.
void CheckProblem(const Graph& graph, const Problem& problem);

class UserExtension;

// A graph and a problem, checked against each other. The graph and any
// extension must outlive it. It has no cycles of two arcs, which are the
// presolve's.
class Instance {
 public:
  // Throws as CheckProblem() does.
  Instance(const Graph& graph, Problem problem, ValueScale scale = {},
           const UserExtension* extension = nullptr);

  const Graph& graph() const { return graph_; }
  const Problem& problem() const { return problem_; }
  const ValueScale& scale() const { return scale_; }
  // Null if there is none.
  const UserExtension* extension() const { return extension_; }
  Traits traits() const { return traits_; }
  bool Has(Traits any) const { return (traits_ & any) != 0; }
  // Those of the list of its optimal answers.
  Traits traits_of_list() const {
    return traits_ |
           (CopiesCountAsOne(graph_, problem_) && !Has(trait::kSeesSymmetry)
                ? trait::kListOfShapes
                : trait::kList);
  }
  // Whether answers choose links. That picks the search's tree, the
  // relaxation's columns and a checkpoint's notation, and nothing else.
  bool on_links() const { return Has(trait::kOnLinks); }
  // For what declares trait::kOnLinks.
  const LinkGraph& link_graph() const {
    assert(on_links());
    return *link_graph_;
  }
  // The edges or links that answers choose from.
  std::int64_t link_count() const {
    return on_links() ? link_graph_->link_count() : graph_.edge_count();
  }
  bool induced() const { return is_induced(problem_.kind); }
  bool cyclic() const { return is_cyclic(problem_.kind); }
  bool directed() const { return graph_.directed(); }
  // False if every edge weighs 1, even in a weighted graph.
  bool weighted() const { return weighted_; }
  bool has_conflicts() const { return !ruled_out_[kForward].empty(); }

  std::pair<std::optional<Vertex>, std::optional<Vertex>> ends() const {
    return {problem_.from, problem_.to};
  }
  // Whether a path may have the vertex at that side's end.
  bool MayEnd(Side side, Vertex v) const {
    return choices_[side].empty() ||
           std::ranges::binary_search(choices_[side], v);
  }
  // A vertex that every closed answer can be read from, or kNoVertex.
  Vertex anchor() const;
  // Whether it asks for more than a snake or coil: a spread, or a symmetry.
  bool is_code() const { return problem_.spread > 2 || problem_.symmetric; }
  // 0 for cycles.
  int free_ends() const;
  // Whether any answer can be carried to any vertex and dimension: a whole
  // cube, with at most one vertex fixed.
  bool on_symmetric_cube() const;

  // A plain instance on a cube, in which nothing tells the vertices apart but
  // the ends.
  bool on_whole_cube() const {
    return graph_.dimension() > 0 && !graph_.has_blocked() &&
           !has_conflicts() && !on_links() && !Has(trait::kSeesSymmetry);
  }
  // On a cube with both ends fixed, the bits in which they differ.
  std::optional<int> distance() const;

  Value Cost(Vertex u, Vertex v) const {
    return weighted_ ? graph_.weight(u, v) : 1;
  }
  // Of a step of that side's head.
  Value Cost(Side side, Vertex head, Vertex next) const {
    return side == kForward ? Cost(head, next) : Cost(next, head);
  }
  // Of the edge between two neighbours, or of the heavier of their arcs.
  Value Heaviest(Vertex u, Vertex v) const {
    if (!weighted_) return 1;
    const auto around = graph_.neighbors(u);
    return graph_.weights(
        u)[std::ranges::lower_bound(around, v) - around.begin()];
  }
  // Whether a path read backwards is as good a path.
  bool reversible() const {
    return !directed() && !has_conflicts() && !Has(trait::kSeesDirection);
  }
  // Its vertices and edges past the number at which a pass over the graph is no
  // longer a small step. Methods whose steps are such passes let the others go
  // first.
  std::int64_t size_past_large() const {
    constexpr std::int64_t kLarge = 20'000;
    return std::max<std::int64_t>(
        graph_.vertex_count() + graph_.edge_count() - kLarge, 0);
  }
  // The highest value up to `bound` that the scale allows, and parity if asked.
  Value RoundedDown(Value bound, bool by_parity) const;
  // The value of a valid answer.
  Value ValueOf(const Route& answer) const;
  // Whether no extension refuses a valid answer.
  bool Accepts(const Route& answer) const;
  // Whether the vertex is an answer by itself.
  bool StandsAlone(Vertex v) const;

  // What the rest of a gap may not use once that side's head has been at `v`.
  // The backward head walks against the path, so it has the inverse relation.
  // In ascending order.
  std::span<const Vertex> RuledOut(Side side, Vertex v) const {
    if (!has_conflicts()) return {};
    return ruled_out_[side][v];
  }

 private:
  const Graph& graph_;
  Problem problem_;
  ValueScale scale_;
  const UserExtension* extension_;
  std::optional<LinkGraph> link_graph_;
  Traits traits_;
  bool weighted_;
  // For each end, in ascending order. None means any vertex.
  std::array<std::vector<Vertex>, 2> choices_;
  // Null unless answers name links.
  std::shared_ptr<const std::vector<Link>> named_links_;
  std::array<std::vector<std::vector<Vertex>>, 2> ruled_out_;
};

}  // namespace bix

#endif  // BIX_MODEL_INSTANCE_H_
