#include "methods/elimination/back_step.h"

#include <algorithm>
#include <bit>

#include "methods/elimination/tuning.h"

namespace bix::elimination {
namespace {

constexpr Effort kEffortPerMove = 150;
constexpr Effort kEffortPerRun = 1;
constexpr Effort kShapesPerEffort = 6;

}  // namespace

BackStep::BackStep(const Bucket& bucket, const Shapes& before,
                   const Shapes& after, Value unit) {
  ListMoves(bucket, before, after, unit);
  int slot = 0;
  for (; slot < std::countr_zero(bucket.slots()) && run_ < kShapesInChunk;
       ++slot)
    run_ *= before.radix(slot);
  if (run_ < kShortestRun) {
    run_ = 1;
    slot = 0;
  }
  for (; slot < Frontier::kSlots; ++slot) {
    const int radix = before.radix(slot);
    if ((bucket.slots() >> slot & 1) != 0 || radix == 1) continue;
    const Offset stride = {before.stride(slot), after.stride(slot)};
    const std::int64_t count = std::ssize(runs_);
    if (run_ * count >= kShapesInChunk) {
      outer_.push_back({radix, stride});
      chunks_ *= radix;
      continue;
    }
    for (std::int64_t i = 0; i < count * (radix - 1); ++i)
      runs_.push_back(
          {runs_[i].before + stride.before, runs_[i].after + stride.after});
  }
}

void BackStep::ListMoves(const Bucket& bucket, const Shapes& before,
                         const Shapes& after, Value unit) {
  for (std::size_t option = 0; option < bucket.options(); ++option)
    gain_ = std::max(gain_, bucket.weight(option));
  for (const Frontier& shape : before.Within(bucket.slots())) {
    const std::int64_t number = before.NumberOf(shape);
    bool first = true;
    for (std::size_t option = 0; option < bucket.options(); ++option) {
      Frontier settled = shape;
      if (!bucket.Settle(settled, option)) continue;
      const Value loss =
          std::min<Value>((gain_ - bucket.weight(option)) / unit, kHopeless);
      moves_.push_back({{number, after.NumberOf(settled)},
                        static_cast<Shortfall>(loss),
                        std::exchange(first, false)});
    }
    if (first) moves_.push_back({{number, 0}, kHopeless, true});
  }
}

Effort BackStep::effort_of_chunk() const {
  return std::ssize(moves_) * std::ssize(runs_) *
         (kEffortPerRun + run_ / kShapesPerEffort);
}

Effort BackStep::effort_to_make() const {
  return kEffortPerMove * std::ssize(moves_) + std::ssize(runs_);
}

Shortfall BackStep::Run(std::int64_t chunk, const Shortfall* after,
                        Shortfall least, Shortfall* before) const {
  for (const auto& [radix, stride] : outer_) {
    before += chunk % radix * stride.before;
    after += chunk % radix * stride.after;
    chunk /= radix;
  }
  Shortfall written = kHopeless;
  const auto apply = [&](const Move& move, auto first, auto length) {
    const Shortfall loss = move.loss;
    const auto room = static_cast<Shortfall>(kHopeless - loss);
    Shortfall lowest = written;
    for (const Offset& run : runs_) {
      const Shortfall* __restrict in = after + move.offset.after + run.after;
      Shortfall* __restrict out = before + move.offset.before + run.before;
      for (std::int64_t i = 0; i < length; ++i) {
        const auto own = static_cast<Shortfall>(
            std::min(static_cast<Shortfall>(in[i] - least), room) + loss);
        out[i] = first ? own : std::min(out[i], own);
        lowest = std::min(lowest, own);
      }
    }
    written = lowest;
  };
  // Each case gets a loop of its own.
  const auto apply_all = [&](auto length) {
    for (const Move& move : moves_)
      move.first ? apply(move, std::true_type(), length)
                 : apply(move, std::false_type(), length);
  };
  run_ == 1 ? apply_all(std::integral_constant<int, 1>()) : apply_all(run_);
  return written;
}

}  // namespace bix::elimination
