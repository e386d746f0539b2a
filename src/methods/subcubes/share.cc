#include "methods/subcubes/share.h"

#include <algorithm>
#include <bit>

#include "base/digest.h"
#include "base/random.h"
#include "methods/subcubes/tuning.h"

namespace bix::subcubes {

std::optional<Pattern> PatternInShare(const Level& level, const Part& whole,
                                      WorkShare share) {
  const Bits base = BaseOf(level, whole.parent, whole.member);
  const int excess = Count(base) - level.least_facet_size();
  const int wanted =
      std::min({std::max(excess - kExcessDealtWhole, 0) * kPlacesPerExcess,
                kMostPlacesDealt,
                static_cast<int>(std::bit_width<unsigned>(share.count)) - 1});
  const std::uint64_t first =
      wanted == 0 ? whole.parent + std::uint64_t{whole.index}
                  : Random(whole.parent, whole.member).Bits() >> 1;
  std::uint64_t turn = (first + share.index) % share.count;
  // About half of the halves go on from each end of the base.
  Pattern pattern;
  auto ends = static_cast<std::uint64_t>(base & ~Touching(base).two &
                                         Touching(base).one);
  for (int i = 0; i < wanted && ends != 0; ++i, turn /= 2) {
    const std::uint64_t place =
        i % 2 == 0 ? ends & -ends : std::bit_floor(ends);
    ends ^= place;
    pattern.places |= place;
    pattern.present |= turn % 2 * place;
  }
  return turn == 0 ? std::optional(pattern) : std::nullopt;
}

static std::string MakeDealingDigest() {
  constexpr int kSamples = 4096;
  const Graph cube = Graph::cube(kMostBitsDimension + 1);
  const Level level(Instance(cube, {Kind::kCoil}), cube.vertex_count() / 4);
  Digest digest;
  Random random(1);
  for (int i = 0; i < kSamples; ++i) {
    const auto some = [&] {
      return static_cast<std::uint32_t>(random.Bits() & random.Bits());
    };
    const int count = 2 + random.Below(1 << kMostPlacesDealt);
    const Part part = {0, some(), some(), some()};
    const auto pattern = PatternInShare(level, part, {1, count});
    digest.Add(pattern ? pattern->places : 1, pattern ? pattern->present : 2);
  }
  return digest.Finish();
}

const std::string& DealingDigest() {
  static const std::string kDigest = MakeDealingDigest();
  return kDigest;
}

}  // namespace bix::subcubes
