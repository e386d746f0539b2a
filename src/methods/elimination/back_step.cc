#include "methods/elimination/back_step.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <limits>
#include <utility>

#include "methods/elimination/tuning.h"

namespace bix::elimination {
namespace {

constexpr Effort kEffortPerMove = 150;
constexpr Effort kEffortPerRun = 1;
constexpr Effort kShapesPerEffort = 6;

constexpr int kShapesInVector = 8;
constexpr int kBytesInVector = 16;
constexpr int kGreatestLoss = std::numeric_limits<int>::max();

template <class Shortfall, int kWidth>
struct Lanes {
  using Vector [[gnu::vector_size(kWidth * sizeof(Shortfall))]] = Shortfall;
};
template <class Shortfall>
struct Lanes<Shortfall, 1> {
  using Vector = Shortfall;
};

template <class Vector>
Vector Read(const void* first) {
  Vector read;
  std::memcpy(&read, first, sizeof(read));
  return read;
}

}  // namespace

BackStep::BackStep(const Bucket& bucket, const Shapes& before,
                   const Shapes& after, Value unit) {
  ListMoves(bucket, before, after, unit);
  int slot = 0;
  for (; slot < std::countr_zero(bucket.slots()) && run_ < kShapesInChunk;
       ++slot)
    run_ *= before.radix(slot);
  if (run_ < kShapesInVector) {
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
      const Value loss = std::min<Value>((gain_ - bucket.weight(option)) / unit,
                                         kGreatestLoss);
      moves_.push_back({{number, after.NumberOf(settled)},
                        static_cast<int>(loss),
                        std::exchange(first, false)});
    }
    if (first) moves_.push_back({{number, 0}, kGreatestLoss, true});
  }
}

Effort BackStep::effort_of_chunk() const {
  return std::ssize(moves_) * std::ssize(runs_) *
         (kEffortPerRun + run_ / kShapesPerEffort);
}

Effort BackStep::effort_to_make() const {
  return kEffortPerMove * std::ssize(moves_) + std::ssize(runs_);
}

int BackStep::Run(std::int64_t chunk, const Shortfalls& after, int least,
                  Shortfalls& before) const {
  Offset start = {0, 0};
  for (const auto& [radix, stride] : outer_) {
    start.before += chunk % radix * stride.before;
    start.after += chunk % radix * stride.after;
    chunk /= radix;
  }
  return before.Visit([&]<class Shortfall>(Shortfall* out) {
    constexpr int kWidest = kBytesInVector / sizeof(Shortfall);
    const auto apply = run_ == 1 ? &BackStep::Apply<1, Shortfall>
                       : run_ < kWidest
                           ? &BackStep::Apply<kShapesInVector, Shortfall>
                           : &BackStep::Apply<kWidest, Shortfall>;
    return (this->*apply)(after.data<Shortfall>() + start.after,
                          static_cast<Shortfall>(least), out + start.before);
  });
}

// A run's last vector may overlap the one before it, which does no harm.
template <int kWidth, class Shortfall>
int BackStep::Apply(const Shortfall* after, Shortfall least,
                    Shortfall* before) const {
  using Vector = typename Lanes<Shortfall, kWidth>::Vector;
  const std::int64_t last = kWidth == 1 ? 0 : run_ - kWidth;
  const auto lesser = [](Vector a, Vector b) -> Vector {
    return a < b ? a : b;
  };
  Vector lowest = Vector{} + kHopeless<Shortfall>;
  for (const auto [offset, whole_loss, first] : moves_) {
    const auto loss =
        static_cast<Shortfall>(std::min<int>(whole_loss, kHopeless<Shortfall>));
    const Vector room =
        Vector{} + static_cast<Shortfall>(kHopeless<Shortfall> - loss);
    for (const Offset& run : runs_) {
      const Shortfall* const in = after + offset.after + run.after;
      Shortfall* const out = before + offset.before + run.before;
      for (std::int64_t i = 0;; i = std::min(i + kWidth, last)) {
        Vector own = lesser(Read<Vector>(in + i) - least, room) + loss;
        lowest = lesser(lowest, own);
        if (!first) own = lesser(own, Read<Vector>(out + i));
        std::memcpy(out + i, &own, sizeof(own));
        if (i == last) break;
      }
    }
  }
  return std::ranges::min(std::bit_cast<std::array<Shortfall, kWidth>>(lowest));
}

}  // namespace bix::elimination
