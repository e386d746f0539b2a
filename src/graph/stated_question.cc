#include "graph/stated_question.h"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>

#include "base/digest.h"
#include "base/text.h"
#include "graph/edges.h"
#include "graph/question.h"

namespace bix {
namespace {

// Results hold these digests, so they may never change. Each is a sum over
// names, so that the order of a file's rows does not matter.
class Digests {
 public:
  explicit Digests(const Graph& graph)
      : graph_(graph), names_(graph.vertex_count()) {}

  std::string OfGraph() const {
    // A cube's ten million edges follow from its dimension.
    const bool has_edges = graph_.dimension() == 0;
    std::uint64_t sum =
        Hash(graph_.dimension(), graph_.decimals(), graph_.directed());
    for (Vertex u = 0; u < graph_.vertex_count(); ++u) {
      if (!has_edges && !graph_.blocked(u) && !graph_.has_vertex_weights())
        continue;
      sum += Hash(Name(u), graph_.blocked(u), graph_.vertex_weight(u));
      const auto onward =
          has_edges ? graph_.successors(u) : std::span<const Vertex>();
      for (std::size_t i = 0; i < onward.size(); ++i)
        sum += Hash(Name(u), Name(onward[i]), WeightOnward(graph_, u, i));
    }
    return Text(sum);
  }

  // Here the order does matter, since answers number the links.
  std::string OfLinks() const {
    std::uint64_t hash = graph_.cost_decimals();
    const auto links = graph_.links();
    for (const auto& [u, v, weight, cost, directed] : *links)
      hash = Hash(hash + Hash(Name(u), Name(v), weight, cost, directed));
    return Text(hash);
  }

  std::string OfConflicts(const std::vector<Conflict>& conflicts) const {
    std::vector<std::uint64_t> hashes;
    hashes.reserve(conflicts.size());
    for (const auto [earlier, later] : conflicts)
      hashes.push_back(Hash(Name(earlier), Name(later)));
    std::ranges::sort(hashes);
    return Text(std::accumulate(hashes.begin(),
                                std::unique(hashes.begin(), hashes.end()),
                                std::uint64_t{0}));
  }

 private:
  // A round of SplitMix64 for each number.
  template <class... Numbers>
  static std::uint64_t Hash(Numbers... numbers) {
    std::uint64_t hash = 0;
    for (const std::uint64_t number :
         {static_cast<std::uint64_t>(numbers)...}) {
      hash += number + 0x9e3779b97f4a7c15;
      hash = (hash ^ hash >> 30) * 0xbf58476d1ce4e5b9;
      hash = (hash ^ hash >> 27) * 0x94d049bb133111eb;
      hash ^= hash >> 31;
    }
    return hash;
  }
  static std::string Text(std::uint64_t hash) {
    return Cat(absl::Hex(hash, absl::kZeroPad16));
  }

  std::uint64_t Name(Vertex v) const {
    if (names_[v] == 0) names_[v] = StableHash(graph_.name(v));
    return names_[v];
  }

  const Graph& graph_;
  // The hashes so far.
  mutable std::vector<std::uint64_t> names_;
};

}  // namespace

std::vector<QuestionKey> KeysOf(const Graph& graph,
                                const StatedQuestion& question) {
  const Problem& problem = question.problem;
  // Every member is named, so that a new one cannot compile without a key.
  const auto& [kind, from, to, conflicts, spread, symmetric, from_any, to_any,
               via, max_length, budget, two_cycles, prefix] = problem;
  using Type = QuestionKey::Type;
  using Values = std::vector<std::string>;
  const auto names = [&](const std::vector<Vertex>& vertices) {
    Values values;
    for (const Vertex v : vertices) values.push_back(graph.name(v));
    return values;
  };
  const Digests digests(graph);
  return {
      {"digest", Type::kText, {digests.OfGraph()}},
      {"problem", Type::kText, {std::string(to_string(kind))}},
      {"from", Type::kVertices, names(Choices(from, from_any))},
      {"to", Type::kVertices, names(Choices(to, to_any))},
      {"via", Type::kVertices, names(Choices({}, via))},
      {"max_length", Type::kLiteral,
       max_length ? Values{Cat(*max_length)} : Values()},
      {"budget", Type::kLiteral,
       budget ? Values{FormatDecimal(*budget, graph.cost_decimals())}
              : Values()},
      {"spread", Type::kLiteral, {Cat(spread)}},
      {"symmetric", Type::kLiteral, {symmetric ? "true" : "false"}},
      {"two_cycles", Type::kLiteral,
       HasTwoCycles(graph, kind) ? Values{two_cycles ? "true" : "false"}
                                 : Values()},
      {"conflicts", Type::kText,
       conflicts.empty() ? Values() : Values{digests.OfConflicts(conflicts)}},
      {"links", Type::kText,
       uses_links(problem) ? Values{digests.OfLinks()} : Values()},
      {"prefix", Type::kVertices, names(prefix)},
      {"extension", Type::kText,
       question.extension ? Values{*question.extension} : Values()}};
}

std::vector<std::string_view> DifferingKeys(
    const std::map<std::string, std::vector<std::string>>& stated,
    const Graph& graph, const StatedQuestion& question) {
  std::vector<std::string_view> differing;
  for (auto& [name, type, values] : KeysOf(graph, question)) {
    const auto found = stated.find(std::string(name));
    std::vector<std::string> theirs =
        found == stated.end() ? std::vector<std::string>() : found->second;
    if (name != "prefix") {
      std::ranges::sort(theirs);
      std::ranges::sort(values);
    }
    if (theirs != values) differing.push_back(name);
  }
  return differing;
}

}  // namespace bix
