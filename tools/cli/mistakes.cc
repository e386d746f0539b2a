#include "cli/mistakes.h"

#include <filesystem>

#include "base/suggestion.h"
#include "base/text.h"
#include "bix/error.h"
#include "bix/read.h"

namespace bix::cli {
namespace {

[[noreturn]] void RefuseWord(const char* what, const std::string& typed,
                             const Suggestion& suggestion) {
  const std::string advice = suggestion.Text();
  throw InputError(Cat("there is no ", what, " ", Quote(typed),
                       advice.empty() ? " (see --help)" : advice));
}

[[noreturn]] void RefuseFlag(const CLI::App& app, const std::string& typed) {
  Suggestion suggestion(typed);
  for (const CLI::Option* option : app.get_options()) {
    for (const std::string& name : option->get_lnames())
      suggestion.Consider("--" + name);
  }
  RefuseWord("option", typed, suggestion);
}

// For a size with a wrong name before it, or none.
std::string BuiltInLike(std::string_view graph) {
  const std::size_t start = graph.find_first_of("0123456789");
  if (start == std::string_view::npos) return "";
  const std::string size = Lower(graph.substr(start));
  const std::size_t x = size.find('x');
  if (!ParseInteger(size.substr(0, x)) ||
      (x != std::string::npos && !ParseInteger(size.substr(x + 1))))
    return "";
  const auto names =
      x == std::string::npos ? std::vector<std::string>{"cube"} : board_names();
  const std::string name = Lower(graph.substr(0, start));
  const bool is_alias =
      name.empty() || name == "q" || name.starts_with("hypercube");
  Suggestion suggestion(is_alias ? Cat(names[0], ":", size) : graph);
  for (const std::string& each : names)
    suggestion.Consider(Cat(each, ":", size));
  return suggestion.Text();
}

std::string FileLike(const std::filesystem::path& path) {
  Suggestion suggestion(path.filename().string());
  std::error_code error;
  for (std::filesystem::directory_iterator entry(
           path.has_parent_path() ? path.parent_path() : ".", error);
       entry != end(entry); entry.increment(error))
    suggestion.Consider(entry->path().filename().string());
  return suggestion.Text();
}

}  // namespace

void RefuseCommand(const CLI::App& program, const std::string& typed) {
  Suggestion suggestion(typed);
  for (const CLI::App* command : program.get_subcommands({}))
    suggestion.Consider(command->get_name());
  RefuseWord("command", typed, suggestion);
}

void RefuseArguments(const CLI::App& program, const CLI::ParseError& error) {
  const std::vector<CLI::App*> commands = program.get_subcommands();
  const CLI::App& app = commands.empty() ? program : *commands[0];
  for (const std::string& word : app.remaining()) {
    if (word.size() > 2 && word[0] == '-')
      RefuseFlag(app, word.substr(0, word.find('=')));
    if (commands.empty() && !word.starts_with('-')) RefuseCommand(app, word);
  }
  throw InputError(std::string(error.what()) + " (see --help)");
}

void CheckGraphName(const std::string& graph) {
  std::error_code error;
  if (graph.empty() || graph == "-" || is_built_in(graph) ||
      std::filesystem::exists(graph, error) || error)
    return;
  for (const std::string& advice : {BuiltInLike(graph), FileLike(graph)}) {
    if (!advice.empty())
      throw InputError(
          Cat("cannot read ", graph, ": No such file or directory", advice));
  }
}

}  // namespace bix::cli
