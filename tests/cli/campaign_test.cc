// The flags of docs/campaigns.md, whose own commands the manual's test runs.
#include "cli/run_program.h"

namespace bix {
namespace {

using nlohmann::json;
using testing::HasSubstr;

TEST(Campaign, APrefixIsReadInAnyNotation) {
  const Scratch scratch;
  for (const char* text :
       {"0 1 2 0", "0120", "0,1,3,7,6\r\n", "00000 00001 00011 00111 00110"}) {
    const json result = JsonOf(
        Bix("snake cube:5 --json --prefix " + scratch.Write("prefix", text)));
    EXPECT_EQ(result["question"]["prefix"], json({0, 1, 3, 7, 6})) << text;
    EXPECT_EQ(result["status"], "optimal");
  }
  EXPECT_THAT(
      Bix("snake cube:5 --prefix " + scratch.Write("prefix", "0 1 2 77")).err,
      HasSubstr("the prefix is not valid"));
}

TEST(Campaign, TransitionsMayBeCountedFromOne) {
  const auto described = [](const char* walk) {
    return JsonOf(Bix("verify coil cube:4 - --json", walk));
  };
  const json from_zero = described("0 1 2 3 0 1 2 3");
  EXPECT_EQ(from_zero["spread"], 4);
  EXPECT_EQ(from_zero["symmetries"], 16);
  EXPECT_EQ(from_zero["flips"], json({2, 2, 2, 2}));
  EXPECT_EQ(described("1 2 3 4 1 2 3 4"), from_zero);
  EXPECT_EQ(described("12341234"), from_zero);
  EXPECT_THAT(Bix("verify snake cube:4 - --notation transitions", "0 1 4").err,
              HasSubstr("counted from 0"));
  // It is a list of vertices too, and that comes first.
  EXPECT_EQ(JsonOf(Bix("verify snake cube:7 - --json", "1 3 7"))["length"], 2);
}

TEST(Campaign, TheRecordTableIsWrittenAsItIsRead) {
  const Scratch scratch;
  const std::string table = Bix("coil cube:3 --csv").out;
  EXPECT_EQ(table, "n,length,actions,vertices\n3,6,0 1 2 0 1 2,0 1 3 7 6 4\n");
  EXPECT_EQ(Bix("verify coil cube:3 - --csv", table).out, table);
  EXPECT_THAT(Bix("verify coil cube:3 -", "n,length,actions,vertices\n").err,
              HasSubstr("no rows"));
  EXPECT_EQ(Bix("coil grid:3x3 --csv").exit_code, 2);
}

TEST(Campaign, AListOfSeveralLengthsVerifiesAndCanBeItsOwnStart) {
  const Scratch scratch;
  const std::string command =
      "snake cube:5 --json --at-least 12 --list " + scratch / "list";
  const json count = JsonOf(Bix(command))["count"];
  EXPECT_THAT(Bix("verify snake cube:5 " + scratch / "list").out,
              HasSubstr("from 12 to 13"));
  EXPECT_EQ(JsonOf(Bix(command + " --start-from " + scratch / "list"))["count"],
            count);
}

TEST(Campaign, AShareIsNamedAsIOfN) {
  EXPECT_THAT(Bix("coil cube:6 --part 2/3").out, HasSubstr("2/3, complete"));
  for (const char* part : {"0/3", "4/3", "3", "a/b", "1/0", "1/99999999999"})
    EXPECT_THAT(Bix(std::string("coil cube:6 --part ") + part).err,
                HasSubstr("I/N"))
        << part;
}

}  // namespace
}  // namespace bix
