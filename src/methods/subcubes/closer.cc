#include "methods/subcubes/closer.h"

#include <bit>
#include <utility>

#include "base/fast_bits.h"
#include "methods/subcubes/tuning.h"

namespace bix::subcubes {
namespace {

template <class Move>
Pattern Moved(Pattern pattern, Move move) {
  return {static_cast<std::uint64_t>(move(pattern.places)),
          static_cast<std::uint64_t>(move(pattern.present))};
}

}  // namespace

Closer::Closer(const Instance& instance, Kernel kernel, Incumbent::Sink sink)
    : instance_(instance),
      kernel_(kernel),
      sink_(std::move(sink)),
      extender_(kernel) {}

void Closer::Start(const Level& level, Bits base, Pattern pattern) {
  SetLevel(level);
  const int dimension = level.dimension() - 2;
  turning_ = Turning(base, dimension);
  stabiliser_ = Stabiliser(turning_.Apply(base), dimension);
  if (stabiliser_.trivial()) turning_ = Turning::Quickest(base, dimension);
  base_ = turning_.Apply(base);
  pattern_ = Moved(pattern, [&](Bits set) { return turning_.Apply(set); });
  spent_ = 0;
  sum_ = {};
  passes_ = level_->passes();
  StartPass();
}

void Closer::StartPass() {
  extender_.Start(base_, level_->dimension() - 2, passes_.front(), pattern_,
                  &stabiliser_);
  passes_ = passes_.subspan(1);
}

void Closer::Start(const Level& level, std::span<const Bits> halves) {
  SetLevel(level);
  Open(halves);
}

void Closer::Clear() {
  extender_.Clear();
  passes_ = {};
  if (search_) search_->open().clear();
}

Work Closer::Advance(Round& round) {
  Work work;
  if (search_->open_count() > 0) {
    work = round.WithExpansions(kSliceExpansions, [&](std::int64_t most) {
      return search_->Run(most, kUnbounded);
    });
  } else {
    if (extender_.done() && !passes_.empty()) StartPass();
    halves_.clear();
    work.effort = extender_.Next(halves_);
    stabiliser_.KeepLeast(halves_);
    for (const Bits half : halves_) AddToSum(half);
    work.effort += Open(halves_);
  }
  spent_ += work.effort;
  return work;
}

std::vector<Pattern> Closer::Divide(std::int64_t ways) {
  if (extender_.done()) return {};
  std::vector<Pattern> parts = extender_.Divide(ways);
  if (parts.empty()) return {};
  for (Pattern& part : parts)
    part = Moved(part, [&](Bits set) { return turning_.Undo(set); });
  extender_.Stop();
  passes_ = {};
  search_->open().clear();
  return parts;
}

std::vector<Pattern> Closer::DivideIfOver(Effort allowance) {
  const Effort expected = extender_.expected_effort();
  if (std::max(expected, spent_ / kMostOverrun) <= allowance) return {};
  return Divide(std::max(expected, 2 * spent_) / allowance + 1);
}

void Closer::AddToSum(Bits half) {
  if (stabiliser_.trivial()) return sum_.Add(turning_.Undo(half));
  for (const Bits copy : stabiliser_.Copies(half))
    sum_.Add(turning_.Undo(copy));
}

void Closer::SetLevel(const Level& level) {
  if (level_ && level_->length() == level.length()) return;
  level_ = level;
  answers_.emplace(instance_, level.length() - 1, [this](Route answer) {
    const std::vector<Vertex>& walk = answer.path;
    const int apart = std::popcount<unsigned>(walk.front() ^ walk.back());
    if (apart == level_->distance().value_or(apart)) sink_(std::move(answer));
  });
  search_.emplace(
      Expander<GapsTree>(instance_, Mover::kForwardHead, level.dimension(),
                         level.cyclic(), kernel_),
      nullptr, *answers_);
}

Effort Closer::Open(std::span<const Bits> halves) {
  starts_.clear();
  WithFastBits([&] {
    for (const Bits half : halves) AddStarts(half);
  });
  search_->tree().Open(starts_, answers_->cutoff(), search_->open());
  return 100 * std::ssize(halves) + 50 * std::ssize(starts_);
}

// A piece of two whose ends both cross makes a square, which must then be the
// whole answer.
inline void Closer::AddStarts(Bits half) {
  const Touching touching(half);
  const Bits ends = half & ~touching.two;
  const Bits pairs = ends & Touching(ends).one;
  const int slots = Count(ends) + Count(half & ~touching.one);
  const int edges = Count(half) - (level_->cyclic() ? 0 : 1);
  level_->ForEachCrossings(half, touching, [&](Bits crossings) {
    // No such piece holds both of a snake's ends, so each has one that crosses.
    const bool square = 2 * Count(crossings & pairs) > Count(pairs);
    const int count = Count(crossings);
    if (!square || edges + count == 4) {
      starts_.push_back({half, crossings, square ? 0 : crossings, edges + count,
                         level_->cyclic() ? 0 : 2 - (slots - count)});
    }
  });
}

}  // namespace bix::subcubes
