#include <iostream>

#include <nlohmann/json.hpp>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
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

// What a list promises beyond valid answers: that they are all as good, and
// that none comes twice.
class ListChecker {
 public:
  explicit ListChecker(const Input& input) : input_(input) {}

  Verdict Check(const Solution& solution, const Verdict& verdict) {
    if (!solution.listed || !verdict.valid) return verdict;
    if (lines_.empty()) weight_ = verdict.weight;
    if (verdict.weight != weight_)
      return {.fault = "it is not as long as the first of the list"};
    Route route = standard_route(input_.graph(), input_.problem, verdict.route);
    const auto [place, is_new] =
        lines_.emplace(std::pair(std::move(route.path), std::move(route.edges)),
                       solution.line);
    return is_new ? verdict
                  : Verdict{.fault = "it is the same answer as line " +
                                     std::to_string(place->second)};
  }

 private:
  const Input& input_;
  absl::flat_hash_map<std::pair<std::vector<Vertex>, std::vector<std::int64_t>>,
                      std::int64_t>
      lines_;
  Weight weight_ = 0;
};

std::string Text(const Input& input, const Solution& solution,
                 const Verdict& verdict) {
  std::string text;
  if (solution.line > 0) text += "line " + std::to_string(solution.line) + ": ";
  text += (verdict.valid ? "valid " : "invalid ") +
          std::string(to_string(input.problem.kind));
  if (solution.dimension)
    text += " in cube:" + std::to_string(*solution.dimension);
  if (!verdict.valid) return text + ": " + printable(verdict.fault);
  text += ", length " + std::to_string(verdict.length);
  if (input.graph().weighted())
    text += ", weight " + format_weight(input.graph(), verdict.weight);
  if (input.problem.budget)
    text += ", cost " + format_cost(input.graph(), verdict.cost);
  return text;
}

Json ToJson(const Solution& solution, const Verdict& verdict) {
  Json json = {{"valid", verdict.valid},
               {"length", verdict.valid ? Json(verdict.length) : Json()}};
  if (!verdict.valid) json["fault"] = verdict.fault;
  if (!verdict.unchecked.empty()) json["unchecked"] = verdict.unchecked;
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
  ListChecker list(input);
  absl::flat_hash_set<std::string> told;
  for (const Solution& solution : solutions) {
    const Verdict verdict = list.Check(solution, Check(input, solution));
    rows.push_back(ToJson(solution, verdict));
    if (valid && (!verdict.valid || verdict.length > summary["length"]))
      summary = rows.back();
    valid = valid && verdict.valid;
    if (!arguments.json && !(solution.listed && verdict.valid))
      (verdict.valid ? std::cout : std::cerr)
          << Text(input, solution, verdict) << '\n';
    for (const std::string& note : verdict.unchecked) {
      if (!arguments.json && told.insert(note).second)
        std::cerr << "note: " << printable(note) << '\n';
    }
  }
  if (solutions[0].listed) {
    summary["count"] = solutions.size();
    if (valid && !arguments.json)
      std::cout << "valid list of " << solutions.size()
                << " different answers that are all as long\n";
  }
  if (solutions[0].line > 0) summary["rows"] = rows;
  summary["warnings"] = input.loaded.warnings;
  if (arguments.json)
    std::cout << printable(summary.dump(-1, ' ', false,
                                        Json::error_handler_t::replace))
              << '\n';
  return valid ? 0 : 1;
}

}  // namespace bix::cli
