#include "solve/plan.h"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <utility>

#include "base/control_groups.h"
#include "base/task_group.h"
#include "bix/solve.h"
#include "solve/check_options.h"
#include "solve/choose_rules.h"
#include "solve/tuning.h"

namespace bix {

int default_threads() {
  static const std::optional<int> kQuota = CpuQuota();
  return std::min(TaskGroup::Concurrency(),
                  kQuota.value_or(TaskGroup::Concurrency()));
}

std::int64_t default_memory_mib(int processes) {
  std::int64_t bytes =
      std::int64_t{sysconf(_SC_PHYS_PAGES)} * sysconf(_SC_PAGESIZE);
  bytes = std::min(bytes, MemoryQuota().value_or(bytes));
  if (rlimit limit = {};
      getrlimit(RLIMIT_AS, &limit) == 0 && std::cmp_less(limit.rlim_cur, bytes))
    bytes = static_cast<std::int64_t>(limit.rlim_cur);
  return std::max<std::int64_t>((bytes / 2 / std::max(processes, 1)) >> 20, 1);
}

Plan MakePlan(const Instance& instance, const Options& options) {
  const bool best_first = IsBestFirst(options.algorithm);
  CheckOptions(instance, options);
  Plan plan = {ChooseRules(instance, options)};
  if (!best_first && (!options.paper || options.threads > 0)) {
    plan.threads = options.threads == 0
                       ? default_threads()
                       : std::min(options.threads, TaskGroup::Concurrency());
  }
  const std::int64_t bytes = options.memory_mib << 20;
  plan.memory_bytes =
      bytes - std::min(kProgramBytes + kBytesPerThread * plan.threads +
                           kBytesPerVertex * instance.graph().vertex_count(),
                       bytes / 2);
  return plan;
}

}  // namespace bix
