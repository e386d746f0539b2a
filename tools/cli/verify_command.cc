#include <iostream>
#include <nlohmann/json.hpp>

#include "base/text.h"
#include "cli/commands.h"
#include "cli/input.h"

namespace bix::cli {
namespace {

using Json = nlohmann::ordered_json;

// A row of a table is checked in the dimension that it states.
Verdict Check(const Input& input, const Solution& solution) {
  const bool own_cube = solution.dimension && input.graph().dimension() > 0;
  return verify_solution(
      own_cube ? Graph::cube(*solution.dimension) : input.graph(),
      input.problem, solution);
}

std::string Text(const Input& input, const Solution& solution,
                 const Verdict& verdict) {
  std::string text;
  if (solution.line > 0) text += "line " + std::to_string(solution.line) + ": ";
  text += (verdict.valid ? "valid " : "invalid ") +
          std::string(to_string(input.problem.kind));
  if (solution.dimension)
    text += " in cube:" + std::to_string(*solution.dimension);
  if (!verdict.valid) return text + ": " + Printable(verdict.fault);
  text += ", length " + std::to_string(verdict.length);
  if (input.graph().weighted())
    text += ", weight " + format_weight(input.graph(), verdict.weight);
  return text;
}

Json ToJson(const Solution& solution, const Verdict& verdict) {
  Json json = {{"valid", verdict.valid},
               {"length", verdict.valid ? Json(verdict.length) : Json()}};
  if (!verdict.valid) json["fault"] = verdict.fault;
  if (solution.line > 0) json["line"] = solution.line;
  if (solution.dimension) json["dimension"] = *solution.dimension;
  return json;
}

}  // namespace

int Verify(const Arguments& arguments, const Host& host) {
  const Input input(arguments, host);
  const std::vector<Solution> solutions = ReadSolutions(arguments, input, host);
  input.Introduce(arguments);

  // The object's own keys are those of the first invalid row, or else the
  // longest.
  Json summary;
  Json rows = Json::array();
  bool valid = true;
  for (const Solution& solution : solutions) {
    const Verdict verdict = Check(input, solution);
    rows.push_back(ToJson(solution, verdict));
    if (valid && (!verdict.valid || verdict.length > summary["length"]))
      summary = rows.back();
    valid = valid && verdict.valid;
    if (!arguments.json)
      (verdict.valid ? std::cout : std::cerr)
          << Text(input, solution, verdict) << '\n';
  }
  if (solutions[0].line > 0) summary["rows"] = rows;
  summary["warnings"] = input.loaded.warnings;
  if (arguments.json)
    std::cout << Printable(summary.dump(-1, ' ', false,
                                        Json::error_handler_t::replace))
              << '\n';
  return valid ? 0 : 1;
}

}  // namespace bix::cli
