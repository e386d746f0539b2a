#include "local/balance.h"

#include <cmath>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

#include "local/shortest_ways.h"
#include "model/gap.h"

namespace bix {
namespace {

class Balancer {
 public:
  Balancer(std::span<OptionalLink> links, Vertex vertex_count, bool oriented)
      : links_(links),
        oriented_(oriented),
        first_(vertex_count + 2),
        at_(2 * links.size()),
        excess_(vertex_count),
        ways_(vertex_count) {
    for (const OptionalLink& link : links) {
      for (const Vertex end : {link.from, link.to}) ++first_[end + 2];
      if (link.taken) Shift(link.to, link.from);
    }
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    for (int i = 0; i < std::ssize(links); ++i) {
      for (const Vertex end : {links[i].from, links[i].to})
        at_[first_[end + 1]++] = i;
    }
  }

  Job Run() {
    Effort effort = 30 * std::ssize(links_);
    for (Vertex v = 0; v < std::ssize(excess_); ++v) {
      while (excess_[v] > 0) {
        const Vertex partner = NearestPartner(v, effort);
        if (partner == kNoVertex) {
          for (OptionalLink& link : links_) link.taken = false;
          co_return;
        }
        Shift(v, partner);
        for (Vertex on = partner; on != v; on = Across(ways_.came_by(on), on))
          links_[ways_.came_by(on)].taken ^= true;
        co_yield std::exchange(effort, 0);
      }
    }
  }

 private:
  Vertex Across(int link, Vertex v) const {
    return links_[link].from ^ links_[link].to ^ v;
  }

  // One more link enters the first, or one fewer leaves it; and the opposite at
  // the second.
  void Shift(Vertex from, Vertex to) {
    excess_[from] = oriented_ ? excess_[from] - 1 : excess_[from] ^ 1;
    excess_[to] = oriented_ ? excess_[to] + 1 : excess_[to] ^ 1;
  }

  // The way leads along arcs that are taken, and against those that are not.
  Vertex NearestPartner(Vertex source, Effort& effort) {
    ways_.Start(source);
    for (Vertex v = 0; (v = ways_.Settle()) != kNoVertex;) {
      if (v != source && (oriented_ ? excess_[v] < 0 : excess_[v] > 0))
        return v;
      effort += 60 + 20 * (first_[v + 1] - first_[v]);
      for (const int i :
           std::span(at_).subspan(first_[v], first_[v + 1] - first_[v])) {
        if ((!oriented_ || links_[i].taken == (links_[i].from == v)) &&
            !std::isinf(links_[i].reluctance))
          ways_.Reach(Across(i, v), ways_.distance(v) + links_[i].reluctance,
                      i);
      }
    }
    return kNoVertex;
  }

  std::span<OptionalLink> links_;
  bool oriented_;
  // The links at each vertex, end to end.
  std::vector<int> first_;
  std::vector<int> at_;
  // The taken links that leave a vertex less those that enter; or their parity.
  std::vector<int> excess_;
  ShortestWays ways_;
};

}  // namespace

Job Balance(std::span<OptionalLink> links, Vertex vertex_count, bool oriented) {
  return JobOf(std::make_unique<Balancer>(links, vertex_count, oriented));
}

// It goes backwards, and so is done with the vertices in their order.
std::vector<std::pair<Vertex, int>> EulerCircuit(
    std::span<const OptionalLink> links, Vertex vertex_count, bool oriented,
    Vertex start) {
  // Lists of the ways into each vertex. Link i has the ways 2i and 2i + 1.
  std::vector<int> last_way(vertex_count, -1);
  std::vector<int> earlier_way(2 * links.size());
  for (int i = 0; i < std::ssize(links); ++i) {
    if (!links[i].taken) continue;
    earlier_way[2 * i] = std::exchange(last_way[links[i].to], 2 * i);
    if (!oriented)
      earlier_way[2 * i + 1] =
          std::exchange(last_way[links[i].from], 2 * i + 1);
  }
  std::vector<bool> used(links.size());
  std::vector<std::pair<Vertex, int>> circuit;
  for (std::vector<std::pair<Vertex, int>> pending = {{start, -1}};
       !pending.empty();) {
    const Vertex v = pending.back().first;
    if (last_way[v] < 0) {
      if (pending.size() > 1) circuit.push_back(pending.back());
      pending.pop_back();
      continue;
    }
    const int i = std::exchange(last_way[v], earlier_way[last_way[v]]) / 2;
    if (!used[i]) pending.emplace_back(links[i].from ^ links[i].to ^ v, i);
    used[i] = true;
  }
  return circuit;
}

}  // namespace bix
