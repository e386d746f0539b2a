// Other people's files, each with a command and what it should give.
#include "base/text.h"
#include "cli/run_program.h"
#include "instances.h"

namespace bix {
namespace {

class SlowTables : public testing::TestWithParam<const char*> {};
INSTANTIATE_TEST_SUITE_P(Slow, SlowTables,
                         testing::Values("saved", "questions", "misread",
                                         "unsound"),
                         [](const auto& info) {
                           return std::string(info.param);
                         });

// The command may name other files of the folder, and have quotes.
Outcome RunRow(const std::filesystem::path& folder, const ExpectedRow& row) {
  return Process(
             {"/usr/bin/env", "-C", folder.string(), "sh", "-c",
              Cat("\"$0\" ", row.at("command"), " ", row.at("file"), " --json"),
              BIX_PROGRAM})
      .Wait();
}

void ExpectValues(const ExpectedRow& row, const Outcome& outcome) {
  for (const char* key : {"length", "weight"}) {
    if (row.at(key).empty()) continue;
    const nlohmann::json result = JsonOf(outcome);
    EXPECT_EQ(result["status"], "optimal");
    EXPECT_EQ(result[key], std::stod(row.at(key)));
  }
}

TEST_P(SlowTables, GiveTheirOptimaAndMessages) {
  const std::filesystem::path folder = InstancesFolder() / GetParam();
  const std::vector<ExpectedRow> rows = ReadExpected(folder / "expected.csv");
  if (rows.empty()) GTEST_SKIP() << "no data in " << InstancesFolder();
  for (const ExpectedRow& row : rows) {
    SCOPED_TRACE(row.at("file") + " " + row.at("command"));
    const Outcome outcome = RunRow(folder, row);
    EXPECT_THAT(Lower(outcome.err),
                testing::HasSubstr(Lower(row.at("message"))));
    ExpectValues(row, outcome);
  }
}

TEST(SlowDoubtfulFiles, AreReadRightlyOrRefused) {
  const std::filesystem::path folder = InstancesFolder() / "doubtful";
  const std::vector<ExpectedRow> rows = ReadExpected(folder / "expected.csv");
  if (rows.empty()) GTEST_SKIP() << "no data in " << InstancesFolder();
  for (const ExpectedRow& row : rows) {
    SCOPED_TRACE(row.at("file") + " " + row.at("command"));
    const Outcome outcome = RunRow(folder, row);
    if (outcome.exit_code == 2 && !row.at("or_refused").empty()) {
      EXPECT_THAT(outcome.err, testing::HasSubstr(row.at("or_refused")));
      continue;
    }
    EXPECT_NE(row.at("length") + row.at("weight"), "") << "it was not refused";
    ExpectValues(row, outcome);
  }
}

}  // namespace
}  // namespace bix
