#include "search/trees/roots.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <functional>
#include <numeric>
#include <utility>

namespace bix {

Roots::Roots(const Instance& instance, const Rules& rules)
    : instance_(instance) {
  const Graph& graph = instance.graph();
  const auto [from, to] = instance.ends();
  if (instance.on_links()) {
    ListLinkRoots();
  } else if (rules.one_cube_root) {
    assert(instance.on_symmetric_cube());
    ListCubeRoots(rules);
    if (instance.problem().symmetric) ListShiftedRoots();
  } else if (instance.Has(trait::kPrefix)) {
    ListPrefixRoot();
  } else if (instance.is_code() && !(from && to)) {
    ListCodeRoots();
  } else if (instance.cyclic() ||
             (instance.free_ends() == 2 && instance.reversible())) {
    ListEdgeRoots();
  } else if (from && to) {
    if (from != to) listed_.push_back({Phase::kMeeting, {*from}, {*to}});
  } else if (to) {
    listed_.push_back({Phase::kBackwardOnly, {}, {*to}});
  } else if (from) {
    listed_.push_back({Phase::kForwardOnly, {*from}});
  } else {
    // Conflicts, arcs and some constraints have a direction, so paths cannot
    // grow from their middle.
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      if (!graph.blocked(v)) listed_.push_back({Phase::kForwardOnly, {v}});
    }
  }
  if (rules.automorphisms && size() > 0) FindSymmetries();
}

void Roots::FindSymmetries() {
  std::vector<Vertex> base;
  if (!edges_.empty()) {
    base = {edges_[0].u, edges_[0].v};
  } else if (listed_.size() > 1) {
    base = listed_[0].forward;
  }
  automorphisms_ = Automorphisms(instance_, base);
  from_an_end_ = !edges_.empty() && instance_.problem().kind == Kind::kSnake &&
                 std::ranges::all_of(order_, [&](Vertex v) {
                   return automorphisms_.Lowest(v) == order_[0];
                 });
}

// Of an answer's copies, take one whose root comes first. Its first vertex is
// the lowest of its kind, it avoids all vertices that are like earlier ones,
// and no symmetry keeps the first in place and lowers the second. That copy is
// the same whichever symmetries were found, so runs that find others can share
// work.
bool Roots::IsCopy(int index) const {
  if (automorphisms_.empty() || size() == 1) return false;
  const Vertex first =
      edges_.empty() ? listed_[index].forward[0] : edges_[index].u;
  if (automorphisms_.Lowest(first) != first) return true;
  return !edges_.empty() &&
         automorphisms_.Lowers(
             automorphisms_.Fixing(automorphisms_.all(), first),
             edges_[index].v);
}

Value Roots::Cap(int index) const {
  if (IsCopy(index)) return kNoAnswer;
  return index >= short_root_ ? short_cap_ : kUnbounded;
}

void Roots::ListCubeRoots(const Rules& rules) {
  const bool cyclic = instance_.cyclic();
  const Root any_answer =
      cyclic ? Root{Phase::kMeeting, {1}, {0}} : Root{Phase::kForwardOnly, {0}};
  if (rules.windows && rules.window > 0) {
    windows_.emplace(instance_.graph().dimension(), rules.window,
                     instance_.problem().spread, cyclic);
    for (const auto& [path, number, reversed] : windows_->all()) {
      // A snake's forward end is its longer one, which can be either.
      if (reversed && cyclic) continue;
      listed_.push_back({.phase = cyclic ? Phase::kMeeting : Phase::kOutward,
                         .forward = {path.begin() + 1, path.end()},
                         .backward = {path.front()},
                         .window_number = number,
                         .mirrored = reversed});
    }
    // A window of a coil leaves out at least as many edges as the spread.
    listed_.push_back(any_answer);
    CapLastRoot(rules.window + (cyclic ? instance_.problem().spread - 1 : -1));
  } else if (rules.coil_prefix) {
    // Unless some four steps in a row differ, every step repeats the one two or
    // three before it, and the coil closes after at most six.
    listed_.push_back({Phase::kMeeting, {1, 3, 7, 15}, {0}});
    listed_.push_back(any_answer);
    CapLastRoot(6);
  } else {
    listed_.push_back(any_answer);
  }
}

// Half of a symmetric coil runs from a vertex to that vertex, shifted. So each
// root becomes one for each shift, but of the dimensions that it has not used,
// only their number matters.
void Roots::ListShiftedRoots() {
  const int dimension = instance_.graph().dimension();
  for (const Root& root : std::exchange(listed_, {})) {
    const bool is_window = root.window_number >= 0;
    if (!is_window && windows_) {
      short_root_ = size();
      short_cap_ = std::max(short_cap_, Value{2} * windows_->steps());
    }
    const int used = std::bit_width<unsigned>(std::ranges::max(root.forward));
    for (int others = 0; used + others <= dimension; ++others) {
      // Without a window, any step along the shift may come first.
      for (Vertex own = is_window ? 0 : 1; own < 1 << used; ++own) {
        const Vertex shift = own | ((1 << others) - 1) << used;
        if (std::popcount<unsigned>(shift) >= 2)
          listed_.push_back({Phase::kMeeting,
                             root.forward,
                             {shift},
                             {},
                             root.window_number,
                             shift});
      }
    }
  }
}

void Roots::ListPrefixRoot() {
  const std::vector<Vertex>& prefix = instance_.problem().prefix;
  const std::optional<Vertex> to = instance_.problem().to;
  const auto bars_the_end = [&](Vertex v) {
    return v == *to || (instance_.induced() && prefix.back() != *to &&
                        instance_.graph().adjacent(v, *to));
  };
  if (instance_.cyclic()) {
    listed_.push_back(
        {Phase::kMeeting, {prefix.begin() + 1, prefix.end()}, {prefix[0]}});
  } else if (!to) {
    listed_.push_back({Phase::kForwardOnly, prefix});
  } else if (std::none_of(prefix.begin(), prefix.end() - 1, bars_the_end)) {
    listed_.push_back({Phase::kMeeting, prefix, {*to}});
  }
}

// With no symmetry but that every vertex is like every other.
void Roots::ListCodeRoots() {
  const auto [from, to] = instance_.ends();
  const Vertex origin = from.value_or(0);
  if (!instance_.cyclic()) {
    listed_.push_back(to ? Root{Phase::kBackwardOnly, {}, {*to}}
                         : Root{Phase::kForwardOnly, {origin}});
  } else if (instance_.problem().symmetric) {
    for (Vertex shift = 1; shift < instance_.graph().vertex_count(); ++shift)
      listed_.push_back(
          {.forward = {origin}, .backward = {origin ^ shift}, .shift = shift});
  } else {
    for (const Vertex next : instance_.graph().neighbors(origin))
      listed_.push_back({Phase::kMeeting, {next}, {origin}});
  }
}

// An end with a choice has no head, but each answer must grow from one.
void Roots::ListLinkRoots() {
  const auto firsts = instance_.link_graph().ends(kForward);
  const auto lasts = instance_.link_graph().ends(kBackward);
  if (instance_.cyclic() || lasts.size() > 1) {
    firsts_ = firsts;
  } else if (firsts.size() > 1) {
    listed_.push_back({Phase::kBackwardOnly, {}, {lasts[0]}});
  } else if (!firsts.empty()) {
    listed_.push_back({Phase::kMeeting, {firsts[0]}, {lasts[0]}});
  }
}

void Roots::CapLastRoot(Value cap) {
  short_root_ = size() - 1;
  short_cap_ = cap;
}

// Taking the hubs first thins the graph fastest for the roots that follow.
void Roots::ListEdgeRoots() {
  const Graph& graph = instance_.graph();
  const std::optional<Vertex> through = instance_.problem().from;
  order_.resize(graph.vertex_count());
  std::iota(order_.begin(), order_.end(), 0);
  std::ranges::stable_sort(order_, std::greater(), [&](Vertex v) {
    return v == through ? order_.size() : graph.neighbors(v).size();
  });
  place_.resize(order_.size());
  for (int i = 0; i < std::ssize(order_); ++i) place_[order_[i]] = i;

  for (const Vertex v : order_) {
    const std::size_t before = edges_.size();
    for (const Vertex next : graph.successors(v)) {
      if (place_[next] > place_[v] || every_reading_)
        edges_.push_back({v, next});
    }
    // A cycle has two edges at `v`, and belongs to the first of them.
    if (instance_.cyclic() && !graph.directed() && !every_reading_ &&
        edges_.size() > before)
      edges_.pop_back();
    if (through) break;
  }
}

Root Roots::operator[](int index) const {
  if (!firsts_.empty()) {
    const Vertex v = firsts_[index];
    if (!instance_.cyclic()) return {Phase::kForwardOnly, {v}};
    if (every_reading_) return {Phase::kMeeting, {v}, {v}};
    return {
        Phase::kMeeting, {v}, {v}, {firsts_.begin(), firsts_.begin() + index}};
  }
  if (edges_.empty()) return listed_[index];
  const Edge& edge = edges_[index];
  if (every_reading_) return {Phase::kMeeting, {edge.v}, {edge.u}};
  Root root = {instance_.cyclic() ? Phase::kMeeting : Phase::kOutward,
               {edge.v},
               {edge.u},
               {order_.begin(), order_.begin() + place_[edge.u]}};
  for (int i = place_[edge.u] + 1;
       !automorphisms_.empty() && i < std::ssize(order_); ++i) {
    if (place_[automorphisms_.Lowest(order_[i])] < place_[edge.u])
      root.excluded.push_back(order_[i]);
  }
  if (instance_.induced() && !instance_.directed()) {
    // With a neighbour of edge.u, an induced answer has the edge to it as well.
    for (const Vertex other : instance_.graph().neighbors(edge.u)) {
      if (other < edge.v || (from_an_end_ && other != edge.v))
        root.excluded.push_back(other);
    }
  }
  return root;
}

Root Roots::Open(NodeBase& node) const {
  Root root = (*this)[node.step.forward];
  node.phase = root.phase;
  node.heads = root.heads();
  // Heads that start at one vertex have no edge between them yet.
  const bool linked = instance_.cyclic() && root.forward[0] != root.backward[0];
  node.joined = linked && root.forward.size() == 1;
  node.length = 0;
  if (linked || root.phase == Phase::kOutward) {
    node.length = instance_.Cost(root.backward[0], root.forward[0]);
  }
  for (const Side side : {kForward, kBackward}) {
    const auto& way = side == kForward ? root.forward : root.backward;
    for (std::size_t i = 1; i < way.size(); ++i)
      node.length += instance_.Cost(side, way[i - 1], way[i]);
  }
  return root;
}

Route Roots::Assemble(std::span<const Step> trail) const {
  Root root = (*this)[trail[0].forward];
  std::vector<Vertex>& forward = root.forward;
  std::vector<Vertex>& backward = root.backward;
  for (const Step& step : trail.subspan(1)) {
    if (step.forward != Step::kStay) forward.push_back(step.forward);
    if (step.backward != Step::kStay) backward.push_back(step.backward);
  }
  const auto [forward_head, backward_head] = root.heads();
  if (forward_head == backward_head) backward.pop_back();
  if (root.phase == Phase::kOutward) {
    forward.insert(forward.begin(), backward.rbegin(), backward.rend());
  } else {
    forward.insert(forward.end(), backward.rbegin(), backward.rend());
  }
  return {std::move(forward)};
}

}  // namespace bix
