#include "solve/checkpoint.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <algorithm>
#include <utility>

#include "absl/strings/str_split.h"
#include "base/text.h"
#include "bix/error.h"
#include "bix/read.h"
#include "bix/verify.h"
#include "bix/write.h"
#include "solve/branch_json.h"

namespace bix {
namespace {

using nlohmann::json;

constexpr std::string_view kMagic = "bix-checkpoint";
constexpr int kVersion = 1;

std::string Checksum(std::string_view bytes) {
  return Cat(absl::Hex(XXH64(bytes.data(), bytes.size(), 0), absl::kZeroPad16));
}

// Digests hash decimal text, so that they are the same on every machine.
template <class... Numbers>
void Append(std::string& text, Numbers... numbers) {
  (absl::StrAppend(&text, numbers, " "), ...);
}

std::string GraphDigest(const Graph& graph) {
  std::string text;
  Append(text, graph.vertex_count(), graph.decimals());
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    if (graph.blocked(u)) Append(text, u, u, 0);
    for (const Vertex v : graph.neighbors(u)) {
      if (u < v) Append(text, u, v, graph.weight(u, v));
    }
  }
  return Checksum(text);
}

std::string ConflictsDigest(const Problem& problem) {
  std::vector<std::pair<Vertex, Vertex>> pairs;
  pairs.reserve(problem.conflicts.size());
  for (const auto& [earlier, later] : problem.conflicts)
    pairs.emplace_back(earlier, later);
  std::ranges::sort(pairs);
  std::string text;
  for (const auto& [earlier, later] : pairs) Append(text, earlier, later);
  return Checksum(text);
}

// Guards against a later version that numbers or ranks the roots differently.
std::string RootsDigest(const Roots& roots) {
  std::string text;
  Append(text, roots.size());
  if (roots.windows() == nullptr) return Checksum(text);
  for (const auto& window : roots.windows()->all()) {
    for (const Vertex v : window.path) Append(text, v);
    Append(text, window.rank);
  }
  return Checksum(text);
}

json Identity(const SearchSpace& space) {
  const Problem& problem = space.instance.problem();
  const Rules& rules = space.rules;
  return {{"problem",
           {{"kind", to_string(problem.kind)},
            {"graph", GraphDigest(space.instance.graph())},
            {"from", problem.from.value_or(kNoVertex)},
            {"to", problem.to.value_or(kNoVertex)},
            {"conflicts", ConflictsDigest(problem)}}},
          {"rules",
           {{"bitboards", rules.bitboards},
            {"blocks", rules.blocks},
            {"coil_prefix", rules.coil_prefix},
            {"degree", rules.degree},
            {"front_to_end", space.front_to_end},
            {"one_cube_root", rules.one_cube_root},
            {"ordered_dimensions", rules.ordered_dimensions},
            {"parity", rules.parity},
            {"peeling", rules.peeling},
            {"roots", RootsDigest(space.roots)},
            {"state_table", rules.state_table},
            {"window", rules.window},
            {"y_patterns", rules.y_patterns}}}};
}

// The keys whose values differ, as a list for a message.
std::string Differences(const json& expected, const json& found) {
  std::string keys;
  for (const auto& [key, value] : expected.items()) {
    if (!found.contains(key) || found.at(key) != value)
      keys += Cat(keys.empty() ? "" : ", ", key);
  }
  return keys;
}

}  // namespace

CheckpointFile::CheckpointFile(std::filesystem::path path,
                               const SearchSpace& space)
    : path_(std::move(path)), space_(space), identity_(Identity(space).dump()) {
  check_writable(path_);
}

std::optional<Snapshot> CheckpointFile::Load() const {
  if (!std::filesystem::exists(path_)) return std::nullopt;
  const Source source = Source::from_file(path_);
  try {
    return Parse(CheckedBody(source.bytes));
  } catch (const json::exception& error) {
    Refuse(Cat("is damaged: ", error.what()));
  }
}

void CheckpointFile::Save(const Snapshot& snapshot) const {
  json body = json::parse(identity_);
  body["best"] = snapshot.best;
  body["ceiling"] = snapshot.ceiling;
  body["expansions"] = snapshot.expansions;
  body["branches"] = snapshot.open;
  const std::string text = body.dump() + "\n";
  replace_file(path_, Cat(kMagic, " ", kVersion, " ", text.size(), " ",
                          Checksum(text), "\n", text));
}

void CheckpointFile::Refuse(const std::string& reason) const {
  throw InputError(Cat("checkpoint ", path_.string(), " ", reason));
}

std::string_view CheckpointFile::CheckedBody(std::string_view bytes) const {
  if (!bytes.starts_with(kMagic.substr(0, bytes.size())))
    Refuse("is not a bix checkpoint");
  const std::size_t end = bytes.find('\n');
  if (end == std::string_view::npos) Refuse("is cut short");
  const std::vector<std::string> header =
      absl::StrSplit(std::string(bytes.substr(0, end)), ' ');
  const auto number = [&](std::size_t i) {
    return i < header.size() ? ParseInteger(header[i]).value_or(-1) : -1;
  };
  if (number(1) > kVersion) {
    Refuse(Cat("has format version ", number(1),
               ", which is newer than this bix can read"));
  }
  if (header.size() != 4 || header[0] != kMagic || number(1) != kVersion ||
      number(2) < 0) {
    Refuse("is damaged: its first line is malformed");
  }
  const std::string_view body = bytes.substr(end + 1);
  if (std::ssize(body) < number(2)) Refuse("is cut short");
  if (std::ssize(body) > number(2) || Checksum(body) != header[3]) {
    Refuse("is damaged: its checksum does not match");
  }
  return body;
}

Snapshot CheckpointFile::Parse(std::string_view body) const {
  const json found = json::parse(body);
  const json expected = json::parse(identity_);
  for (const auto& [part, what] : {std::pair("problem", "another problem"),
                                   std::pair("rules", "other pruning rules")}) {
    const std::string keys = Differences(expected.at(part), found.at(part));
    if (!keys.empty())
      Refuse(Cat("is for ", what, " (it differs in: ", keys, ")"));
  }
  Snapshot snapshot = {found.at("best"), found.at("ceiling"),
                       found.at("expansions"), found.at("branches")};
  const Graph& graph = space_.instance.graph();
  if (!snapshot.best.empty() &&
      !verify(graph, space_.instance.problem(), snapshot.best).valid) {
    Refuse("is damaged: its best answer is not valid");
  }
  for (const Branch& branch : snapshot.open) {
    if (!Fits(branch, graph, space_.roots))
      Refuse("is damaged: its open work does not fit the graph");
  }
  return snapshot;
}

}  // namespace bix
