#include <gmock/gmock.h>

#include "support/cases.h"
#include "support/files.h"
#include "tuned_numbers.h"

namespace bix {
namespace {

using testing::HasSubstr;

TEST(TunedNumbers, ReachTheLibraryAndCanBeUndone) {
  const auto path = [] {
    return solve(Graph::cube(10), {Kind::kSnake},
                 {.threads = 1, .step_limit = 2'000'000})
        .path;
  };
  const std::vector<Vertex> usual = path();
  const std::string undoing = Tune("crystals::kGrowStepsPerVertex=77");
  EXPECT_NE(path(), usual);
  Tune(undoing);
  EXPECT_EQ(path(), usual);
}

TEST(TunedNumbers, RefuseAnUnknownNameOrAWrongValue) {
  EXPECT_THAT(ErrorOf([] { Tune("kNoSuchNumber=1"); }),
              HasSubstr("does not set"));
  EXPECT_THAT(ErrorOf([] { Tune("crystals::kGrowPenalty=3"); }),
              HasSubstr(R"("low":)"));
}

}  // namespace
}  // namespace bix
