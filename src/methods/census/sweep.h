#ifndef BIX_METHODS_CENSUS_SWEEP_H_
#define BIX_METHODS_CENSUS_SWEEP_H_

#include <algorithm>
#include <atomic>
#include <deque>
#include <optional>
#include <utility>
#include <vector>

#include "methods/census/sweeper.h"
#include "portfolio/turn.h"

namespace bix::census {

// What some places of a sweep have given.
struct Haul {
  std::vector<std::uint16_t> places = {};
  // Some of the patterns that were found, and always one of the highest.
  std::vector<Find> finds = {};
};

// A pass over all patterns, under fixed multipliers, for those that score high.
// Its threads share only the count of the places that they have taken.
class Sweep {
 public:
  // It keeps from `most_finds` to twice as many.
  Sweep(Scoring scoring, Sought sought, Kernel kernel, std::size_t most_finds);

  const Scoring& scoring() const { return scoring_; }
  Sought sought() const { return sought_; }
  const Shares& shares() const { return shares_; }
  bool exact() const { return sought_.haste == 0; }

  // Takes on one rank's part of the places that it has not been told of. Call
  // it once.
  void Begin(int rank, int ranks);
  Work Run(const Turn& turn);
  // Of its own places, how many it has and has not ended.
  int ended() const { return ended_; }
  int left() const { return static_cast<int>(places_.size()) - ended_; }

  // Of its own places that have ended, and those that it is told of by Add().
  const Haul& haul() const { return haul_; }
  Haul TakeHaul() { return std::exchange(haul_, {}); }
  void Add(const Haul& more);
  bool complete() const { return std::ranges::count(done_, false) == 0; }
  // Of a complete and exact sweep, no pattern scores above this.
  Score Highest() const;

 private:
  struct alignas(128) Station {
    explicit Station(const Sweep& sweep)
        : sweeper(sweep.scoring_, sweep.shares_, sweep.sought_, sweep.kernel_) {
    }

    Sweeper sweeper;
    // It may be paused from one turn to the next.
    std::optional<std::uint16_t> place;
    Job job;
    Haul haul;
  };

  // Returns whether the station's place has ended.
  bool Advance(Station& station, const Turn& turn, Effort& effort) const;

  const Scoring scoring_;
  const Shares shares_{scoring_};
  Sought sought_;
  Kernel kernel_;
  std::size_t most_finds_;
  std::vector<std::uint16_t> places_;
  int ended_ = 0;
  Haul haul_;
  std::vector<bool> done_;
  std::deque<Station> stations_;
  alignas(128) std::atomic<std::size_t> taken_ = 0;
};

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_SWEEP_H_
