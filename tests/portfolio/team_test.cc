#include "portfolio/team.h"

#include <gmock/gmock.h>

#include <atomic>
#include <vector>

#include "cli/host.h"

namespace bix {
namespace {

class ParallelTeam : public testing::Test {
 protected:
  const Graph graph_ = Graph::cube(2);
  const Instance instance_{graph_, {}};
  const Incumbent incumbent_{instance_};
  Round round_{{}, incumbent_};
};

TEST_F(ParallelTeam, DealsEachItemOnce) {
  cli::WithThreads(6, [&] {
    for (const int count : {0, 1, 5, 64, 20'000}) {
      std::vector<int> dealt(count);
      const Work work = Turn{round_, 6}.ForEach(
          count, [&](int /*lane*/, int item) { return ++dealt[item]; });
      EXPECT_THAT(dealt, testing::Each(1));
      EXPECT_EQ(work.effort, count);
    }
  });
}

// The arena has more threads than the turn.
TEST_F(ParallelTeam, LosesNoWorkAndNeverRunsTwoTasksOnALane) {
  constexpr int kSteps = 200'000;
  std::vector<std::atomic<int>> tasks_on(3);
  std::function<void(Lane&, int)> count_down = [&](Lane& lane, int left) {
    EXPECT_EQ(++tasks_on.at(lane.index()), 1);
    for (; left > 0; --left, ++lane.work.steps) {
      if (left < 100) continue;
      lane.Share(1, [&] {
        const int given = left / 2;
        left -= given;
        return [&, given](Lane& other) { count_down(other, given); };
      });
    }
    --tasks_on[lane.index()];
  };
  cli::WithThreads(8, [&] {
    const Work work =
        Team::Run({round_, 3}, [&](Lane& lane) { count_down(lane, kSteps); });
    EXPECT_EQ(work.steps, kSteps);
    EXPECT_GE(work.parallelism.shared_writes, 2);
  });
}

}  // namespace
}  // namespace bix
