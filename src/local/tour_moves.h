#ifndef BIX_LOCAL_TOUR_MOVES_H_
#define BIX_LOCAL_TOUR_MOVES_H_

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "base/random.h"
#include "local/tour.h"

namespace bix {

// The Metropolis steps of a tour. Each joins a stop to a near one, and is
// judged in constant time.
class TourMoves {
 public:
  // A tour's merit is its prize, less `price` for each unit of cost, less
  // `stiffness` times the square of its distance from the budget.
  struct Terms {
    double temperature;
    double price;
    double stiffness;
  };

  TourMoves(const PrizeMap& map, Random random);

  // Returns whether it changed the tour.
  bool Try(Tour& tour, int stop, const Terms& terms);
  // Beyond that of the tries themselves.
  Effort TakeEffort() { return std::exchange(effort_, 0); }

 private:
  static constexpr int kDraws = 1024;

  // Of one try.
  struct Trial {
    bool Accepts(Value prize, Weight cost) const;

    Tour& tour;
    const Terms& terms;
    double excess;
    // What it may lose.
    double tolerance;
  };

  // What a tour loses with the stops between two others.
  struct Shortcut {
    int after;
    Value prize = 0;
    Weight cost = 0;
  };

  // Nothing, if the tour cannot spare so many stops there.
  std::optional<Shortcut> ShortcutAfter(const Tour& tour, int before, int way,
                                        int length) const;
  bool Flip(const Trial& trial, int a, int b, int way) const;
  bool Shift(const Trial& trial, int first, int way, int length, int b,
             int c) const;
  bool Drop(const Trial& trial, int first, int way, int length) const;
  bool Add(const Trial& trial, int first, int b, int way, int length,
           int dropped);

  const PrizeMap& map_;
  Random random_;
  // Tables of what is drawn at each step.
  std::array<std::uint16_t, kDraws> ranks_ = {};
  std::array<std::uint8_t, kDraws> lengths_ = {};
  std::array<float, kDraws> tolerances_ = {};
  std::vector<int> added_;
  Effort effort_ = 0;
};

}  // namespace bix

#endif  // BIX_LOCAL_TOUR_MOVES_H_
