#include "solve/checkpoint.h"

#include <algorithm>
#include <fstream>
#include <limits>
#include <utility>

#include "absl/strings/str_split.h"
#include "base/digest.h"
#include "base/file/read_file.h"
#include "base/file/replace_file.h"
#include "base/text.h"
#include "bix/verify.h"
#include "model/user_extension.h"

namespace bix {
namespace {

constexpr std::string_view kMagic = "bix-checkpoint";
constexpr int kVersion = 3;
// In the JSON, an object with only this key stands for a binary value.
constexpr const char* kAttachment = "attachment";

std::string GraphDigest(const Graph& graph) {
  Digest digest;
  digest.Add(graph.vertex_count(), graph.decimals());
  if (graph.directed()) digest.Add(kNoVertex);
  // Smaller cubes were saved with their edges before there were larger ones.
  const bool edges_known = graph.dimension() > 16;
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    if (graph.blocked(u)) digest.Add(u, u, 0);
    if (edges_known) continue;
    for (const Vertex v : graph.successors(u)) {
      if (u < v || graph.directed()) digest.Add(u, v, graph.weight(u, v));
    }
  }
  return digest.Finish();
}

std::string ConflictsDigest(const Problem& problem) {
  std::vector<std::pair<Vertex, Vertex>> pairs;
  pairs.reserve(problem.conflicts.size());
  for (const auto& [earlier, later] : problem.conflicts)
    pairs.emplace_back(earlier, later);
  std::ranges::sort(pairs);
  Digest digest;
  for (const auto& [earlier, later] : pairs) digest.Add(earlier, later);
  return digest.Finish();
}

// The graph's digest does not cover these.
std::string LinksDigest(const Instance& instance) {
  const LinkGraph& link_graph = instance.link_graph();
  Digest digest;
  digest.Add(link_graph.limits()[kLengthCap], link_graph.limits()[kCostCap]);
  for (int number = 0; number < link_graph.link_count(); ++number) {
    const auto& [u, v, weight, cost, directed] = link_graph.link(number);
    digest.Add(u, v, weight, cost, directed);
  }
  for (Vertex v = 0; v < instance.graph().vertex_count(); ++v) {
    digest.Add(instance.graph().vertex_weight(v), link_graph.IsEnd(kForward, v),
               link_graph.IsEnd(kBackward, v), link_graph.IsRequired(v));
  }
  return digest.Finish();
}

// An answer is saved as its vertices; or along links, as its first vertex and
// then its links.
std::vector<Vertex> SavedAnswer(const Instance& instance, const Route& answer) {
  if (!instance.on_links() || answer.path.empty()) return answer.path;
  auto [first, links] = instance.link_graph().WalkOf(answer);
  links.insert(links.begin(), first);
  return links;
}

Route LoadedAnswer(const Instance& instance, const std::vector<Vertex>& saved) {
  if (saved.empty()) return {};
  Route answer = {saved};
  if (instance.on_links()) {
    const LinkWalk walk = {saved[0], {saved.begin() + 1, saved.end()}};
    const LinkGraph& graph = instance.link_graph();
    answer = graph.IsWalk(walk) ? graph.RouteOf(walk) : Route();
  }
  if (!verify_route(instance.graph(), instance.problem(), answer).valid)
    throw InputError("is damaged: its best answer is not valid");
  if (!instance.Accepts(answer))
    throw InputError(
        "is for another extension of this name, since this one refuses its "
        "best answer");
  return answer;
}

struct Body {
  std::int64_t version;
  std::string_view bytes;
};

Body CheckedBody(std::string_view file) {
  if (!file.starts_with(kMagic.substr(0, file.size())))
    throw InputError("is not a bix checkpoint");
  const std::size_t end = file.find('\n');
  if (end == std::string_view::npos) throw InputError("is cut short");
  const std::vector<std::string> header =
      absl::StrSplit(std::string(file.substr(0, end)), ' ');
  const auto number = [&](std::size_t i) {
    return i < header.size() ? ParseInteger(header[i]).value_or(-1) : -1;
  };
  if (number(1) > kVersion) {
    throw InputError(Cat("has format version ", number(1),
                         ", which is newer than this bix can read"));
  }
  if (header.size() != 4 || header[0] != kMagic || number(1) < 1 ||
      number(2) < 0) {
    throw InputError("is damaged: its first line is malformed");
  }
  const std::string_view body = file.substr(end + 1);
  if (std::ssize(body) < number(2)) throw InputError("is cut short");
  if (std::ssize(body) > number(2) || Checksum(body) != header[3]) {
    throw InputError("is damaged: its checksum does not match");
  }
  return {number(1), body};
}

struct Attachments {
  std::vector<State::binary_t> tables;
  std::size_t bytes = 0;
};

// Moves the binary values out of `state`. They may be too large to copy.
void Detach(State& state, Attachments& attachments) {
  if (state.is_binary()) {
    const std::size_t size =
        attachments.tables.emplace_back(std::move(state.get_binary())).size();
    state = {{kAttachment, {attachments.bytes, size}}};
    attachments.bytes += size;
  } else if (state.is_structured()) {
    for (State& inner : state) Detach(inner, attachments);
  }
}

void Attach(State& state, std::string_view attachments) {
  if (state.contains(kAttachment)) {
    const auto [offset, size] =
        state[kAttachment].get<std::pair<std::size_t, std::size_t>>();
    CheckFits(offset <= attachments.size() &&
              size <= attachments.size() - offset);
    state = Pack(attachments.substr(offset, size));
  } else if (state.is_structured()) {
    for (State& inner : state) Attach(inner, attachments);
  }
}

// Version 1 had the search alone, with every root listed.
void UpgradeFromVersion1(State& body) {
  const State search = {{"rules", body.at("rules")},
                        {"branches", std::move(body.at("branches"))},
                        {"next_root", std::numeric_limits<int>::max()},
                        {"expansions", body.at("expansions")}};
  body["methods"][0] = {{"name", "search"},
                        {"parts", State::array({search})},
                        {"floor", kNoAnswer},
                        {"effort", 0}};
  body["ceiling_by"] = "search";
  body["runs"] = 1;
  body.at("problem").emplace("spread", 2);
  body.at("problem").emplace("symmetric", false);
}

// Up to version 2, the relaxation could cut off the optimum of such a trail.
constexpr Scope kFalselyBounded = {
    trait::kTrail | trait::kArcs | trait::kConflicts,
    ~(trait::kClosed | trait::kOneWayConflicts)};

// The answer stays. So does the search's work, unless the bound had come down
// to its cutoff, at which it gives up its remaining roots.
void DropFalseBound(Snapshot& snapshot) {
  std::erase_if(snapshot.methods, [&](const SavedMethod& method) {
    return method.name != "search" ||
           snapshot.known.upper_bound <= method.cutoff;
  });
  snapshot.known = {std::move(snapshot.known.best)};
  snapshot.warning =
      "is from a version whose bound could be false for a directed trail with "
      "conflicts; its answer is kept, and its bound is proved again";
}

}  // namespace

bool IsCheckpoint(const std::filesystem::path& path) {
  std::string first(kMagic.size(), 0);
  std::ifstream(path, std::ios::binary).read(first.data(), std::ssize(first));
  return first == kMagic;
}

CheckpointFile::CheckpointFile(std::filesystem::path path,
                               const Instance& instance, const State& share)
    : path_(std::move(path)), instance_(instance) {
  const Problem& problem = instance.problem();
  // The kind differs too, since older versions would overlook the last two
  // keys.
  problem_ = {
      {"kind", Cat(to_string(problem.kind), instance.is_code() ? " code" : "")},
      {"graph", GraphDigest(instance.graph())},
      {"from", problem.from.value_or(kNoVertex)},
      {"to", problem.to.value_or(kNoVertex)},
      {"conflicts", ConflictsDigest(problem)},
      {"spread", problem.spread},
      {"symmetric", problem.symmetric},
      {"extension", nullptr}};
  if (const UserExtension* const extension = instance.extension()) {
    // Its promises decide how the roots are numbered.
    problem_["extension"] = {Printable(extension->name()),
                             !instance.Has(trait::kConstraint),
                             !instance.Has(trait::kSeesDirection),
                             !instance.Has(trait::kSeesSymmetry),
                             !instance.Has(trait::kSeesHistory)};
  }
  if (instance.on_links()) {
    problem_["kind"] = Cat(to_string(problem.kind), " in a network");
    problem_["question"] = LinksDigest(instance);
  } else if (instance.scale().offset != 0 || instance.scale().factor != 1) {
    problem_["kind"] = Cat(to_string(problem.kind), " after presolve");
    problem_["question"] = {instance.scale().factor, instance.scale().offset};
  }
  auto& kind = problem_["kind"].get_ref<std::string&>();
  if (!problem.prefix.empty()) {
    kind += " with a prefix";
    problem_["prefix"] = problem.prefix;
  }
  if (!share.is_null()) {
    kind += " in shares";
    problem_.update(share);
  }
}

void CheckpointFile::Load(const std::function<void(Snapshot)>& resume) const {
  if (!std::filesystem::exists(path_)) return;
  std::string bytes = ReadFile(path_, kUnbounded);
  try {
    Snapshot snapshot = Parse(std::exchange(bytes, {}));
    resume(std::move(snapshot));
  } catch (const State::exception& error) {
    throw InputError(
        Cat("checkpoint ", path_.string(), " is damaged: ", error.what()));
  } catch (const InputError& error) {
    throw InputError(Cat("checkpoint ", path_.string(), " ", error.what()));
  }
}

void CheckpointFile::Save(Snapshot snapshot) const {
  State methods = State::array();
  for (auto& [name, parts, cutoff, effort] : snapshot.methods) {
    methods.push_back({{"name", name}, {"floor", cutoff}, {"effort", effort}});
    methods.back()["parts"] = State::array_t(std::move(parts));
  }
  Attachments attachments;
  Detach(methods, attachments);
  State body = {{"version", kVersion},
                {"problem", problem_},
                {"best", SavedAnswer(instance_, snapshot.known.best)},
                {"ceiling", snapshot.known.upper_bound},
                {"ceiling_by", snapshot.known.bounded_by},
                {"expansions", snapshot.expansions},
                {"runs", snapshot.runs}};
  body["methods"] = std::move(methods);
  const std::string text = body.dump() + "\n";
  std::vector<std::string_view> pieces = {text};
  for (const State::binary_t& table : attachments.tables)
    pieces.emplace_back(reinterpret_cast<const char*>(table.data()),
                        table.size());
  const std::string header =
      Cat(kMagic, " ", kVersion, " ", text.size() + attachments.bytes, " ",
          Checksum(pieces), "\n");
  pieces.insert(pieces.begin(), header);
  ReplaceFile(path_, pieces);
}

Snapshot CheckpointFile::Parse(std::string_view bytes) const {
  const auto [version, contents] = CheckedBody(bytes);
  const std::size_t end = contents.find('\n');
  State body = State::parse(contents.substr(0, end));
  // The checksum does not cover the first line.
  if (body.value("version", std::min<std::int64_t>(version, 2)) != version)
    throw InputError("is damaged: its first line has the wrong version");
  if (version == 1) UpgradeFromVersion1(body);
  body.at("problem").emplace("extension", nullptr);
  CheckSame(problem_, body.at("problem"), "another problem");
  Attach(body.at("methods"), contents.substr(end + 1));

  Snapshot snapshot = {{LoadedAnswer(instance_, body.at("best")),
                        body.at("ceiling"), body.at("ceiling_by")},
                       body.at("expansions"),
                       body.at("runs")};
  for (State& method : body.at("methods")) {
    snapshot.methods.push_back(
        {method.at("name"),
         std::move(method.at("parts").get_ref<State::array_t&>()),
         method.at("floor"), method.at("effort")});
  }
  if (version <= 2 && kFalselyBounded.Admits(instance_.traits()))
    DropFalseBound(snapshot);
  return snapshot;
}

}  // namespace bix
