#include "methods/census/sweep.h"

#include <algorithm>
#include <functional>
#include <utility>

#include "base/contention.h"
#include "base/random.h"

namespace bix::census {

namespace {

// Keeps the highest, and returns a score that one of those has reached. So a
// sweep that passes over lower patterns from then on still ends with a highest.
Score Trim(std::vector<Find>& finds, std::size_t most) {
  assert(0 < most && most < finds.size());
  const auto last = finds.begin() + static_cast<std::ptrdiff_t>(most) - 1;
  std::ranges::nth_element(finds, last, std::greater(), &Find::score);
  finds.resize(most);
  return finds.back().score;
}

}  // namespace

Sweep::Sweep(Scoring scoring, Sought sought, Kernel kernel,
             std::size_t most_finds)
    : scoring_(std::move(scoring)),
      sought_(sought),
      kernel_(kernel),
      most_finds_(most_finds),
      done_(shares_.order().size()) {}

void Sweep::Begin(int rank, int ranks) {
  for (std::size_t place = rank; place < done_.size(); place += ranks) {
    if (!done_[place]) places_.push_back(place);
  }
  // Early places are the dearest. A long sweep mixes them, to foretell its end.
  if (exact()) Random(1).Shuffle(places_);
}

Work Sweep::Run(const Turn& turn) {
  while (std::ssize(stations_) < turn.threads) stations_.emplace_back(*this);
  Work done = turn.OnEachThread([&](int thread) {
    Work work;
    // An earlier turn may have had more threads.
    for (std::size_t i = thread; i < stations_.size(); i += turn.threads) {
      if (stations_[i].place && !Advance(stations_[i], turn, work.effort))
        return work;
    }
    for (Station& station = stations_[thread]; !turn.round.Over(work.effort);) {
      const std::size_t next = taken_++;
      CountSharedWrites();
      if (next >= places_.size()) break;
      station.place = places_[next];
      station.job = station.sweeper.Sweep(*station.place, station.haul.finds);
      if (!Advance(station, turn, work.effort)) break;
    }
    return work;
  });
  ended_ = static_cast<int>(std::min(taken_.load(), places_.size()));
  for (Station& station : stations_) {
    ended_ -= station.place ? 1 : 0;
    Add(std::exchange(station.haul, {}));
  }
  return done;
}

bool Sweep::Advance(Station& station, const Turn& turn, Effort& effort) const {
  const std::size_t most = most_finds_ / turn.threads + 1;
  while (station.job.Resume()) {
    if (station.haul.finds.size() > 2 * most)
      station.sweeper.RaiseLeast(Trim(station.haul.finds, most));
    effort += station.job.effort();
    if (turn.round.Over(effort)) return false;
  }
  station.haul.places.push_back(*std::exchange(station.place, std::nullopt));
  return true;
}

void Sweep::Add(const Haul& more) {
  for (const int place : more.places) done_[place] = true;
  haul_.places.insert(haul_.places.end(), more.places.begin(),
                      more.places.end());
  haul_.finds.insert(haul_.finds.end(), more.finds.begin(), more.finds.end());
  if (haul_.finds.size() <= 2 * most_finds_) return;
  const Score least = Trim(haul_.finds, most_finds_);
  for (Station& station : stations_) station.sweeper.RaiseLeast(least);
}

Score Sweep::Highest() const {
  Score highest = sought_.least;
  for (const Find& find : haul_.finds) highest = std::max(highest, find.score);
  return highest;
}

}  // namespace bix::census
