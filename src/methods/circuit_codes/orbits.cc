#include "methods/circuit_codes/orbits.h"

#include <algorithm>

#include "base/fast_bits.h"

namespace bix::circuit_codes {
namespace {

constexpr int kUnseen = -2;
constexpr Vertex kVerticesInSlice = 4096;
constexpr Effort kEffortToNumber = 12;
constexpr Effort kEffortToLookUp = 2;

}  // namespace

Orbits::Orbits(const Instance& instance, const CubeMap& symmetry,
               std::int64_t cache_bytes)
    : dimension_(instance.graph().dimension()),
      spread_(instance.problem().spread),
      cache_bytes_(cache_bytes),
      symmetry_(symmetry),
      images_(instance) {
  images_.Start(symmetry, /*cyclic=*/true);
}

Job Orbits::Number() {
  const Vertex size = 1 << dimension_;
  orbit_of_.assign(size, kUnseen);
  for (Vertex first = 0; first < size; first += kVerticesInSlice) {
    const Vertex end = std::min(first + kVerticesInSlice, size);
    WithFastBits([&] {
      for (Vertex v = first; v < end; ++v) {
        if (Ones(v) < spread_) ball_.push_back(v);
        if (orbit_of_[v] != kUnseen) continue;
        const int orbit = images_.FarFromItsImages(v) ? count() : kUnusable;
        if (orbit != kUnusable) members_.push_back(v);
        for (Vertex image = v; orbit_of_[image] == kUnseen;
             image = Image(image))
          orbit_of_[image] = orbit;
      }
    });
    co_yield kEffortToNumber*(end - first);
  }
  shadows_.reserve(words() *
                   (1 + std::min<std::int64_t>(
                            count(), cache_bytes_ / (words() * sizeof(Word)))));
  shadows_.resize(words());
  shadow_of_.resize(count());
}

const Orbits::Word* Orbits::Shadow(int orbit, Effort& effort) {
  int& place = shadow_of_[orbit];
  if (place > 0) return &shadows_[place];
  if (shadows_.size() + words() <= shadows_.capacity()) {
    place = static_cast<int>(shadows_.size());
    shadows_.resize(place + words());
  } else {
    std::fill_n(shadows_.begin(), words(), 0);
  }
  Word* const shadow = &shadows_[place];
  for (const Vertex apart : ball_) {
    // The last bit stands for no orbit.
    const auto near = std::min<unsigned>(Of(members_[orbit] ^ apart), count());
    shadow[near / 64] |= Word{1} << near % 64;
  }
  effort += kEffortToLookUp * std::ssize(ball_) + words() / 4;
  return shadow;
}

}  // namespace bix::circuit_codes
