// From the library's structs to the fields of Python's classes.
#include "python/conversions.h"
#include "python/in_keywords.h"

namespace bix::python {
namespace {

nb::object FromDecimal(const std::string& text, int decimals) {
  const nb::str number(text.c_str());
  return decimals == 0 ? nb::object(nb::int_(number))
                       : nb::object(nb::float_(number));
}

nb::object FromCost(const Graph& graph, std::optional<Weight> cost) {
  return cost ? FromDecimal(format_cost(graph, *cost), graph.cost_decimals())
              : nb::none();
}

nb::dict CountsOf(const Parallelism& counts) {
  nb::dict fields;
  fields["rounds"] = counts.rounds;
  fields["handovers"] = counts.handovers;
  fields["longest_chain"] = counts.longest_chain;
  fields["shared_writes"] = counts.shared_writes;
  fields["waits"] = counts.waits;
  fields["table_probes"] = counts.table_probes;
  fields["serial_seconds"] = counts.serial_seconds;
  return fields;
}

}  // namespace

nb::object FromWeight(const Graph& graph, std::optional<Weight> weight) {
  if (!weight || graph.decimals() == 0) return nb::cast(weight);
  return FromDecimal(format_weight(graph, *weight), graph.decimals());
}

nb::dict FieldsOf(const Result& result, const Graph& graph) {
  nb::dict fields;
  fields["status"] = to_string(result.status);
  fields["problem"] = to_string(result.kind);
  fields["path"] = result.path;
  fields["length"] = result.length;
  fields["weight"] = FromWeight(graph, result.weight);
  fields["upper_bound"] = FromWeight(graph, result.upper_bound);
  fields["edges"] = result.edges;
  fields["cost"] = FromCost(graph, result.cost);
  const bool on_cube = graph.dimension() > 0;
  fields["transitions"] = on_cube ? nb::cast(transitions(result)) : nb::none();
  fields["packed"] =
      on_cube ? nb::cast(packed_transitions(result)) : nb::none();
  fields["stop_reason"] = to_string(result.stop_reason);
  fields["proved_by"] = result.proved_by;
  fields["expansions"] = result.expansions;
  fields["steps"] = result.steps;
  fields["seconds"] = result.seconds;
  fields["threads"] = result.threads;
  fields["expansions_to_find"] = result.expansions_to_find;
  fields["seconds_to_find"] = result.seconds_to_find;
  fields["resumed"] = result.resumed;
  fields["count"] = result.count;
  fields["count_complete"] = result.count_complete;
  nb::dict times;
  for (const MethodTime& each : result.method_times)
    times[each.method.c_str()] = each.seconds;
  fields["method_times"] = times;
  fields["seed"] = result.seed;
  fields["prunes"] = result.prunes;
  fields["kept"] = InKeywords(result.kept);
  fields["parallelism"] = CountsOf(result.parallelism);
  if (!result.part) return fields;
  nb::dict part;
  part["index"] = result.part->share.index;
  part["count"] = result.part->share.count;
  part["complete"] = result.part->complete;
  part["upper_bound"] = FromWeight(graph, result.part->upper_bound);
  fields["part"] = part;
  return fields;
}

nb::dict FieldsOf(const Progress& progress) {
  nb::dict fields;
  fields["result"] = nb::cast(progress.result, nb::rv_policy::copy);
  fields["improved"] = progress.improved;
  fields["expansions_per_second"] = progress.expansions_per_second;
  fields["share_done"] = progress.share_done;
  fields["seconds_left"] = progress.seconds_left;
  fields["length_at_hand"] = progress.length_at_hand;
  fields["proof_out_of_reach"] = progress.proof_out_of_reach;
  nb::dict shares;
  for (const auto& [method, share] : progress.methods)
    shares[method.c_str()] = share;
  fields["methods"] = shares;
  return fields;
}

nb::dict FieldsOf(const Estimate& estimate, const Graph& graph) {
  nb::dict fields;
  fields["expansions"] = estimate.expansions;
  fields["standard_error"] = estimate.standard_error;
  fields["core_hours"] = estimate.core_hours;
  fields["samples"] = estimate.samples;
  fields["incumbent"] = FromWeight(graph, estimate.incumbent);
  fields["note"] = InKeywords(estimate.note);
  return fields;
}

nb::dict FieldsOf(const ExtensionCheck& check) {
  nb::dict fields;
  fields["passed"] = check.passed;
  fields["fault"] = check.fault;
  fields["forward"] = check.forward;
  fields["backward"] = check.backward;
  fields["answer"] = check.answer;
  fields["nodes"] = check.nodes;
  return fields;
}

nb::dict FieldsOf(const Solution& solution) {
  nb::dict fields;
  fields["path"] = solution.path;
  fields["edges"] = solution.edges;
  fields["closed"] = solution.closed;
  fields["length"] = solution.length;
  fields["dimension"] = solution.dimension;
  fields["line"] = solution.line;
  fields["fault"] = solution.fault;
  fields["listed"] = solution.listed;
  fields["contradictory"] = solution.contradictory;
  const auto& [problem, status, weight, cost, upper_bound, question] =
      solution.claims;
  nb::dict claims;
  for (const auto& [key, text] : {std::pair("problem", problem),
                                  {"status", status},
                                  {"weight", weight},
                                  {"cost", cost},
                                  {"upper_bound", upper_bound}}) {
    if (!text.empty()) claims[key] = text;
  }
  if (!question.empty()) claims["question"] = question;
  fields["claims"] = claims;
  return fields;
}

nb::dict FieldsOf(const Verdict& verdict, const Graph& graph) {
  nb::dict fields;
  fields["valid"] = verdict.valid;
  fields["fault"] = verdict.fault;
  fields["length"] = verdict.length;
  fields["weight"] = FromWeight(graph, verdict.weight);
  fields["cost"] = FromCost(graph, verdict.cost);
  fields["path"] = verdict.route.path;
  fields["edges"] = verdict.route.edges;
  fields["unchecked"] = InKeywords(verdict.unchecked);
  return fields;
}

nb::dict FieldsOf(const AuditReport& report) {
  nb::dict fields;
  fields["passed"] = report.passed;
  fields["fault"] = report.fault;
  fields["claim"] = report.claim;
  fields["checked"] = report.checked;
  fields["trusted"] = report.trusted;
  fields["families"] = report.families;
  fields["classes"] = report.classes;
  fields["classes_redone"] = report.classes_redone;
  fields["patterns"] = report.patterns;
  fields["halves"] = report.halves;
  fields["halves_redone"] = report.halves_redone;
  fields["seed"] = report.seed;
  return fields;
}

}  // namespace bix::python
