#include "methods/local_search/first_answer.h"

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

#include "bix/verify.h"
#include "methods/local_search/auction.h"
#include "methods/local_search/merger.h"
#include "methods/local_search/snake_auction.h"
#include "methods/local_search/tuning.h"

namespace bix::local_search {
namespace {

class Diver {
 public:
  Diver(const Instance& instance, Random& random)
      : instance_(instance),
        graph_(instance.graph()),
        random_(random),
        side_(instance.problem().to && !instance.problem().from ? kBackward
                                                                : kForward) {}

  // Where the head begins, and where it must end, or kNoVertex.
  struct Ends {
    Vertex start;
    Vertex goal;
  };

  // A cycle runs between the ends of one edge.
  Ends ChooseEnds() {
    const auto [from, to] = instance_.ends();
    const Vertex start = from.value_or(to.value_or(BusyVertex()));
    if (!instance_.cyclic()) return {start, from && to ? *to : kNoVertex};
    const auto before = graph_.predecessors(start);
    if (before.empty()) return {start, start};
    return {start, std::ranges::max(before, {}, [&](Vertex v) {
              return graph_.neighbors(v).size();
            })};
  }

  // With `sweeps`, the head keeps as far as it can from where it is to end, and
  // so cuts little off in a graph that is like a map.
  Job Dive(Ends ends, bool sweeps, std::vector<Vertex>& answer) {
    goal_ = ends.goal;
    cells_.assign(graph_.vertex_count(), {});
    for (Vertex v = 0; v < graph_.vertex_count(); ++v)
      cells_[v].ways = static_cast<int>(graph_.neighbors(v).size());
    co_yield 5 * graph_.vertex_count();
    for (Job job = Measure(goal_ != kNoVertex ? goal_ : ends.start, sweeps);
         job.Resume();)
      co_yield job.effort();
    if (goal_ != kNoVertex) Visit(goal_, 1, /*bars_neighbors=*/false);
    std::pair<Value, Vertex> best = {kNoAnswer, kNoVertex};
    Enter(ends.start, kNoVertex);
    for (Vertex head = ends.start; head != kNoVertex;) {
      const bool at_goal = goal_ != kNoVertex && graph_.adjacent(head, goal_) &&
                           !(instance_.cyclic() && head == ends.start);
      if (goal_ == kNoVertex || (at_goal && graph_.leads_to(head, goal_)))
        best = std::max(best, {cells_[head].value +
                                   (at_goal ? instance_.Cost(head, goal_) : 0),
                               head});
      const Vertex next =
          at_goal && instance_.induced() ? kNoVertex : Next(head);
      if (next != kNoVertex) {
        Enter(next, std::exchange(head, next));
      } else {
        Visit(head, -1, instance_.induced());
        head = cells_[head].parent;
      }
      if (effort_ > kSlice) co_yield std::exchange(effort_, 0);
    }
    answer.clear();
    if (goal_ != kNoVertex) answer = {goal_};
    for (Vertex v = best.second; v != kNoVertex; v = cells_[v].parent)
      answer.push_back(v);
    if (side_ == kForward) std::ranges::reverse(answer);
  }

 private:
  struct Cell {
    Value value = 0;
    Vertex parent = kNoVertex;
    int distance = 0;
    // Its neighbours that have not been entered.
    int ways = 0;
    // The vertices on the way to the head that rule it out. In a snake, the
    // head counts too.
    int bars = 0;
    // Its neighbours before this one are all entered or barred.
    int first_open = 0;
    bool entered = false;
  };

  // The end of a random walk is likely to lie in the bulk of the graph.
  Vertex BusyVertex() {
    const auto degree = [&](Vertex v) { return graph_.neighbors(v).size(); };
    Vertex best = random_.Below(graph_.vertex_count());
    for (int i = 0; i < kDrawsForStart; ++i)
      best = std::ranges::max(best, random_.Below(graph_.vertex_count()), {},
                              degree);
    return best;
  }

  Job Measure(Vertex origin, bool sweeps) {
    if (!sweeps) co_return;
    std::vector<Vertex> queue = {origin};
    cells_[origin].distance = 1;
    for (std::size_t i = 0; i < queue.size(); ++i) {
      for (const Vertex next : graph_.neighbors(queue[i])) {
        if (cells_[next].distance > 0) continue;
        cells_[next].distance = cells_[queue[i]].distance + 1;
        queue.push_back(next);
      }
      effort_ += 15 + 8 * std::ssize(graph_.neighbors(queue[i]));
      if (effort_ > kSlice) co_yield std::exchange(effort_, 0);
    }
  }

  void Enter(Vertex v, Vertex parent) {
    cells_[v].parent = parent;
    if (parent != kNoVertex)
      cells_[v].value = cells_[parent].value + instance_.Cost(side_, parent, v);
    Visit(v, 1, instance_.induced());
  }

  void Visit(Vertex v, int change, bool bars_neighbors) {
    cells_[v].entered = true;
    for (const Vertex other :
         instance_.RuledOut(v == goal_ ? kBackward : side_, v))
      cells_[other].bars += 2 * change;
    if (change < 0 && !bars_neighbors) return;
    for (const Vertex other : graph_.neighbors(v)) {
      cells_[other].ways -= change > 0 ? 1 : 0;
      cells_[other].bars += bars_neighbors ? change : 0;
    }
    effort_ += 30 + 10 * std::ssize(graph_.neighbors(v));
  }

  // The farthest, and of those the one with the fewest ways on, as in
  // Warnsdorff's rule.
  Vertex Next(Vertex head) {
    const auto around = Onward(graph_, side_, head);
    const auto open = [&](Vertex v) {
      return !cells_[v].entered &&
             cells_[v].bars <= (instance_.induced() ? 1 : 0);
    };
    int& first = cells_[head].first_open;
    while (first < std::ssize(around) && !open(around[first])) ++first;
    std::tuple<int, int, double, Vertex> best = {
        std::numeric_limits<int>::min(), 0, 0, kNoVertex};
    for (const Vertex v : around.subspan(first).first(std::min<std::int64_t>(
             std::ssize(around) - first, kMostNeighborsSeen))) {
      effort_ += 12;
      if (open(v))
        best = std::max(
            best, {cells_[v].distance, -cells_[v].ways, random_.Unit(), v});
    }
    return std::get<3>(best);
  }

  const Instance& instance_;
  const Graph& graph_;
  Random& random_;
  const Side side_;
  Vertex goal_ = kNoVertex;
  std::vector<Cell> cells_;
  Effort effort_ = 0;
};

Effort OfferIfValid(const Instance& instance, const std::vector<Vertex>& answer,
                    Incumbent& incumbent) {
  incumbent.OfferIfValid({answer});
  return 100 * std::ssize(answer) + instance.graph().vertex_count();
}

Job Dives(const Instance& instance, Random& random, Incumbent& incumbent) {
  Diver diver(instance, random);
  std::vector<Vertex> answer;
  for (int dive = 0; dive < kMostDives; ++dive) {
    if (dive > 0 && std::ssize(incumbent.best().path) * kPartOfGoodDive >
                        instance.graph().vertex_count())
      break;
    const Diver::Ends ends = diver.ChooseEnds();
    if (ends.start == ends.goal) continue;
    for (Job job = diver.Dive(ends, dive % 3 != 1, answer); job.Resume();)
      co_yield job.effort();
    co_yield OfferIfValid(instance, answer, incumbent);
  }
}

// A cycle is taken as a path between the ends of one of its edges.
Job Auctions(const Instance& instance, Random& random, Incumbent& incumbent) {
  const std::vector<Vertex> start = incumbent.best().path;
  if (start.size() < 3) co_return;
  Auction auction(instance, start, instance.cyclic() || instance.problem().to,
                  random);
  co_yield 50 * instance.graph().vertex_count();
  Cover cover = {};
  Range increments = kFirstIncrements;
  for (double sweeps = kFirstSweeps; sweeps <= kMostSweeps;
       sweeps *= kSweepsGrowth) {
    for (Job job = auction.Bid(sweeps, increments); job.Resume();)
      co_yield job.effort();
    for (Job job = auction.Finish(cover); job.Resume();) co_yield job.effort();
    increments = {increments.low * kIncrementFading,
                  increments.high * kIncrementFading};
    if (cover.cells.empty()) continue;
    const double covered = cover.Weight();
    for (Job job = Merge(instance, auction.typical_weight(), cover);
         job.Resume();)
      co_yield job.effort();
    const std::vector<Vertex> answer = cover.Strand();
    co_yield OfferIfValid(instance, answer, incumbent);
    // A better cover is of little use, if more is lost in merging it.
    if (2 * covered >
        static_cast<double>(incumbent.upper_bound() + incumbent.value()))
      co_return;
  }
}

// An auction that gains nothing has lost its way, so the next starts from the
// best answer. Each gain earns one more such try.
Job SnakeAuctions(const Instance& instance, Random& random,
                  Incumbent& incumbent) {
  for (int tries = kFirstSnakeTries; tries > 0; --tries) {
    const std::vector<Vertex> start = incumbent.best().path;
    if (start.size() < 4) co_return;
    SnakeAuction auction(instance, start, random);
    co_yield 100 * instance.graph().vertex_count();
    for (double sweeps = kFirstSnakeSweeps;; sweeps *= 2) {
      const Value before = incumbent.value();
      for (Job job = auction.Bid(sweeps, kFirstIncrements, incumbent);
           job.Resume();)
        co_yield job.effort();
      if (incumbent.value() == before) break;
      tries = 2;
    }
  }
}

}  // namespace

Job OfferFirstAnswers(const Instance& instance, Random random,
                      Incumbent& incumbent) {
  for (Job job = Dives(instance, random, incumbent); job.Resume();)
    co_yield job.effort();
  if (instance.has_conflicts() || (instance.induced() && instance.directed()))
    co_return;
  for (Job job = (instance.induced() ? SnakeAuctions : Auctions)(
           instance, random, incumbent);
       job.Resume();)
    co_yield job.effort();
}

}  // namespace bix::local_search
