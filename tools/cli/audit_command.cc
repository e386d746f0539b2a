#include <algorithm>
#include <iostream>
#include <nlohmann/json.hpp>

#include "cli/commands.h"
#include "cli/progress_table.h"

namespace bix::cli {
namespace {

void PrintAudit(const AuditReport& report) {
  if (!report.claim.empty()) std::cout << "claim    " << report.claim << '\n';
  for (const std::string& line : report.checked)
    std::cout << "checked  " << line << '\n';
  for (const std::string& line : report.trusted)
    std::cout << "trusted  " << line << '\n';
  if (report.families > 0) std::cout << "seed     " << report.seed << '\n';
  std::cout << (report.passed ? "passed"
                              : "fault    " + printable(report.fault))
            << '\n';
}

nlohmann::ordered_json AuditJson(const AuditReport& report) {
  return {
      {"passed", report.passed},
      {"fault", report.passed ? nullptr : nlohmann::ordered_json(report.fault)},
      {"claim", report.claim},
      {"checked", report.checked},
      {"trusted", report.trusted},
      {"families", report.families},
      {"classes", report.classes},
      {"classes_redone", report.classes_redone},
      {"seed", report.seed},
      {"patterns", report.patterns},
      {"halves", report.halves},
      {"halves_redone", report.halves_redone}};
}

}  // namespace

int Audit(const Arguments& arguments) {
  AuditOptions options = arguments.audit;
  if (!arguments.quiet) options.on_progress = AuditProgress(std::cerr);
  options.stop = CatchInterrupts();
  const AuditReport report = audit_parts(arguments.ledgers, options);
  if (arguments.json) {
    std::cout << AuditJson(report).dump(
                     -1, ' ', false, nlohmann::json::error_handler_t::replace)
              << '\n';
  } else {
    PrintAudit(report);
  }
  return report.passed ? 0 : std::max(InterruptExitCode(), 1);
}

}  // namespace bix::cli
