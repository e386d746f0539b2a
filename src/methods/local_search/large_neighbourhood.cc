#include "methods/local_search/large_neighbourhood.h"

#include <algorithm>
#include <cassert>
#include <utility>
#include <vector>

#include "graph/edges.h"
#include "local/short_answer.h"
#include "methods/local_search/tuning.h"
#include "model/region.h"
#include "search/dfs/searcher.h"

namespace bix::local_search {
namespace {

class NeighbourhoodSearch {
 public:
  NeighbourhoodSearch(const Instance& instance, Random& random)
      : instance_(instance),
        graph_(instance.graph()),
        random_(random),
        limits_(instance.size_past_large() > 0 ? kHasty : kThorough),
        users_(graph_.vertex_count()),
        in_gap_(graph_.vertex_count()),
        local_(graph_.vertex_count()) {}

  const std::vector<Vertex>& path() const { return path_; }
  Value value() const { return value_; }

  void Adopt(std::vector<Vertex> path) {
    for (const Vertex v : path_) Use(v, -1);
    path_ = std::move(path);
    for (const Vertex v : path_) Use(v, 1);
    value_ = path_.empty() ? kNoAnswer : instance_.ValueOf({path_});
  }

  // Re-routes one random stretch.
  Effort Step() {
    const Stretch stretch = ChooseStretch();
    const auto first = path_.begin() + stretch.first;
    const std::vector<Vertex> old(first, path_.begin() + stretch.last + 1);
    for (const Vertex v : old) Use(v, -1);
    effort_ += 10'000;
    const std::vector<Vertex> next = CloseGap(stretch, old);
    for (const Vertex v : next) Use(v, 1);
    // The rest of the path moves only if the length changes.
    const auto growth = std::ssize(next) - std::ssize(old);
    if (growth != 0) effort_ += std::ssize(path_) / 8;
    std::ranges::copy(next, growth > 0 ? path_.insert(first, growth, kNoVertex)
                                       : path_.erase(first, first - growth));
    return std::exchange(effort_, 0);
  }

 private:
  // Places on the path. An end of the stretch stays, unless it is free.
  struct Stretch {
    int first;
    int last;
    bool first_free;
    bool last_free;
  };

  // Counts, for each vertex, the vertices of the path that rule it out.
  void Use(Vertex v, int change) {
    users_[v] += change;
    if (!instance_.induced()) return;
    for (const Vertex next : graph_.neighbors(v)) users_[next] += change;
  }

  void Turn() {
    if (!instance_.problem().from)
      std::ranges::rotate(path_,
                          path_.begin() + random_.Below(std::ssize(path_)));
    if (random_.Chance(0.5) && !graph_.directed())
      std::reverse(path_.begin() + 1, path_.end());
  }

  Stretch ChooseStretch() {
    const Problem& problem = instance_.problem();
    const int size = static_cast<int>(path_.size());
    const int edges = 1 + random_.Below(limits_.longest_stretch);
    if (instance_.cyclic()) {
      // Turning moves the seam, but takes a pass over the cycle.
      const bool turns = size <= kVerticesTurnedPerStep ||
                         random_.Below(size) < kVerticesTurnedPerStep;
      if (turns) Turn();
      // The last vertex stays, so that the rest of the cycle is never one edge.
      const int first = problem.from || !turns ? random_.Below(size - 2) : 0;
      return {first, std::min(first + edges, size - 2), false, false};
    }
    const int first = random_.Below(size + edges - 1) - edges + 1;
    const int last = first + edges;
    return {std::max(first, 0), std::min(last, size - 1),
            first <= 0 && !problem.from, last >= size && !problem.to};
  }

  // The stretch, and the nearest vertices that the rest of the path leaves
  // usable. Their random order decides between equally long stretches.
  std::vector<Vertex> GapVertices(const std::vector<Vertex>& stretch) {
    std::vector<Vertex> gap = stretch;
    random_.Shuffle(gap);
    in_gap_.Clear();
    for (const Vertex v : gap) in_gap_.Add(v);
    const std::size_t most = gap.size() + kLeastNewVertices +
                             random_.Below(limits_.most_new_vertices);
    for (std::size_t i = 0; i < gap.size(); ++i) {
      const auto around = graph_.neighbors(gap[i]);
      const std::size_t offset = random_.Below(std::ssize(around));
      for (std::size_t j = 0; j < around.size() && gap.size() < most; ++j) {
        const Vertex next = around[(j + offset) % around.size()];
        if (users_[next] > 0 || in_gap_.Contains(next)) continue;
        in_gap_.Add(next);
        gap.push_back(next);
      }
    }
    random_.Shuffle(gap);
    return gap;
  }

  Graph Subgraph(const std::vector<Vertex>& gap) {
    for (Vertex i = 0; i < std::ssize(gap); ++i) local_[gap[i]] = i;
    std::vector<Edge> edges;
    for (const Vertex u : gap) {
      // A hub's neighbours are read here, and up to three times elsewhere.
      effort_ += 4 * std::ssize(graph_.neighbors(u));
      for (const Vertex v : graph_.successors(u)) {
        if ((u < v || graph_.directed()) && in_gap_.Contains(v)) {
          edges.push_back({local_[u], local_[v], instance_.Cost(u, v)});
        }
      }
    }
    return GraphLike(graph_, std::ssize(gap), std::move(edges));
  }

  std::vector<Vertex> CloseGap(const Stretch& stretch,
                               const std::vector<Vertex>& old) {
    const std::vector<Vertex> gap = GapVertices(old);
    const Graph graph = Subgraph(gap);
    Problem problem = {instance_.induced() ? Kind::kSnake : Kind::kPath};
    if (!stretch.first_free) problem.from = local_[old.front()];
    if (!stretch.last_free) problem.to = local_[old.back()];
    const Instance instance(graph, problem);
    Value old_value = 0;
    for (std::size_t i = 1; i < old.size(); ++i)
      old_value += instance_.Cost(old[i - 1], old[i]);

    const Rules rules = SoundFor(instance.traits(), {.tightest_first = false});
    const Roots roots(instance, rules);
    Incumbent best(instance, old_value);
    const auto searcher = MakeSearcher({instance, rules, roots}, best);
    searcher->Load(AllRoots(roots, kUnbounded));
    effort_ += searcher->Run(limits_.most_expansions, kUnbounded).effort;

    std::vector<Vertex> next = best.best().path;
    if (best.value() < old_value) return old;
    for (Vertex& v : next) v = gap[v];
    value_ += best.value() - old_value;
    return next;
  }

  const Instance& instance_;
  const Graph& graph_;
  Random& random_;
  const Neighbourhood limits_;
  std::vector<Vertex> path_;
  Value value_ = kNoAnswer;
  std::vector<int> users_;
  Marks in_gap_;
  std::vector<Vertex> local_;
  Effort effort_ = 0;
};

}  // namespace

Job SearchLargeNeighbourhoods(const Instance& instance, Random random,
                              Incumbent& incumbent) {
  const Graph& graph = instance.graph();
  NeighbourhoodSearch search(instance, random);
  while (true) {
    if (incumbent.value() > search.value()) search.Adopt(incumbent.best().path);
    Effort effort = 0;
    if (search.path().size() < 2) {
      search.Adopt(ShortAnswer(instance, random));
      effort += 10 * (graph.vertex_count() + graph.edge_count()) + 1000;
    }
    // Offering copies the path, so a long one gets several steps first.
    const Effort copy_effort = 20 * std::ssize(search.path());
    while (search.path().size() >= 2 && effort <= copy_effort)
      effort += search.Step();
    if (search.value() > incumbent.value()) {
      assert(instance.ValueOf({search.path()}) == search.value());
      incumbent.Offer({search.path()});
    }
    co_yield effort;
  }
}

}  // namespace bix::local_search
