#include "local/weighted_tasks.h"

#include <algorithm>

namespace bix {

Job DoChores(std::vector<Chore> chores, Effort overhead) {
  constexpr Effort kEffortOfChoosing = 300;
  while (true) {
    Chore& chore = *std::ranges::min_element(chores, {}, &Chore::spent);
    Effort effort = overhead;
    for (Job job = chore.start(); job.Resume(); effort += job.effort())
      co_yield job.effort();
    chore.spent += static_cast<double>(effort) / chore.share;
    co_yield kEffortOfChoosing;
  }
}

}  // namespace bix
