#ifndef BIX_BASE_RANDOM_H_
#define BIX_BASE_RANDOM_H_

#include <cmath>
#include <cstdint>
#include <iterator>
#include <utility>

namespace bix {

struct Range {
  double low;
  double high;
};

// SplitMix64 (Steele, Lea and Flood, 2014). The standard distributions and
// Abseil's differ between versions; a seed must give the same run anywhere.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  // One of many unrelated sequences from the same seed.
  Random(std::uint64_t seed, std::uint64_t stream)
      : state_(Mix(Mix(seed) + stream)) {}

  std::uint64_t Bits() { return Mix(state_ += 0x9e3779b97f4a7c15); }

  // From 0 to `limit` - 1.
  int Below(std::int64_t limit) {
    return static_cast<int>((Bits() >> 32) * limit >> 32);
  }

  // Above 0, and at most 1.
  double Unit() { return static_cast<double>((Bits() >> 11) + 1) * 0x1p-53; }
  double Between(double low, double high) {
    return low + (high - low) * Unit();
  }
  double Draw(Range range) { return Between(range.low, range.high); }
  // Each doubling is as likely.
  double DrawScale(Range range) {
    return range.low * std::pow(range.high / range.low, Unit());
  }
  bool Chance(double probability) { return Unit() <= probability; }

  template <class Items>
  void Shuffle(Items& items) {
    for (auto i = std::ssize(items); i > 1; --i) {
      std::swap(items[i - 1], items[Below(i)]);
    }
  }

 private:
  static std::uint64_t Mix(std::uint64_t x) {
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
    x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
    return x ^ (x >> 31);
  }

  std::uint64_t state_;
};

}  // namespace bix

#endif  // BIX_BASE_RANDOM_H_
