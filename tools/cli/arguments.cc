#include "cli/arguments.h"

#include <CLI/CLI.hpp>
#include <cctype>
#include <cstdlib>
#include <iostream>
#include <map>
#include <random>

#include "absl/strings/numbers.h"

namespace bix::cli {
namespace {

constexpr int kMostThreads = 4096;

constexpr const char* kGraphHelp =
    "cube:D, grid:RxC, a file, or - for standard input";

constexpr const char* kExamples = R"(Examples:
  bix coil cube:7                          prove the longest coil of the 7-cube
  bix snake cube:10 --time-limit 60        the longest snake found in a minute
  bix snake cube:8 --checkpoint run.ckpt   a long run; the same command resumes it
  bix path maze.map --from 0,0 --to 12,12  the longest path between two cells
  bix cycle roads.csv --json               the longest cycle of an edge list
  bix trail dominoes.txt                   the longest walk that repeats no edge
  bix verify snake cube:10 snake.txt       check a published snake
  bix audit coil7.jsonl --sample all       check a proof that --ledger recorded
  bix scaling coil cube:7 --threads 1,2    measure the speedup
  bix generate grid 8x8 --blocked 12       a random grid, as a map

Exit codes: 0 a result was printed; 1 failure, or an invalid solution or ledger;
2 bad arguments or input; 130 or 143 interrupted, after printing and saving the result.)";

template <class Enum>
using Names = std::map<std::string, Enum>;

const Names<Kind>& Kinds() {
  static const Names<Kind> kKinds = {
      {"path", Kind::kPath},   {"snake", Kind::kSnake},
      {"cycle", Kind::kCycle}, {"coil", Kind::kCoil},
      {"trail", Kind::kTrail}, {"circuit", Kind::kCircuit}};
  return kKinds;
}

const Names<Kernel>& Kernels() {
  static const Names<Kernel> kKernels = {{"portable", Kernel::kPortable},
                                         {"avx2", Kernel::kAvx2},
                                         {"avx512", Kernel::kAvx512}};
  return kKernels;
}

template <class Enum>
std::string Listed(const Names<Enum>& names) {
  std::string list;
  for (const auto& [name, value] : names)
    list += (list.empty() ? "" : "|") + name;
  return list;
}

template <class Enum>
Enum Chosen(const std::string& what, const std::string& name,
            const Names<Enum>& names) {
  const auto found = names.find(name);
  if (found == names.end())
    throw InputError(what + " must be " + Listed(names) + ", not '" + name +
                     "'");
  return found->second;
}

template <class Target, class Enum>
CLI::Option* AddChoice(CLI::App& app, const std::string& flag, Target& target,
                       const Names<Enum>& names, const std::string& help) {
  const auto set = [flag, names, &target](const std::string& name) {
    target = Chosen(flag, name, names);
  };
  return app.add_option_function<std::string>(flag, set, help)
      ->type_name(Listed(names));
}

CLI::Validator Between(int low, int high) {
  return {[=](const std::string& text) {
            int value = 0;
            const bool fits = CLI::detail::lexical_cast(text, value) &&
                              value >= low && value <= high;
            return fits ? std::string()
                        : "must be a whole number from " + std::to_string(low) +
                              " to " + std::to_string(high) + ", not '" + text +
                              "'";
          },
          ""};
}

// CLI11 would take a leading zero to mean octal.
template <class Target>
CLI::Option* AddWhole(CLI::App& app, const std::string& flag, Target& target,
                      const std::string& help) {
  const auto strip_zeros = [](std::string text) {
    while (text.size() > 1 && text[0] == '0' && std::isdigit(text[1]) != 0)
      text.erase(0, 1);
    return text;
  };
  return app.add_option(flag, target, help)
      ->type_name("N")
      ->transform(strip_zeros);
}

void AddReading(CLI::App& app, ReadOptions& read) {
  app.option_defaults()->group("Reading the graph");
  app.add_option(
         "--format", read.format,
         "Override detection: " + CLI::detail::join(graph_formats(), ", "))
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
                 "The attribute that holds the vertices' weights")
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
  auto* directed = app.add_flag("--directed", read.directed,
                                "The rows of an edge list are arcs");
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
         "--no-header", "It is an edge");
  either(read.decimal_comma, "--decimal-comma", "The weight 1,250 is 1.25",
         "--decimal-point", "It is 1250");
  either(read.numeric_names, "--numeric-names", "The vertex 2.0 is 2",
         "--text-names", "It is another");
  either(read.comments, "--comments", "The row '#a,b' is a comment",
         "--no-comments", "It is an edge");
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
               "A vertex that it must visit; repeat it for more");
  AddWhole(app, "--max-length", arguments.max_length,
           "The most edges that it may have");
  app.add_option(
         "--budget", arguments.budget,
         "The most that its edges may cost; by default, what they weigh")
      ->type_name("W");
  app.add_option("--conflicts", arguments.conflicts,
                 "Lines 'u v': after u, the path may not visit v")
      ->type_name("FILE");
  AddWhole(app, "--spread", arguments.spread,
           "In a cube, vertices j steps apart differ in min(j, K) bits or "
           "more; default 2")
      ->type_name("K");
  app.add_flag("--symmetric", arguments.symmetric,
               "A cube's coil whose transitions are one word, twice");
  AddReading(app, arguments.read);
  app.add_option("--vertex-weights", arguments.vertex_weights,
                 "Lines 'vertex weight'; each visited vertex adds its own")
      ->type_name("FILE")
      ->excludes("--vertex-weight");
}

void AddSearch(CLI::App& app, Arguments& arguments) {
  Options& options = arguments.options;
  app.option_defaults()->group("Search");
  app.add_option("--at-least", arguments.at_least,
                 "Decide only whether an answer this long or heavy exists")
      ->type_name("N");
  AddChoice(app, "--algorithm", options.algorithm,
            Names<Algorithm>{{"auto", Algorithm::kAuto},
                             {"bixdfbnb", Algorithm::kBixdfbnb},
                             {"xdfbnb", Algorithm::kXdfbnb},
                             {"astar", Algorithm::kAstar},
                             {"xmm", Algorithm::kXmm},
                             {"subcubes", Algorithm::kSubcubes}},
            "Default auto: BiXDFBnB with every speed-up");
  AddChoice(app, "--policy", options.policy,
            Names<Policy>{{"simultaneous", Policy::kSimultaneous},
                          {"alternating", Policy::kAlternating},
                          {"greedy", Policy::kGreedy},
                          {"fewest", Policy::kFewest}},
            "Which head moves; default fewest");
  app.add_flag("--front-to-end", options.front_to_end,
               "Use the paper's F2E bound");
  app.add_flag("--paper", options.paper,
               "Run the algorithm as published, on one thread");
  app.add_flag_callback(
      "--no-symmetry", [&options] { options.symmetry = false; },
      "No symmetric-state pruning");
  AddChoice(app, "--kernel", options.kernel, Kernels(),
            "Force a cube kernel, as BIX_KERNEL does");
  AddWhole(app, "--seed", options.seed,
           "The seed of everything random; default 1")
      ->type_name("N");
  app.option_defaults()->group("Limits");
  app.add_option("--time-limit", options.time_limit, "Stop after this long")
      ->type_name("SECONDS");
  AddWhole(app, "--memory", arguments.memory_mib,
           "The most to use beyond the graph; default: half of the machine's")
      ->type_name("MIB");
}

void AddNotation(CLI::App& app, Arguments& arguments) {
  AddChoice(app, "--notation", arguments.notation,
            Names<Notation>{{"vertices", Notation::kVertices},
                            {"binary", Notation::kBinary},
                            {"transitions", Notation::kTransitions},
                            {"hex", Notation::kHex},
                            {"packed", Notation::kHex}},
            "How the solution lists a walk on a cube");
}

CLI::Option* AddReporting(CLI::App& app, Arguments& arguments) {
  app.option_defaults()->group("Output");
  app.add_flag("--quiet", arguments.quiet, "No progress");
  return app.add_flag("--json", arguments.json, "Print one JSON object");
}

void AddSolve(CLI::App& program, Kind kind, const std::string& help,
              Arguments& arguments) {
  CLI::App& app = *program.add_subcommand(std::string(to_string(kind)), help);
  app.callback([&arguments, kind] { arguments.kind = kind; });
  Options& options = arguments.options;
  AddProblem(app, arguments);
  AddSearch(app, arguments);
  AddWhole(app, "--threads", options.threads, "Default: every core")
      ->check(Between(1, kMostThreads));
  AddWhole(app, "--expansion-limit", options.expansion_limit,
           "Stop after this many expansions");
  AddWhole(app, "--step-limit", options.step_limit,
           "Stop after this many steps of local search");
  app.option_defaults()->group("Long runs");
  app.add_option("--start-from", arguments.solution,
                 "Begin with this solution, from any lower dimension too")
      ->type_name("FILE");
  AddNotation(app, arguments);
  auto* checkpoint =
      app.add_option("--checkpoint", options.checkpoint,
                     "Save the open work here; resume if it exists")
          ->type_name("FILE");
  app.add_option("--checkpoint-every", options.checkpoint_every, "Default 60")
      ->type_name("SECONDS")
      ->needs(checkpoint);
  auto* estimate =
      app.add_flag("--estimate", arguments.estimate,
                   "Print what a proof would cost, without solving");
  auto* json = AddReporting(app, arguments);
  app.add_flag("--packed", arguments.packed,
               "On a cube, print only the transitions, as one word")
      ->excludes(json)
      ->excludes(estimate);
  app.add_option("--output", arguments.output,
                 "Keep the best result so far here, as JSON")
      ->type_name("FILE")
      ->excludes(estimate);
  app.add_option("--all", options.all,
                 "Write every optimal answer here, one to a line")
      ->type_name("FILE")
      ->excludes(estimate);
  app.add_option(
         "--ledger", options.ledger,
         "Prove by subcubes, and write what was searched, for bix audit")
      ->type_name("FILE")
      ->excludes(estimate);
  app.add_option("--svg", arguments.svg, "Draw the result")
      ->type_name("FILE")
      ->excludes(estimate);
}

CLI::App& AddCommand(CLI::App& program, Command command,
                     const std::string& name, const std::string& help,
                     Arguments& arguments) {
  CLI::App& app = *program.add_subcommand(name, help);
  app.callback([&arguments, command] { arguments.command = command; });
  if (command == Command::kGenerate || command == Command::kAudit) return app;
  AddChoice(app, "PROBLEM", arguments.kind, Kinds(), "")->required();
  AddProblem(app, arguments);
  return app;
}

void AddVerify(CLI::App& program, Arguments& arguments) {
  CLI::App& app = AddCommand(program, Command::kVerify, "verify",
                             "Check a solution", arguments);
  AddReporting(app, arguments);
  app.option_defaults()->group("Reading the solution");
  app.add_option(
         "SOLUTION", arguments.solution,
         "A JSON result, a list of vertices or transitions, or a CSV table")
      ->required()
      ->type_name("");
  AddNotation(app, arguments);
}

void AddAudit(CLI::App& program, Arguments& arguments) {
  CLI::App& app = AddCommand(program, Command::kAudit, "audit",
                             "Check the ledger of a proof", arguments);
  AuditOptions& audit = arguments.audit;
  app.add_option("FILE", arguments.options.ledger,
                 "From --ledger; it may be gzipped")
      ->required()
      ->type_name("");
  const auto set_sample = [&audit](const std::string& text) {
    std::int64_t count = -1;
    if (text != "all" && !(absl::SimpleAtoi(text, &count) && count >= 0))
      throw InputError("--sample must be a whole number or all, not '" + text +
                       "'");
    audit.sample = count < 0 ? std::nullopt : std::optional(count);
  };
  app.add_option_function<std::string>("--sample", set_sample,
                                       "How many classes to redo; default 100")
      ->type_name("N|all");
  audit.seed = std::random_device()();
  AddWhole(app, "--seed", audit.seed, "Picks the sample; by default at random");
  AddWhole(app, "--threads", audit.threads, "Default: every core")
      ->check(Between(1, kMostThreads));
  app.add_flag("--json", arguments.json, "Print one JSON object");
}

void AddScaling(CLI::App& program, Arguments& arguments) {
  CLI::App& app = AddCommand(program, Command::kScaling, "scaling",
                             "Measure speedup against threads", arguments);
  AddSearch(app, arguments);
  app.option_defaults()->group("Sweep");
  AddWhole(app, "--threads", arguments.thread_counts,
           "Default: 1, 2, 4, ... up to every core")
      ->type_name("N,N,...")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->check(Between(1, kMostThreads));
  AddWhole(app, "--repeats", arguments.repeats, "Runs at each count; default 3")
      ->check(Between(1, 1000));
  auto* json = AddReporting(app, arguments);
  app.add_flag("--csv", arguments.csv, "Print a CSV table")->excludes(json);
  app.add_option("--svg", arguments.svg, "Plot the speedup")->type_name("FILE");
}

void AddGenerate(CLI::App& program, Arguments& arguments) {
  CLI::App& app =
      AddCommand(program, Command::kGenerate, "generate",
                 "Print a random grid or maze, as a map", arguments);
  GenerateArguments& generate = arguments.generate;
  app.add_option("KIND", generate.what, "")
      ->required()
      ->check(CLI::IsMember({"grid", "maze"}));
  app.add_option("SIZE", generate.size,
                 "RxC; by default 8x8 for a grid, 13x13 for a maze")
      ->type_name("");
  app.add_option("--blocked", generate.percent,
                 "A grid's share of blocked cells; default 12")
      ->type_name("PERCENT");
  AddWhole(app, "--diamonds", generate.diamonds,
           "A maze's open diamonds; default 0")
      ->type_name("N");
  AddWhole(app, "--seed", arguments.options.seed, "Default 1");
  app.add_option("--output", arguments.output, "Write the map here")
      ->type_name("FILE");
}

std::optional<Kernel> KernelFromEnvironment() {
  const char* const name = std::getenv("BIX_KERNEL");
  if (name == nullptr || *name == '\0') return std::nullopt;
  const Kernel kernel = Chosen("BIX_KERNEL", name, Kernels());
  if (!supported(kernel))
    throw InputError(std::string("this processor cannot run the ") + name +
                     " kernel");
  return kernel;
}

}  // namespace

std::optional<Arguments> ParseArguments(int argc, const char* const* argv) {
  Arguments arguments;
  arguments.options.kernel = KernelFromEnvironment();
  CLI::App program(
      "bix finds longest paths, snakes, cycles, coils and trails, and proves "
      "them.",
      "bix");
  program.footer(kExamples);
  program.require_subcommand(0, 1);
  program.set_version_flag(
      "--version", "bix " + std::string(version()) + " (kernel: " +
                       std::string(to_string(
                           arguments.options.kernel.value_or(best_kernel()))) +
                       ")");
  AddSolve(program, Kind::kPath, "Longest simple path", arguments);
  AddSolve(program, Kind::kSnake, "Longest induced path", arguments);
  AddSolve(program, Kind::kCycle, "Longest simple cycle", arguments);
  AddSolve(program, Kind::kCoil, "Longest induced cycle", arguments);
  AddSolve(program, Kind::kTrail, "Longest walk that uses no edge twice",
           arguments);
  AddSolve(program, Kind::kCircuit, "Longest closed trail", arguments);
  AddVerify(program, arguments);
  AddAudit(program, arguments);
  AddScaling(program, arguments);
  AddGenerate(program, arguments);
  try {
    program.parse(argc, argv);
  } catch (const CLI::Success& request) {
    program.exit(request);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw InputError(std::string(error.what()) + " (see --help)");
  }
  if (program.get_subcommands().empty()) {
    throw InputError("give a command, such as 'bix coil cube:6' (see --help)");
  }
  arguments.read.multigraph = is_trail(arguments.kind) || arguments.budget;
  return arguments;
}

}  // namespace bix::cli
