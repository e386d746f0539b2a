#include "local/tour_moves.h"

#include <algorithm>
#include <cmath>

#include "local/tuning.h"

namespace bix {

TourMoves::TourMoves(const PrizeMap& map, Random random)
    : map_(map), random_(random) {
  for (int i = 0; i < kDraws; ++i) {
    const double part = (i + 0.5) / kDraws;
    ranks_[i] = static_cast<std::uint16_t>(
        static_cast<int>(kRankScale * (std::pow(part, -kRankTail) - 1)) %
        (map.size() - 1));
    lengths_[i] = static_cast<std::uint8_t>(
        std::min<double>(std::pow(part, -kLengthTail), kLongestMoved));
    tolerances_[i] = static_cast<float>(-std::log(part));
  }
}

inline bool TourMoves::Trial::Accepts(Value prize, Weight cost) const {
  const auto more = static_cast<double>(cost);
  return static_cast<double>(prize) + tolerance >=
         more * (terms.price + terms.stiffness * (2 * excess + more));
}

bool TourMoves::Try(Tour& tour, int stop, const Terms& terms) {
  std::uint64_t bits = random_.Bits();
  const auto draw = [&](int choices) {
    return static_cast<int>(std::exchange(bits, bits / choices) % choices);
  };
  const Trial trial = {tour, terms,
                       static_cast<double>(tour.cost() - map_.budget()),
                       terms.temperature * tolerances_[draw(kDraws)]};
  const int near = map_.Nearest(stop, ranks_[draw(kDraws)]);
  const int length = lengths_[draw(kDraws)];
  const int way = 2 * draw(2) - 1;
  const int kind = draw(kKindsOfMove);
  if (!tour.Has(stop) && !tour.Has(near)) return false;
  if (tour.Has(stop) != tour.Has(near)) {
    const bool in = tour.Has(stop);
    return Add(trial, in ? near : stop, in ? stop : near, way, length,
               kind < kPlainAdditions ? 0 : lengths_[draw(kDraws)]);
  }
  if (kind < kDrops) return Drop(trial, stop, way, length);
  if (kind < kDrops + kFlips) return Flip(trial, stop, near, way);
  return Shift(trial, stop, way, length, near,
               tour.Next(near, 2 * draw(2) - 1));
}

// 2-opt.
inline bool TourMoves::Flip(const Trial& trial, int a, int b, int way) const {
  const int after_a = trial.tour.Next(a, way);
  const int after_b = trial.tour.Next(b, way);
  if (after_a == b || after_b == a ||
      !trial.Accepts(0, map_.cost(a, b) + map_.cost(after_a, after_b) -
                            map_.cost(a, after_a) - map_.cost(b, after_b)))
    return false;
  trial.tour.Flip(a, after_a, b, after_b);
  return true;
}

// Or-opt: moves a stretch to between `b` and `c`, with its first stop at `b`.
inline bool TourMoves::Shift(const Trial& trial, int first, int way, int length,
                             int b, int c) const {
  Tour& tour = trial.tour;
  if (c == first || length + 3 > tour.size()) return false;
  int last = first;
  for (; length > 1; --length) {
    last = tour.Next(last, way);
    if (last == b || last == c) return false;
  }
  const int before = tour.Next(first, -way);
  const int after = tour.Next(last, way);
  if (!trial.Accepts(0, map_.cost(before, after) + map_.cost(b, first) +
                            map_.cost(last, c) - map_.cost(before, first) -
                            map_.cost(last, after) - map_.cost(b, c)))
    return false;
  const bool b_leads = tour.Next(b, way) == c;
  if (!b_leads) std::swap(b, c);
  tour.Flip(before, first, b, c);
  tour.Flip(before, b, after, last);
  if (b_leads) tour.Flip(b, last, first, c);
  return true;
}

inline std::optional<TourMoves::Shortcut> TourMoves::ShortcutAfter(
    const Tour& tour, int before, int way, int length) const {
  if (length + 3 > tour.size()) return std::nullopt;
  Shortcut shortcut = {tour.Next(before, way)};
  shortcut.cost = map_.cost(before, shortcut.after);
  for (; length > 0; --length) {
    if (map_.IsRequired(shortcut.after)) return std::nullopt;
    const int gone =
        std::exchange(shortcut.after, tour.Next(shortcut.after, way));
    shortcut.prize += map_.prize(gone);
    shortcut.cost += map_.cost(gone, shortcut.after);
  }
  return shortcut;
}

inline bool TourMoves::Drop(const Trial& trial, int first, int way,
                            int length) const {
  Tour& tour = trial.tour;
  const int before = tour.Next(first, -way);
  const std::optional<Shortcut> shortcut =
      ShortcutAfter(tour, before, way, length);
  if (!shortcut ||
      !trial.Accepts(-shortcut->prize,
                     map_.cost(before, shortcut->after) - shortcut->cost))
    return false;
  for (; length > 0; --length) tour.Remove(tour.Next(before, way));
  return true;
}

// Goes from `b` through up to `length` new stops, each near the last, in place
// of the `dropped` that followed it.
inline bool TourMoves::Add(const Trial& trial, int first, int b, int way,
                           int length, int dropped) {
  Tour& tour = trial.tour;
  const std::optional<Shortcut> shortcut = ShortcutAfter(tour, b, way, dropped);
  if (!shortcut) return false;
  const int after = shortcut->after;
  Value prize = map_.prize(first) - shortcut->prize;
  Weight cost = map_.cost(b, first) - shortcut->cost;
  added_.assign(1, first);
  for (int rank = 0; std::ssize(added_) < length &&
                     rank < std::min(kRanksInChain, map_.size() - 1);) {
    const int next = map_.Nearest(added_.back(), rank++);
    effort_ += 6;
    if (tour.Has(next) || std::ranges::find(added_, next) != added_.end())
      continue;
    prize += map_.prize(next);
    cost += map_.cost(added_.back(), next);
    added_.push_back(next);
    rank = 0;
  }
  if (!trial.Accepts(prize, cost + map_.cost(added_.back(), after)))
    return false;
  for (; dropped > 0; --dropped) tour.Remove(tour.Next(b, way));
  for (const int stop : added_)
    tour.Insert(stop, std::exchange(b, stop), after);
  return true;
}

}  // namespace bix
