// Kinds of flag, and the groups of flags that several commands share.
#ifndef BIX_TOOLS_CLI_FLAGS_H_
#define BIX_TOOLS_CLI_FLAGS_H_

#include <CLI/CLI.hpp>
#include <cctype>
#include <map>
#include <string>

#include "cli/arguments.h"

namespace bix::cli {

template <class Enum>
using Names = std::map<std::string, Enum>;

template <class Enum>
Names<Enum> NamesUpTo(Enum last) {
  Names<Enum> names;
  for (int i = 0; i <= static_cast<int>(last); ++i)
    names.emplace(to_string(static_cast<Enum>(i)), static_cast<Enum>(i));
  return names;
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

inline CLI::Validator Between(int low, int high) {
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

// Turns 90, 90s, 5m, 2h or 3d into seconds.
std::string InSeconds(const std::string& text);

template <class Target>
CLI::Option* AddDuration(CLI::App& app, const std::string& flag, Target& target,
                         const std::string& help) {
  return app.add_option(flag, target, help)
      ->type_name("TIME")
      ->transform(InSeconds);
}

void AddProblem(CLI::App& app, Arguments& arguments);
void AddSearch(CLI::App& app, Arguments& arguments);
CLI::Option* AddPart(CLI::App& app, std::optional<WorkShare>& part,
                     const char* help);
void AddNotation(CLI::App& app, Arguments& arguments);
// Returns --json.
CLI::Option* AddReporting(CLI::App& app, Arguments& arguments);

}  // namespace bix::cli

#endif  // BIX_TOOLS_CLI_FLAGS_H_
