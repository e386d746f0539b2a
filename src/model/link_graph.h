// The graph as a head sees it where answers choose links, and not only
// vertices: in a trail, or under a cap.
#ifndef BIX_MODEL_LINK_GRAPH_H_
#define BIX_MODEL_LINK_GRAPH_H_

#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "bix/graph.h"
#include "bix/problem.h"
#include "model/gap.h"

namespace bix {

// What a cap limits, and an amount of each.
enum Cap { kLengthCap = 0, kCostCap = 1 };
using Load = std::array<Weight, 2>;

// A link, as a head that takes it sees it.
struct Exit {
  Vertex to;
  int link;
};

// Its links are numbered as in the LinkGraph. It may be open or closed.
struct LinkWalk {
  Vertex first;
  std::vector<int> links = {};
};

class LinkGraph {
 public:
  // The problem's vertices must exist.
  // A closed answer is read from a required vertex, unless its `start_matters`.
  LinkGraph(const Graph& graph, const Problem& problem, bool start_matters);

  bool is_trail() const { return bix::is_trail(kind_); }
  // The fewest links of an answer.
  int shortest() const { return !is_cyclic(kind_) ? 0 : is_trail() ? 1 : 3; }

  int link_count() const { return static_cast<int>(links_->size()); }
  const Link& link(int number) const { return (*links_)[number]; }
  // Whether some answer could have it, for all that the link alone shows.
  bool Usable(int number) const;
  Vertex OtherEnd(int number, Vertex v) const {
    return link(number).u ^ link(number).v ^ v;
  }
  Load LoadOf(int number) const { return {1, link(number).cost}; }

  // The usable links by which that side's head can leave `v`: the cheapest
  // first under a budget, and otherwise the heaviest. Twins are side by side.
  std::span<const Exit> exits(Side side, Vertex v) const {
    const auto& [first, all] = exits_[has_arcs_ ? side : kForward];
    return {all.data() + first[v], all.data() + first[v + 1]};
  }
  // Whether two exits of one vertex differ only in their numbers.
  bool Twins(Exit a, Exit b) const;

  // The caps that there are, and the limit of each, or kUnbounded.
  std::span<const Cap> caps() const { return caps_; }
  const Load& limits() const { return limits_; }

  // Where that side's head may begin: the choices of the first vertex, and of
  // the last. A closed answer can be read from one of the first.
  std::span<const Vertex> ends(Side side) const { return ends_[side]; }
  bool IsEnd(Side side, Vertex v) const { return (roles_[v] >> side & 1) != 0; }
  std::span<const Vertex> required() const { return required_; }
  bool IsRequired(Vertex v) const { return (roles_[v] & kRequired) != 0; }

  // Whether each link leaves from where the last one led.
  bool IsWalk(const LinkWalk& walk) const;
  Route RouteOf(const LinkWalk& walk) const;
  LinkWalk WalkOf(const Route& answer) const;

 private:
  // Beside a bit for each side.
  static constexpr std::uint8_t kRequired = 4;

  // A list for each vertex, end to end.
  struct Exits {
    std::vector<std::uint32_t> first;
    std::vector<Exit> all;
  };

  void SetRoles(const Problem& problem, bool start_matters);
  void SetLimits(const Problem& problem);
  void RoundLengthToParity();
  Exits ListExits(Side side) const;

  const Graph& graph_;
  Kind kind_;
  // Whether its links are those of the graph, which answers then name.
  bool named_;
  std::shared_ptr<const std::vector<Link>> links_;
  bool has_arcs_;
  std::array<Exits, 2> exits_;
  std::vector<Cap> caps_;
  Load limits_ = {};
  std::array<std::vector<Vertex>, 2> ends_;
  std::vector<Vertex> required_;
  std::vector<std::uint8_t> roles_;
};

}  // namespace bix

#endif  // BIX_MODEL_LINK_GRAPH_H_
