// The checks of a certificate, in order.
#include "audit/certificate.h"

#include <algorithm>
#include <optional>

namespace bix::auditor {

// Pieces of like rank take like times. Striding through the ranks by a prime
// above their number keeps the progress even, and meets a fault early.
static constexpr std::size_t kRankStride = 1'000'003;

void CheckCertificate(const ParsedLedger& ledger, Workers& workers,
                      AuditReport& report) {
  const int k = ledger.subcube;
  std::optional<FacetTable> table;
  std::optional<Scores> scores;
  std::optional<CandidateCounter> counter;
  // As a task, so that this thread is free to report progress.
  workers.Run(1, 0, 0, [&](std::size_t) {
    table.emplace(k - 1, ledger.spread, workers);
    scores.emplace(ledger, *table, workers);
    counter.emplace(k, ledger.spread);
  });
  report.checked.push_back(
      Say("the multipliers of its ", ledger.facets.size(),
          " facets are the same for all copies of a facet and vertex"));
  // The pieces check only scores above 0.
  if (scores->Bound(0) > ledger.upper_bound)
    throw Fault("the claim does not follow: even if no pattern scores above 0,",
                " the argument allows ", scores->Bound(0), " edges");

  const std::size_t count = table->classes().size();
  std::vector<PieceResult> pieces(count);
  std::vector<std::int64_t> above(count);
  workers.Run(count, 0, 1, [&](std::size_t i) {
    const int rank = i * kRankStride % count;
    pieces[rank] = ScorePiece(ledger, *table, *scores, rank);
    above[rank] = counter->Above(table->classes()[rank].member);
  });
  const std::int64_t sets = AgreedCount(*table, pieces, above);

  std::int64_t highest = 0;
  for (const PieceResult& piece : pieces) {
    highest = std::max(highest, piece.highest_score);
    for (const std::int64_t scored : piece.by_ties) report.patterns += scored;
  }
  report.checked.push_back(
      Say(report.patterns, " sets in the ", k,
          "-cube were scored, and the highest score of a pattern is ", highest,
          "/", ledger.scale));
  report.checked.push_back(
      Say("by a second count, they cover all ", sets,
          " sets with no vertex of three neighbours",
          ledger.spread > 2 ? " whose facets keep the spread" : "",
          ", and so every pattern"));
  report.checked.push_back(Say("the multipliers prove a bound of ",
                               scores->Bound(highest), " edges"));
  report.trusted = {"the argument of docs/census.md, and this auditor"};
}

}  // namespace bix::auditor
