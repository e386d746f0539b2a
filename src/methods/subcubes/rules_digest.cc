#include "methods/subcubes/rules_digest.h"

#include <numeric>
#include <vector>

#include "base/digest.h"
#include "base/random.h"
#include "methods/subcubes/facet_rank.h"
#include "methods/subcubes/family.h"
#include "methods/subcubes/symmetries.h"
#include "methods/subcubes/tuning.h"
#include "methods/subcubes/turning.h"

namespace bix::subcubes {
namespace {

// Another number of samples would give another digest.
constexpr int kSampledSets = 40;
constexpr int kSampledBases = 200;

// A set of paths to which no vertex can be added.
Bits RandomPaths(int dimension, Random& random) {
  std::vector<Vertex> order(1 << dimension);
  std::iota(order.begin(), order.end(), 0);
  random.Shuffle(order);
  Bits set = 0;
  for (const Vertex v : order) set |= IsPaths(set | Only(v)) ? Only(v) : 0;
  return set;
}

void AddTieBreaks(int dimension, Random& random, Digest& digest) {
  const Bits set = RandomPaths(dimension, random);
  const Touching touching(set);
  for (int i = 0; i < dimension; ++i) {
    std::apply([&](auto... counts) { digest.Add(counts...); },
               TieBreak(set, touching, i, WholeCube(dimension) & kLowFacet[i]));
  }
}

void AddSet(Bits set, Digest& digest) {
  digest.Add(static_cast<std::uint64_t>(set),
             static_cast<std::uint64_t>(set >> 64));
}

// In the 8-cube, a class is divided into parts by patterns. Of the copies of a
// half under the base's symmetries, only one is closed, and so by one part. The
// base's turning and its stabiliser decide which.
void AddChoiceOfCopy(Random& random, Digest& digest) {
  constexpr int kDimension = kMostBitsDimension - 1;
  Bits base = RandomPaths(kDimension, random);
  for (int i = random.Below(3); i > 0; --i) {
    const int lower = random.Below(kDimension - 1);
    base &= Flip(Exchange(base, lower, lower + 1), random.Below(kDimension));
  }
  const Turning turning(base, kDimension);
  const Stabiliser stabiliser(turning.Apply(base), kDimension);
  const Bits half = turning.Apply(base | RandomPaths(kDimension, random)
                                             << (1 << kDimension));
  std::vector<Bits> kept = stabiliser.Copies(half);
  stabiliser.KeepLeast(kept);
  for (const Bits copy : kept) AddSet(copy, digest);
}

void AddLevel(const Level& level, Digest& digest) {
  for (const auto [size, ends, ends_if_larger, most_short, least_short] :
       level.passes())
    digest.Add(size, ends, ends_if_larger, most_short, least_short);
  digest.Add(level.least_facet_size());
}

// Every facet of the level, with its halves and where they may cross.
void AddPartition(const Level& level, Extender& extender, Digest& digest) {
  Effort effort = 0;
  for (const Family& family : ListFamilies(level, extender)) {
    for (const std::uint32_t member :
         ListMembers(level, family.parent, extender)) {
      digest.Add(family.parent, member);
      for (const Bits half : ListExtensions(
               BaseOf(level, family.parent, member), level.dimension() - 2,
               level.halves(), extender, effort)) {
        level.ForEachCrossings(half, Touching(half), [&](Bits ends) {
          digest.Add(static_cast<std::uint64_t>(half),
                     static_cast<std::uint64_t>(ends));
        });
      }
    }
  }
}

std::string MakeDigest() {
  Digest digest;
  Random random(1);
  for (int i = 0; i < kSampledSets; ++i) {
    AddTieBreaks(kMostBitsDimension - i % 2, random, digest);
    digest.Add(Canonical(
        static_cast<std::uint32_t>(RandomPaths(kMostSymmetryDimension, random)),
        kMostSymmetryDimension));
  }
  Extender extender(Kernel::kPortable);
  for (const Problem& problem : {Problem{Kind::kCoil}, Problem{Kind::kSnake},
                                 Problem{Kind::kSnake, 0, 7}}) {
    for (int dimension = 5; dimension <= kMostBitsDimension + 1; ++dimension) {
      const Graph cube = Graph::cube(dimension);
      const Instance instance(cube, problem);
      for (int length = cube.vertex_count() / 3;
           length <= cube.vertex_count() / 2; ++length) {
        const Level level(instance, length);
        AddLevel(level, digest);
        // The whole of it is quick in the 5-cube, and at the top of the 6-cube.
        if (dimension == 5 || (dimension == 6 && length >= 28))
          AddPartition(level, extender, digest);
      }
    }
  }
  digest.Add(kTiltOfVertices);
  for (int i = 0; i < kSampledBases; ++i) AddChoiceOfCopy(random, digest);
  return digest.Finish();
}

}  // namespace

const std::string& RulesDigest() {
  static const std::string kDigest = MakeDigest();
  return kDigest;
}

}  // namespace bix::subcubes
