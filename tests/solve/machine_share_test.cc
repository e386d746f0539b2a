#include "solve/machine_share.h"

#include <gmock/gmock.h>

#include <numeric>

#include "local_ranks.h"

namespace bix {
namespace {

using testing::Each;
using testing::ElementsAre;
using testing::Field;
using testing::HasSubstr;

Placement On(const std::string& machine, int first_core, int cores,
             int launchers_cores, int quota = 1000) {
  Placement placement = {machine, std::vector<int>(cores), launchers_cores,
                         quota};
  std::iota(placement.cores.begin(), placement.cores.end(), first_core);
  return placement;
}

std::vector<int> ThreadsOf(const std::vector<Placement>& ranks) {
  std::vector<int> threads;
  for (const MachineShare& share : DivideMachines(ranks))
    threads.push_back(share.threads);
  return threads;
}

TEST(MachineShare, TakesEachOfTheJobsCoresOnce) {
  const Placement unbound = On("a", 32, 16, 16);
  EXPECT_THAT(ThreadsOf({unbound, unbound, unbound}), ElementsAre(6, 5, 5));
  EXPECT_THAT(ThreadsOf({unbound, On("b", 32, 16, 16), unbound}),
              ElementsAre(8, 16, 8));
  EXPECT_THAT(
      ThreadsOf({On("a", 0, 8, 16), On("a", 8, 8, 16), On("a", 0, 8, 16)}),
      ElementsAre(4, 8, 4));
  EXPECT_THAT(ThreadsOf({On("a", 0, 8, 8), On("a", 0, 4, 8)}),
              ElementsAre(4, 4));
  EXPECT_THAT(ThreadsOf(std::vector(3, On("a", 0, 2, 2))), Each(1));
  EXPECT_THAT(ThreadsOf(std::vector(2, On("a", 0, 64, 64, 6))), Each(3));
  EXPECT_THAT(DivideMachines({unbound, unbound}),
              Each(Field(&MachineShare::ranks, 2)));
}

TEST(MachineShare, WarnsOnlyIfABindingLeavesCoresUnused) {
  EXPECT_THAT(DivideMachines(
                  {On("a", 0, 64, 64), On("b", 0, 1, 64), On("b", 1, 1, 64)})[0]
                  .warning,
              HasSubstr("on b are bound to 2 of the job's 64 cores"));
  EXPECT_EQ(DivideMachines({On("a", 0, 1, 2), On("a", 1, 1, 2)})[0].warning,
            "");
  EXPECT_EQ(DivideMachines({On("a", 0, 2, 64, 2)})[0].warning, "");
}

TEST(MachineShare, IsTheDefaultOfASolve) {
  const int cores = default_threads();
  OnRanks(2, [&](Cluster& cluster) {
    EXPECT_EQ(share_of_machine(cluster).ranks, 2);
    EXPECT_EQ(
        solve(Graph::cube(4), {Kind::kCoil}, {.cluster = &cluster}).threads,
        std::max(cores, 2));
  });
}

}  // namespace
}  // namespace bix
