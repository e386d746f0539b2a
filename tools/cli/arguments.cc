#include "cli/arguments.h"

#include <cstdlib>
#include <iostream>
#include <random>
#include <utility>

#include "absl/strings/numbers.h"
#include "cli/flags.h"
#include "cli/manuals.h"
#include "cli/mistakes.h"

namespace bix::cli {
namespace {

constexpr int kMostThreads = 4096;

constexpr const char* kExamples = R"(Examples:
  bix coil cube:7                      prove the 7-cube's longest coil
  bix snake cube:10 --time-limit 1m    the longest snake found in a minute
  bix snake cube:8 --checkpoint run    a long run, which this also resumes
  bix path maze.map --from 0,0         the longest path from a cell
  bix cycle roads.csv --json           the longest cycle of an edge list
  bix trail dominoes.txt               the longest walk with no edge twice
  bix verify snake cube:10 snake.txt   check a published snake
  bix audit coil7.jsonl --sample all   check a proof that --ledger wrote
  bix scaling coil cube:7 -t 1,2       measure the speedup
  bix generate grid 8x8 --blocked 12   a random grid, as a map

Exit codes:
  0              a result was printed
  1              a failure, such as a file not saved; an invalid solution or ledger
  2              bad arguments or input
  129, 130, 143  interrupted, after printing and saving the result)";

CLI::Option* AddPicture(CLI::App& app, Arguments& arguments, const char* help) {
  auto* svg = app.add_option("--svg", arguments.svg, help)->type_name("FILE");
  app.add_flag("--no-caption", arguments.no_caption,
               "Leave out the picture's caption")
      ->needs(svg);
  return svg;
}

CLI::Option* AddStart(CLI::App& app, Arguments& arguments) {
  auto* start =
      app.add_option(
             "--start-from", arguments.solution,
             "Begin with this solution or list, from any lower dimension too")
          ->type_name("FILE");
  AddNotation(app, arguments);
  return start;
}

void AddSolve(CLI::App& program, Kind kind, const std::string& help,
              Arguments& arguments) {
  CLI::App& app = *program.add_subcommand(std::string(to_string(kind)), help);
  app.callback([&arguments, kind] { arguments.kind = kind; });
  Options& options = arguments.options;
  AddProblem(app, arguments);
  AddSearch(app, arguments);
  AddWhole(app, "-t,--threads", options.threads, "Default: every core")
      ->check(Between(1, kMostThreads));
  app.add_flag("--count-prunes", options.count_prunes,
               "Count what each rule of the search prunes, at a cost in speed")
      ->group("Search");
  app.option_defaults()->group("Long runs");
  AddStart(app, arguments);
  auto* checkpoint =
      app.add_option("--checkpoint", options.checkpoint,
                     "Save the open work here; resume if it exists")
          ->type_name("FILE");
  AddDuration(app, "--checkpoint-every", options.checkpoint_every,
              "Default 60 seconds")
      ->needs(checkpoint);
  auto* estimate =
      app.add_flag("--estimate", arguments.estimate,
                   "Print what a proof would cost, without solving");
  AddPart(app, options.part,
          "Do only the I-th of N shares of the proof or list")
      ->excludes(estimate);
  auto* json = AddReporting(app, arguments);
  app.add_flag("--packed", arguments.packed,
               "On a cube, print only the transitions, as one word")
      ->excludes(json)
      ->excludes(estimate);
  app.add_flag("--csv", arguments.csv,
               "On a cube, print the answer as the record tables do")
      ->excludes(json)
      ->excludes("--packed")
      ->excludes(estimate);
  app.add_option("-o,--output", arguments.output,
                 "Keep the best result so far here, as JSON")
      ->type_name("FILE")
      ->excludes(estimate);
  app.add_option("--all", options.all,
                 "Write every optimal answer here, one to a line")
      ->type_name("FILE")
      ->excludes(estimate);
  app.add_option("--list", options.list,
                 "Add each answer that reaches --at-least here, as it is found")
      ->type_name("FILE")
      ->excludes(estimate);
  app.add_option("--ledger", options.ledger,
                 "Write the proof of a cube's bound, for bix audit")
      ->type_name("FILE")
      ->excludes(estimate);
  app.add_flag("--overwrite", options.overwrite,
               "Replace a better answer, a stronger ledger or an earlier list")
      ->excludes(estimate);
  AddPicture(app, arguments, "Draw the result")->excludes(estimate);
}

CLI::App& AddCommand(CLI::App& program, Command command,
                     const std::string& name, const std::string& help,
                     Arguments& arguments) {
  CLI::App& app = *program.add_subcommand(name, help);
  app.callback([&arguments, command] { arguments.command = command; });
  if (command == Command::kGenerate || command == Command::kAudit) return app;
  AddChoice(app, "PROBLEM", arguments.kind, NamesUpTo(Kind::kCircuit),
            "The kind of answer")
      ->required();
  AddProblem(app, arguments);
  return app;
}

void AddVerify(CLI::App& program, Arguments& arguments) {
  CLI::App& app = AddCommand(program, Command::kVerify, "verify",
                             "Check a solution", arguments);
  auto* json = AddReporting(app, arguments);
  app.add_flag("--csv", arguments.csv,
               "On a cube, print the valid answers as the record tables do")
      ->excludes(json);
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
  app.add_option("FILE", arguments.ledgers,
                 "From --ledger, or one from each share; it may be gzipped")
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
  AddPart(app, audit.part, "Redo only the I-th of N shares of the classes");
  app.add_option("--checkpoint", audit.checkpoint,
                 "Note what has passed here; resume if it exists")
      ->type_name("FILE");
  app.add_flag("-q,--quiet", arguments.quiet, "No progress");
  AddWhole(app, "-t,--threads", audit.threads, "Default: every core")
      ->check(Between(1, kMostThreads));
  app.add_flag("--json", arguments.json, "Print one JSON object");
}

void AddScaling(CLI::App& program, Arguments& arguments) {
  CLI::App& app = AddCommand(program, Command::kScaling, "scaling",
                             "Measure speedup against threads", arguments);
  AddSearch(app, arguments);
  app.option_defaults()->group("Sweep");
  AddWhole(app, "-t,--threads", arguments.thread_counts,
           "Default: 1, 2, 4, ... up to every core")
      ->type_name("N,N,...")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->check(Between(1, kMostThreads));
  AddWhole(app, "--repeats", arguments.repeats,
           "Runs at each count, each with the next seed; default 5")
      ->check(Between(1, 1000));
  auto* start = AddStart(app, arguments);
  app.add_flag("--start-from-optimum", arguments.start_from_optimum,
               "Find the optimum first and begin each run with it, so that "
               "luck does not change the work")
      ->excludes(start)
      ->excludes("--at-least");
  auto* json = AddReporting(app, arguments);
  app.add_flag("--csv", arguments.csv, "Print a CSV table")->excludes(json);
  AddPicture(app, arguments, "Plot the speedup");
}

void AddGenerate(CLI::App& program, Arguments& arguments) {
  CLI::App& app =
      AddCommand(program, Command::kGenerate, "generate",
                 "Print a random grid or maze, as a map", arguments);
  GenerateArguments& generate = arguments.generate;
  AddChoice(app, "KIND", generate.what,
            Names<std::string>{{"grid", "grid"}, {"maze", "maze"}},
            "Cells blocked at random, or corridors")
      ->required();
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
  app.add_option("-o,--output", arguments.output, "Write the map here")
      ->type_name("FILE");
}

// Returns the command, whose options say what to print.
CLI::App& AddHelp(CLI::App& program) {
  CLI::App& app = *program.add_subcommand("help", "Explain a command");
  std::vector<std::string> commands;
  for (const CLI::App* command : std::as_const(program).get_subcommands({}))
    commands.push_back(command->get_name());
  auto* command = app.add_option("COMMAND", "By default, list them")
                      ->type_name(CLI::detail::join(commands, "|"));
  auto* man = app.add_flag("--man")
                  ->description("Print the man page")
                  ->excludes(command);
  app.add_flag("--completion")
      ->description("Print the script that completes for bash")
      ->excludes(command)
      ->excludes(man);
  return app;
}

std::string Help(CLI::App& program, const CLI::App& request) {
  if (request.count("--man") > 0) return ManPage(program);
  if (request.count("--completion") > 0) return BashCompletion(program);
  const auto name = request["COMMAND"]->as<std::string>();
  // CLI11 would otherwise explain the command that was given, which is help.
  program.clear();
  if (name.empty()) return program.help();
  for (const CLI::App* command : std::as_const(program).get_subcommands({}))
    if (command->get_name() == name) return command->help("bix");
  RefuseCommand(program, name);
}

std::optional<Kernel> KernelFromEnvironment() {
  const char* const name = std::getenv("BIX_KERNEL");
  if (name == nullptr || *name == '\0') return std::nullopt;
  const Kernel kernel = Chosen("BIX_KERNEL", name, NamesUpTo(Kernel::kAvx512));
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
                       "), commit " + std::string(commit()));
  AddSolve(program, Kind::kPath, "Longest simple path", arguments);
  AddSolve(program, Kind::kSnake,
           "Longest induced path; in a cube, the snake-in-the-box", arguments);
  AddSolve(program, Kind::kCycle, "Longest simple cycle", arguments);
  AddSolve(program, Kind::kCoil,
           "Longest induced cycle; in a cube, the coil-in-the-box", arguments);
  AddSolve(program, Kind::kTrail, "Longest walk that uses no edge twice",
           arguments);
  AddSolve(program, Kind::kCircuit, "Longest closed trail", arguments);
  AddVerify(program, arguments);
  AddAudit(program, arguments);
  AddScaling(program, arguments);
  AddGenerate(program, arguments);
  const CLI::App& help = AddHelp(program);
  try {
    program.parse(argc, argv);
  } catch (const CLI::Success& request) {
    program.exit(request);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    RefuseArguments(program, error);
  }
  if (help.parsed()) {
    std::cout << Help(program, help);
    return std::nullopt;
  }
  if (program.get_subcommands().empty()) {
    throw InputError("give a command, such as 'bix coil cube:6' (see --help)");
  }
  CheckGraphName(arguments.graph);
  arguments.read.multigraph = is_trail(arguments.kind) || arguments.budget;
  return arguments;
}

}  // namespace bix::cli
