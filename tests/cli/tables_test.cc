// Other people's files, each with a command and what it should give.
#include "base/text.h"
#include "cli/run_program.h"
#include "instances.h"

namespace bix {
namespace {

class SlowTables : public testing::TestWithParam<const char*> {};
INSTANTIATE_TEST_SUITE_P(Slow, SlowTables,
                         testing::Values("saved", "questions", "misread"),
                         [](const auto& info) {
                           return std::string(info.param);
                         });

TEST_P(SlowTables, GiveTheirOptimaAndMessages) {
  const std::filesystem::path folder = InstancesFolder() / GetParam();
  const std::vector<ExpectedRow> rows = ReadExpected(folder / "expected.csv");
  if (rows.empty()) GTEST_SKIP() << "no data in " << InstancesFolder();
  for (const ExpectedRow& row : rows) {
    SCOPED_TRACE(row.at("file") + " " + row.at("command"));
    // The command may name other files of the folder, and have quotes.
    const Outcome outcome =
        Process(
            {"/usr/bin/env", "-C", folder.string(), "sh", "-c",
             Cat("\"$0\" ", row.at("command"), " ", row.at("file"), " --json"),
             BIX_PROGRAM})
            .Wait();
    EXPECT_THAT(Lower(outcome.err),
                testing::HasSubstr(Lower(row.at("message"))));
    for (const char* key : {"length", "weight"}) {
      if (row.at(key).empty()) continue;
      const nlohmann::json result = JsonOf(outcome);
      EXPECT_EQ(result["status"], "optimal");
      EXPECT_EQ(result[key], std::stod(row.at(key)));
    }
  }
}

}  // namespace
}  // namespace bix
