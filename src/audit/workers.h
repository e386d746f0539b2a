// What every audit runs on: faults, threads, stopping and progress.
#ifndef BIX_AUDIT_WORKERS_H_
#define BIX_AUDIT_WORKERS_H_

#include <atomic>
#include <chrono>
#include <functional>
#include <sstream>
#include <stdexcept>
#include <string>

#include "bix/audit.h"

namespace bix::auditor {

std::string Say(const auto&... parts) {
  std::ostringstream text;
  (text << ... << parts);
  return text.str();
}

// Why an audit does not pass.
struct Fault : std::runtime_error {
  explicit Fault(const auto&... parts) : std::runtime_error(Say(parts...)) {}
};

class Workers {
 public:
  explicit Workers(const AuditOptions& options) : options_(options) {}

  // Throws a Fault if the audit is to end. For any thread.
  void CheckStop() const;
  // Calls on_progress if that is due. Only for the thread that called audit().
  void Report(double share_done);

  // Runs the tasks below `count`, while the share done goes `from` and `to`.
  // If tasks throw, so does this, with what the first in order threw. That is
  // the same on any number of threads: tasks start in order, and all finish.
  void Run(std::size_t count, double from, double to,
           const std::function<void(std::size_t)>& task);

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr std::chrono::seconds kInterval{1};

  const AuditOptions& options_;
  Clock::time_point due_ = Clock::now() + kInterval;
  std::atomic<bool> abandoned_ = false;
};

}  // namespace bix::auditor

#endif  // BIX_AUDIT_WORKERS_H_
