// Every bound, on random gaps, against the true value of the gap.
#include "search/bounds/cube_kernel.h"
#include "search/dfs/expander.h"
#include "search/trees/bit_tree.h"
#include "search/trees/cube_tree.h"
#include "search/trees/graph_tree.h"
#include "solve/choose_rules.h"
#include "support/cases.h"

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
  rules = Applicable(rules, instance);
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
  for (int seed = 0; seed < Seeds(300) && !HasFailure(); ++seed) {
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

class VectorKernel : public testing::TestWithParam<Kernel> {};
INSTANTIATE_TEST_SUITE_P(Each, VectorKernel,
                         testing::Values(Kernel::kAvx2, Kernel::kAvx512),
                         [](const auto& info) {
                           return std::string(to_string(info.param));
                         });

TEST_P(VectorKernel, AgreesWithThePortableOne) {
  if (!supported(GetParam())) GTEST_SKIP() << "this processor cannot run it";
  ExpectSameAsPortable<2>(KernelsFor(GetParam()).narrow,
                          kPortableKernels.narrow);
  ExpectSameAsPortable<4>(KernelsFor(GetParam()).wide, kPortableKernels.wide);
}

TEST_P(VectorKernel, AgreesWithThePortableOneOnSeveralGaps) {
  if (!supported(GetParam())) GTEST_SKIP() << "this processor cannot run it";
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
    kPortableKernels.several(expected.data(), 5, true);
    KernelsFor(GetParam()).several(gaps.data(), 5, true);
    for (int i = 0; i < 5; ++i) {
      ASSERT_EQ(gaps[i].most, expected[i].most);
      ASSERT_TRUE(
          std::ranges::equal(gaps[i].usable.words, expected[i].usable.words));
    }
  }
}

TEST(Parity, RoundsNoBoundPastAnAnswer) {
  int rounded = 0;
  for (int seed = 0; seed < Seeds(600); ++seed) {
    const Case c = seed % 3 == 0 ? RandomCubeCase(seed) : RandomCase(seed);
    if (!c.optimum) continue;
    const Instance instance(c.graph, c.problem);
    ASSERT_EQ(instance.RoundedDown(*c.optimum), c.optimum) << "seed " << seed;
    rounded += instance.RoundedDown(*c.optimum + 1) == c.optimum ? 1 : 0;
  }
  EXPECT_GT(rounded, 0);
}

}  // namespace
}  // namespace bix
