#include <iostream>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "cli/commands.h"
#include "cli/input.h"
#include "cli/outputs.h"

namespace bix::cli {
namespace {

using Json = nlohmann::ordered_json;

// A row of a table is in the dimension that it states.
std::optional<Graph> OwnCube(const Input& input, const Solution& solution) {
  if (!solution.dimension || input.graph().dimension() == 0)
    return std::nullopt;
  return Graph::cube(*solution.dimension);
}

// What a list promises beyond valid answers: that none comes twice.
class ListChecker {
 public:
  explicit ListChecker(const Input& input) : input_(input) {}

  std::string Summary() const {
    const auto [least, most] = std::ranges::minmax(weights_);
    return "valid list of " + std::to_string(lines_.size()) +
           " different answers" +
           (least == most ? " that are all as long"
                          : ", from " + format_weight(input_.graph(), least) +
                                " to " + format_weight(input_.graph(), most));
  }

  Verdict Check(const Solution& solution, const Verdict& verdict) {
    if (!solution.listed || !verdict.valid) return verdict;
    weights_.push_back(verdict.weight);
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
  std::vector<Weight> weights_;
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

Json ToJson(const Graph& graph, Kind kind, const Solution& solution,
            const Verdict& verdict) {
  Json json = {{"valid", verdict.valid},
               {"length", verdict.valid ? Json(verdict.length) : Json()}};
  if (!verdict.valid) json["fault"] = verdict.fault;
  if (!verdict.unchecked.empty()) json["unchecked"] = verdict.unchecked;
  if (solution.line > 0) json["line"] = solution.line;
  if (solution.dimension) json["dimension"] = *solution.dimension;
  if (!verdict.valid || graph.dimension() == 0 || is_trail(kind)) return json;
  const CubeShape shape = describe(graph, kind, verdict.route.path);
  json.update({{"standard_form", shape.standard_form},
               {"symmetries", shape.symmetries},
               {"spread", shape.spread},
               {"flips", shape.flips}});
  return json;
}

}  // namespace

int Verify(const Arguments& arguments, const Host& host) {
  const Input input(arguments, host);
  const std::vector<Solution> solutions = ReadSolutions(arguments, input, host);
  CheckPrintsTransitions(arguments, input.graph());
  input.Introduce(arguments);
  if (arguments.csv) std::cout << kRecordsHeader << '\n';

  // The object's own keys are those of the first invalid row, or else the
  // longest.
  Json summary;
  Json rows = Json::array();
  bool valid = true;
  ListChecker list(input);
  absl::flat_hash_set<std::string> told;
  for (const Solution& solution : solutions) {
    const std::optional<Graph> own = OwnCube(input, solution);
    const Graph& graph = own ? *own : input.graph();
    const Verdict verdict =
        list.Check(solution, verify_solution(graph, input.problem, solution));
    if (arguments.json) {
      rows.push_back(ToJson(graph, arguments.kind, solution, verdict));
      if (valid && (!verdict.valid || verdict.length > summary["length"]))
        summary = rows.back();
    } else if (!verdict.valid) {
      std::cerr << Text(input, solution, verdict) << '\n';
    } else if (arguments.csv) {
      std::cout << to_records_row(graph, arguments.kind, verdict.route.path)
                << '\n';
    } else if (!solution.listed) {
      std::cout << Text(input, solution, verdict) << '\n';
    }
    valid = valid && verdict.valid;
    for (const std::string& note : verdict.unchecked) {
      if (!arguments.json && told.insert(note).second)
        std::cerr << "note: " << printable(note) << '\n';
    }
  }
  if (solutions[0].listed) {
    summary["count"] = solutions.size();
    if (valid && !arguments.json && !arguments.csv)
      std::cout << list.Summary() << '\n';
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
