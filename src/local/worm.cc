#include "local/worm.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <cmath>
#include <span>
#include <utility>
#include <vector>

#include "local/tuning.h"

namespace bix {

Worm::Worm(const Instance& instance, Random& random)
    : instance_(instance),
      graph_(instance.graph()),
      random_(random),
      core_(instance),
      depot_(graph_.vertex_count()),
      cells_(depot_ + 1),
      order_(depot_ + 1),
      effort_(60 * depot_ + 20 * graph_.edge_count()) {}

void Worm::Begin(Vertex anchor, Guide guide) {
  const std::optional<Vertex> from = instance_.problem().from;
  Restart(from.value_or(anchor));
  guide_ = std::move(guide);
  if (!instance_.cyclic() && (from || Free(anchor)))
    Apply({To(from.value_or(anchor))});
  FollowGuide();
  Keep();
}

void Worm::Adopt(std::span<const Vertex> answer) {
  const auto inside = [&](Vertex v) { return core_.Contains(v); };
  if (std::ranges::count_if(answer, inside) < (instance_.cyclic() ? 3 : 2))
    return Begin(core_.members()[random_.Below(std::ssize(core_.members()))]);
  Restart(answer[0]);
  // An answer that leaves the core cannot come back.
  for (const Vertex v : answer) {
    if (inside(v) && v != tail_) Apply({To(v)});
  }
}

void Worm::Step(const Params& params) {
  effort_ += 22;
  const Link link = Propose();
  const auto& own = cells_[head_].links;
  const auto allowance = [&] {
    return -params.temperature * std::log(random_.Unit()) -
           cells_[head_].appeal;
  };
  cells_[head_].appeal -= params.visit_penalty * params.temperature;
  if (link.to == kNoVertex) {
    if (head_ != tail_ && !Fixed(head_) &&
        static_cast<double>(own[0].weight + own[1].weight) <=
            allowance() + cells_[std::max(own[0].to, own[1].to)].appeal)
      log_.push_back(Apply({}));
  } else if (Free(link.to)) {
    log_.push_back(Apply({link}));
    FollowGuide();
  } else if (cells_[link.to].visited && link.to != tail_ &&
             link.to != own[0].to && link.to != own[1].to) {
    TryHook(link, allowance());
  }
}

std::vector<Vertex> Worm::Answer() {
  assert(LinksAgree());
  std::vector<Vertex> answer;
  for (Vertex v = tail_, behind = kNoVertex; v != kNoVertex;) {
    answer.push_back(v);
    const auto& links = cells_[v].links;
    behind = std::exchange(v, links[links[0].to == behind ? 1 : 0].to);
  }
  assert(std::ssize(answer) == size_ && answer.back() == head_);
  effort_ += 12 * std::ssize(answer);
  if (instance_.cyclic()) return answer;
  std::ranges::rotate(answer, std::ranges::find(answer, depot_) + 1);
  answer.pop_back();
  for (int end = 0; end < 2; ++end) {
    core_.AppendBranch(answer);
    std::ranges::reverse(answer);
  }
  const Problem& problem = instance_.problem();
  if (answer.back() == problem.from || answer.front() == problem.to)
    std::ranges::reverse(answer);
  return answer;
}

void Worm::OpenAnywhere() {
  const std::span<const Vertex> members = core_.members();
  for (int i = 0; i < kTriesToOpen; ++i) {
    const Vertex v = members[random_.Below(std::ssize(members))];
    if (cells_[v].visited) return Open(v);
  }
  Open(head_);
}

void Worm::Rewind() {
  for (; !log_.empty(); log_.pop_back()) Apply(log_.back());
}

bool Worm::LinksAgree() const {
  Value twice_length = 0;
  for (Vertex v = 0; v <= depot_; ++v) {
    for (const Link& link : cells_[v].links) {
      if (link.to == kNoVertex) continue;
      if (std::ranges::count(cells_[link.to].links, v, &Link::to) != 1)
        return false;
      twice_length += link.weight;
    }
  }
  return twice_length == 2 * length_;
}

Value Worm::Closing() const {
  if (head_ == tail_) return kNoAnswer;
  if (head_ == depot_) return core_.BranchValue(tail_);
  return tail_ == depot_ ? core_.BranchValue(head_) : cells_[head_].closing;
}

// Of many weighted edges, the heavy ones come up more often.
inline Worm::Link Worm::Propose() {
  if (head_ == depot_)
    return To(core_.members()[random_.Below(std::ssize(core_.members()))]);
  const std::span<const Vertex> around = graph_.successors(head_);
  const auto count = static_cast<int>(around.size());
  const auto link = [&](int i) -> Link {
    if (!instance_.weighted()) return {around[i], 1};
    return {around[i], graph_.directed() ? graph_.weight(head_, around[i])
                                         : graph_.weights(head_)[i]};
  };
  const int choice =
      random_.Below(count + 1 + count / kEdgesPerExtraRetraction);
  if (choice >= count) return {};
  Link best = link(choice);
  if (!instance_.weighted() || count < kLeastDegreeToFavourHeavy) return best;
  for (int draws = random_.Below(std::min(count / 2, kMostEdgesDrawn));
       draws > 0; --draws) {
    const Link other = link(random_.Below(count));
    if (other.weight > best.weight) best = other;
    effort_ += 3;
  }
  return best;
}

void Worm::TryHook(Link link, double allowed_loss) {
  using Order = Sequences::Order;
  const Vertex target = link.to;
  const auto& links = cells_[target].links;
  const auto affordable = [&](int side) {
    return static_cast<double>(links[side].weight - link.weight) <=
               allowed_loss + cells_[links[side].to].appeal &&
           !Locked(target, links[side].to);
  };
  int side = graph_.directed() ? 0 : random_.Below(2);
  if (!affordable(side) && (graph_.directed() || !affordable(1 - side))) return;

  if (!has_loop_ || order_.Compare(head_, target) != Order::kApart) {
    // Arcs cannot be turned round, so a hook splits off a loop.
    if (graph_.directed() && has_loop_) return;
    effort_ += 60;
    if (!graph_.directed() &&
        order_.Compare(links[side].to, target) == Order::kBefore)
      side = 1 - side;
  }
  if (affordable(side)) log_.push_back(Apply({link, links[side].to}));
}

void Worm::FollowGuide() {
  while (!guide_.empty() && head_ != depot_) {
    const auto [before, after] = guide_[head_];
    const auto open = [&](Vertex v) { return v != kNoVertex && Free(v); };
    const bool back = !graph_.directed() && open(before) &&
                      (!open(after) || random_.Chance(0.5));
    if (!back && !open(after)) return;
    log_.push_back(Apply({To(back ? before : after)}));
  }
}

Worm::Move Worm::Apply(Move move) {
  const Vertex head = head_;
  const Vertex target = move.link.to;
  effort_ += 40;
  if (target == kNoVertex) {
    const auto& links = cells_[head].links;
    head_ = std::max(links[0].to, links[1].to);
    order_.CutAfter(head_);
    Visit(head, false);
    return {{head, Untie(head, head_)}};
  }
  if (move.cut == kNoVertex) {
    order_.Join(head, target);
    Visit(head_ = target, true);
    Tie(head, move.link);
    return {};
  }
  Reorder(target, move.cut);
  head_ = move.cut;
  const Value weight = Untie(target, move.cut);
  Tie(head, move.link);
  return {{target, weight}, head};
}

void Worm::Reorder(Vertex target, Vertex cut) {
  using Order = Sequences::Order;
  effort_ += 6 * std::bit_width<unsigned>(size_);
  if (has_loop_ && order_.Compare(head_, target) == Order::kApart) {
    order_.Reopen(target, cut);
    order_.Join(head_, target);
    has_loop_ = false;
  } else if (order_.Compare(cut, target) == Order::kBefore) {
    order_.CutBefore(target);
    has_loop_ = true;
  } else {
    const Vertex rest = order_.CutAfter(target);
    order_.Reverse(rest);
    order_.Join(target, rest);
  }
}

// Closes the cycle, and opens it at an edge of `tail`.
void Worm::Open(Vertex tail) {
  Keep();
  Tie(head_, {tail_, Closing()});
  const Vertex head =
      cells_[tail].links[graph_.directed() ? 0 : random_.Below(2)].to;
  if (!Locked(head, tail)) {
    order_.Reopen(tail, head);
    head_ = head;
    SetTail(tail);
  }
  Untie(head_, tail_);
  effort_ += 25 * std::bit_width<unsigned>(size_);
}

// A cycle starts at `first`. A path has the depot, after any fixed last vertex.
void Worm::Restart(Vertex first) {
  std::ranges::fill(cells_, Cell{});
  order_.Clear();
  guide_.clear();
  size_ = 0;
  length_ = 0;
  has_loop_ = false;
  Keep();
  SetTail(head_ = instance_.cyclic() ? first
                                     : instance_.problem().to.value_or(depot_));
  Visit(head_, true);
  if (instance_.problem().to) Apply({To(depot_)});
  effort_ += 5 * depot_;
}

void Worm::SetTail(Vertex tail) {
  if (tail_ != kNoVertex && tail_ != depot_) {
    for (const Vertex v : graph_.predecessors(tail_))
      cells_[v].closing = kNoAnswer;
  }
  tail_ = tail;
  if (tail == depot_) return;
  for (const Vertex v : graph_.predecessors(tail))
    cells_[v].closing = instance_.Cost(v, tail);
  effort_ += 10 * std::ssize(graph_.predecessors(tail));
}

// Conflicts are taken to hold both ways, so that no new order can break one.
inline void Worm::Visit(Vertex v, bool visited) {
  const int change = visited ? 1 : -1;
  cells_[v].visited = visited;
  size_ += change;
  if (v == depot_) return;
  for (const Side side : {kForward, kBackward}) {
    for (const Vertex other : instance_.RuledOut(side, v))
      cells_[other].conflicts += change;
    effort_ += std::ssize(instance_.RuledOut(side, v));
  }
}

inline void Worm::Tie(Vertex from, Link link) {
  auto& out = cells_[from].links;
  auto& in = cells_[link.to].links;
  assert(cells_[from].visited && cells_[link.to].visited);
  assert(std::min(out[0].to, out[1].to) == kNoVertex &&
         std::min(in[0].to, in[1].to) == kNoVertex);
  out[out[1].to == kNoVertex ? 1 : 0] = link;
  in[in[0].to == kNoVertex ? 0 : 1] = {from, link.weight};
  length_ += link.weight;
}

inline Value Worm::Untie(Vertex u, Vertex v) {
  const auto take = [&](Vertex from, Vertex to) {
    auto& links = cells_[from].links;
    assert(links[0].to == to || links[1].to == to);
    return std::exchange(links[links[0].to == to ? 0 : 1], {}).weight;
  };
  length_ -= take(u, v);
  return take(v, u);
}

// From the head.
Worm::Link Worm::To(Vertex v) const {
  if (v == depot_ || head_ == depot_)
    return {v, core_.BranchValue(std::min(v, head_))};
  return {v, instance_.Cost(head_, v)};
}

inline bool Worm::Free(Vertex v) const {
  return !cells_[v].visited && cells_[v].conflicts == 0 && core_.Contains(v);
}

inline bool Worm::Fixed(Vertex v) const {
  return v == depot_ || v == instance_.problem().from ||
         v == instance_.problem().to;
}

inline bool Worm::Locked(Vertex u, Vertex v) const {
  return std::max(u, v) == depot_ && Fixed(std::min(u, v));
}

}  // namespace bix
