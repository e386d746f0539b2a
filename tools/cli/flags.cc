#include "cli/flags.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/text.h"

namespace bix::cli {
namespace {

constexpr const char* kGraphHelp =
    "cube:D; grid:RxC, or torus, king or knight likewise; a file; or - for "
    "standard input";

// A number times its unit.
double Measured(const std::string& text,
                const std::map<std::string, double>& units,
                const char* wanted) {
  constexpr double kMost = 1e18;
  std::string product = text;
  double number = 0;
  try {
    CLI::AsNumberWithUnit{units}(product);
  } catch (const CLI::ValidationError&) {
    product.clear();
  }
  if (!CLI::detail::lexical_cast(product, number) ||
      !(std::abs(number) <= kMost))
    throw CLI::ValidationError(Cat("must be ", wanted, ", not ", Quote(text)));
  return number;
}

std::string InMebibytes(const std::string& text) {
  if (std::int64_t plain = 0; CLI::detail::lexical_cast(text, plain))
    return text;
  std::map<std::string, double> units;
  for (const auto& [prefix, size] :
       {std::pair("m", 1), {"g", 1 << 10}, {"t", 1 << 20}}) {
    for (const char* suffix : {"", "b", "ib"})
      units[Cat(prefix, suffix)] = size;
  }
  return Cat(static_cast<std::int64_t>(
      Measured(text, units, "a size such as 512, 512M or 4G")));
}

void AddReading(CLI::App& app, ReadOptions& read) {
  app.option_defaults()->group("Reading the graph");
  app.add_option(
         "--format", read.format,
         "Override detection: " + CLI::detail::join(graph_formats(), ", "))
      ->type_name("NAME");
  app.add_option("--encoding", read.encoding,
                 "Override detection, as in utf-8 or windows-1252")
      ->type_name("NAME");
  auto* weight =
      app.add_option("--weight", read.weight,
                     "The column or attribute that holds the weights")
          ->type_name("NAME");
  app.add_flag("--unweighted", read.unweighted, "Ignore the file's weights")
      ->excludes(weight);
  app.add_option("--cost", read.cost,
                 "The column or attribute that holds the costs, for --budget")
      ->type_name("NAME");
  app.add_option("--vertex-weight", read.vertex_weight,
                 "The attribute, or the column of --vertex-weights, that holds "
                 "the vertices' weights")
      ->type_name("NAME");
  const auto set_columns = [&read](const std::string& pair) {
    const std::size_t comma = pair.find(',');
    if (comma == 0 || comma == std::string::npos || comma + 1 == pair.size())
      throw InputError(
          "--columns takes two names or numbers, as in 'u,v' or '2,3'");
    read.source_column = pair.substr(0, comma);
    read.target_column = pair.substr(comma + 1);
  };
  app.add_option_function<std::string>(
         "--columns", set_columns,
         "The columns of the two ends, by name or from 1")
      ->type_name("A,B");
  auto* directed =
      app.add_flag("--directed", read.directed,
                   "Take edges as arcs, from the first end to the second");
  app.add_flag("--undirected", read.undirected, "Take arcs as edges")
      ->excludes(directed);
  const auto either = [&](std::optional<bool>& choice, const char* yes,
                          const char* yes_help, const char* no,
                          const char* no_help) {
    app.add_flag_callback(
        yes, [&choice] { choice = true; }, yes_help);
    app.add_flag_callback(
        no, [&choice] { choice = false; }, no_help);
  };
  either(read.header, "--header", "An edge list's first row is a header",
         "--no-header", "An edge list's first row is an edge");
  either(read.decimal_comma, "--decimal-comma", "The weight 1,250 is 1.25",
         "--decimal-point", "The weight 1,250 is 1250");
  either(read.numeric_names, "--numeric-names",
         "The names 2.0 and 2 are one vertex", "--text-names",
         "Take every name as it is written");
  either(read.comments, "--comments", "The row '#a,b' is a comment",
         "--no-comments", "The row '#a,b' is an edge");
}

}  // namespace

std::string InSeconds(const std::string& text) {
  if (double plain = 0; CLI::detail::lexical_cast(text, plain)) return text;
  return std::to_string(Measured(
      text, {{"s", 1}, {"m", 60}, {"min", 60}, {"h", 3600}, {"d", 86400}},
      "a time such as 90, 5m, 2h or 3d"));
}

void AddProblem(CLI::App& app, Arguments& arguments) {
  app.add_option("GRAPH", arguments.graph, kGraphHelp)
      ->required()
      ->type_name("");
  app.option_defaults()->group("Problem");
  const auto add_vertices = [&](const char* flag,
                                std::vector<std::string>& names,
                                const char* help) {
    app.add_option_function<std::string>(
           flag, [&names](const std::string& name) { names.push_back(name); },
           help)
        ->type_name("V")
        ->trigger_on_parse();
  };
  add_vertices("--from", arguments.from,
               "The first vertex, or one that the cycle passes through; repeat "
               "it for a choice");
  add_vertices("--to", arguments.to,
               "The last vertex, likewise; a cell is a number or row,column");
  add_vertices("--via", arguments.via,
               "A vertex that the answer must visit; repeat it for more");
  app.add_option("--prefix", arguments.prefix,
                 "The answer begins with this walk")
      ->type_name("FILE");
  AddWhole(app, "--max-length", arguments.max_length,
           "The most edges that the answer may have");
  app.add_option(
         "--budget", arguments.budget,
         "The most that the answer may cost; an edge costs its weight, or 1")
      ->type_name("W");
  const auto set_conflicts = [&arguments](const std::string& file) {
    arguments.conflicts = file;
    arguments.read.side_files = true;
  };
  app.add_option_function<std::string>(
         "--conflicts", set_conflicts,
         "Lines 'u v': after u, the path may not visit v")
      ->type_name("FILE");
  AddWhole(app, "--spread", arguments.spread,
           "In a cube, vertices j steps apart differ in min(j, K) bits or "
           "more; default 2")
      ->type_name("K");
  app.add_flag("--symmetric", arguments.symmetric,
               "A cube's coil whose transitions are one word, twice");
  app.add_flag_callback(
      "--no-two-cycles", [&arguments] { arguments.two_cycles = false; },
      "With arcs, a cycle or coil needs three");
  AddReading(app, arguments.read);
  // CLI11 sets options in the order that they were added.
  const auto set_vertex_weights = [&arguments](const std::string& file) {
    ReadOptions& read = arguments.read;
    arguments.vertex_weights = file;
    read.side_files = true;
    read.vertex_weight_column = std::exchange(read.vertex_weight, "");
  };
  app.add_option_function<std::string>(
         "--vertex-weights", set_vertex_weights,
         "A table of vertices and weights; each visited vertex adds its own")
      ->type_name("FILE");
}

void AddSearch(CLI::App& app, Arguments& arguments) {
  Options& options = arguments.options;
  app.option_defaults()->group("Search");
  app.add_option("--at-least", arguments.at_least,
                 "Decide only whether an answer this long or heavy exists")
      ->type_name("N");
  AddChoice(app, "--algorithm", options.algorithm,
            NamesUpTo(Algorithm::kCensus),
            "Default auto: BiXDFBnB, and every other method that applies");
  AddChoice(app, "--policy", options.policy, NamesUpTo(Policy::kFewest),
            "Which head moves; default fewest");
  app.add_flag(
      "--front-to-end", options.front_to_end,
      "Bound from each head to the opposite end, not between the heads");
  app.add_flag("--paper", options.paper,
               "Run the algorithm as published; on one thread, unless "
               "--threads is given");
  app.add_flag_callback(
      "--no-symmetry", [&options] { options.symmetry = false; },
      "No symmetric-state pruning");
  app.add_option_function<std::string>(
         "--without",
         [&options](const std::string& rule) {
           options.without.push_back(rule);
         },
         "Turn off a bound or symmetry rule; repeat it for more: " +
             CLI::detail::join(rule_names(), ", "))
      ->type_name("RULE")
      ->trigger_on_parse();
  AddChoice(app, "--kernel", options.kernel, NamesUpTo(Kernel::kAvx512),
            "Force a cube kernel, as BIX_KERNEL does");
  AddWhole(app, "--seed", options.seed,
           "The seed of everything random; default 1")
      ->type_name("N");
  app.option_defaults()->group("Limits");
  AddDuration(app, "--time-limit", options.time_limit,
              "Stop after this long: 90, 5m, 2h or 3d");
  AddWhole(app, "--expansion-limit", options.expansion_limit,
           "Stop after this many expansions");
  AddWhole(app, "--step-limit", options.step_limit,
           "Stop after this many steps of local search");
  AddWhole(app, "--memory", arguments.memory_mib,
           "The most to use beyond the graph: 512, 512M or 4G; default: half "
           "of the machine's")
      ->type_name("SIZE")
      ->transform(InMebibytes);
}

CLI::Option* AddPart(CLI::App& app, std::optional<WorkShare>& part,
                     const char* help) {
  const auto set = [&part](const std::string& text) {
    const std::size_t slash = text.find('/');
    const auto number = [](const std::string& digits) {
      return static_cast<int>(std::clamp<std::int64_t>(
          ParseInteger(digits).value_or(0), 0, kMaxShares + 1));
    };
    // The library says what is wrong with it.
    part = {number(text.substr(0, slash)),
            slash == std::string::npos ? 0 : number(text.substr(slash + 1))};
  };
  return app.add_option_function<std::string>("--part", set, help)
      ->type_name("I/N");
}

void AddNotation(CLI::App& app, Arguments& arguments) {
  AddChoice(app, "--notation", arguments.notation, NamesUpTo(Notation::kHex),
            "How a solution or prefix lists a walk on a cube");
}

CLI::Option* AddReporting(CLI::App& app, Arguments& arguments) {
  app.option_defaults()->group("Output");
  app.add_flag("-q,--quiet", arguments.quiet, "No progress");
  return app.add_flag("--json", arguments.json, "Print one JSON object");
}

}  // namespace bix::cli
