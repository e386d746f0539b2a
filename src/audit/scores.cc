// From the ledger's multipliers to scores, and from a score to a bound.
#include <algorithm>

#include "audit/certificate.h"

namespace bix::auditor {

// A line's multipliers by vertex, with 0 where a vertex is not open.
static std::array<std::int32_t, 32> MultipliersByVertex(
    const FacetLine& line, const FacetTable& table, const std::string& where) {
  Set open = line.facet & ~Full(line.facet);
  if (Size(open) != std::ssize(line.multipliers))
    throw Fault(where, "there should be ", Size(open), " multipliers");
  std::array<std::int32_t, 32> by_vertex = {};
  for (const std::int32_t multiplier : line.multipliers) {
    by_vertex[First(open)] = multiplier;
    open &= open - 1;
  }
  for (const CubeSymmetry& symmetry : table.symmetries()) {
    if (symmetry.Image(line.facet) != line.facet) continue;
    for (int v = 0; v < 1 << table.dimension(); ++v)
      if (const int image = symmetry.to[v]; by_vertex[v] != by_vertex[image])
        throw Fault(where, "a symmetry takes vertex ", v, " to vertex ", image,
                    ", but their multipliers differ");
  }
  return by_vertex;
}

Scores::Scores(const ParsedLedger& ledger, const FacetTable& table,
               const Workers& workers)
    : ledger_(ledger), classes_(table.classes().size()) {
  std::vector<std::size_t> line_of(classes_.size());
  for (std::size_t i = 0; i < ledger.facets.size(); ++i) {
    workers.CheckStop();
    const Facet facet = ledger.facets[i].facet;
    const std::string where = Say("line ", i + 2, " (facet ", facet, "): ");
    if (!IsAllowed(facet, ledger.spread))
      throw Fault(where, "no answer has such a facet");
    const FacetTable::Place place = table.Find(facet);
    if (line_of.at(place.rank))
      throw Fault(where, "line ", line_of[place.rank], " has a copy of it");
    line_of[place.rank] = i + 2;
    const auto by_vertex = MultipliersByVertex(ledger.facets[i], table, where);
    OfClass& of_class = classes_[place.rank];
    for (Set open = facet & ~Full(facet); open; open &= open - 1) {
      const int v = First(open), j = Size(kNeighbours[v] & facet);
      const std::int64_t multiplier = by_vertex[v];
      of_class.multipliers[place.InMember(v)] = by_vertex[v];
      of_class.owed += multiplier * (2 - j);
      highest_[j] = std::max(highest_[j], multiplier);
    }
  }
}

std::int64_t Scores::Bound(std::int64_t score) const {
  const int d = ledger_.dimension, k = ledger_.subcube;
  const __int128_t total = __int128_t{score} * (1 << (d - k));
  if (ledger_.coil)
    return std::max<__int128_t>(1 << k, total / ledger_.scale / 2 * 2);
  const std::int64_t ends = 2 * k * ((k - 1) * highest_[1] + m_ * highest_[0]);
  return (total * d + ends) / (ledger_.scale * d) - 1;
}

}  // namespace bix::auditor
