// The checks, in order. The ledger is only ever compared with: what is listed
// and searched follows from its claim alone.
#include "bix/audit.h"

#include <algorithm>
#include <cmath>
#include <random>

#include "audit/certificate.h"
#include "audit/steps.h"
#include "audit/workers.h"
#include "bix/error.h"

namespace bix::auditor {

// Of a proof by subcubes. The shares of progress of its stages are nominal.
struct Checks {
  const ParsedLedger& ledger;
  const AuditOptions& options;
  Workers& workers;
  AuditReport& report;
  const std::vector<FamilyLine>& lines = ledger.families;
  int k = ledger.dimension - 3;
  // Of the shortest length with families. Its bases include all the others.
  int least_base = 0;
  std::vector<Word> parents = {};
  Census census = {};
  // A class to redo, and what its halves add up to.
  struct Redone {
    Word line, digit, base, halves = 0, hash = 0;
  };
  std::vector<Redone> sample = {};

  void Confirm(const auto&... parts) {
    report.checked.push_back(Say(parts...));
  }
  Fault At(std::size_t i, const auto&... parts) const {
    return Fault("line ", i + 2, " (length ", lines[i].length, ", parent ",
                 lines[i].parent, "): ", parts...);
  }

  void CheckFamilies() {
    const char* const extra = "the line is extra, repeated or out of order";
    std::size_t i = 0;
    // A longer snake begins with one of this length, unless its ends are fixed.
    const bool one_length = ledger.UsesFreeEnd();
    const int longest = one_length ? ledger.upper_bound + 1 : 8 << k;
    for (int length = longest; length > ledger.upper_bound; --length) {
      workers.CheckStop();
      workers.Report(0);
      const LengthRules rules(ledger, length);
      if (rules.crossings.empty()) continue;
      if (rules.least_base != least_base)
        parents = ListParents(k, rules.least_base);
      least_base = rules.least_base;
      for (const Word parent : parents) {
        const int found = i < lines.size() ? lines[i].length : 0;
        if (found < length || (found == length && lines[i].parent > parent))
          throw Fault("line ", i + 2, ": the family of length ", length,
                      " and parent ", parent, " is missing");
        if (found != length || lines[i].parent != parent) throw At(i, extra);
        ++i;
      }
    }
    if (i < lines.size()) throw At(i, extra);
    report.families = std::ssize(lines);
    Confirm("each of the ", i, " families ", one_length ? "just " : "",
            "above the bound has its one line");
  }

  // Also draws the sample, by selection sampling. If the ledger's total is not
  // the true one, the sample is never used.
  void CheckClasses() {
    std::vector<std::vector<Word>> listed(parents.size());
    workers.Run(parents.size(), 0, 0.1, [&](std::size_t i) {
      listed[i] = ListClasses(k, parents[i], least_base, census);
    });
    Word total = 0, seen = 0;
    for (const FamilyLine& line : lines) total += line.digits.size();
    const Word wanted = options.sample.value_or(total);
    std::mt19937_64 random(options.seed);
    for (std::size_t i = 0; i < lines.size(); ++i) {
      workers.Report(0.1);
      const FamilyLine& line = lines[i];
      const LengthRules rules(ledger, line.length);
      auto bases =
          listed[std::ranges::find(parents, line.parent) - parents.begin()];
      std::erase_if(bases, [&](Word base) { return !rules.KeepsBase(base); });
      if (line.classes != bases.size() || line.digits.size() != bases.size())
        throw At(i, "there should be ", bases.size(), " classes and digits");
      for (std::size_t j = 0; j < bases.size(); ++j)
        if (random() % (total - seen++) < wanted - sample.size())
          sample.push_back({i, j, bases[j]});
    }
    report.classes = total;
    Confirm("each has as many classes as a new listing, ", total, " in all");
  }

  void CheckCensus() {
    if (parents.empty()) return;
    const std::map<Word, int> sides = FullerSides(k, least_base);
    Census second = {};
    workers.Run(sides.size(), 0.1, 0.2, [&](std::size_t i) {
      const auto [side, copies] = *std::next(sides.begin(), i);
      Recount(k, side, copies, least_base, second);
    });
    std::int64_t sets = 0;
    for (int size = 0; size <= 64; sets += second[size++] / kShares)
      if (census[size] != second[size])
        throw Fault("the auditor's two counts differ for sets of size ", size);
    Confirm("that listing covers all ", sets, " sets of paths with ",
            least_base, " or more vertices in the ", k + 1,
            "-cube, by a second count");
  }

  void Redo(Redone& one) const {
    const LengthRules rules(ledger, lines[one.line].length);
    ForEachHalf(rules, one.base, [&](Set half) {
      workers.CheckStop();
      ++one.halves, one.hash += HashOfHalf(half);
      const std::optional<Set> far = CloseGaps(rules, half);
      if (!far) return;
      std::string answer;
      for (int v = 0, side = 4 << k; v < 2 * side; ++v)
        if ((v < side ? half : *far) & Only(v % side)) answer += Say(" ", v);
      throw At(one.line, "the claim is false: an answer has vertices", answer);
    });
    if (lines[one.line].digits[one.digit] != "0123"[one.hash % 4])
      throw At(one.line, "digit ", one.digit + 1, " should be ", one.hash % 4);
  }

  void CheckSample() {
    workers.Run(sample.size(), 0.2, 1, [&](std::size_t i) { Redo(sample[i]); });
    Word all_halves = 0, whole = 0;
    for (std::size_t i = 0, j = 0; i < lines.size(); ++i) {
      Word classes = 0, halves = 0, hash = 0;
      for (; j < sample.size() && sample[j].line == i; ++j)
        ++classes, halves += sample[j].halves, hash += sample[j].hash;
      all_halves += halves;
      if (classes < lines[i].classes) continue;
      if (halves != lines[i].halves) throw At(i, "halves should be ", halves);
      if (hash != lines[i].hash) throw At(i, "the hash is wrong");
      ++whole;
    }
    report.classes_redone = std::ssize(sample);
    Confirm(sample.size(),
            " classes were redone: their digits match, and none ", "of their ",
            all_halves, " halves completes to an answer");
    Confirm("halves and hash match in the ", whole,
            " families that have no other class");
  }

  // A wrong listing has the right digit 1 time in 4. So if a share f of classes
  // has one, n classes all pass with a chance of at most (1 - 3f / 4)^n.
  void StateTrust() const {
    report.trusted = {"the argument of docs/subcubes.md, and this auditor"};
    const std::int64_t n = report.classes_redone, rest = report.classes - n;
    if (rest == 0) return;
    const double f = n == 0 ? 1 : (1 - std::pow(0.05, 1.0 / n)) * 4 / 3;
    report.trusted.push_back(Say("the halves of the other ", rest,
                                 " classes; with 95% confidence, at most ",
                                 std::min(100.0, std::ceil(f * 1e4) / 100),
                                 "% of classes are listed wrongly"));
    report.trusted.emplace_back(
        "that their gaps were searched, which no digit shows, and hold no "
        "answer");
  }
};

}  // namespace bix::auditor

bix::AuditReport bix::audit(const std::filesystem::path& ledger,
                            const AuditOptions& options) {
  using auditor::Say;
  if (options.sample.value_or(0) < 0 || options.threads < 0)
    throw InputError("an audit's sample and threads cannot be negative");
  const auditor::ParsedLedger read = auditor::ReadLedger(ledger);
  AuditReport report;
  report.claim = Say(
      "no ", read.coil ? "coil" : "snake",
      read.spread > 2 ? Say(" of spread ", read.spread) : "", " in the ",
      read.dimension, "-cube ",
      read.distance ? Say("with ends ", *read.distance, " bits apart ") : "",
      "has more than ", read.upper_bound, " edges");
  report.checked = {"the ledger is whole, and its checksum matches"};
  auditor::Workers workers(options);
  try {
    if (read.version == 3) {
      auditor::CheckCertificate(read, workers, report);
    } else {
      auditor::Checks checks = {read, options, workers, report};
      checks.CheckFamilies();
      checks.CheckClasses();
      checks.CheckCensus();
      checks.CheckSample();
      checks.StateTrust();
    }
    report.passed = true;
  } catch (const auditor::Fault& fault) {
    report.fault = fault.what();
  }
  return report;
}
