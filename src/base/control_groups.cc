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

// No limit is "max" in version 2, and a huge number in version 1.
std::optional<std::int64_t> MemoryOf(const fs::path& group) {
  std::int64_t bytes = 0;
  if ((std::ifstream(group / "memory.max") >> bytes) ||
      (std::ifstream(group / "memory.limit_in_bytes") >> bytes))
    return bytes;
  return std::nullopt;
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
    const std::vector<std::string> controllers = absl::StrSplit(fields[1], ',');
    if (!fields[1].empty() && std::ranges::count(controllers, controller) == 0)
      continue;
    // Every group above limits it too, and a container sees its own as the top.
    for (fs::path group = fs::path(fields[2]).relative_path();;
         group = group.parent_path()) {
      const std::optional<Number> limit =
          limit_of(root / "sys/fs/cgroup" / fields[1] / group);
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
