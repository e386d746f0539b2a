#include <gmock/gmock.h>

#include "solve/footprints.h"
#include "support/cases.h"

namespace bix {
namespace {

struct Hungry final : Method {
  explicit Hungry(Footprint need)
      : Method("hungry", Role::kOutsider), need(need) {}
  Footprint footprint() const override { return need; }
  Work Run(const Turn& /*turn*/) override { return {}; }
  MethodStatus Synchronize() override { return {}; }

  Footprint need;
};

TEST(Footprints, NeverOverdrawAndLeaveOutWhatCannotFit) {
  Methods methods;
  for (const Footprint need :
       {Footprint{10, 50}, Footprint{30, 0}, Footprint{1, 2000}})
    methods.push_back(std::make_unique<Hungry>(need));
  MemoryBudget budget(1000);
  Footprints footprints(methods, budget);
  for (int round = 0; round < 50; ++round) {
    const std::vector<int> most = {footprints.MostThreads(0),
                                   footprints.MostThreads(1)};
    for (const int m : {0, 1}) footprints.Use(m, most[m]);
    ASSERT_GE(budget.free(), 250);
  }
  EXPECT_LT(budget.free(), 300);
  EXPECT_EQ(footprints.MostThreads(2), 0);
}

TEST(ParallelMemory, WarnsOnceOfThreadsThatItLeavesIdle) {
  std::atomic<bool> stop = false;
  std::vector<std::string> warnings;
  Options options = {
      .threads = 16, .memory_mib = 8, .time_limit = 100, .stop = &stop};
  options.on_warning = [&](const std::string& warning) {
    warnings.push_back(warning);
  };
  int later_reports = 0;
  options.on_progress = [&](const Progress& /*progress*/) {
    stop = !warnings.empty() && ++later_reports > 2;
  };
  SolveWith(Graph::grid(80, 80), {Kind::kSnake}, options);
  EXPECT_THAT(warnings, testing::ElementsAre(
                            testing::HasSubstr("8 MiB leaves threads idle")));
}

// Classes are put back, and begun again, while memory is short.
TEST(Memory, TheDefaultIsDividedBetweenProcesses) {
  EXPECT_GT(default_memory_mib(), 4);
  EXPECT_EQ(default_memory_mib(4), default_memory_mib() / 4);
}

}  // namespace
}  // namespace bix
