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

TEST(SlowOrienteering, EveryInstanceIsReadWithNoFlag) {
  const std::filesystem::path folder = InstancesFolder() / "oplib";
  const std::vector<ExpectedRow> rows = ReadExpected(folder / "expected.csv");
  if (rows.empty()) GTEST_SKIP() << "no data in " << InstancesFolder();
  for (const ExpectedRow& row : rows) {
    SCOPED_TRACE(row.at("file"));
    const LoadedGraph loaded = load_graph(folder / row.at("file"));
    EXPECT_EQ(loaded.graph.vertex_count(), std::stoi(row.at("vertices")));
    EXPECT_TRUE(loaded.warnings.empty());
    if (row.at("file").starts_with("gr48")) {
      const Problem problem = problem_for(loaded, {Kind::kCycle});
      EXPECT_EQ(solve(loaded.graph, problem).weight, std::stoi(row.at("best")));
    }
  }
}

}  // namespace
}  // namespace bix
