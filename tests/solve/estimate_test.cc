#include <gmock/gmock.h>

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

TEST(Estimate, SaysWhyItIsZero) {
  const auto note = [](Weight target) {
    const Graph cube = Graph::cube(6);
    const Estimate cost = estimate(cube, {Kind::kCoil},
                                   {.threads = 1,
                                    .start = solve(cube, {Kind::kCoil}).path,
                                    .at_least = target});
    EXPECT_EQ(cost.core_hours == 0, !cost.note.empty());
    return cost.note;
  };
  EXPECT_THAT(note(26), testing::HasSubstr("an answer of 26 was found"));
  EXPECT_THAT(note(60), testing::HasSubstr("above the bound"));
  EXPECT_EQ(note(27), "");
}

}  // namespace
}  // namespace bix
