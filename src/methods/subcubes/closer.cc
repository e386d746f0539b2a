#include "methods/subcubes/closer.h"

#include <bit>
#include <utility>

#include "base/fast_bits.h"
#include "methods/subcubes/tuning.h"

namespace bix::subcubes {
namespace {

// The extender splits on the last two dimensions, and the choice changes only
// how long it takes. It prunes best with few pieces of two across them, and
// with quarters of unequal size that share the ends evenly.
Bits TurnedForSplitting(Bits facet, int dimension) {
  if (dimension <= kMostSymmetryDimension) return facet;
  for (const int last : {dimension - 1, dimension - 2}) {
    const Bits open = facet & ~Touching(facet).two;
    const auto merit = [&](int i) {
      const auto tilt = [&](Bits set) {
        return std::abs(2 * Count(set & kLowFacet[i]) - Count(set));
      };
      return std::pair(-Count(open & Flip(open, i)),
                       kTiltOfVertices * tilt(facet) - tilt(open) +
                           Count(facet & Flip(facet, i)));
    };
    int best = last;
    for (int i = 0; i < last; ++i) best = merit(i) > merit(best) ? i : best;
    if (best < last) facet = Exchange(facet, best, last);
  }
  return facet;
}

}  // namespace

Closer::Closer(const Instance& instance, Kernel kernel, Incumbent::Sink sink)
    : instance_(instance),
      kernel_(kernel),
      sink_(std::move(sink)),
      extender_(kernel) {}

void Closer::Start(const Level& level, Bits facet) {
  SetLevel(level);
  const int dimension = level.dimension() - 2;
  extender_.Start(TurnedForSplitting(facet, dimension), dimension,
                  level.halves());
}

void Closer::Start(const Level& level, Extender::Share share) {
  SetLevel(level);
  extender_.Start(std::move(share));
}

void Closer::Start(const Level& level, std::span<const Bits> halves) {
  SetLevel(level);
  Open(halves);
}

void Closer::Clear() {
  extender_.Clear();
  if (search_) search_->open().clear();
}

Work Closer::Advance(Round& round) {
  if (search_->open_count() > 0) {
    return round.WithExpansions(kSliceExpansions, [&](std::int64_t most) {
      return search_->Run(most, kUnbounded);
    });
  }
  halves_.clear();
  const Effort effort = extender_.Next(halves_);
  return {effort + Open(halves_)};
}

void Closer::SetLevel(const Level& level) {
  if (level_ && level_->length() == level.length()) return;
  level_ = level;
  answers_.emplace(
      instance_, level.length() - 1, [this](std::vector<Vertex> walk) {
        const int apart = std::popcount<unsigned>(walk.front() ^ walk.back());
        if (apart == level_->distance().value_or(apart)) sink_(std::move(walk));
      });
  search_.emplace(
      Expander<GapsTree>(instance_, Mover::kForwardHead, level.dimension(),
                         level.cyclic(), kernel_),
      nullptr, *answers_);
}

Effort Closer::Open(std::span<const Bits> halves) {
  starts_.clear();
  WithFastBits([&] {
    for (const Bits half : halves) {
      crossings_.clear();
      level_->ListCrossings(half, crossings_);
      for (const Bits crossings : crossings_)
        starts_.push_back({half, crossings});
    }
  });
  search_->tree().Open(starts_, answers_->cutoff(), search_->open());
  return 150 * std::ssize(halves) + 30 * std::ssize(starts_);
}

}  // namespace bix::subcubes
