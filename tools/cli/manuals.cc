#include "cli/manuals.h"

#include <map>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "base/text.h"
#include "bix/read.h"
#include "bix/solve.h"

namespace bix::cli {
namespace {

// Commands that take the same options, such as the six that solve.
struct Family {
  std::vector<std::string> names;
  const CLI::App* app;
};

std::vector<std::string> FlagsOf(const CLI::Option& option) {
  std::vector<std::string> flags;
  for (const std::string& name : option.get_snames())
    flags.push_back("-" + name);
  for (const std::string& name : option.get_lnames())
    flags.push_back("--" + name);
  return flags;
}

std::vector<std::string> FlagsOf(const CLI::App& app) {
  std::vector<std::string> flags;
  for (const CLI::Option* option : app.get_options())
    for (std::string& flag : FlagsOf(*option)) flags.push_back(std::move(flag));
  return flags;
}

std::vector<Family> FamiliesOf(const CLI::App& program) {
  std::vector<Family> families;
  for (const CLI::App* app : program.get_subcommands({})) {
    if (families.empty() || FlagsOf(*families.back().app) != FlagsOf(*app))
      families.push_back({{}, app});
    families.back().names.push_back(app->get_name());
  }
  return families;
}

// Such as FILE, or a|b|c; empty for a flag that takes no value.
std::string ValueOf(const CLI::Option& option) {
  return option.get_expected_max() == 0 ? "" : option.get_type_name();
}

std::string Roff(const std::string& text) {
  return absl::StrReplaceAll(
      text, {{"\\", "\\e"}, {"-", "\\-"}, {"'", "\\(aq"}, {"|", "|\\:"}});
}

std::string ManEntry(const CLI::Option& option) {
  const std::string name = option.get_positional()
                               ? option.get_name()
                               : absl::StrJoin(FlagsOf(option), ", ");
  return Cat(".TP\n\\fB", Roff(name), "\\fR \\fI", Roff(ValueOf(option)),
             "\\fR\n\\&", Roff(option.get_description()), "\n");
}

// An option is described once, and later commands only name it.
std::string ManOptions(const Family& family,
                       std::map<std::string, bool>& described) {
  std::string text = Cat(".SS ", absl::StrJoin(family.names, ", "), "\n");
  std::vector<std::string> known;
  for (const CLI::Option* option : family.app->get_options()) {
    const std::string entry = ManEntry(*option);
    if (std::exchange(described[entry], true)) {
      known.push_back(Roff(option->get_name()));
    } else {
      text += entry;
    }
  }
  return Cat(text,
             known.empty() ? "" : ".PP\nAs above: ", absl::StrJoin(known, ", "),
             known.empty() ? "" : ".\n");
}

// The body of a `case` branch that offers what may follow.
std::string Offer(const CLI::Option& option) {
  const std::string value = ValueOf(option);
  if (option.get_name() == "GRAPH")
    return Cat("words='cube: ", absl::StrJoin(board_names(), ": "),
               ":' files=1");
  if (option.get_name() == "--format")
    return Cat("words='", absl::StrJoin(graph_formats(), " "), "'");
  if (value == "FILE" || option.get_name() == "FILE" ||
      option.get_name() == "SOLUTION")
    return "files=1";
  std::vector<std::string> words;
  for (const auto word : absl::StrSplit(value, '|', absl::SkipEmpty()))
    if (absl::ascii_islower(word[0])) words.emplace_back(word);
  return Cat("words='", absl::StrJoin(words, " "), "'");
}

}  // namespace

std::string ManPage(const CLI::App& program) {
  std::string page = Cat(
      ".TH BIX 1 \"\" \"bix ", version(), "\"\n.ad l\n.nh\n.SH NAME\n",
      "bix \\- longest paths, snakes, cycles, coils and trails\n.SH SYNOPSIS\n",
      "\\fBbix\\fR \\fICOMMAND ARGUMENTS\\fR [\\fIOPTIONS\\fR]\n",
      ".SH DESCRIPTION\n", Roff(program.get_description()), "\n.SH COMMANDS\n");
  for (const CLI::App* app : program.get_subcommands({})) {
    page += Cat(".TP\n\\fBbix ", app->get_name(), "\\fI");
    for (const CLI::Option* option : app->get_options()) {
      if (!option->get_positional()) continue;
      page += option->get_required() ? Cat(" ", option->get_name())
                                     : Cat(" [", option->get_name(), "]");
    }
    page += Cat("\\fR\n", Roff(app->get_description()), "\n");
  }
  page += ".SH OPTIONS\n";
  std::map<std::string, bool> described;
  for (const Family& family : FamiliesOf(program))
    page += ManOptions(family, described);
  // The footer has headings that end in a colon, each over indented lines.
  for (const auto line :
       absl::StrSplit(program.get_footer(), '\n', absl::SkipEmpty())) {
    page += line[0] == ' '
                ? Cat("\\&", Roff(std::string(line.substr(2))), "\n")
                : Cat(".SH ",
                      absl::AsciiStrToUpper(line.substr(0, line.size() - 1)),
                      "\n.nf\n");
  }
  return page;
}

std::string BashCompletion(const CLI::App& program) {
  constexpr const char* kScript = R"(# bash completion for bix
_bix_offer() {
  case $1 in
@CASES  *) return 1 ;;
  esac
}

_bix() {
  local line=${COMP_LINE:0:COMP_POINT} typed words='' files='' place=0 i
  read -ra typed <<<"$line"
  [[ $line == *' ' ]] && typed+=('')
  local command=${typed[1]} last=$((${#typed[@]} - 1))
  local current=${typed[last]}
  for ((i = 2; i < last; ++i)); do
    if [[ ${typed[i]} != -?* ]]; then
      ((++place))
    elif (_bix_offer "$command ${typed[i]}"); then
      ((++i))
    fi
  done
  if ((last == 1)); then
    words='@COMMANDS --help --version'
  elif ((i > last)); then
    _bix_offer "$command ${typed[last - 1]}"
  elif [[ $current == -* ]]; then
    _bix_offer "$command flags"
  else
    _bix_offer "$command $place"
  fi
  COMPREPLY=()
  [[ $current == *:* ]] && return
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
  if [[ $files ]]; then
    compopt -o filenames 2>/dev/null
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$current")
  fi
  if [[ ${COMPREPLY[*]} == *: ]]; then compopt -o nospace 2>/dev/null; fi
}
complete -F _bix bix
)";
  std::string cases;
  std::vector<std::string> commands;
  for (const auto& [names, app] : FamiliesOf(program)) {
    commands.insert(commands.end(), names.begin(), names.end());
    const auto add = [&, &names = names](const std::vector<std::string>& keys,
                                         const std::string& offer) {
      std::vector<std::string> patterns;
      for (const std::string& name : names) {
        for (const std::string& key : keys)
          patterns.push_back(Cat("'", name, " ", key, "'"));
      }
      cases += Cat("  ", absl::StrJoin(patterns, " | "), ") ", offer, " ;;\n");
    };
    add({"flags"}, Cat("words='", absl::StrJoin(FlagsOf(*app), " "), "'"));
    int place = 0;
    for (const CLI::Option* option : app->get_options()) {
      if (option->get_positional()) {
        add({Cat(place++)}, Offer(*option));
      } else if (option->get_expected_max() > 0) {
        add(FlagsOf(*option), Offer(*option));
      }
    }
  }
  return absl::StrReplaceAll(
      kScript,
      {{"@CASES", cases}, {"@COMMANDS", absl::StrJoin(commands, " ")}});
}

}  // namespace bix::cli
