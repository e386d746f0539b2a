#include "cli/report.h"

#include <algorithm>
#include <iostream>

#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"

#include <nlohmann/json.hpp>

namespace bix::cli {
namespace {

using absl::StrFormat;

std::string Field(const char* name, std::string_view value) {
  return StrFormat("%-12s %s\n", name, std::string(value));
}

std::string WorkText(const Graph& graph, const Result& result) {
  std::string text;
  if (const std::optional<ShareResult>& part = result.part)
    text += Field("part", StrFormat("%d/%d, %s, with a bound of %s",
                                    part->share.index, part->share.count,
                                    part->complete ? "complete" : "unfinished",
                                    Exact(graph, part->upper_bound, "none")));
  if (result.proved_by) text += Field("proved_by", *result.proved_by);
  if (result.count)
    text += Field("count", std::to_string(*result.count) +
                               (result.count_complete ? " (all of them)"
                                : result.part         ? " (of this share)"
                                              : " (the list is incomplete)"));
  if (!result.prunes.empty())
    text += Field("prunes",
                  absl::StrJoin(result.prunes, ", ", absl::PairFormatter(" ")));
  return text + Field("expansions", std::to_string(result.expansions)) +
         Field("seconds", StrFormat("%.3f", result.seconds)) +
         Field("threads", std::to_string(result.threads));
}

}  // namespace

std::string Exact(const Graph& graph, std::optional<Weight> value,
                  const char* none) {
  return value ? format_weight(graph, *value) : none;
}

void Warn(const std::string& message) {
  std::cerr << "bix: warning: " << printable(message) << '\n';
}

// To parse the object would round its weights to doubles.
std::string WithWarnings(std::string object,
                         const std::vector<std::string>& warnings) {
  const std::string list = nlohmann::json(warnings).dump(
      -1, ' ', false, nlohmann::json::error_handler_t::replace);
  return object.insert(object.rfind('}'), ", \"warnings\": " + printable(list));
}

std::string ResultText(const Graph& graph, const Result& result,
                       bool on_terminal) {
  constexpr int kWidestArt = 40;
  // What is in view on a small terminal, beside the command and the prompt.
  constexpr int kRowsInView = 20;
  std::string status(to_string(result.status));
  if (result.stop_reason != StopReason::kFinished) {
    status +=
        StrFormat(" (stopped: %s)", std::string(to_string(result.stop_reason)));
  }
  std::string head =
      result.index ? Field("index", std::to_string(*result.index)) : "";
  head += Field("problem", to_string(result.kind)) + Field("status", status);
  if (result.length) head += Field("length", std::to_string(*result.length));
  if (result.weight)
    head += Field("weight", format_weight(graph, *result.weight));
  if (result.cost) head += Field("cost", format_cost(graph, *result.cost));
  if (result.upper_bound)
    head += Field("upper_bound", format_weight(graph, *result.upper_bound));

  std::string walk;
  if (result.length) walk += Field("path", format_path(graph, result));
  if (!result.edges.empty())
    walk += Field("edges", absl::StrJoin(result.edges, " "));
  if (result.length && graph.dimension() > 0)
    walk += Field("transitions", absl::StrJoin(transitions(result), " "));
  const bool has_art = result.length && graph.rows() > 0 &&
                       std::max(graph.rows(), graph.columns()) <= kWidestArt;
  const std::string art = has_art ? "\n" + to_text_art(graph, result) : "";

  const std::string tail = WorkText(graph, result);
  std::string text = head + walk + tail + art;
  const std::int64_t rows =
      std::ranges::count(text, '\n') + std::ssize(walk) / kTerminalColumns;
  if (!on_terminal || rows <= kRowsInView || result.index) return text;
  return walk + art + "\n" + head + tail;
}

std::string EstimateText(const Graph& graph, const Estimate& estimate) {
  const double error =
      estimate.standard_error / std::max(estimate.expansions, 1.0);
  const auto figure = [&](double value) {
    return StrFormat("%.3g +/- %.2g", value, value * error);
  };
  std::string text =
      Field("expansions", figure(estimate.expansions)) +
      Field("core_hours", figure(estimate.core_hours)) +
      Field("incumbent", Exact(graph, estimate.incumbent, "none")) +
      Field("samples", std::to_string(estimate.samples)) +
      "An estimate of the proof's cost, plus or minus one standard error.\n";
  if (!estimate.note.empty())
    text += "It is 0 because " + estimate.note + ".\n";
  if (!(error <= 1.0 / 3)) {
    text +=
        "A few samples dominate it, so it is probably too low; raise "
        "--time-limit.\n";
  }
  return text;
}

std::string EstimateJson(const Graph& graph, Kind kind,
                         const Estimate& estimate) {
  const double error =
      estimate.standard_error / std::max(estimate.expansions, 1.0);
  using Json = nlohmann::ordered_json;
  const Json object = {
      {"problem", to_string(kind)},
      {"expansions", estimate.expansions},
      {"expansions_standard_error", estimate.standard_error},
      {"core_hours", estimate.core_hours},
      {"core_hours_standard_error", estimate.core_hours * error},
      {"incumbent", Json::parse(Exact(graph, estimate.incumbent, "null"))},
      {"samples", estimate.samples},
      {"note", estimate.note.empty() ? Json() : Json(estimate.note)}};
  return object.dump() + "\n";
}

}  // namespace bix::cli
