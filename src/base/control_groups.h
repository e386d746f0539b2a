#ifndef BIX_BASE_CONTROL_GROUPS_H_
#define BIX_BASE_CONTROL_GROUPS_H_

#include <cstdint>
#include <filesystem>
#include <optional>

namespace bix {

// The cores that Linux's control groups allow this process, rounded up; or
// nothing, if they set no limit. `root` holds proc/ and sys/.
std::optional<int> CpuQuota(const std::filesystem::path& root = "/");

// The same for bytes of memory.
std::optional<std::int64_t> MemoryQuota(
    const std::filesystem::path& root = "/");

}  // namespace bix

#endif  // BIX_BASE_CONTROL_GROUPS_H_
