// The second count of candidates, and its comparison with the pieces.
#include <algorithm>

#include "audit/certificate.h"

namespace bix::auditor {
namespace {

std::vector<Word> AllThinSets(int n, int spread) {
  if (n == 0) return {0, 1};
  const std::vector<Word> halves = AllThinSets(n - 1, spread);
  std::vector<Word> sets;
  for (const Word low : halves)
    for (const Word high : halves)
      if (const Word x = low | high << (1 << (n - 1)); IsThin(x, spread))
        sets.push_back(x);
  return sets;
}

// The thin sets that are `low` and some vertices of `quarter`.
std::vector<Word> ThinExtensions(Word low, Word quarter) {
  std::vector<Word> sets = {low};
  for (; quarter; quarter &= quarter - 1)
    for (std::size_t i = 0, before = sets.size(); i < before; ++i)
      if (const Word x = sets[i] | Low(Only(First(quarter))); IsThin(x, 2))
        sets.push_back(x);
  return sets;
}

// For spread 2 there are too many to visit. So this takes each third quarter,
// and strikes out fourth quarters 64 at a time.
std::int64_t CountByStrikingOut(int k, Word low) {
  const int size = 1 << (k - 2);
  const Word third = Low(WholeCube(k - 2)) << 2 * size, fourth = third << size;
  const std::vector<Word> lasts = ThinExtensions(low, fourth);
  const std::size_t words = (lasts.size() + 63) / 64;
  // For each vertex, one bit for each of `lasts`.
  std::vector<std::vector<Word>> held(64, std::vector<Word>(words));
  std::vector<std::vector<Word>> held_full = held;
  for (std::size_t i = 0; i < lasts.size(); ++i) {
    for (Word rest = lasts[i] & fourth; rest; rest &= rest - 1) {
      const int v = First(rest);
      const Word bit = Word{1} << i % 64;
      held[v][i / 64] |= bit;
      if (Size(kNeighbours[v] & lasts[i]) == 2) held_full[v][i / 64] |= bit;
    }
  }
  std::int64_t count = 0;
  std::vector<Word> struck;
  for (const Word x : ThinExtensions(low, third)) {
    struck.assign(words, 0);
    for (Word rest = x & third; rest; rest &= rest - 1) {
      const int v = First(rest);
      const bool full = Size(kNeighbours[v] & x) == 2;
      const std::vector<Word>& clashes = (full ? held : held_full)[v + size];
      for (std::size_t i = 0; i < words; ++i) struck[i] |= clashes[i];
    }
    count += std::ssize(lasts);
    for (const Word word : struck) count -= std::popcount(word);
  }
  return count;
}

}  // namespace

// Two vertices share a facet unless they differ in all k bits.
CandidateCounter::CandidateCounter(int k, int spread)
    : k_(k), spread_(std::min(spread, k)) {
  if (spread_ > 2) facets_ = AllThinSets(k - 1, spread_);
}

std::int64_t CandidateCounter::Above(Facet low) const {
  if (spread_ == 2) return CountByStrikingOut(k_, low);
  return std::ranges::count_if(facets_, [&](Word high) {
    return IsThin(low | high << (1 << (k_ - 1)), spread_);
  });
}

// Of the copies of a candidate with t facets of the highest rank, t in 2k have
// such a facet as their low one. So each of those stands for 2k / t.
std::int64_t AgreedCount(const FacetTable& table,
                         const std::vector<PieceResult>& pieces,
                         const std::vector<std::int64_t>& above) {
  const int facets = 2 * (table.dimension() + 1);
  __int128_t shares = 0;
  std::int64_t count = 0;
  for (std::size_t rank = 0; rank < table.classes().size(); ++rank) {
    const std::int64_t copies = table.classes()[rank].copies;
    count += copies * above[rank];
    for (int t = 1; t <= facets; ++t)
      shares +=
          __int128_t{pieces[rank].by_ties[t]} * copies * facets * (kShares / t);
  }
  if (shares != __int128_t{count} * kShares)
    throw Fault("the auditor's two counts differ: it scored copies of ",
                static_cast<std::int64_t>(shares / kShares), " sets, and not ",
                count);
  return count;
}

}  // namespace bix::auditor
