// Every bound, on random gaps, against the true value of the gap.
#include "search/bounds/cube_kernel.h"
#include "search/dfs/expander.h"
#include "search/trees/bit_tree.h"
#include "search/trees/cube_tree.h"
#include "search/trees/graph_tree.h"
#include "solve/choose_rules.h"
#include "support/cases.h"
#include "support/kernels.h"

namespace bix {
namespace {

// Walks the whole tree with no incumbent and no state table. Only a node's own
// bound is checked, so it is not allowed to inherit its parent's.
template <class Tree>
Value CheckBoundsBelow(Expander<Tree>& expander, typename Tree::Node node) {
  expander.tree().Enter(node);
  expander.tree().Tighten(node);
  if (node.bound == kNoAnswer) return kNoAnswer;
  const Meet meet = expander.Meeting(node);
  Value best = node.phase == Phase::kMeeting ? meet.value : node.length;
  const Value bound = std::exchange(node.bound, kUnbounded);
  std::vector<typename Tree::Node> children;
  if (!meet.final) expander.Expand(node, kNoAnswer, children);
  for (const auto& child : children)
    best = std::max(best, CheckBoundsBelow(expander, child));
  EXPECT_GE(bound, best) << "at depth " << node.depth;
  return best;
}

template <class Tree>
void CheckBounds(const Case& c, Rules rules, Mover mover) {
  const Instance instance(c.graph, c.problem);
  rules = Applicable(rules, instance, instance.traits());
  const Roots roots(instance, rules);
  Expander<Tree> expander({instance, rules, roots, mover});
  Value best = kNoAnswer;
  for (const OpenPair& root : AllRoots(roots, kUnbounded).open) {
    best =
        std::max(best, CheckBoundsBelow(expander, expander.Restore({}, root)));
  }
  // Roots leave out the path of one vertex. Reaching the optimum shows that no
  // bound called a gap impossible, or cut away a vertex, when it should not
  // have.
  if (c.optimum > 0) {
    EXPECT_EQ(best, c.optimum);
  }
  EXPECT_GE(GapBound(instance, rules).OfWholeGraph(),
            c.optimum.value_or(kNoAnswer));
  EXPECT_GE(ChainBound(instance, c.graph).OfWholeGraph(),
            c.optimum.value_or(kNoAnswer));
}

TEST(Bounds, HoldAtEveryNodeOfAGraph) {
  for (int seed = 0; seed < Seeds(3000) && !HasFailure(); ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    CheckBounds<GraphTree>(
        RandomCase(seed),
        {.blocks = seed % 4 != 0, .y_patterns = true, .bitboards = false},
        static_cast<Mover>(seed % 5));
  }
}

TEST(Bounds, HoldAtEveryNodeWithSetsOfBits) {
  for (int seed = 0; seed < Seeds(3000) && !HasFailure(); ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    const Case c = seed % 3 == 0 ? RandomSymmetricCase(seed) : RandomCase(seed);
    if (c.graph.directed()) continue;
    CheckBounds<BitTree<1>>(c, {.bitboards = false, .automorphisms = true},
                            static_cast<Mover>(seed % 5));
  }
}

TEST(Bounds, HoldAtEveryNodeOfACube) {
  for (int seed = 0; seed < Seeds(150) && !HasFailure(); ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    const Case c = RandomCubeCase(seed);
    const Rules rules = {.kernel = best_kernel()};
    if (c.graph.dimension() <= 7)
      CheckBounds<CubeTree<2>>(c, rules, static_cast<Mover>(seed % 5));
    CheckBounds<CubeTree<4>>(c, rules, static_cast<Mover>(seed % 5));
  }
}

template <int kWords>
void ExpectSameAsPortable(CubeKernel<kWords>* kernel,
                          CubeKernel<kWords>* portable) {
  Random random(kWords);
  for (int trial = 0; trial < Seeds(20'000); ++trial) {
    const int count = 1 + random.Below(9);
    std::vector<CubeGap<kWords>> gaps(count + kKernelSlack);
    CubeSet<kWords> usable = {};
    const double density = random.Between(0.1, 1.1);
    for (Vertex v = 0; v < 64 * kWords; ++v) {
      if (random.Chance(density)) usable.Add(v);
    }
    for (auto& gap : gaps) {
      gap.forward = random.Below(64 * kWords + 1) - 1;
      gap.backward = random.Below(64 * kWords + 1) - 1;
    }
    const CubeKernelSettings settings = {random.Chance(0.5), random.Chance(0.8),
                                         random.Chance(0.8),
                                         random.Chance(0.5) ? 2 : 4};
    std::vector<CubeGap<kWords>> expected = gaps;
    portable(usable, settings, expected.data(), count);
    kernel(usable, settings, gaps.data(), count);
    for (int i = 0; i < count; ++i) {
      ASSERT_EQ(gaps[i].interior, expected[i].interior) << "trial " << trial;
      ASSERT_TRUE(
          std::ranges::equal(gaps[i].usable.words, expected[i].usable.words))
          << "trial " << trial;
    }
  }
}

using VectorKernel = KernelTest;
INSTANTIATE_TEST_SUITE_P(Each, VectorKernel,
                         testing::Values(Kernel::kAvx2, Kernel::kAvx512),
                         NameOfKernel);

TEST_P(VectorKernel, AgreesWithThePortableOne) {
  ExpectSameAsPortable<2>(KernelsFor(GetParam()).narrow,
                          kPortableKernels.narrow);
  ExpectSameAsPortable<4>(KernelsFor(GetParam()).wide, kPortableKernels.wide);
}

TEST_P(VectorKernel, AgreesWithThePortableOneOnSeveralGaps) {
  Random random(1);
  for (int trial = 0; trial < Seeds(5000); ++trial) {
    std::vector<SeveralGaps> gaps(5 + kKernelSlack);
    for (SeveralGaps& each : gaps) {
      for (int i = 0; i < 2; ++i) {
        each.heads.words[i] =
            random.Bits() & random.Bits() & random.Bits() & random.Bits();
        each.usable.words[i] = random.Bits() & ~each.heads.words[i];
      }
      each.stops[0] = each.stops[1] = random.Below(3);
    }
    std::vector<SeveralGaps> expected = gaps;
    kPortableKernels.several(expected.data(), 5);
    KernelsFor(GetParam()).several(gaps.data(), 5);
    for (int i = 0; i < 5; ++i) {
      ASSERT_EQ(gaps[i].most, expected[i].most);
      ASSERT_TRUE(
          std::ranges::equal(gaps[i].usable.words, expected[i].usable.words));
    }
  }
}

// The most vertices that any set of paths from the heads adds, or -1.
int MostInGaps(unsigned heads, unsigned usable, int stops, int dimension) {
  int most = -1;
  for (unsigned taken = usable;; taken = (taken - 1) & usable) {
    int lacking = 0;
    for (int v = 0; v < 1 << dimension && lacking <= stops; ++v) {
      int wanted = static_cast<int>((heads >> v & 1) + 2 * (taken >> v & 1));
      if (wanted == 0) continue;
      for (int i = 0; i < dimension; ++i)
        wanted -= static_cast<int>((heads | taken) >> (v ^ 1 << i) & 1);
      lacking += wanted == 0 || wanted == 1 ? wanted : stops + 1;
    }
    if (lacking <= stops) most = std::max(most, std::popcount(taken));
    if (taken == 0) return most;
  }
}

TEST(SlowSeveralGaps, AreBoundedAboveBruteForce) {
  Random random(1);
  int tight = 0;
  for (int trial = 0; trial < Seeds(1500); ++trial) {
    unsigned heads = 0;
    unsigned usable = 0;
    for (int i = trial % 5; i >= 0; --i) {
      const int v = static_cast<int>(random.Below(32));
      const auto around = [&](int k) {
        return (heads >> (v ^ 1 << k) & 1) != 0;
      };
      if (std::ranges::none_of(std::array{0, 1, 2, 3, 4}, around))
        heads |= 1U << v;
    }
    for (int i = 0; i < 16; ++i) usable |= 1U << random.Below(32) & ~heads;
    const std::uint64_t stops = trial % 3;
    std::vector<SeveralGaps> gaps(
        1 + kKernelSlack,
        {{{heads, 0}}, {{usable, 0}}, {stops, stops}, {}, {}, {}, 0});
    kPortableKernels.several(gaps.data(), 1);
    const int most = MostInGaps(heads, usable, trial % 3, 5);
    ASSERT_GE(gaps[0].most, most) << "trial " << trial;
    tight += most > 3 && gaps[0].most == most ? 1 : 0;
  }
  EXPECT_GT(tight, 20);
}

// Only the 7-cube fills every digit of the kernel's sums. With no heads and
// many stops, nothing but crowding leaves a vertex out.
TEST(SeveralGaps, CountCrowdingAsAPlainLoopDoes) {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    std::vector<SeveralGaps> gaps(1 + kKernelSlack,
                                  {{}, {}, {999, 999}, {}, {}, {}, 0});
    for (int v = 0; v < 128; ++v)
      gaps[0].usable.words[v / 64] |= (random.Chance(trial / 200.0) ? 1ULL : 0)
                                      << v % 64;
    kPortableKernels.several(gaps.data(), 1);
    std::array<int, 128> excess = {};
    const auto has = [&](int v) {
      return (gaps[0].usable.words[v / 64] >> v % 64 & 1) != 0;
    };
    const auto around = [](int v, const auto& test) {
      return static_cast<int>(
          std::ranges::count_if(std::array{1, 2, 4, 8, 16, 32, 64},
                                [&](int bit) { return test(v ^ bit); }));
    };
    for (int v = 0; v < 128; ++v)
      excess[v] = has(v) ? std::max(around(v, has) - 2, 0) : 0;
    int most = 128;
    for (const int price : {4, 5}) {
      int size = 0;
      int left = 0;
      for (int v = 0; v < 128; ++v) {
        if (!has(v)) continue;
        ++size;
        left += excess[v] -
                std::max(excess[v] +
                             around(v, [&](int u) { return excess[u] > 0; }) -
                             price,
                         0);
      }
      most = std::min(most, size - (std::max(left, 0) + price - 1) / price);
    }
    ASSERT_EQ(gaps[0].most, most) << "trial " << trial;
  }
}

TEST(Parity, RoundsNoBoundPastAnAnswer) {
  int rounded = 0;
  for (int seed = 0; seed < Seeds(600); ++seed) {
    const Case c = seed % 3 == 0 ? RandomCubeCase(seed) : RandomCase(seed);
    if (!c.optimum) continue;
    const Instance instance(c.graph, c.problem);
    if (!SoundFor(instance.traits()).parity_of_ends) continue;
    ASSERT_EQ(instance.RoundedDown(*c.optimum, /*by_parity=*/true), c.optimum)
        << "seed " << seed;
    rounded +=
        instance.RoundedDown(*c.optimum + 1, /*by_parity=*/true) == c.optimum
            ? 1
            : 0;
  }
  EXPECT_GT(rounded, 0);
}

}  // namespace
}  // namespace bix
