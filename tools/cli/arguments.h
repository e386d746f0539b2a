#ifndef BIX_TOOLS_CLI_ARGUMENTS_H_
#define BIX_TOOLS_CLI_ARGUMENTS_H_

#include <optional>
#include <string>
#include <vector>

#include "bix/bix.h"
#include "cli/sweep.h"

namespace bix::cli {

enum class Command { kSolve, kVerify, kAudit, kScaling, kGenerate };

struct GenerateArguments {
  std::string what;
  std::string size;
  double percent = 12;
  int diamonds = 0;
};

// All that a command line says. Vertices are still names, and files unread.
struct Arguments {
  Command command = Command::kSolve;
  Kind kind = Kind::kPath;
  std::string graph;
  ReadOptions read;
  std::vector<std::string> from;
  std::vector<std::string> to;
  std::vector<std::string> via;
  std::optional<std::int64_t> max_length;
  std::optional<std::string> budget;
  std::string vertex_weights;
  std::string conflicts;
  std::string prefix;
  int spread = 2;
  bool symmetric = false;
  bool two_cycles = true;

  Options options;
  std::optional<std::int64_t> memory_mib;
  std::optional<std::string> at_least;
  // To start from, or to verify.
  std::string solution;
  Notation notation = Notation::kDetect;
  bool estimate = false;

  std::string output;
  std::string svg;
  bool no_caption = false;
  bool json = false;
  bool packed = false;
  bool csv = false;
  bool quiet = false;

  std::vector<int> thread_counts;
  int repeats = kUsualRepeats;
  bool start_from_optimum = false;
  GenerateArguments generate;
  std::vector<std::filesystem::path> ledgers;
  AuditOptions audit;
};

// Returns nothing once it has printed the help or the version. Throws
// InputError.
std::optional<Arguments> ParseArguments(int argc, const char* const* argv);

}  // namespace bix::cli

#endif  // BIX_TOOLS_CLI_ARGUMENTS_H_
