#include <gtest/gtest.h>

#include <map>

#include "base/control_groups.h"
#include "support/files.h"

namespace bix {
namespace {

std::optional<int> QuotaWith(const std::string& groups,
                             std::map<std::string, std::string> files) {
  const Scratch root;
  files["../../../proc/self/cgroup"] = groups;
  for (const auto& [name, contents] : files) {
    const auto path =
        ("sys/fs/cgroup" / std::filesystem::path(name)).lexically_normal();
    std::filesystem::create_directories(root / path.parent_path().string());
    root.Write(path, contents);
  }
  return CpuQuota(root / ".");
}

TEST(CpuQuota, IsTheLowestOfAnyGroupAboveTheProcess) {
  EXPECT_EQ(QuotaWith("0::/\n", {{"cpu.max", "150000 100000\n"}}), 2);
  EXPECT_EQ(QuotaWith("0::/a/b\n", {{"a/cpu.max", "300000 100000"},
                                    {"a/b/cpu.max", "800000 100000"},
                                    {"c/cpu.max", "1 1"}}),
            3);
  EXPECT_EQ(QuotaWith("5:memory:/m\n4:cpu,cpuacct:/docker/x\n",
                      {{"cpu,cpuacct/cpu.cfs_quota_us", "50000"},
                       {"cpu,cpuacct/cpu.cfs_period_us", "100000"}}),
            1);
}

TEST(CpuQuota, IsAbsentWithoutALimit) {
  EXPECT_EQ(QuotaWith("0::/\n", {{"cpu.max", "max 100000\n"}}), std::nullopt);
  EXPECT_EQ(QuotaWith("1:cpu:/\n", {{"cpu/cpu.cfs_quota_us", "-1"},
                                    {"cpu/cpu.cfs_period_us", "100000"}}),
            std::nullopt);
  EXPECT_EQ(QuotaWith("", {}), std::nullopt);
}

}  // namespace
}  // namespace bix
