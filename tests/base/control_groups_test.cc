#include <gtest/gtest.h>

#include <map>

#include "base/control_groups.h"
#include "support/files.h"

namespace bix {
namespace {

template <class Number = int>
std::optional<Number> QuotaWith(
    const std::string& groups, std::map<std::string, std::string> files,
    std::optional<Number> (*quota)(const std::filesystem::path&) = CpuQuota) {
  const Scratch root;
  files["../../../proc/self/cgroup"] = groups;
  for (const auto& [name, contents] : files) {
    const auto path =
        ("sys/fs/cgroup" / std::filesystem::path(name)).lexically_normal();
    std::filesystem::create_directories(root / path.parent_path().string());
    root.Write(path, contents);
  }
  return quota(root / ".");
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
  EXPECT_EQ(QuotaWith("4:cpuacct,cpu:/x\n",
                      {{"cpuset/x/cpu.cfs_quota_us", "1"},
                       {"cpu,cpuacct/x/cpu.cfs_quota_us", "400000"},
                       {"cpu,cpuacct/x/cpu.cfs_period_us", "100000"}}),
            4);
}

TEST(CpuQuota, IsAbsentWithoutALimit) {
  EXPECT_EQ(QuotaWith("0::/\n", {{"cpu.max", "max 100000\n"}}), std::nullopt);
  EXPECT_EQ(QuotaWith("1:cpu:/\n", {{"cpu/cpu.cfs_quota_us", "-1"},
                                    {"cpu/cpu.cfs_period_us", "100000"}}),
            std::nullopt);
  EXPECT_EQ(QuotaWith("", {}), std::nullopt);
}

TEST(MemoryQuota, IsReadFromEitherVersion) {
  EXPECT_EQ(
      QuotaWith("0::/a/b\n",
                {{"a/memory.max", "5000000000"}, {"a/b/memory.max", "max"}},
                MemoryQuota),
      5'000'000'000);
  EXPECT_EQ(
      QuotaWith("4:cpu:/x\n5:memory:/m\n",
                {{"memory/m/memory.limit_in_bytes", "4096"}}, MemoryQuota),
      4096);
  for (const char* most : {"max", "900"}) {
    EXPECT_EQ(
        QuotaWith("0::/\n", {{"memory.max", most}, {"memory.high", "700"}},
                  MemoryQuota),
        700);
  }
  EXPECT_EQ(QuotaWith("0::/\n", {{"memory.max", "max"}}, MemoryQuota),
            std::nullopt);
}

}  // namespace
}  // namespace bix
