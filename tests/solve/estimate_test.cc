#include "support/cases.h"

namespace bix {
namespace {

TEST(SlowEstimate, IsCloseToTheTrueSizeOfTheTree) {
  for (const Kind kind : {Kind::kSnake, Kind::kCoil}) {
    const Graph cube = Graph::cube(6);
    const Options options = {.algorithm = Algorithm::kBixdfbnb,
                             .threads = 1,
                             .start = solve(cube, {kind}).path};
    const auto actual =
        static_cast<double>(solve(cube, {kind}, options).expansions);
    const Estimate guess = estimate(cube, {kind}, options);
    EXPECT_EQ(guess.incumbent, 26);
    EXPECT_NEAR(guess.expansions, actual, 5 * guess.standard_error);
    EXPECT_LT(guess.standard_error, actual / 10);
  }
}

}  // namespace
}  // namespace bix
