#include "audit/workers.h"

#include <gtest/gtest.h>

#include <thread>

namespace bix::auditor {
namespace {

TEST(AuditWorkers, ParallelRunsReportOnTheCallingThread) {
  std::atomic<bool> reported = false;
  const std::thread::id caller = std::this_thread::get_id();
  const auto on_progress = [&](double share) {
    EXPECT_EQ(std::this_thread::get_id(), caller);
    EXPECT_GE(share, 0.5);
    EXPECT_LE(share, 1);
    reported = true;
    reported.notify_all();
  };
  const AuditOptions options = {.threads = 2, .on_progress = on_progress};
  Workers(options).Run(4, 0.5, 1, [&](std::size_t) { reported.wait(false); });
}

}  // namespace
}  // namespace bix::auditor
