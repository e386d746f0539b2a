// Other people's instances, against their published optima.
#include "instances.h"
#include "support/cases.h"

namespace bix {
namespace {

class SlowInstances : public testing::TestWithParam<const char*> {};
INSTANTIATE_TEST_SUITE_P(Slow, SlowInstances,
                         testing::Values("paper", "large", "networks",
                                         "formats"),
                         [](const auto& info) {
                           return std::string(info.param);
                         });

TEST_P(SlowInstances, HaveTheirKnownOptima) {
  const std::vector<KnownInstance> instances = ReadInstances(GetParam());
  if (instances.empty()) GTEST_SKIP() << "no data in " << InstancesFolder();
  for (const KnownInstance& known : instances) {
    SCOPED_TRACE(known.file);
    Options options;
    if (known.group == "hard") options.time_limit = 2;
    std::vector<Result> results = {solve(known.graph, known.problem, options)};
    if (std::string_view(GetParam()) == "paper") {
      results.push_back(
          solve(known.graph, known.problem, {Algorithm::kBixdfbnb}));
    }
    for (const Result& result : results) {
      EXPECT_LE(result.length, known.length);
      EXPECT_GE(result.upper_bound, known.length);
      EXPECT_TRUE(result.status == Status::kOptimal || known.group == "hard");
    }
  }
}

}  // namespace
}  // namespace bix
