#include "search/trees/code_tree.h"

#include <algorithm>
#include <bit>
#include <cstring>

#include "base/fast_bits.h"

namespace bix {
namespace {

constexpr int kLanes = 8;
using VertexLanes [[gnu::vector_size(kLanes * sizeof(Vertex))]] = Vertex;

int Ones(Vertex set) { return std::popcount<unsigned>(set); }
Vertex LowestBit(Vertex set) { return set & -set; }

}  // namespace

CodeTree::CodeTree(const Instance& instance, const Rules& rules,
                   const Roots& roots)
    : CodeTree(instance, nullptr) {
  roots_ = &roots;
  ordered_dimensions_ = rules.ordered_dimensions;
  cyclic_ = instance.cyclic();
}

CodeTree::CodeTree(const Instance& instance, Random* random)
    : dimension_(instance.graph().dimension()),
      spread_(instance.problem().spread),
      random_(random) {}

CodeTree::Node CodeTree::Plant(std::span<const Vertex> stretch,
                               const CubeMap& symmetry, bool cyclic) {
  cutoff_ = kNoAnswer;
  Node node = Start(cyclic ? Phase::kMeeting : Phase::kForwardOnly, stretch[0],
                    symmetry, cyclic);
  for (const Vertex v : stretch.subspan(1)) {
    node.heads[kForward] = v;
    ++node.steps[kForward];
    node.length += copies_;
    Put(node, kForward);
  }
  LookAround(node);
  effort_ += 5 * copies_ * std::ssize(stretch);
  return node;
}

// The node of one vertex.
CodeTree::Node CodeTree::Start(Phase phase, Vertex first,
                               const CubeMap& symmetry, bool cyclic) {
  cyclic_ = cyclic;
  two_starts_ = false;
  copies_ = symmetry.Order();
  for (int part = 0; part < std::ssize(images_); ++part) {
    auto& table = images_[part];
    table[0] = part == 0 ? symmetry.flips : 0;
    for (Vertex v = 1; v < 128 && v << 7 * part < 1 << dimension_; ++v)
      table[v] =
          table[v & (v - 1)] ^ 1 << symmetry.to[7 * part + __builtin_ctz(v)];
  }
  Node node = {};
  node.bound = kUnbounded;
  node.phase = phase;
  node.heads = {phase == Phase::kBackwardOnly ? kNoVertex : first,
                phase == Phase::kForwardOnly ? kNoVertex : Image(first)};
  Put(node, phase == Phase::kBackwardOnly ? kBackward : kForward);
  if (!FarFromItsImages(first)) Close(node, kForward);
  effort_ += 500;
  return node;
}

// A root's own steps may break the rules, so they are made one by one.
void CodeTree::OpenRoot(Node& node) {
  const Root root = (*roots_)[node.step.forward];
  const bool two_starts = root.phase == Phase::kMeeting && !cyclic_;
  const Vertex first = root.backward.empty() || two_starts
                           ? root.forward[0]
                           : root.backward[0] ^ root.shift;
  windows_ = nullptr;
  Node made = Start(root.phase, first, CubeMap::Shift(root.shift), cyclic_);
  made.bound = std::min(made.bound, node.bound);
  two_starts_ = two_starts;
  if (two_starts) {
    made.heads[kBackward] = root.backward[0];
    Put(made, kBackward);
    if (Ones(first ^ root.backward[0]) < spread_) Close(made, kBackward);
  }
  apart_ = root.phase == Phase::kMeeting ? first ^ root.backward[0] : 0;
  LookAround(made);
  std::vector<Vertex> window = {first};
  for (const Vertex v : root.forward) {
    if (v == first || made.bound == kNoAnswer) continue;
    Move(made, kForward, v);
    Put(made, kForward);
    window.push_back(v);
  }
  window_number_ = root.window_number;
  mirrored_ = root.mirrored;
  if (window_number_ >= 0 && made.bound != kNoAnswer) {
    windows_ = roots_->windows();
    made.history[kForward] = windows_->HistoryOf<std::uint64_t>(window);
    std::ranges::reverse(window);
    made.history[kBackward] = windows_->HistoryOf<std::uint64_t>(window);
  }
  made.depth = 0;
  made.step = node.step;
  LookAround(made);
  node = made;
}

void CodeTree::Enter(Node& node) {
  if (node.depth == 0) {
    if (roots_ != nullptr) OpenRoot(node);
    return;
  }
  if (node.step.forward != Step::kStay && node.step.backward != Step::kStay) {
    --node.steps[kBackward];
    Put(node, kForward);
    ++node.steps[kBackward];
  }
  Put(node, node.step.backward != Step::kStay ? kBackward : kForward);
}

// Records that side's head as the node's last vertex. The backward head is the
// first image of its vertex.
inline void CodeTree::Put(const Node& node, Side side) {
  count_ = CountOf(node);
  if (count_ > std::ssize(places_) ||
      count_ * copies_ + kLanes > std::ssize(vertices_)) [[unlikely]] {
    places_.resize(std::max<std::size_t>(places_.size(), 2 * count_));
    vertices_.resize(places_.size() * copies_ + kLanes);
  }
  places_[count_ - 1] = {side, node.steps[side]};
  Vertex* const copies = &vertices_[(count_ - 1) * copies_];
  Vertex v = node.heads[side];
  if (copies_ == 1) {
    copies[0] = v;
    return;
  }
  for (int i = side; i < copies_ + side; ++i, v = Image(v))
    copies[i == copies_ ? 0 : i] = v;
}

// The dimensions that would complete a window of an earlier root, or lead
// towards one of the first vertices that is no farther than the spread.
inline Vertex CodeTree::Blocked(Vertex head, Windows::WideHistory history,
                                int count) {
  VertexLanes blocked = {};
  for (int age = 0; windows_ != nullptr && age < dimension_; age += kLanes) {
    constexpr VertexLanes kNibbles = {0, 4, 8, 12, 16, 20, 24, 28};
    VertexLanes numbers;
    std::memcpy(&numbers, &windows_->NumbersByAge(history)[age],
                sizeof(numbers));
    const auto recency = static_cast<Vertex>(history.recency >> 4 * age);
    blocked |= 1 << (recency >> kNibbles & 15) & (numbers < window_number_);
  }
  VertexLanes place = {0, 1, 2, 3, 4, 5, 6, 7};
  for (int i = 0; i < count; i += kLanes, place += kLanes) {
    VertexLanes apart;
    std::memcpy(&apart, &vertices_[i], sizeof(apart));
    apart ^= head;
    VertexLanes ones = apart - (apart >> 1 & 0x55555);
    ones = (ones & 0x33333) + (ones >> 2 & 0x33333);
    ones = (ones + (ones >> 4)) & 0xf0f0f;
    ones = (ones + (ones >> 8) + (ones >> 16)) & 0xff;
    blocked |= apart & (ones <= spread_) & (place < count);
  }
  blocked |= __builtin_shufflevector(blocked, blocked, 4, 5, 6, 7, 0, 1, 2, 3);
  blocked |= __builtin_shufflevector(blocked, blocked, 2, 3, 0, 1, 6, 7, 4, 5);
  effort_ += 5 + count / 4;
  return blocked[0] | blocked[1];
}

// A snake has a root for each direction of its window. So one may assume that
// the backward end is no longer than the forward one, and the other that it is
// shorter.
inline Value CodeTree::CapOnTurning(const Node& node) const {
  return node.phase == Phase::kOutward && windows_ != nullptr
             ? node.length + node.depth - int{mirrored_}
             : kUnbounded;
}

inline Vertex CodeTree::MovesOf(const Node& node, Side side) const {
  if (node.heads[side] == kNoVertex) return 0;
  if (side == kBackward && CapOnTurning(node) <= cutoff_) return 0;
  const Vertex all = (1 << dimension_) - 1;
  const Vertex unused = all & ~node.used;
  // Unused dimensions are alike, unless the heads started apart in only one.
  const Vertex allowed =
      ordered_dimensions_
          ? node.used | LowestBit(unused & apart_) | LowestBit(unused & ~apart_)
          : all;
  const Vertex free = node.closing ? 0 : allowed & ~node.blocked[side];
  Vertex moves = free;
  const Vertex gap = node.heads[0] ^ node.heads[1];
  if (node.phase == Phase::kMeeting &&
      node.length + copies_ * Ones(gap) > cutoff_ && Ones(gap) <= spread_)
    moves |= gap & allowed & ~free;
  return moves;
}

// For a root. Each child then works out only what has changed.
void CodeTree::LookAround(Node& node) {
  for (const Side side : {kForward, kBackward}) {
    node.blocked[side] =
        Blocked(node.heads[side], node.history[side], CountOf(node) * copies_);
    node.moves[side] = node.bound == kNoAnswer ? 0 : MovesOf(node, side);
  }
}

int CodeTree::Partners(const Node& node, Vertex forward, Vertex* out) {
  const Node between = Child(node, {forward, Step::kStay});
  if (between.bound <= cutoff_) return 0;
  out[0] = Step::kStay;
  return forward == node.heads[kBackward] ? 1
                                          : Successors(between, kBackward, out);
}

void CodeTree::Evaluate(const Node& parent, std::span<const Step> steps,
                        Value cutoff, std::vector<Node>& open) {
  cutoff_ = cutoff;
  WithFastBits([&] {
    for (const Step step : steps) {
      // Each side has a call of its own, so that the child can stay in
      // registers.
      Node child = parent;
      if (step.backward == Step::kStay) {
        Move(child, kForward, step.forward);
      } else if (step.forward == Step::kStay) {
        Move(child, kBackward, step.backward);
      } else {
        child = Child(parent, step);
      }
      // A node that can go no farther is worth only its own length.
      const auto [forward, backward] = child.moves;
      const bool stuck = child.phase == Phase::kMeeting
                             ? forward == 0 || backward == 0
                             : (forward | backward) == 0;
      const bool is_answer =
          child.phase != Phase::kMeeting || child.heads[0] == child.heads[1];
      if (child.bound > cutoff &&
          (!stuck || (is_answer && child.length > cutoff)))
        open.push_back(child);
    }
  });
}

[[gnu::noinline]] CodeTree::Node CodeTree::Child(const Node& parent,
                                                 Step step) {
  Node child = parent;
  if (step.forward != Step::kStay) Move(child, kForward, step.forward);
  if (step.forward != Step::kStay) Put(child, kForward);
  if (step.backward != Step::kStay) Move(child, kBackward, step.backward);
  child.step = step;
  child.depth = parent.depth + 1;
  return child;
}

inline void CodeTree::Move(Node& node, Side side, Vertex next) {
  const Vertex bit = node.heads[side] ^ next;
  const bool is_free = !node.closing && (node.blocked[side] & bit) == 0 &&
                       FarFromItsImages(next);
  const bool closes = node.phase == Phase::kMeeting &&
                      ((node.heads[0] ^ node.heads[1]) & bit) != 0;
  const int before = CountOf(node) * copies_;
  if (side == kBackward) node.bound = std::min(node.bound, CapOnTurning(node));
  node.Advance(Step::Of(side, next));
  node.length += copies_;
  node.used |= bit;
  ++node.steps[side];
  effort_ += 25 + 6 * copies_;
  if (random_ != nullptr)
    node.tie_break = static_cast<std::uint16_t>(random_->Bits());
  if (is_free) [[likely]] {
    if (windows_ != nullptr)
      node.history[side] =
          windows_->After(node.history[side], __builtin_ctz(bit));
    if (copies_ > 1) Put(node, side);
    node.blocked[side] = Blocked(next, node.history[side],
                                 copies_ > 1 ? before + copies_ : before);
    Vertex image = next;
    for (int i = 0; i < copies_; image = ++i < copies_ ? Image(image) : 0) {
      const Vertex apart = node.heads[1 - side] ^ image;
      node.blocked[1 - side] |= apart & -int{Ones(apart) <= spread_};
    }
  } else if (closes) {
    Close(node, side);
  }
  if ((!is_free && !closes) || node.length > node.bound) node.bound = kNoAnswer;
  node.moves = {MovesOf(node, kForward), MovesOf(node, kBackward)};
}

inline bool CodeTree::FarFromItsImages(Vertex v) const {
  Vertex image = v;
  for (int i = 1; 2 * i <= copies_; ++i) {
    image = Image(image);
    if (Ones(v ^ image) < spread_) return false;
  }
  return true;
}

// The answer's length is now known, and with it how far apart any two vertices
// are along it. Holds that side's head to the rule as it is stated.
[[gnu::noinline]] void CodeTree::Close(Node& node, Side side) {
  const int period =
      node.steps[0] + node.steps[1] + Ones(node.heads[0] ^ node.heads[1]);
  const int length = copies_ * period;
  node.closing = true;
  node.bound =
      length > node.bound || (cyclic_ && length < 4) ? kNoAnswer : length;
  if (node.bound <= cutoff_) return;
  Put(node, side);
  const auto position = [&](Place place, int copy) {
    return copy * period + (place.side == kForward
                                ? place.steps
                                : (two_starts_ ? period : 0) - place.steps);
  };
  const int last = count_ - 1;
  WithFastBits([&] {
    for (int i = 0; i < count_ * copies_ && node.bound != kNoAnswer; ++i) {
      const int apart = Ones(vertices_[i] ^ vertices_[last * copies_]);
      if (apart >= spread_) continue;
      int steps = std::abs(position(places_[i / copies_], i % copies_) -
                           position(places_[last], 0));
      if (cyclic_) steps = std::min(steps % length, length - steps % length);
      if (apart < steps) node.bound = kNoAnswer;
    }
  });
  effort_ += 30 + count_ * copies_;
}

std::vector<Vertex> CodeTree::Assemble(std::span<const Step> /*trail*/) const {
  std::array<std::vector<Vertex>, 2> sides;
  for (int i = 0; i < count_; ++i)
    sides[places_[i].side].push_back(vertices_[i * copies_]);
  std::vector<Vertex>& walk = sides[kForward];
  // Heads that have met are one vertex.
  if (two_starts_) walk.pop_back();
  walk.insert(two_starts_ ? walk.end() : walk.begin(),
              sides[kBackward].rbegin(), sides[kBackward].rend());
  if (cyclic_) walk.pop_back();
  for (std::size_t i = 0, period = walk.size(); walk.size() < period * copies_;
       ++i)
    walk.push_back(Image(walk[i]));
  return std::move(walk);
}

}  // namespace bix
