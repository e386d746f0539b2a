#include "base/control_groups.h"

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <string>
#include <vector>

#include "absl/strings/str_split.h"

namespace bix {
namespace {

namespace fs = std::filesystem;

// Version 2 keeps both numbers in one file, and version 1 in two. No limit is
// "max" in the one, and -1 in the other.
std::optional<int> QuotaOf(const fs::path& group) {
  std::int64_t quota = 0;
  std::int64_t period = 0;
  if (!(std::ifstream(group / "cpu.max") >> quota >> period)) {
    std::ifstream(group / "cpu.cfs_quota_us") >> quota;
    std::ifstream(group / "cpu.cfs_period_us") >> period;
  }
  if (quota <= 0 || period <= 0) return std::nullopt;
  return static_cast<int>(
      std::min<std::int64_t>((quota - 1) / period + 1, 1 << 20));
}

// No limit is "max" in version 2, and a huge number in version 1. Above
// memory.high a process is not killed, but all but stopped.
std::optional<std::int64_t> MemoryOf(const fs::path& group) {
  std::optional<std::int64_t> lowest;
  for (const char* file :
       {"memory.max", "memory.high", "memory.limit_in_bytes"}) {
    if (std::int64_t bytes = 0; std::ifstream(group / file) >> bytes)
      lowest = std::min(bytes, lowest.value_or(bytes));
  }
  return lowest;
}

bool HasController(const std::string& controllers, const char* controller) {
  const std::vector<std::string> names = absl::StrSplit(controllers, ',');
  return std::ranges::count(names, controller) > 0;
}

// In version 1. Its name may list the controllers in another order than the
// process's own record does.
fs::path FolderOf(const fs::path& mounts, const char* controller) {
  std::error_code error;
  for (const auto& folder : fs::directory_iterator(mounts, error)) {
    if (HasController(folder.path().filename(), controller)) return folder;
  }
  return mounts;
}

template <class Number>
std::optional<Number> Lowest(
    const fs::path& root, const char* controller,
    std::optional<Number> (*limit_of)(const fs::path&)) {
  std::optional<Number> lowest;
  std::ifstream groups(root / "proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    // "NUMBER:CONTROLLERS:PATH", with no controllers in version 2.
    const std::vector<std::string> fields =
        absl::StrSplit(line, absl::MaxSplits(':', 2));
    if (fields.size() < 3) continue;
    const bool unified = fields[1].empty();
    if (!unified && !HasController(fields[1], controller)) continue;
    const fs::path mounts = root / "sys/fs/cgroup";
    const fs::path top = unified ? mounts : FolderOf(mounts, controller);
    // Every group above limits it too, and a container sees its own as the top.
    for (fs::path group = fs::path(fields[2]).relative_path();;
         group = group.parent_path()) {
      const std::optional<Number> limit = limit_of(top / group);
      if (limit && (!lowest || limit < lowest)) lowest = limit;
      if (group.empty()) break;
    }
  }
  return lowest;
}

}  // namespace

std::optional<int> CpuQuota(const fs::path& root) {
  return Lowest(root, "cpu", QuotaOf);
}

std::optional<std::int64_t> MemoryQuota(const fs::path& root) {
  return Lowest(root, "memory", MemoryOf);
}

}  // namespace bix
