#include "verify/claims.h"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_join.h"
#include "base/text.h"
#include "bix/error.h"
#include "graph/stated_question.h"

namespace bix {
namespace {

class ClaimChecker {
 public:
  ClaimChecker(const Graph& graph, const Problem& problem,
               const Solution& solution, const Verdict& verdict)
      : graph_(graph),
        problem_(problem),
        solution_(solution),
        claims_(solution.claims),
        verdict_(verdict),
        value_(FormatDecimal(verdict.weight, graph.decimals())) {}

  std::string FirstFault() {
    for (const std::string& fault :
         {Differs("problem", claims_.problem,
                  std::string(to_string(problem_.kind))),
          QuestionFault(),
          Differs("length", solution_.length ? Cat(*solution_.length) : "",
                  Cat(verdict_.length)),
          Differs("weight", claims_.weight, value_), CostFault(),
          BoundFault()}) {
      if (!fault.empty()) return fault;
    }
    return "";
  }

  std::vector<std::string> TakeUnchecked() { return std::move(unchecked_); }

 private:
  static std::string Differs(const char* what, const std::string& claimed,
                             const std::string& truth) {
    return claimed.empty() || claimed == truth
               ? ""
               : Cat("the file says that the ", what, " is ", claimed,
                     ", but it is ", truth);
  }

  std::string CostFault() {
    if (problem_.budget)
      return Differs("cost", claims_.cost,
                     FormatDecimal(verdict_.cost, graph_.cost_decimals()));
    if (!claims_.cost.empty() ||
        (!solution_.edges.empty() && !uses_links(problem_)))
      unchecked_.emplace_back(
          "the file's edges and cost are not checked without --budget");
    return "";
  }

  // A bound can be held only against the answer beside it.
  std::string BoundFault() {
    const std::string& bound = claims_.upper_bound;
    const std::string& status = claims_.status;
    const bool tight = bound.empty() || bound == value_;
    if (!tight && parse_weight(graph_, bound) <= verdict_.weight)
      return Cat("the file says that the upper bound is ", bound,
                 ", but its own answer has ", value_);
    if (!status.empty() && status != "feasible" &&
        !(status == "optimal" && tight))
      return Cat("the file says that the status is ", status,
                 ", but it has an answer of ", value_,
                 tight ? "" : " and a bound of " + bound);
    if (!status.empty() || !bound.empty())
      unchecked_.push_back(Cat("the file's status",
                               status.empty() ? "" : Cat(" (", status, ")"),
                               " and upper bound are not checked: verify "
                               "proves only that the answer is valid"));
    return "";
  }

  // The answer must be one to the file's own question too, where that differs.
  std::string QuestionFault() {
    if (claims_.question.empty()) return "";
    const std::vector<std::string_view> differing =
        DifferingKeys(claims_.question, graph_, {problem_});
    if (differing.empty()) return "";
    const auto differs = [&](std::string_view key) {
      return std::ranges::count(differing, key) > 0;
    };
    if (differs("problem"))
      return Differs("problem", One("problem"),
                     std::string(to_string(problem_.kind)));
    if ((differs("digest") && !One("digest").empty()) ||
        (differs("links") && uses_links(problem_) && !One("links").empty()))
      return "the file is for another graph, or for one with other weights or "
             "costs";
    unchecked_.push_back(
        Cat("the file's question differs in: ",
            absl::StrJoin(
                differing, ", ",
                [](std::string* text, std::string_view key) { *text += key; }),
            differs("conflicts") && !One("conflicts").empty()
                ? "; its conflicts are not checked"
                : "",
            differs("extension") ? "; its extension is not checked" : ""));
    try {
      const Problem stated = StatedProblem();
      const Verdict verdict =
          verify_route(graph_, stated,
                       {verdict_.route.path,
                        uses_links(stated) ? verdict_.route.edges
                                           : std::vector<std::int64_t>()});
      return verdict.valid ? ""
                           : "it is no answer to the file's own question: " +
                                 verdict.fault;
    } catch (const InputError& error) {
      return Cat("the file's own question makes no sense: ", error.what());
    }
  }

  // Without what the file has only a digest of.
  Problem StatedProblem() const {
    const auto vertices = [&](const char* key) {
      std::vector<Vertex> found;
      for (const std::string& name : All(key)) found.push_back(graph_.at(name));
      return found;
    };
    Problem stated = {
        .kind = problem_.kind,
        .spread = static_cast<int>(ParseInteger(One("spread")).value_or(2)),
        .symmetric = One("symmetric") == "true",
        .from_any = vertices("from"),
        .to_any = vertices("to"),
        .via = vertices("via"),
        .max_length = ParseInteger(One("max_length")),
        .budget = problem_.budget ? parse_budget(graph_, One("budget"))
                                  : std::nullopt,
        .two_cycles = One("two_cycles") != "false",
        .prefix = vertices("prefix")};
    // A prefix takes no choice of ends.
    if (stated.from_any.size() == 1)
      stated.from = std::exchange(stated.from_any, {})[0];
    if (stated.to_any.size() == 1)
      stated.to = std::exchange(stated.to_any, {})[0];
    return stated;
  }

  std::vector<std::string> All(const char* key) const {
    const auto found = claims_.question.find(key);
    return found == claims_.question.end() ? std::vector<std::string>()
                                           : found->second;
  }
  std::string One(const char* key) const {
    return absl::StrJoin(All(key), " ");
  }

  const Graph& graph_;
  const Problem& problem_;
  const Solution& solution_;
  const Claims& claims_;
  const Verdict& verdict_;
  const std::string value_;
  std::vector<std::string> unchecked_;
};

}  // namespace

Verdict CheckClaims(const Graph& graph, const Problem& problem,
                    const Solution& solution, Verdict verdict) {
  ClaimChecker checker(graph, problem, solution, verdict);
  if (std::string fault = checker.FirstFault(); !fault.empty())
    return {.fault = std::move(fault)};
  verdict.unchecked = checker.TakeUnchecked();
  return verdict;
}

}  // namespace bix
