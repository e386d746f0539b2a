// How the ranks on a machine divide its cores.
#ifndef BIX_SOLVE_MACHINE_SHARE_H_
#define BIX_SOLVE_MACHINE_SHARE_H_

#include <string>
#include <vector>

#include "bix/solve.h"

namespace bix {

// Where a rank runs.
struct Placement {
  std::string machine;
  // The cores that it may use, and how many the process that started it may.
  std::vector<int> cores;
  int launchers_cores;
  // In cores. The ranks on a machine are taken to share it.
  int quota;
};

// One for each rank.
std::vector<MachineShare> DivideMachines(const std::vector<Placement>& ranks);

}  // namespace bix

#endif  // BIX_SOLVE_MACHINE_SHARE_H_
