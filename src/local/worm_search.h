#ifndef BIX_LOCAL_WORM_SEARCH_H_
#define BIX_LOCAL_WORM_SEARCH_H_

#include <cstdint>
#include <vector>

#include "base/job.h"
#include "local/worm.h"
#include "portfolio/incumbent.h"

namespace bix {

// Local search for simple paths and cycles, with a worm.
class WormSearch {
 public:
  static constexpr Scope kScope = {0, trait::kPlain & ~trait::kInduced};
  WormSearch(const Instance& instance, Random random, Incumbent& incumbent);

  // Anneals and polishes in turn, for ever longer, and without end.
  Job Run();
  // Joins the guide's paths and cycles into one answer, starting at `anchor`.
  Job Patch(Vertex anchor, Guide guide);

 private:
  bool HasRoom() const;
  Job Anneal(std::int64_t steps, double heat, std::vector<Vertex>& best);
  Job Polish(std::int64_t steps);
  void TryDetour(std::int64_t steps, double temperature);
  void Offer(const std::vector<Vertex>& answer);

  const Instance& instance_;
  Incumbent& incumbent_;
  Random random_;
  Worm worm_;
  // In trials, nothing was gained outside this range of temperatures.
  double hottest_;
  double coldest_;
  double visit_penalty_;
};

}  // namespace bix

#endif  // BIX_LOCAL_WORM_SEARCH_H_
