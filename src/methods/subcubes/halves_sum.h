#ifndef BIX_METHODS_SUBCUBES_HALVES_SUM_H_
#define BIX_METHODS_SUBCUBES_HALVES_SUM_H_

#include <cstdint>

#include "model/cube_bits.h"

namespace bix::subcubes {

// What a ledger says of some halves, whatever their order. docs/ledgers.md
// fixes the hash.
struct HalvesSum {
  void Add(Bits half) {
    ++count;
    hash += Mix(Mix(static_cast<std::uint64_t>(half)) +
                static_cast<std::uint64_t>(half >> 64));
  }

  HalvesSum& operator+=(const HalvesSum& other) {
    count += other.count;
    hash += other.hash;
    return *this;
  }

  static std::uint64_t Mix(std::uint64_t x) {
    x += 0x9e3779b97f4a7c15;
    x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9;
    x = (x ^ x >> 27) * 0x94d049bb133111eb;
    return x ^ x >> 31;
  }

  std::int64_t count = 0;
  std::uint64_t hash = 0;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_HALVES_SUM_H_
