#include "local/annealer.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "local/tuning.h"

namespace bix {

Annealer::Annealer(const Adjacency& graph, std::span<const Vertex> start,
                   Random& random, std::optional<EndsApart> wish)
    : graph_(graph),
      random_(random),
      wish_(wish),
      first_stretch_(graph.size() -
                     static_cast<Vertex>(graph.stretches.size())),
      lengths_(first_stretch_, 1),
      mould_(graph.size(), kFullMould / 2),
      cells_(graph.size()),
      place_in_ends_(graph.size(), -1),
      extra_effort_(graph.size()) {
  lengths_.insert(lengths_.end(), graph.stretches.begin(),
                  graph.stretches.end());
  for (const Vertex v : start) {
    if (Chosen(v)) continue;
    Toggle(v, kNoVertex);
    if (OnLoop(v)) ++loops_;
  }
}

void Annealer::UseMould(Mould mould) {
  assert(std::ssize(mould) == graph_.size());
  mould_ = std::move(mould);
}

void Annealer::WatchPits() { best_pit_ = {}; }

Job Annealer::Cool(Cooling cooling) {
  const auto stages = std::max(kFewestStages, cooling.steps / kLongestStage);
  const std::int64_t steps = cooling.steps / stages + 1;
  for (std::int64_t stage = 0; stage < stages; ++stage) {
    SetChances(cooling,
               static_cast<double>(stage) / static_cast<double>(stages - 1));
    takes_equal_ = true;
    for (std::int64_t left = steps; left > 0;) {
      const std::int64_t before = std::exchange(left, Run(left));
      extra_effort_ += (before - left) * kEffortPerStep;
      if (left > 0) co_yield std::exchange(extra_effort_, 0);
    }
    KeepIfBest();
    KeepLongestPiece();
    co_yield std::exchange(extra_effort_, 0);
  }
}

void Annealer::SetChances(const Cooling& cooling, double progress) {
  const double temperature =
      std::lerp(cooling.first_temperature, cooling.last_temperature, progress);
  const double pull =
      std::lerp(cooling.first_pull, cooling.last_pull, progress);
  const auto chance = [&](double loss) {
    return std::exp(-loss / temperature);
  };
  for (int wanted = 0; wanted <= kFullMould; ++wanted) {
    chances_.shrink[wanted] = static_cast<std::uint32_t>(
        0x1p16 * chance(1 + pull * (2.0 * wanted / kFullMould - 1)));
  }
  const double moves_per_end =
      1 + static_cast<double>(graph_.targets.size()) / graph_.size();
  chances_.birth_rate =
      first_stretch_ * chance(cooling.penalty - 1) / moves_per_end;
  chances_.cut = 2 * chance(2);
  chances_.close = chance(cooling.loop_penalty - cooling.penalty - 1);
  chances_.split_off_loop = chance(cooling.loop_penalty);
  longest_dropped_ = static_cast<int>(cooling.penalty) - kMarginToDropPiece;
}

// Making a new piece, by a cut or from nothing, is rare. So it is not tried and
// refused, but done after a random wait, at the rate that balances the moves
// that undo it. Returns the steps left, if they take too long for one slice.
std::int64_t Annealer::Run(std::int64_t steps) {
  while (steps > 0 && extra_effort_ < kLongestAnnealSlice) {
    const double wait = -std::log(random_.Unit()) *
                        static_cast<double>(ends_.size()) / chances_.birth_rate;
    std::int64_t moves =
        static_cast<std::int64_t>(std::min(wait, static_cast<double>(steps)));
    const bool cut_short = moves == steps;
    for (; moves > 0 && !ends_.empty() && extra_effort_ < kLongestAnnealSlice;
         --moves, --steps)
      MoveEnd();
    if (cut_short && steps == 0) break;
    --steps;
    const Vertex v = random_.Below(first_stretch_);
    if (Chosen(v) ? random_.Chance(chances_.cut) : Count(v) == 0) {
      KeepIfBest();
      if (loops_ > 0 && OnLoop(v)) --loops_;
      Toggle(v, kNoVertex);
    }
  }
  return steps;
}

inline void Annealer::MoveEnd() {
  const std::uint64_t bits = random_.Bits();
  const Vertex end = ends_[(bits >> 40) * ends_.size() >> 24];
  const std::span<const Vertex> around = graph_[end];
  const std::size_t choice = (bits & 0x7fffff) * (around.size() + 1) >> 23;
  if (choice == around.size()) {
    if (end < first_stretch_ &&
        (Count(end) == 0 ||
         (bits >> 24 & 0xffff) < chances_.shrink[mould_[end]])) {
      KeepIfBest();
      Toggle(end, kNoVertex);
    }
    return;
  }
  const Vertex next = around[choice];
  if (cells_[next] >= 3 * kOne) return;
  if (Count(next) == 1) {
    Toggle(next, end);
  } else {
    Hook(end, next, (bits >> 23 & 1) != 0);
  }
}

// `bridge` touches the end and one other chosen vertex. If that has two
// neighbours already, or the link would close a cycle, it must drop one.
void Annealer::Hook(Vertex end, Vertex bridge, bool coin) {
  const Vertex target = Sum(bridge) - end;
  if (target == end) return;
  int walked = 1;
  int length = lengths_[end];
  Vertex behind = 0;
  Vertex here = end;
  while (here != target && Count(here) == (here == end ? 1 : 2)) {
    behind = std::exchange(here, Sum(here) - behind);
    ++walked;
    length += lengths_[here];
  }
  extra_effort_ += 40 + 2 * walked;

  Vertex dropped = kNoVertex;
  if (here == target) {
    if (length >= best_coil_.score) {
      best_coil_.score = length + 1;
      best_coil_.walk = Piece(end, target);
      best_coil_.walk.push_back(bridge);
    }
    if (behind == end) return;
    if (length >= kShortestLoop && TryLoop(end, bridge, behind)) return;
    dropped = behind;
  } else if (Count(target) == 2) {
    dropped = AnyChosenNeighbor(target);
    if (coin) dropped = Sum(target) - dropped;
  }
  if (dropped >= first_stretch_) return;
  if (dropped != kNoVertex) {
    if (!MouldAllows(bridge, dropped)) return;
    KeepIfBest();
    if (loops_ > 0 && here != target && OnLoop(target)) --loops_;
    const Vertex cut_off = Count(dropped) == 2 && here != target
                               ? Sum(dropped) - target
                               : kNoVertex;
    Toggle(dropped, target);
    Toggle(bridge, end);
    if (cut_off != kNoVertex) DropIfShort(cut_off);
    return;
  }
  Toggle(bridge, end);
}

// The end has come round to its own piece, which it reached from
// `behind_target`. What lies beyond is cut off.
bool Annealer::TryLoop(Vertex end, Vertex bridge, Vertex behind_target) {
  const Vertex target = Sum(bridge) - end;
  const bool whole = Count(target) == 1;
  const double chance = whole ? chances_.close : chances_.split_off_loop;
  if (chance == 0 || !random_.Chance(chance)) return false;
  assert(graph_.stretches.empty());
  KeepIfBest();
  if (!whole) Toggle(Sum(target) - behind_target, target);
  Toggle(bridge, end);
  ++loops_;
  return true;
}

bool Annealer::MouldAllows(Vertex added, Vertex dropped) {
  return mould_[added] >= mould_[dropped] ||
         random_.Unit() * chances_.shrink[mould_[added]] <=
             chances_.shrink[mould_[dropped]];
}

bool Annealer::OnLoop(Vertex v) {
  if (!Chosen(v) || Count(v) < 2) return false;
  Vertex behind = v;
  Vertex here = AnyChosenNeighbor(v);
  for (; here != v && Count(here) == 2; extra_effort_ += 2)
    behind = std::exchange(here, Sum(here) - behind);
  return here == v;
}

// A piece that costs more than it holds would take long to shrink away by
// chance.
void Annealer::DropIfShort(Vertex end) {
  Vertex behind = 0;
  Vertex here = end;
  for (int length = 1;; ++length) {
    if (length > longest_dropped_ || here >= first_stretch_) return;
    if (Count(here) != (here == end ? 1 : 2)) break;
    behind = std::exchange(here, Sum(here) - behind);
  }
  for (Vertex next = end; next != kNoVertex;) {
    Toggle(std::exchange(next, Count(next) == 1 ? Sum(next) : kNoVertex),
           kNoVertex);
  }
}

// `known_neighbor` is a chosen neighbour, to save looking for one, or
// kNoVertex.
inline void Annealer::Toggle(Vertex v, Vertex known_neighbor) {
  const int sign = Chosen(v) ? -1 : 1;
  const int count = Count(v);
  assert(count <= 2 && "a snake has no branches");
  vertices_ += sign * lengths_[v];
  pieces_ += sign * (1 - count);
  cells_[v] ^= kChosen;
  const std::uint64_t change = sign * (kOne + v);
  for (const Vertex next : graph_[v]) cells_[next] += change;
  extra_effort_ += std::ssize(graph_[v]) / 4;
  UpdateEnd(v);
  if (count == 1) UpdateEnd(Sum(v));
  if (count == 2) {
    if (known_neighbor == kNoVertex) known_neighbor = AnyChosenNeighbor(v);
    UpdateEnd(known_neighbor);
    UpdateEnd(Sum(v) - known_neighbor);
  }
}

inline void Annealer::UpdateEnd(Vertex v) {
  const bool is_end = Chosen(v) && Count(v) < 2;
  int& place = place_in_ends_[v];
  if (is_end == (place >= 0)) return;
  if (is_end) {
    place = static_cast<int>(ends_.size());
    ends_.push_back(v);
  } else {
    ends_[place] = ends_.back();
    place_in_ends_[ends_.back()] = place;
    ends_.pop_back();
    place = -1;
  }
}

Vertex Annealer::AnyChosenNeighbor(Vertex v) const {
  return *std::ranges::find_if(graph_[v],
                               [&](Vertex next) { return Chosen(next); });
}

// From `end` up to `last`, or to the other end.
std::vector<Vertex> Annealer::Piece(Vertex end, Vertex last) const {
  std::vector<Vertex> piece = {end};
  Vertex behind = 0;
  for (Vertex here = end;
       here != last && Count(here) == (here == end ? 1 : 2);) {
    behind = std::exchange(here, Sum(here) - behind);
    piece.push_back(here);
  }
  return piece;
}

inline int Annealer::Shortfall(Vertex end, Vertex other_end) const {
  return wish_ ? wish_->Cost(wish_->names[end], wish_->names[other_end]) : 0;
}

// Called just before the state can get worse, so that growth copies nothing.
inline void Annealer::KeepIfBest() {
  const int pit = vertices_ - kCostOfPiece * pieces_ - kCostOfLoop * loops_;
  if (pit > best_pit_.score) KeepPit(pit);
  if (pieces_ != 1 || loops_ > 0 || vertices_ < best_snake_.score) return;
  const int score = vertices_ - Shortfall(ends_.front(), ends_.back());
  if (score + (takes_equal_ ? 1 : 0) <= best_snake_.score) return;
  assert(!ends_.empty() && ends_.size() <= 2);
  takes_equal_ = false;
  best_snake_.score = score;
  best_snake_.walk = Piece(ends_[0], kNoVertex);
  extra_effort_ += 4 * std::ssize(best_snake_.walk);
}

void Annealer::KeepPit(int score) {
  best_pit_.score = score;
  best_pit_.walk.clear();
  for (Vertex v = 0; v < graph_.size(); ++v)
    if (Chosen(v)) best_pit_.walk.push_back(v);
  extra_effort_ += graph_.size();
}

// The other pieces may never go away, so the longest is taken as it is.
void Annealer::KeepLongestPiece() {
  for (std::size_t i = 0; i < ends_.size() && vertices_ > best_snake_.score;
       ++i) {
    std::vector<Vertex> piece = Piece(ends_[i], kNoVertex);
    extra_effort_ += 4 * std::ssize(piece);
    int score = -Shortfall(piece.front(), piece.back());
    for (const Vertex v : piece) score += lengths_[v];
    if (score <= best_snake_.score) continue;
    best_snake_.score = score;
    best_snake_.walk = std::move(piece);
  }
}

}  // namespace bix
