// The parts of the audit of a certificate, in the terms of docs/census.md.
// Scores and multipliers are kept times the scale, so that they are whole.
#ifndef BIX_AUDIT_CERTIFICATE_H_
#define BIX_AUDIT_CERTIFICATE_H_

#include <array>
#include <cstdint>
#include <vector>

#include "audit/facets.h"
#include "audit/ledger.h"
#include "audit/workers.h"

namespace bix::auditor {

// Steps 4 and 5. A score has fewer than 2^9 terms, each below 2^36.
class Scores {
 public:
  // Throws a Fault unless the ledger gives each pair (F, v) one multiplier.
  Scores(const ParsedLedger& ledger, const FacetTable& table,
         const Workers& workers);

  std::int32_t Multiplier(const FacetTable::Place& place, int vertex) const {
    return classes_[place.rank].multipliers[place.InMember(vertex)];
  }
  // The sum of multiplier * (2 - j) over a facet's open vertices.
  std::int64_t Owed(const FacetTable::Place& place) const {
    return classes_[place.rank].owed;
  }
  // From the sums, over a pattern's facets, of multiplier * x and of Owed.
  std::int64_t Score(int size, std::int64_t across, std::int64_t owed) const {
    return ledger_.scale * size + m_ * across - owed;
  }
  // The most edges in an answer, if no pattern scores more than this.
  std::int64_t Bound(std::int64_t score) const;

 private:
  struct OfClass {
    std::int64_t owed = 0;
    // By vertex of the class's member.
    std::array<std::int32_t, 32> multipliers = {};
  };

  const ParsedLedger& ledger_;
  std::int64_t m_ = ledger_.dimension - ledger_.subcube + 1;
  std::vector<OfClass> classes_;
  // The highest multiplier for each j, or 0.
  std::array<std::int64_t, 2> highest_ = {};
};

// A *candidate* is a set of the k-cube that has thin facets, and no vertex with
// three neighbours. Every pattern is one, and they are easier to count.
//
// A piece is the candidates whose low facet is the member of one class, and
// that have no facet of a higher rank. Each candidate has a copy in some piece.
struct PieceResult {
  // Over those that step 1 allows. The empty pattern scores 0.
  std::int64_t highest_score = 0;
  // How many were scored, by the number of their facets that are in that class.
  std::array<std::int64_t, 13> by_ties = {};
};
// Throws a Fault at the first pattern that scores too much for the claim.
PieceResult ScorePiece(const ParsedLedger& ledger, const FacetTable& table,
                       const Scores& scores, int rank);

// The second count, which ranks nothing, turns nothing and looks nothing up.
class CandidateCounter {
 public:
  CandidateCounter(int k, int spread);
  // How many candidates have this low facet.
  std::int64_t Above(Facet low) const;

 private:
  int k_, spread_;
  // For a spread above 2, where they are few, all thin facets.
  std::vector<Word> facets_;
};

// The number of candidates, copies and all, from each class's piece and each
// class's second count. Throws a Fault unless both give the same.
std::int64_t AgreedCount(const FacetTable& table,
                         const std::vector<PieceResult>& pieces,
                         const std::vector<std::int64_t>& above);

// The whole audit. Adds to the report, and throws a Fault unless it passes.
void CheckCertificate(const ParsedLedger& ledger, Workers& workers,
                      AuditReport& report);

}  // namespace bix::auditor

#endif  // BIX_AUDIT_CERTIFICATE_H_
