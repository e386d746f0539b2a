#ifndef BIX_METHODS_CENSUS_SWEEPER_H_
#define BIX_METHODS_CENSUS_SWEEPER_H_

#include <cstdint>
#include <limits>
#include <memory>
#include <span>
#include <vector>

#include "base/job.h"
#include "methods/census/kernels.h"
#include "methods/census/shares.h"

namespace bix::census {

// Which patterns a sweep looks for.
struct Sought {
  // It finds those that score this much.
  Score least = 0;
  // But only if some direction has a k-th of this much more, or two symmetric
  // facets, since a symmetric pattern's shares are all alike. So a sweep with
  // haste is far quicker, and proves nothing.
  Score haste = 0;
};

struct Find {
  Pattern pattern;
  Score score;
};

// One thread's part in a sweep. It meets a pattern as the two facets across the
// direction with the highest share: one as its class has it, and the other as
// any copy of an earlier class.
class Sweeper {
 public:
  // They must outlive it.
  Sweeper(const Scoring& scoring, const Shares& shares, Sought sought,
          Kernel kernel);

  // Adds to `finds` the patterns whose earlier class has this place in the
  // order of the shares. Some may come more than once, or as several copies.
  Job Sweep(int place, std::vector<Find>& finds);
  // From now on, it need only find patterns that score this much.
  void RaiseLeast(Score least);

 private:
  struct Candidate {
    Pattern pattern;
    // The share of its first direction, and of all that have been looked up.
    int first;
    int sum;
  };
  struct Pairing {
    Partner partner;
    int bases;
  };

  void ListPairings(int place);
  void ListDistinctCopies(int c);
  void LayOut(int c, std::size_t first_copy);
  void Match(const Pairing& pairing);
  Effort Weigh(std::vector<Find>& finds);
  void AddShare(int direction);

  const Scoring& scoring_;
  const Catalogue& catalogue_ = scoring_.catalogue();
  const Shares& shares_;
  Score haste_;
  MatchKernel* match_;
  Score least_ = std::numeric_limits<Score>::min();
  // In the units of shares: for all directions together, and for the first.
  int least_sum_ = 0;
  int least_first_ = 0;
  int least_hasty_ = 0;

  std::vector<Pairing> pairings_;
  std::vector<const Relabelling*> distinct_;
  std::unique_ptr<Copies> copies_ = std::make_unique<Copies>();
  std::array<Facet, Copies::kColumns> sets_ = {};
  std::vector<Candidate> candidates_;
  std::vector<Catalogue::Turned> turned_;
};

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_SWEEPER_H_
