// The cube's symmetry rules must keep a copy of every answer, not just of a
// longest.
#include "search/dfs/expander.h"
#include "search/trees/cube_tree.h"
#include "solve/choose_rules.h"
#include "support/brute_force.h"
#include "support/cases.h"
#include "support/cube_shapes.h"

namespace bix {
namespace {

using Path = std::vector<Vertex>;

// Walks a whole tree, down to a length, with no incumbent to prune by.
template <int kWords>
class Collector {
 public:
  static Shapes Reached(int dimension, Kind kind, Rules rules, Mover mover,
                        Value longest = kUnbounded) {
    const Graph cube = Graph::cube(dimension);
    const Problem problem = {kind};
    const Instance instance(cube, problem);
    rules = Applicable(rules, instance, instance.traits());
    const Roots roots(instance, rules);
    Collector collector({instance, rules, roots, mover}, longest);
    for (const OpenPair& root : AllRoots(roots, kUnbounded).open) {
      collector.Visit(collector.expander_.Restore({}, root));
    }
    return collector.found_;
  }

 private:
  using Node = typename CubeTree<kWords>::Node;

  Collector(const SearchSpace& space, Value longest)
      : roots_(space.roots), expander_(space), longest_(longest) {}

  // An answer counts only if no bound on the way to it is lower.
  void Visit(Node node) {
    expander_.tree().Enter(node);
    if (node.length > std::min(longest_, node.bound)) return;
    trail_.resize(node.depth);
    trail_.push_back(node.step);
    const Meet meet = expander_.Meeting(node);
    const bool cyclic = node.phase == Phase::kMeeting;
    const Value value = cyclic ? meet.value : node.length;
    if (value > 0 && value <= std::min(longest_, node.bound))
      found_.insert(ShapeOf(roots_.Assemble(trail_).path, cyclic));
    std::vector<Node> children;
    if (!meet.final) expander_.Expand(node, kNoAnswer, children);
    for (const Node& child : children) Visit(child);
  }

  const Roots& roots_;
  Expander<CubeTree<kWords>> expander_;
  Value longest_;
  Shapes found_;
  std::vector<Step> trail_;
};

class CubeSymmetryRules : public testing::TestWithParam<Kind> {};
INSTANTIATE_TEST_SUITE_P(Each, CubeSymmetryRules,
                         testing::Values(Kind::kSnake, Kind::kCoil),
                         [](const auto& info) {
                           return std::string(to_string(info.param));
                         });

TEST_P(CubeSymmetryRules, ReachEveryShapeAndLengthThatBruteForceDoes) {
  const Kind kind = GetParam();
  for (const int dimension : {3, 4, 5}) {
    Shapes expected;
    ForEachAnswer(Graph::cube(dimension), {kind, 0},
                  [&](const Path& path, Weight length) {
                    if (length > 0)
                      expected.insert(ShapeOf(path, is_cyclic(kind)));
                  });
    for (const int window : {0, 3, 4, 5, 6, 8}) {
      for (int variant = 0; variant < 8; ++variant) {
        const Rules rules = {.coil_prefix = variant >= 4,
                             .ordered_dimensions = variant % 4 != 3,
                             .window = window};
        ASSERT_EQ(Collector<2>::Reached(dimension, kind, rules,
                                        static_cast<Mover>(variant / 2)),
                  expected)
            << "dimension " << dimension << ", window " << window
            << ", variant " << variant;
      }
    }
  }
}

TEST_P(CubeSymmetryRules, WindowsKeepEveryShortShapeInTheLargestBitboards) {
  const Kind kind = GetParam();
  const Value longest = is_cyclic(kind) ? 12 : 11;
  const Rules windows = {.kernel = best_kernel(), .window = 8};
  const Rules plain = {.kernel = best_kernel()};
  EXPECT_EQ(
      Collector<2>::Reached(7, kind, windows, Mover::kFewest, longest),
      Collector<2>::Reached(7, kind, plain, Mover::kForwardHead, longest));
  EXPECT_EQ(
      Collector<4>::Reached(8, kind, windows, Mover::kFewest, longest),
      Collector<4>::Reached(8, kind, plain, Mover::kForwardHead, longest));
}

}  // namespace
}  // namespace bix
