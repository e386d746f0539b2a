#include "cli/outputs.h"

#include <sys/stat.h>
#include <unistd.h>

#include <filesystem>
#include <string>
#include <utility>
#include <vector>

namespace bix::cli {
namespace {

// A file that the run uses, by its name or as a standard stream.
struct UsedFile {
  std::optional<std::pair<dev_t, ino_t>> Identity() const {
    struct stat status = {};
    const int failed =
        descriptor ? fstat(*descriptor, &status) : stat(path.c_str(), &status);
    if (failed != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
    return std::pair(status.st_dev, status.st_ino);
  }

  std::string role;
  std::string path = {};
  std::optional<int> descriptor = {};
};

UsedFile InputFile(const std::string& role, const std::string& path) {
  return {role, path, path == "-" ? std::optional(STDIN_FILENO) : std::nullopt};
}

// Files that do not exist yet have only their names to go by.
bool Same(const UsedFile& output, const UsedFile& other) {
  if (output.Identity()) return output.Identity() == other.Identity();
  const auto resolved = [](const std::string& path) {
    std::error_code error;
    const auto full = std::filesystem::weakly_canonical(
        std::filesystem::absolute(path), error);
    return error ? std::filesystem::path(path) : full;
  };
  return !other.path.empty() && is_replaceable(output.path) &&
         resolved(output.path) == resolved(other.path);
}

}  // namespace

void CheckOutputs(const Arguments& arguments) {
  check_svg_name(arguments.svg);
  const std::vector<UsedFile> outputs = {
      {"--output", arguments.output},
      {"--svg", arguments.svg},
      {"--checkpoint", arguments.options.checkpoint},
      {"--all", arguments.options.all},
      {"--ledger", arguments.options.ledger}};
  std::vector<UsedFile> earlier;
  for (const UsedFile& output : outputs) {
    if (output.path.empty()) continue;
    std::vector<UsedFile> others = {
        InputFile("the graph", arguments.graph),
        InputFile("--conflicts", arguments.conflicts),
        InputFile("--vertex-weights", arguments.vertex_weights)};
    // Only a result may replace the solution that it started from.
    if (output.role != "--output")
      others.push_back(InputFile("--start-from", arguments.solution));
    // Streams may share a file, since each writes after the other.
    const bool replaces = is_replaceable(output.path);
    if (replaces)
      others.insert(others.end(), {{"standard output", "", STDOUT_FILENO},
                                   {"standard error", "", STDERR_FILENO}});
    for (const UsedFile& other : earlier) {
      if (replaces || is_replaceable(other.path)) others.push_back(other);
    }
    for (const UsedFile& other : others) {
      if (Same(output, other))
        throw InputError(output.role + " and " + other.role +
                         " name the same file, " + output.path);
    }
    check_writable(output.path);
    earlier.push_back(output);
  }
}

}  // namespace bix::cli
