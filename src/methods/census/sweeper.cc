#include "methods/census/sweeper.h"

#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "methods/census/tuning.h"

namespace bix::census {

Sweeper::Sweeper(const Scoring& scoring, const Shares& shares, Sought sought,
                 Kernel kernel)
    : scoring_(scoring),
      shares_(shares),
      haste_(sought.haste),
      match_(MatchKernelFor(kernel)) {
  RaiseLeast(sought.least);
}

void Sweeper::RaiseLeast(Score least) {
  least_ = std::max(least_, least);
  least_sum_ = shares_.InUnits(least_);
  least_first_ = least_sum_ / catalogue_.subcube();
  least_hasty_ = shares_.InUnits(least_ + haste_) / catalogue_.subcube();
}

Job Sweeper::Sweep(int place, std::vector<Find>& finds) {
  const int c = shares_.order()[place];
  ListPairings(place);
  co_yield std::ssize(pairings_) * kEffortOfPair;
  if (pairings_.empty()) co_return;
  ListDistinctCopies(c);
  for (std::size_t first = 0; first < distinct_.size();
       first += Copies::kColumns) {
    LayOut(c, first);
    Effort effort = kEffortOfLayout;
    for (const Pairing& pairing : pairings_) {
      __builtin_prefetch(
          pairings_[std::min<std::size_t>(
                        &pairing - pairings_.data() + kPairingsAhead,
                        pairings_.size() - 1)]
              .partner.gains);
      Match(pairing);
      effort += kEffortOfMatch;
      if (std::ssize(candidates_) >= kCandidatesAtOnce) effort += Weigh(finds);
      if (effort >= kSliceEffort) co_yield std::exchange(effort, 0);
    }
    co_yield effort;
  }
  co_yield Weigh(finds);
}

void Sweeper::ListPairings(int place) {
  using Limits = std::numeric_limits<std::int16_t>;
  const int a = shares_.order()[place];
  const int if_symmetric = catalogue_[a].symmetries >= kSymmetriesWithoutHaste
                               ? least_first_
                               : least_hasty_;
  pairings_.clear();
  for (const int b : shares_.order().subspan(place)) {
    // The order is by Most(), and so no later class can reach it either.
    if (shares_.Most(a) + shares_.Most(b) < if_symmetric) break;
    const FacetClass& facet = catalogue_[b];
    const int share = facet.symmetries >= kSymmetriesWithoutHaste
                          ? if_symmetric
                          : least_hasty_;
    if (shares_.Most(a) + shares_.Most(b) < share ||
        !shares_.CanReach(a, b, share))
      continue;
    const int bases = shares_.base(a) + shares_.base(b);
    const auto least = static_cast<std::int16_t>(
        std::clamp<int>(share - bases, Limits::min(), Limits::max()));
    pairings_.push_back(
        {{facet.open, facet.set & ~facet.open, shares_.gains(b).data(), least},
         bases});
  }
}

void Sweeper::ListDistinctCopies(int c) {
  absl::flat_hash_set<Facet> seen;
  distinct_.clear();
  for (const Relabelling& map : catalogue_.symmetries()) {
    if (catalogue_[c].symmetries == 1 ||
        seen.insert(Image(map, catalogue_[c].set)).second)
      distinct_.push_back(&map);
  }
}

void Sweeper::LayOut(int c, std::size_t first_copy) {
  const FacetClass& facet = catalogue_[c];
  Copies& copies = *copies_ = {};
  for (std::size_t column = 0; column < Copies::kColumns; ++column) {
    const std::size_t word = column / 64;
    const std::uint64_t bit = std::uint64_t{1} << column % 64;
    if (first_copy + column >= distinct_.size()) {
      copies.empty[word] |= bit;
      continue;
    }
    const Relabelling& map = *distinct_[first_copy + column];
    sets_[column] = Image(map, facet.set);
    ForEachVertex(facet.set, [&](int v) { copies.holds[map[v]][word] |= bit; });
    ForEachVertex(facet.set & ~facet.open,
                  [&](int v) { copies.full[map[v]][word] |= bit; });
    ForEachVertex(facet.open, [&](int v) {
      copies.gain[map[v]][column] = shares_.gains(c)[v];
      copies.open[map[v]][column] = -1;
    });
  }
}

void Sweeper::Match(const Pairing& pairing) {
  Matches matches;
  match_(*copies_, pairing.partner, matches);
  const Pattern low = pairing.partner.open | pairing.partner.full;
  const int shift = 1 << (catalogue_.subcube() - 1);
  for (int word = 0; word < Copies::kWords; ++word) {
    ForEachVertex(matches.copies[word], [&](int bit) {
      const int column = 64 * word + bit;
      const int share = pairing.bases + matches.gain[column];
      candidates_.push_back(
          {low | Pattern{sets_[column]} << shift, share, share});
    });
  }
}

Effort Sweeper::Weigh(std::vector<Find>& finds) {
  Effort effort = 0;
  for (int direction = 0; direction < catalogue_.subcube() - 1; ++direction) {
    effort += std::ssize(candidates_) * kEffortOfShare;
    AddShare(direction);
  }
  for (const auto& [pattern, first, sum] : candidates_) {
    effort += kEffortOfScore;
    if (!CanOccur(pattern, catalogue_.spread())) continue;
    if (const Score score = scoring_.Of(pattern); score >= least_)
      finds.push_back({pattern, score});
  }
  candidates_.clear();
  return effort;
}

// Keeps the candidates whose first share is still the highest, and which could
// reach the least if all the directions to come had as much.
void Sweeper::AddShare(int direction) {
  const int k = catalogue_.subcube();
  turned_.resize(2 * candidates_.size());
  for (std::size_t i = 0; i < candidates_.size(); ++i) {
    const FacetPair pair = Split(candidates_[i].pattern, direction, k);
    __builtin_prefetch(
        &catalogue_.EntryOf(turned_[2 * i] = catalogue_.Turn(pair.low)));
    __builtin_prefetch(
        &catalogue_.EntryOf(turned_[2 * i + 1] = catalogue_.Turn(pair.high)));
  }
  for (const Catalogue::Turned facet : turned_) {
    const Catalogue::Entry entry = catalogue_.EntryOf(facet);
    if (entry.occurs()) __builtin_prefetch(&shares_.gains(entry.facet_class));
  }
  std::size_t kept = 0;
  for (std::size_t i = 0; i < candidates_.size(); ++i) {
    const Catalogue::Turned low = turned_[2 * i];
    const Catalogue::Turned high = turned_[2 * i + 1];
    const Catalogue::Entry a = catalogue_.EntryOf(low);
    const Catalogue::Entry b = catalogue_.EntryOf(high);
    if (!a.occurs() || !b.occurs()) continue;
    const auto [pattern, first, sum] = candidates_[i];
    int share = shares_.base(a.facet_class) + shares_.base(b.facet_class);
    ForEachVertex(Split(pattern, direction, k).crossing(), [&](int v) {
      share += shares_.gains(a.facet_class)[catalogue_.InClass(low, a, v)] +
               shares_.gains(b.facet_class)[catalogue_.InClass(high, b, v)];
    });
    candidates_[kept] = {pattern, first, sum + share};
    const int to_come = k - 2 - direction;
    kept +=
        std::min(first - share, sum + share + to_come * first - least_sum_) >= 0
            ? 1
            : 0;
  }
  candidates_.resize(kept);
}

}  // namespace bix::census
