#include "audit/certificate.h"

#include <gmock/gmock.h>

#include <sstream>

#include "audit/certificates.h"
#include "bix/error.h"

namespace bix::auditor {
namespace {

using by_hand::Certificate;
using testing::Contains;
using testing::HasSubstr;
using testing::ThrowsMessage;

Certificate ExampleOfTheDocs() {
  return {true, 5, 2, 2, 6, "{\"facet\":3,\"multipliers\":[-1,-1]}\n"};
}

AuditReport AuditClaim(const Certificate& certificate, std::int64_t claim,
                       const AuditOptions& options = kWhole) {
  return AuditText(Sealed(certificate.Unsealed(claim)), options);
}

// The pattern that a fault names, and its score.
std::pair<Word, std::int64_t> PatternIn(const std::string& fault) {
  std::istringstream words(fault.substr(fault.find("vertices") + 8));
  Word pattern = 0;
  for (int v = 0; words >> v;) pattern |= Word{1} << v;
  return {pattern, std::stoll(fault.substr(fault.find("scores") + 6))};
}

void ExpectTheLeastClaim(const Certificate& certificate,
                         const std::vector<Word>& patterns) {
  SCOPED_TRACE(certificate.Unsealed(0));
  std::int64_t highest = 0;
  for (const Word pattern : patterns)
    highest = std::max(highest, certificate.Score(pattern));
  const std::int64_t bound = certificate.Bound(highest);
  const std::int64_t most = 1 << certificate.d;
  EXPECT_THAT(AuditClaim(certificate, std::min(bound - 1, most)).fault,
              HasSubstr("the claim does not follow"));
  if (bound > most) return;
  const AuditReport report = AuditClaim(certificate, bound);
  EXPECT_TRUE(report.passed) << report.fault;
  EXPECT_THAT(report.checked, Contains(HasSubstr(Say(" is ", highest, "/"))));
  EXPECT_THAT(report.checked,
              Contains(HasSubstr(Say("bound of ", bound, " "))));
}

TEST(AuditCertificate, PassesTheExampleOfTheDocs) {
  const AuditReport report = AuditText(ExampleOfTheDocs().Unsealed(18) +
                                       "{\"checksum\":\"17e1c8d7f72d933e\"}\n");
  EXPECT_TRUE(report.passed) << report.fault;
  EXPECT_EQ(report.claim, "no coil in the 5-cube has more than 18 edges");
  EXPECT_THAT(report.checked, Contains(HasSubstr("is 14/6")));
  EXPECT_THAT(report.checked, Contains(HasSubstr("all 16 sets")));
  EXPECT_THAT(report.trusted, Contains(HasSubstr("docs/census.md")));
  EXPECT_EQ(report.patterns, 7);
  EXPECT_THAT(AuditClaim(ExampleOfTheDocs(), 30).checked,
              Contains("the multipliers prove a bound of 18 edges"));
}

TEST(AuditCertificate, NamesWhatIsTooHighForALowerClaim) {
  const AuditReport report = AuditClaim(ExampleOfTheDocs(), 17);
  EXPECT_FALSE(report.passed);
  EXPECT_THAT(report.fault,
              HasSubstr("vertices 0 1 scores 14/6, which allows 18 edges"));
  EXPECT_THAT(AuditClaim(ExampleOfTheDocs(), 3).fault,
              HasSubstr("the argument allows 4 edges"));
}

TEST(AuditCertificate, AgreesWithBruteForce) {
  std::mt19937_64 random(1);
  for (int k = 2; k <= 4; ++k) {
    for (int spread = 2; spread <= k + 2; ++spread) {
      std::vector<Word> patterns;
      for (Word x = 0; x < Word{1} << (1 << k); ++x)
        if (by_hand::StepOneAllows(x, k, spread)) patterns.push_back(x);
      for (int trial = 0; trial < 8; ++trial) {
        const int d = trial < 2 ? 20 : k + 1 + random() % 6;
        const std::int64_t scale = trial % 4 < 2 ? 0x7fffffff : 1000;
        Certificate certificate = {trial % 2 == 0, d, k, spread, scale};
        certificate.Draw(trial < 6 ? scale / (4 * d) : scale, random);
        ExpectTheLeastClaim(certificate, patterns);
      }
    }
  }
}

// Raises the claim to the bound from each pattern named, until it passes.
AuditReport ClimbFrom(std::int64_t claim, const Certificate& certificate) {
  AuditReport report = AuditClaim(certificate, claim);
  EXPECT_FALSE(report.passed);
  for (; !report.passed; report = AuditClaim(certificate, claim)) {
    EXPECT_EQ(AuditClaim(certificate, claim, {.threads = 3}).fault,
              report.fault);
    const auto [pattern, score] = PatternIn(report.fault);
    EXPECT_TRUE(
        by_hand::StepOneAllows(pattern, certificate.k, certificate.spread));
    EXPECT_EQ(certificate.Score(pattern), score);
    if (certificate.Bound(score) <= claim) break;
    claim = certificate.Bound(score);
  }
  return report;
}

TEST(AuditCertificate, ParallelAuditsNameTheSamePatternWithItsTrueScore) {
  std::mt19937_64 random(2);
  Certificate certificate = {true, 12, 5, 2, 1000};
  certificate.Draw(10, random);
  EXPECT_TRUE(ClimbFrom(1500, certificate).passed);
}

TEST(AuditCertificate, ScoresCodesInTheSixCube) {
  std::mt19937_64 random(3);
  Certificate certificate = {true, 10, 6, 4, 1000};
  const FacetTable table(5, 4, Workers(kWhole));
  for (const FacetTable::Class& one : table.classes())
    if (IsAllowed(one.member, 4)) certificate.DrawLine(one.member, 10, random);
  const AuditReport report = ClimbFrom(64, certificate);
  EXPECT_TRUE(report.passed) << report.fault;
  EXPECT_THAT(report.claim, HasSubstr("no coil of spread 4 in the 10-cube"));
}

TEST(AuditCertificate, RefusesMultipliersThatAreNotWellDefined) {
  const auto fault = [](const std::string& lines, int spread = 2) {
    return AuditClaim({true, 6, 4, spread, 100, lines + "\n"}, 64).fault;
  };
  EXPECT_EQ(fault(R"({"facet":7,"multipliers":[1,1]})"), "");
  EXPECT_THAT(fault(R"({"facet":7,"multipliers":[1,2]})"),
              HasSubstr("line 2 (facet 7): a symmetry takes vertex 1 to"));
  EXPECT_THAT(fault(R"({"facet":7,"multipliers":[1,1,1]})"),
              HasSubstr("there should be 2 multipliers"));
  EXPECT_THAT(fault("{\"facet\":1,\"multipliers\":[1]}\n"
                    R"({"facet":128,"multipliers":[1]})"),
              HasSubstr("line 3 (facet 128): line 2 has a copy"));
  for (const int facet : {15, 23, 255})
    EXPECT_THAT(fault(Say(R"({"facet":)", facet, R"(,"multipliers":[]})")),
                HasSubstr("no answer has such a facet"));
  EXPECT_THAT(fault(R"({"facet":9,"multipliers":[1,1]})", 3),
              HasSubstr("no answer has such a facet"));
}

TEST(AuditCertificate, NamesTheLineOfAMalformedValue) {
  const std::vector<std::array<std::string, 3>> cases = {
      {":5", ":21", ":1: \"dimension\""},
      {"null", "2", ":1: a certificate's \"distance\""},
      {":18", ":33", ":1: \"upper_bound\""},
      {"spread\":2", "spread\":1", ":1: \"spread\""},
      {"subcube\":2", "subcube\":1", ":1: \"subcube\""},
      {"subcube\":2", "subcube\":5", ":1: \"subcube\""},
      {":6", ":0", ":1: \"scale\""},
      {":6", ":2147483648", ":1: \"scale\""},
      {"facet\":3", "facet\":4", ":2: \"facet\""},
      {"multipliers", "weights", ":2: \"multipliers\""},
      {"[-1,-1]", "-1", ":2: \"multipliers\""},
      {"[-1", "[0.5", ":2: \"multipliers\""},
      {"[-1", "[2147483648", ":2: \"multipliers\""},
      {"[-1", "[-2147483648", ":2: \"multipliers\""},
      {"[-1", "[18446744073709551615", ":2: \"multipliers\""}};
  for (const auto& [from, to, error] : cases) {
    std::string text = ExampleOfTheDocs().Unsealed(18);
    text.replace(text.find(from), from.size(), to);
    EXPECT_THAT([&] { AuditText(Sealed(text)); },
                ThrowsMessage<InputError>(HasSubstr(error)));
  }
  EXPECT_THAT([] { AuditText(ExampleOfTheDocs().Unsealed(18)); },
              ThrowsMessage<InputError>(HasSubstr("cut short")));
}

TEST(AuditCertificate, TheSecondCountMissesNoLostSet) {
  const Workers workers(kWhole);
  ParsedLedger ledger = {{true, 6}, 64, {}, 4};
  const FacetTable table(3, 2, workers);
  const Scores scores(ledger, table, workers);
  const CandidateCounter counter(4, 2);
  std::vector<PieceResult> pieces;
  std::vector<std::int64_t> above;
  for (const FacetTable::Class& one : table.classes()) {
    pieces.push_back(ScorePiece(ledger, table, scores, pieces.size()));
    above.push_back(counter.Above(one.member));
  }
  std::int64_t sets = 0;
  for (Word x = 0; x < 1 << 16; ++x) {
    bool thin = true;
    for (int v = 0; v < 16; ++v)
      thin &= !by_hand::Holds(x, v) || by_hand::Degree(x, v) < 3;
    sets += thin;
  }
  EXPECT_EQ(AgreedCount(table, pieces, above), sets);
  for (PieceResult& piece : pieces) {
    for (std::int64_t& scored : piece.by_ties) {
      if (scored == 0) continue;
      --scored;
      EXPECT_THAT([&] { AgreedCount(table, pieces, above); },
                  ThrowsMessage<Fault>(HasSubstr("two counts differ")));
      ++scored;
    }
  }
}

TEST(AuditCertificate, DoesNotPassOnceStopped) {
  const std::atomic<bool> stop = true;
  EXPECT_EQ(AuditClaim(ExampleOfTheDocs(), 18, {.stop = &stop}).fault,
            "the audit was stopped");
}

TEST(AuditCertificate, EndsWithWhatProgressThrows) {
  const AuditOptions options = {.threads = 1, .on_progress = [](double) {
                                  throw std::range_error("enough");
                                }};
  EXPECT_THROW(AuditClaim({true, 9, 6}, 512, options), std::range_error);
}

}  // namespace
}  // namespace bix::auditor
