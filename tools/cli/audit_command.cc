#include <iostream>
#include <nlohmann/json.hpp>

#include "cli/commands.h"
#include "cli/progress_table.h"

namespace bix::cli {
namespace {

void PrintAudit(const AuditReport& report, std::uint64_t seed) {
  std::cout << "claim    " << report.claim << '\n';
  for (const std::string& line : report.checked)
    std::cout << "checked  " << line << '\n';
  for (const std::string& line : report.trusted)
    std::cout << "trusted  " << line << '\n';
  if (report.patterns == 0) std::cout << "seed     " << seed << '\n';
  std::cout << (report.passed ? "passed" : "fault    " + report.fault) << '\n';
}

nlohmann::ordered_json AuditJson(const AuditReport& report,
                                 std::uint64_t seed) {
  return {
      {"passed", report.passed},
      {"fault", report.passed ? nullptr : nlohmann::ordered_json(report.fault)},
      {"claim", report.claim},
      {"checked", report.checked},
      {"trusted", report.trusted},
      {"families", report.families},
      {"classes", report.classes},
      {"classes_redone", report.classes_redone},
      {"seed", seed},
      {"patterns", report.patterns}};
}

}  // namespace

int Audit(const Arguments& arguments) {
  AuditOptions options = arguments.audit;
  if (!arguments.quiet) options.on_progress = AuditProgress(std::cerr);
  const AuditReport report = audit(arguments.options.ledger, options);
  if (arguments.json) {
    std::cout << AuditJson(report, options.seed) << '\n';
  } else {
    PrintAudit(report, options.seed);
  }
  return report.passed ? 0 : 1;
}

}  // namespace bix::cli
