#include <bit>
#include <nlohmann/json.hpp>

#include "absl/strings/str_join.h"
#include "base/text.h"
#include "bix/solve.h"
#include "bix/write.h"
#include "graph/stated_question.h"
#include "io/answer_line.h"

namespace bix {
namespace {

using nlohmann::json;

std::string Dumped(const json& value) {
  return Printable(value.dump(-1, ' ', false, json::error_handler_t::replace));
}

// Builds an object from members that are already JSON text, because an exact
// weight may have more digits than the double that nlohmann would keep.
class Object {
 public:
  void AddText(std::string_view key, const std::string& value) {
    text_ += Cat(text_.empty() ? "{\"" : ", \"", key, "\": ", value);
  }
  void Add(std::string_view key, const json& value) {
    AddText(key, Dumped(value));
  }
  std::string Finish() const { return text_ + "}"; }

 private:
  std::string text_;
};

json Names(const Graph& graph, const std::vector<Vertex>& path) {
  json names = json::array();
  for (const Vertex v : path) {
    const std::string name = graph.name(v);
    names.push_back(graph.numbered() ? json(ParseInteger(name).value_or(v))
                                     : json(name));
  }
  return names;
}

std::string QuestionText(const Graph& graph, const StatedQuestion& question) {
  Object object;
  object.Add("graph", !question.graph_name.empty() ? json(question.graph_name)
                      : graph.dimension() > 0
                          ? json(Cat("cube:", graph.dimension()))
                          : json());
  for (const auto& [name, type, values] : KeysOf(graph, question)) {
    if (type == QuestionKey::Type::kVertices) {
      object.AddText(name, graph.numbered()
                               ? Cat("[", absl::StrJoin(values, ","), "]")
                               : Dumped(values));
    } else if (values.empty()) {
      object.Add(name, json());
    } else {
      object.AddText(name, type == QuestionKey::Type::kText ? Dumped(values[0])
                                                            : values[0]);
    }
  }
  return object.Finish();
}

}  // namespace

std::vector<int> transitions(const Result& result) {
  const std::vector<Vertex>& path = result.path;
  std::vector<int> flips(result.length.value_or(0));
  for (std::size_t i = 0; i < flips.size(); ++i) {
    flips[i] =
        std::countr_zero<unsigned>(path[i] ^ path[(i + 1) % path.size()]);
  }
  return flips;
}

std::string packed_transitions(const Result& result) {
  std::string word;
  for (const int flip : transitions(result))
    word += static_cast<char>(flip < 10 ? '0' + flip : 'a' + (flip - 10));
  return word;
}

std::string to_records_row(const Graph& cube, Kind kind,
                           std::span<const Vertex> path) {
  const Result answer = {
      .path = {path.begin(), path.end()},
      .length = std::ssize(path) - (is_cyclic(kind) ? 0 : 1)};
  return Cat(cube.dimension(), ",", *answer.length, ",",
             absl::StrJoin(transitions(answer), " "), ",",
             absl::StrJoin(path, " "));
}

std::string printable(std::string_view text) { return Printable(text); }

std::string AnswerLine(const Graph& graph, const Route& route) {
  Object object;
  object.Add("path", Names(graph, route.path));
  if (!route.edges.empty()) object.Add("edges", route.edges);
  return object.Finish() + "\n";
}

Route RouteOfLine(const Graph& graph, const std::string& line) {
  try {
    const json object = json::parse(line);
    Route route = {.edges = object.value("edges", std::vector<std::int64_t>())};
    for (const json& name : object.at("path")) {
      route.path.push_back(
          graph.find(name.is_string() ? name.get<std::string>() : name.dump())
              .value_or(-1));
    }
    return route;
  } catch (const json::exception&) {
    return {};
  }
}

std::string format_path(const Graph& graph, const Result& result) {
  std::string text;
  for (const Vertex v : result.path) {
    const std::string name = graph.name(v);
    const bool plain = !name.empty() &&
                       name.find_first_of(" \"#%") == std::string::npos &&
                       Printable(name) == name;
    text += Cat(text.empty() ? "" : " ", plain ? name : Dumped(name));
  }
  return text;
}

std::string to_json(const Graph& graph, const Result& result) {
  const auto exact = [&](std::optional<Weight> weight) {
    return weight ? format_weight(graph, *weight) : "null";
  };
  Object object;
  object.Add("status", to_string(result.status));
  object.Add("problem", to_string(result.kind));
  object.Add("length", result.length ? json(*result.length) : json());
  if (graph.weighted()) object.AddText("weight", exact(result.weight));
  object.AddText("upper_bound", exact(result.upper_bound));
  object.Add("path", Names(graph, result.path));
  if (graph.dimension() > 0) object.Add("transitions", transitions(result));
  if (is_trail(result.kind) || result.cost) object.Add("edges", result.edges);
  if (result.cost) object.AddText("cost", format_cost(graph, *result.cost));
  object.Add("expansions", result.expansions);
  object.Add("seconds", result.seconds);
  object.Add("threads", result.threads);
  object.Add("stop_reason", to_string(result.stop_reason));
  object.Add("steps", result.steps);
  object.Add("expansions_to_find", result.expansions_to_find);
  object.Add("seconds_to_find", result.seconds_to_find);
  object.Add("resumed", result.resumed);
  object.Add("proved_by", result.proved_by ? json(*result.proved_by) : json());
  if (graph.dimension() > 0) object.Add("packed", packed_transitions(result));
  object.Add("warnings", result.warnings);
  if (result.count) {
    object.Add("count", *result.count);
    object.Add("count_complete", result.count_complete);
  }
  if (result.part) {
    Object part;
    part.Add("index", result.part->share.index);
    part.Add("count", result.part->share.count);
    part.Add("complete", result.part->complete);
    part.AddText("upper_bound", exact(result.part->upper_bound));
    object.AddText("part", part.Finish());
  }
  if (!result.prunes.empty()) object.Add("prunes", result.prunes);
  if (result.index) object.Add("index", *result.index);
  if (result.question)
    object.AddText("question", QuestionText(graph, *result.question));
  object.Add("seed", result.seed);
  object.Add("version", version());
  object.Add("commit", commit());
  return object.Finish();
}

}  // namespace bix
