// The checks, in order. The ledger is only ever compared with: what is listed
// and searched follows from its claim alone.
#include "bix/audit.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "audit/certificate.h"
#include "audit/journal.h"
#include "audit/sample.h"
#include "audit/workers.h"
#include "bix/error.h"

namespace bix::auditor {

// Of a proof by subcubes.
struct Checks {
  // The checks before the sample take about as long as so many classes.
  static constexpr double kClassesOfSetUp = 2000;
  // A checkpoint gets about so many lines for a large sample.
  static constexpr std::size_t kBatches = 100'000;

  ParsedLedger& ledger;
  const AuditOptions& options;
  Workers& workers;
  AuditReport& report;
  Journal& journal;
  std::vector<FamilyLine>& lines = ledger.families;
  int k = ledger.dimension - 3;
  // Of the shortest length with families. Its bases include all the others.
  int least_base = 0;
  std::vector<Word> parents = {};
  Census census = {};
  std::vector<Class> sample = {};
  WorkShare share = options.part.value_or(WorkShare());
  // The share of progress that comes before the sample.
  double set_up = 0;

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
    for (const int length : LengthsToSearch(ledger, ledger.upper_bound)) {
      workers.CheckStop();
      workers.Report(0);
      const LengthRules rules(ledger, length);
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
    Confirm("each of the ", i,
            " families that the bound rests on has its one line");
  }

  // Those of shares are in no order, and several may be for one class.
  static void AddUpDigits(FamilyLine& line) {
    const std::string parts =
        std::exchange(line.digits, std::string(line.classes, '0'));
    for (std::size_t i = 0; i < parts.size(); ++i) {
      char& digit = line.digits[(*line.places)[i]];
      digit = "0123"[(digit - '0' + parts[i] - '0') % 4];
    }
  }

  // Also draws the sample.
  void CheckClasses() {
    double stated = 0;
    for (const FamilyLine& line : lines) stated += line.classes;
    set_up =
        kClassesOfSetUp /
        (kClassesOfSetUp + std::min<double>(options.sample.value_or(stated),
                                            stated / share.count));
    std::vector<std::vector<Word>> listed(parents.size());
    workers.Run(parents.size(), 0, set_up / 2, [&](std::size_t i) {
      listed[i] = ListClasses(k, parents[i], least_base, census);
    });
    Sampler sampler(lines, options.sample, journal.seed());
    std::int64_t total = 0;
    for (std::uint32_t i = 0; i < lines.size(); ++i) {
      workers.Report(set_up / 2);
      FamilyLine& line = lines[i];
      const LengthRules rules(ledger, line.length);
      auto bases =
          listed[std::ranges::find(parents, line.parent) - parents.begin()];
      std::erase_if(bases, [&](Word base) { return !rules.KeepsBase(base); });
      if (line.classes == bases.size() && line.places) AddUpDigits(line);
      if (line.classes != bases.size() || line.digits.size() != bases.size())
        throw At(i, "there should be ", bases.size(), " classes and digits");
      for (std::uint32_t j = 0; j < bases.size(); ++j)
        if (total++ % share.count == share.index - 1)
          sampler.Offer({i, j, bases[j]});
      report.halves += line.halves;
    }
    sample = sampler.Take();
    report.classes = total;
    Confirm("each has as many classes as a new listing, ", total, " in all");
  }

  void CheckCensus() {
    if (parents.empty()) return;
    const std::map<Word, int> sides = FullerSides(k, least_base);
    Census second = {};
    workers.Run(sides.size(), set_up / 2, set_up, [&](std::size_t i) {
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

  void Redo(const Class& one, HalvesSum& sum) const {
    const LengthRules rules(ledger, lines[one.line].length);
    const Word before = sum.hash;
    ForEachHalf(rules, one.base, [&](Set half) {
      workers.CheckStop();
      ++sum.halves, sum.hash += HashOfHalf(half);
      const std::optional<Set> far = CloseGaps(rules, half);
      if (!far) return;
      std::string answer;
      for (int v = 0, side = 4 << k; v < 2 * side; ++v)
        if ((v < side ? half : *far) & Only(v % side)) answer += Say(" ", v);
      throw At(one.line, "the claim is false: an answer has vertices", answer);
    });
    const Word digit = (sum.hash - before) % 4;
    if (lines[one.line].digits[one.digit] != "0123"[digit])
      throw At(one.line, "digit ", one.digit + 1, " should be ", digit);
  }

  // Where in the sample each batch begins, and at last its size. The classes of
  // a batch are of one family.
  std::vector<std::size_t> Batches() const {
    std::vector<std::size_t> firsts;
    for (std::size_t i = 0; i < sample.size(); ++i)
      if (i == 0 || sample[i].line != sample[i - 1].line ||
          i - firsts.back() > sample.size() / kBatches)
        firsts.push_back(i);
    firsts.push_back(sample.size());
    return firsts;
  }

  std::vector<HalvesSum> RedoBatches(const std::vector<std::size_t>& firsts) {
    std::vector<HalvesSum> sums(firsts.size() - 1);
    std::vector<std::size_t> left;
    for (std::size_t b = 0; b < sums.size(); ++b) {
      const auto passed = journal.passed().find(b);
      if (passed == journal.passed().end())
        left.push_back(b);
      else
        sums[b] = passed->second;
    }
    // Mixed, so that the time so far foretells the rest.
    std::ranges::sort(left, {}, Mix);
    workers.Run(left.size(), set_up, 1, [&](std::size_t i) {
      const std::size_t b = left[i];
      for (std::size_t j = firsts[b]; j < firsts[b + 1]; ++j)
        Redo(sample[j], sums[b]);
      journal.Add(b, sums[b]);
    });
    return sums;
  }

  void CheckSample() {
    const std::vector<std::size_t> firsts = Batches();
    const std::vector<HalvesSum> sums = RedoBatches(firsts);
    Word all_halves = 0, whole = 0;
    for (std::size_t i = 0, b = 0; i < lines.size(); ++i) {
      Word classes = 0, halves = 0, hash = 0;
      for (; b < sums.size() && sample[firsts[b]].line == i; ++b) {
        classes += firsts[b + 1] - firsts[b];
        halves += sums[b].halves, hash += sums[b].hash;
      }
      all_halves += halves;
      if (classes < lines[i].classes) continue;
      if (halves != lines[i].halves) throw At(i, "halves should be ", halves);
      if (hash != lines[i].hash) throw At(i, "the hash is wrong");
      ++whole;
    }
    report.classes_redone = std::ssize(sample);
    report.halves_redone = all_halves;
    Confirm(sample.size(),
            " classes were redone: their digits match, and none ", "of their ",
            all_halves, " halves completes to an answer");
    Confirm("those are ",
            report.halves > 0 ? 100.0 * all_halves / report.halves : 100,
            "% of the ledger's ", report.halves, " halves");
    Confirm("halves and hash match in the ", whole,
            " families that have no other class");
  }

  // A wrong listing has the right digit 1 time in 4. So if a share f of classes
  // has one, each draw shows it with a chance of at least 3/4 f kEvenPart.
  void StateTrust() const {
    report.trusted = {"the argument of docs/subcubes.md, and this auditor"};
    const std::int64_t n = report.classes_redone, rest = report.classes - n;
    if (rest == 0) return;
    const double f =
        n == 0 ? 1 : (1 - std::pow(0.05, 1.0 / n)) * 4 / 3 / Sampler::kEvenPart;
    report.trusted.push_back(
        share.count > 1 ? Say("the halves of the other ", rest,
                              " classes: this is only share ", share.index,
                              " of ", share.count, " of the audit")
                        : Say("the halves of the other ", rest,
                              " classes; with 95% confidence, at most ",
                              std::min(100.0, std::ceil(f * 1e4) / 100),
                              "% of classes are listed wrongly"));
    report.trusted.emplace_back(
        "that their gaps were searched, which no digit shows, and hold no "
        "answer");
  }
};

static void CheckOptionsOfAudit(const AuditOptions& options) {
  if (options.sample.value_or(0) < 0 || options.threads < 0)
    throw InputError("an audit's sample and threads cannot be negative");
  const auto [index, count] = options.part.value_or(WorkShare());
  if (index < 1 || index > count || count > kMaxShares)
    throw InputError(Say("--part must be I/N, with I from 1 to N, and N up to ",
                         kMaxShares));
}

static void CheckLedger(ParsedLedger ledger, const AuditOptions& options,
                        AuditReport& report) {
  report.claim =
      Say("no ", ledger.coil ? "coil" : "snake",
          ledger.spread > 2 ? Say(" of spread ", ledger.spread) : "",
          " in the ", ledger.dimension, "-cube ",
          ledger.distance ? Say("with ends ", *ledger.distance, " bits apart ")
                          : "",
          "has more than ", ledger.upper_bound, " edges");
  report.checked = {
      ledger.part
          ? Say("all ", ledger.part->share.count,
                " shares are there, complete, and match their checksums")
          : "the ledger is whole, and its checksum matches"};
  Workers workers(options);
  if (ledger.IsCensus()) {
    if (options.part || !options.checkpoint.empty())
      throw InputError(
          "the audit of a census compares two counts of the whole, so it takes "
          "no --part or --checkpoint");
    return CheckCertificate(ledger, workers, report);
  }
  const auto [index, count] = options.part.value_or(WorkShare());
  Journal journal(options.checkpoint,
                  Say("ledger ", ledger.checksum, " sample ",
                      options.sample.value_or(-1), " part ", index, "/", count),
                  options.seed);
  report.seed = journal.seed();
  Checks checks = {ledger, options, workers, report, journal};
  checks.CheckFamilies();
  checks.CheckClasses();
  checks.CheckCensus();
  checks.CheckSample();
  checks.StateTrust();
}

}  // namespace bix::auditor

bix::AuditReport bix::audit_parts(
    const std::vector<std::filesystem::path>& ledgers,
    const AuditOptions& options) {
  auditor::CheckOptionsOfAudit(options);
  AuditReport report = {.seed = options.seed};
  try {
    auditor::CheckLedger(auditor::JoinLedgers(ledgers), options, report);
    report.passed = true;
  } catch (const auditor::Fault& fault) {
    report.fault = fault.what();
  }
  return report;
}

bix::AuditReport bix::audit(const std::filesystem::path& ledger,
                            const AuditOptions& options) {
  return audit_parts({ledger}, options);
}
