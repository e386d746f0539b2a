#include "solve/machine_share.h"

#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <limits>
#include <map>
#include <nlohmann/json.hpp>

#include "base/control_groups.h"
#include "base/text.h"

namespace bix {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Placement, machine, cores, launchers_cores,
                                   quota)

namespace {

// None, if the system will not say.
std::vector<int> CoresOf(pid_t process) {
  // One set holds 1024 cores, and the call fails if the kernel's has more.
  std::array<cpu_set_t, 8> sets = {};
  std::vector<int> cores;
  if (sched_getaffinity(process, sizeof sets, sets.data()) != 0) return cores;
  for (int core = 0; core < std::ssize(sets) * CPU_SETSIZE; ++core) {
    if (CPU_ISSET_S(core, sizeof sets, sets.data())) cores.push_back(core);
  }
  return cores;
}

Placement OwnPlacement() {
  std::array<char, 256> machine = {};
  gethostname(machine.data(), machine.size() - 1);
  return {Printable(machine.data()), CoresOf(0),
          static_cast<int>(CoresOf(getppid()).size()),
          CpuQuota().value_or(std::numeric_limits<int>::max())};
}

// Each core goes to the poorest of the ranks that may use it, and those with
// the fewest claimants go first. Returns how many cores there are.
int DealCores(const std::vector<Placement>& ranks, const std::vector<int>& here,
              std::vector<MachineShare>& shares) {
  std::map<int, std::vector<int>> claimants;
  for (const int rank : here) {
    shares[rank].threads = 0;
    for (const int core : ranks[rank].cores) claimants[core].push_back(rank);
  }
  std::vector<std::vector<int>> claims;
  claims.reserve(claimants.size());
  for (auto& [core, claim] : claimants) claims.push_back(std::move(claim));
  std::ranges::stable_sort(claims, {}, &std::vector<int>::size);
  for (const std::vector<int>& claim : claims) {
    ++shares[std::ranges::min(claim, {}, [&](int rank) {
        return shares[rank].threads;
      })].threads;
  }
  return static_cast<int>(claims.size());
}

}  // namespace

std::vector<MachineShare> DivideMachines(const std::vector<Placement>& ranks) {
  std::map<std::string, std::vector<int>> machines;
  for (int rank = 0; rank < std::ssize(ranks); ++rank)
    machines[ranks[rank].machine].push_back(rank);
  std::vector<MachineShare> shares(ranks.size());
  std::string warning;
  for (const auto& [machine, here] : machines) {
    const int cores = DealCores(ranks, here, shares);
    const Placement& first = ranks[here[0]];
    const auto threads = [&](int rank) { return shares[rank].threads; };
    for (int excess = cores - first.quota; excess > 0; --excess)
      --shares[std::ranges::max(here, {}, threads)].threads;
    for (const int rank : here)
      shares[rank] = {static_cast<int>(here.size()),
                      std::max(threads(rank), 1)};
    const int available = std::min(first.launchers_cores, first.quota);
    if (cores < available && warning.empty()) {
      warning = Cat("the ranks on ", machine, " are bound to ", cores,
                    " of the job's ", available,
                    " cores; to use them all, give mpirun --bind-to none");
    }
  }
  for (MachineShare& share : shares) share.warning = warning;
  return shares;
}

// Through rank 0, so that the traffic is linear in the ranks.
MachineShare share_of_machine(Cluster& cluster) {
  using nlohmann::json;
  std::vector<std::string> messages(cluster.size());
  messages[0] = json(OwnPlacement()).dump();
  std::vector<Placement> ranks;
  for (const std::string& message : cluster.exchange(messages)) {
    if (!message.empty()) ranks.push_back(json::parse(message));
  }
  messages.clear();
  for (const auto& [count, threads, warning] : DivideMachines(ranks))
    messages.push_back(json{count, threads, warning}.dump());
  messages.resize(cluster.size());
  const json own = json::parse(cluster.exchange(messages)[0]);
  return {own[0], std::min(own[1].get<int>(), default_threads()), own[2]};
}

}  // namespace bix
