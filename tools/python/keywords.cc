// From Python's keywords to the library's structs, and back in messages.
#include <algorithm>
#include <array>
#include <string>
#include <utility>
#include <vector>

#include "python/conversions.h"
#include "python/in_keywords.h"

namespace bix::python {
namespace {

void TakeEnd(const Keywords& given, const char* key, std::optional<Vertex>& one,
             std::vector<Vertex>& any) {
  given.Take(key, any);
  if (any.size() == 1) one = std::exchange(any, {})[0];
}

std::optional<Weight> TakeAmount(
    const Keywords& given, const char* key, const Graph& graph,
    std::optional<Weight> (*parse)(const Graph&, std::string_view)) {
  if (given[key].is_none()) return std::nullopt;
  const std::optional<Weight> amount =
      parse(graph, As<std::string>(key, given[key]));
  if (!amount) Refuse(key, given[key], "; it must be a number, 0 or more");
  return amount;
}

// Those that are not just the flag's name, with '_' for '-'.
constexpr std::array<std::pair<std::string_view, std::string_view>, 21>
    kKeywords = {{{"from", "source"},
                  {"to", "target"},
                  {"directed", "directed=True"},
                  {"undirected", "undirected=True"},
                  {"unweighted", "weight=None"},
                  {"header", "header=True"},
                  {"overwrite", "overwrite=True"},
                  {"no-two-cycles", "no_two_cycles=True"},
                  {"no-header", "header=False"},
                  {"comments", "comments=True"},
                  {"no-comments", "comments=False"},
                  {"decimal-comma", "decimal_comma=True"},
                  {"decimal-point", "decimal_comma=False"},
                  {"numeric-names", "numeric_names=True"},
                  {"text-names", "numeric_names=False"},
                  {"columns A,B", "columns=(A, B)"},
                  {"columns 1,2", "columns=(1, 2)"},
                  {"weight NAME", "weight=NAME"},
                  {"vertex-weight NAME", "vertex_weight=NAME"},
                  {"encoding windows-1252", "encoding='windows-1252'"},
                  {"algorithm subcubes", "algorithm='subcubes'"}}};

std::string_view FirstWord(std::string_view text) {
  return text.substr(
      0, text.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-"));
}

// Takes a flag, from after its dashes, off the front of the text.
std::string TakeKeyword(std::string_view& text) {
  const std::string_view flag = FirstWord(text);
  for (const auto& [words, keyword] : kKeywords) {
    if (FirstWord(words) != flag || !text.starts_with(words)) continue;
    text.remove_prefix(words.size());
    return std::string(keyword);
  }
  text.remove_prefix(flag.size());
  std::string keyword(flag);
  std::ranges::replace(keyword, '-', '_');
  const std::string value(text.starts_with(' ') ? FirstWord(text.substr(1))
                                                : "");
  const bool is_format =
      flag == "format" && std::ranges::count(graph_formats(), value) > 0;
  const bool is_column = flag == "weight" && !value.empty() && value[0] <= '9';
  if (!is_format && !is_column) return keyword;
  text.remove_prefix(1 + value.size());
  return keyword + "='" + value + "'";
}

}  // namespace

std::string InKeywords(std::string_view message) {
  std::string text;
  // The user's own text is in quotes, which open after a space.
  for (bool quoted = false; !message.empty();) {
    const bool begins_word = text.empty() || text.back() == ' ';
    if (begins_word && !quoted && message.starts_with("--") &&
        FirstWord(message).size() > 2) {
      message.remove_prefix(2);
      text += TakeKeyword(message);
      continue;
    }
    if (message[0] == '\'') quoted = begins_word && !quoted;
    text += message[0];
    message.remove_prefix(1);
  }
  return text;
}

std::vector<std::string> InKeywords(std::vector<std::string> messages) {
  for (std::string& message : messages) message = InKeywords(message);
  return messages;
}

void Refuse(std::string_view key, nb::handle value,
            const std::string& choices) {
  constexpr std::size_t kLongest = 60;
  throw InputError(
      std::string(key) + " cannot be " +
      printable(std::string(nb::repr(value).c_str()).substr(0, kLongest)) +
      choices);
}

ReadOptions ToReadOptions(const Keywords& given) {
  ReadOptions options;
  given.Take("format", options.format);
  given.Take("encoding", options.encoding);
  given.Take("weight", options.weight);
  given.Take("unweighted", options.unweighted);
  given.Take("cost", options.cost);
  given.Take("vertex_weight", options.vertex_weight);
  given.Take("directed", options.directed);
  given.Take("undirected", options.undirected);
  given.Take("header", options.header);
  given.Take("decimal_comma", options.decimal_comma);
  given.Take("numeric_names", options.numeric_names);
  given.Take("comments", options.comments);
  if (const nb::object columns = given["columns"]; !columns.is_none()) {
    const auto [source, target] =
        As<std::pair<nb::object, nb::object>>("columns", columns);
    options.source_column = nb::str(source).c_str();
    options.target_column = nb::str(target).c_str();
  }
  return options;
}

Problem ToProblem(const Keywords& given, const Graph& graph) {
  Problem problem;
  given.Choose("problem", problem.kind, Kind::kCircuit);
  TakeEnd(given, "source", problem.from, problem.from_any);
  TakeEnd(given, "target", problem.to, problem.to_any);
  given.Take("via", problem.via);
  given.Take("prefix", problem.prefix);
  given.Take("max_length", problem.max_length);
  given.Take("spread", problem.spread);
  given.Take("symmetric", problem.symmetric);
  bool no_two_cycles = false;
  given.Take("no_two_cycles", no_two_cycles);
  problem.two_cycles = !no_two_cycles;
  problem.budget = TakeAmount(given, "budget", graph, parse_budget);
  std::vector<std::pair<Vertex, Vertex>> conflicts;
  given.Take("conflicts", conflicts);
  for (const auto& [earlier, later] : conflicts)
    problem.conflicts.push_back({earlier, later});
  return problem;
}

std::optional<WorkShare> ToShare(nb::handle part) {
  if (part.is_none()) return std::nullopt;
  const auto [index, count] = As<std::pair<int, int>>("part", part);
  return WorkShare{index, count};
}

Options ToOptions(const Keywords& given, const Graph& graph,
                  const Problem& problem) {
  Options options;
  given.Choose("algorithm", options.algorithm, Algorithm::kCensus);
  given.Choose("policy", options.policy, Policy::kFewest);
  given.Choose("kernel", options.kernel, Kernel::kAvx512);
  given.Take("front_to_end", options.front_to_end);
  given.Take("paper", options.paper);
  bool no_symmetry = false;
  given.Take("no_symmetry", no_symmetry);
  options.symmetry = !no_symmetry;
  given.Take("without", options.without);
  given.Take("count_prunes", options.count_prunes);
  if (!given["extension"].is_none())
    options.extension = ToExtension(given["extension"]);
  given.Take("threads", options.threads);
  given.Take("memory", options.memory_mib);
  given.Take("seed", options.seed);
  given.Take("time_limit", options.time_limit);
  given.Take("expansion_limit", options.expansion_limit);
  given.Take("step_limit", options.step_limit);
  given.Take("checkpoint", options.checkpoint);
  given.Take("checkpoint_every", options.checkpoint_every);
  given.Take("all", options.all);
  given.Take("list", options.list);
  options.part = ToShare(given["part"]);
  given.Take("ledger", options.ledger);
  given.Take("output", options.output);
  given.Take("overwrite", options.overwrite);
  std::vector<std::pair<std::string, std::filesystem::path>> files;
  given.Take("other_files", files);
  for (const auto& [role, path] : files)
    options.other_files.push_back({role, path, role == "start_from"});
  options.at_least = TakeAmount(given, "at_least", graph, parse_weight);
  std::vector<nb::dict> starts;
  given.Take("start_from", starts);
  if (starts.empty()) return options;
  std::vector<Solution> solutions;
  solutions.reserve(starts.size());
  for (const nb::dict& fields : starts)
    solutions.push_back(ToSolution(Keywords(fields)));
  Route start = route_to_start_from(graph, problem, solutions);
  options.population = population_to_start_from(graph, solutions);
  options.start = std::move(start.path);
  options.start_edges = std::move(start.edges);
  return options;
}

Solution ToSolution(const Keywords& given) {
  Solution solution;
  given.Take("path", solution.path);
  given.Take("edges", solution.edges);
  given.Take("closed", solution.closed);
  given.Take("length", solution.length);
  given.Take("dimension", solution.dimension);
  given.Take("fault", solution.fault);
  given.Take("listed", solution.listed);
  given.Take("contradictory", solution.contradictory);
  if (given["claims"].is_none()) return solution;
  const Keywords claims(As<nb::dict>("claims", given["claims"]));
  claims.Take("problem", solution.claims.problem);
  claims.Take("status", solution.claims.status);
  claims.Take("weight", solution.claims.weight);
  claims.Take("cost", solution.claims.cost);
  claims.Take("upper_bound", solution.claims.upper_bound);
  claims.Take("question", solution.claims.question);
  return solution;
}

}  // namespace bix::python
