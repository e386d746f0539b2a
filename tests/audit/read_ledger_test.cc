#include <gmock/gmock.h>
#include <zlib.h>

#include <array>
#include <fstream>
#include <sstream>
#include <utility>

#include "audit/ledgers.h"
#include "bix/error.h"

namespace bix::auditor {
namespace {

using testing::HasSubstr;
using testing::Not;
using testing::ThrowsMessage;

std::string ErrorIn(const std::string& text) {
  try {
    return "no error: " + AuditText(text).fault;
  } catch (const InputError& error) {
    return error.what();
  }
}

TEST(AuditLedger, HashesAsTheFormatSays) {
  // The first output of SplitMix64 from the seed 0, which `high` cancels.
  const Word first = 0xe220a8397b1dcdaf;
  EXPECT_EQ(HashOfHalf(Join(0, -first)), first);
}

TEST(AuditLedger, NamesTheLineOfAMalformedValue) {
  const std::string good = Unsealed({{true, 4}, 8, {{10, 3, 1, 0, 0, "0"}}});
  const std::vector<std::array<std::string, 3>> cases = {
      {"bix-ledger", "other", ":1: this is not a bix ledger"},
      {"\"version\":1", "\"version\":5", ":1: unknown version 5"},
      {"coil", "path", ":1: \"kind\""},
      {":4", ":9", ":1: \"dimension\" must be a whole number from 4 to 8"},
      {"null", "2", ":1: a coil's \"distance\""},
      {R"(coil","dimension":4,"distance":null)",
       R"(snake","dimension":4,"distance":5)", ":1: \"distance\""},
      {":8", ":-8", ":1: \"upper_bound\""},
      {"{\"length", "[\"length", ":2: the line is not a JSON object"},
      {":10", ":1.5", ":2: \"length\""},
      {"parent", "father", ":2: \"parent\""},
      {"\"0000", "\"0x00", ":2: \"hash\""},
      {"\"0000", "\"000", ":2: \"hash\""},
      {"\"0\"", "\"4\"", ":2: \"digits\""},
      {"\"0\"", "0", ":2: \"digits\""}};
  for (const auto& [from, to, error] : cases) {
    std::string text = good;
    text.replace(text.find(from), from.size(), to);
    EXPECT_THAT(ErrorIn(Sealed(text)), HasSubstr(error));
  }
}

TEST(AuditLedger, RefusesDamage) {
  const std::string good = Sealed(Unsealed(Listed({true, 5}, 14)));
  ASSERT_TRUE(AuditText(good).passed);
  for (std::size_t i = 0; i < good.size(); i += 11) {
    EXPECT_THAT(ErrorIn(good.substr(0, i)), HasSubstr("cut short")) << i;
    std::string text = good;
    text[i] ^= 1;
    EXPECT_THAT(ErrorIn(text), Not(HasSubstr("no error"))) << i;
  }
  for (const std::size_t kept : {good.find('\n') + 1, good.size() - 1})
    EXPECT_THAT(ErrorIn(good.substr(0, kept)), HasSubstr("cut short"));
  std::string text = good;
  const std::size_t second = text.find('\n') + 1;
  text.erase(second, text.find('\n', second) + 1 - second);
  EXPECT_THAT(ErrorIn(text), HasSubstr("the checksum does not match"));
  EXPECT_THAT(ErrorIn(good + good), HasSubstr("a line follows the checksum"));
}

TEST(AuditLedger, TakesWindowsLineEndsAndBlankLinesAtTheEnd) {
  std::string text;
  for (const char byte : Sealed(Unsealed(Listed({true, 5}, 14))) + "\n")
    text += byte == '\n' ? "\r\n" : std::string(1, byte);
  EXPECT_TRUE(AuditText(text).passed);
}

TEST(AuditLedger, ReadsGzip) {
  const Scratch scratch;
  gzFile file = gzopen((scratch / "packed").c_str(), "wb");
  gzputs(file, Sealed(Unsealed(SixCube())).c_str());
  gzclose(file);
  std::ostringstream bytes;
  bytes << std::ifstream(scratch / "packed", std::ios::binary).rdbuf();
  std::string packed = bytes.str();
  EXPECT_TRUE(AuditText(packed).passed);
  for (const std::size_t kept : {packed.size() / 2, packed.size() - 1})
    EXPECT_THAT(ErrorIn(packed.substr(0, kept)), HasSubstr("cut short"));
  packed[packed.size() - 6] ^= 1;
  EXPECT_THAT(ErrorIn(packed), HasSubstr("the gzip data is damaged"));
}

// To audit them would take minutes.
TEST(AuditLedger, OurProofsOpenWhole) {
  for (const auto& [name, bound] :
       {std::pair("coil8", 96), std::pair("snake8", 98)}) {
    const ParsedLedger ledger =
        ReadLedger(std::string(BIX_PROOFS "/") + name + ".jsonl.gz");
    EXPECT_EQ(ledger.dimension, 8) << name;
    EXPECT_EQ(ledger.upper_bound, bound) << name;
    Word classes = 0;
    for (const FamilyLine& line : ledger.families)
      if (std::cmp_less_equal(line.length, bound + 2))
        classes += line.digits.size();
    EXPECT_EQ(classes, 3'569'606) << name;
  }
}

TEST(SlowAuditLedger, OurCertificatesOpenWithTheClaimsOfTheManual) {
  for (const auto& [name, bound] : {std::pair("coil9", 212),
                                    {"snake9", 214},
                                    {"coil10", 432},
                                    {"snake10", 435},
                                    {"coil11", 876},
                                    {"snake11", 881},
                                    {"coil12", 1774},
                                    {"snake12", 1779}}) {
    const ParsedLedger ledger =
        ReadLedger(std::string(BIX_PROOFS "/") + name + ".jsonl.gz");
    EXPECT_EQ(
        (ledger.coil ? "coil" : "snake") + std::to_string(ledger.dimension),
        name);
    EXPECT_EQ(ledger.upper_bound, bound) << name;
  }
}

TEST(AuditLedger, NamesAFileThatItCannotRead) {
  const Scratch scratch;
  EXPECT_THAT([&] { audit(scratch / "absent"); },
              ThrowsMessage<InputError>(HasSubstr("absent: No such file")));
  EXPECT_THAT([&] { audit(scratch / ""); },
              ThrowsMessage<InputError>(HasSubstr("Is a directory")));
}

}  // namespace
}  // namespace bix::auditor
