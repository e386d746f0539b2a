#include "methods/local_search/auction.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "methods/local_search/tuning.h"

namespace bix::local_search {

Auction::Auction(const Instance& instance, std::span<const Vertex> path,
                 bool last_is_fixed, Random& random)
    : instance_(instance),
      graph_(instance.graph()),
      random_(random),
      cover_{instance.directed(), path[0],
             std::vector<Cover::Cell>(graph_.vertex_count())},
      first_way_{0} {
  if (last_is_fixed) goal_ = path.back();
  path = path.first(path.size() - (last_is_fixed ? 1 : 0));
  double sum = 1;
  for (std::size_t i = 1; i < path.size(); ++i) {
    const auto weight = static_cast<float>(instance.Cost(path[i - 1], path[i]));
    cover_.Join(path[i - 1], path[i], weight);
    sum += weight;
  }
  head_ = path.back();
  typical_weight_ = sum / static_cast<double>(path.size());
}

Job Auction::Bid(double sweeps, Range increments) {
  for (auto v = static_cast<Vertex>(first_way_.size() - 1);
       v < graph_.vertex_count(); ++v) {
    for (const Vertex next : graph_.successors(v)) {
      if (next != goal_)
        ways_.push_back({next, static_cast<float>(instance_.Cost(v, next))});
    }
    first_way_.push_back(static_cast<int>(ways_.size()));
    effort_ += 20 * std::ssize(graph_.successors(v));
    if (effort_ > kSlice) co_yield std::exchange(effort_, 0);
  }
  const double steps = sweeps * graph_.vertex_count();
  for (double done = 0; done < steps;) {
    const double increment =
        typical_weight_ * increments.high *
        std::pow(increments.low / increments.high, done / steps);
    for (; effort_ < kSlice; ++done) Step(increment);
    co_yield std::exchange(effort_, 0);
  }
}

Job Auction::Finish(Cover& cover) {
  cover.cells.clear();
  for (std::int64_t left =
           kSweepsToFinish * std::int64_t{graph_.vertex_count()};
       goal_ != kNoVertex && !graph_.leads_to(head_, goal_); --left) {
    if (left == 0) co_return;
    Step(typical_weight_ * kIncrementToFinish);
    if (effort_ > kSlice) co_yield std::exchange(effort_, 0);
  }
  cover = cover_;
  if (goal_ != kNoVertex)
    cover.Join(head_, goal_, static_cast<float>(instance_.Cost(head_, goal_)));
}

void Auction::Step(double increment) {
  struct Move {
    double worth = -std::numeric_limits<double>::infinity();
    // With no vertex, the head retracts.
    Cover::Tie way = {};
    Vertex head = kNoVertex;
  };
  Move best;
  double second = best.worth;
  const auto consider = [&](Cover::Tie way, float lost, Vertex head) {
    const double worth = way.weight - lost + cover_.cells[head].price;
    second = std::max(second, std::min(worth, best.worth));
    if (worth > best.worth) best = {worth, way, head};
  };
  const auto& own = cover_.cells[head_].ties;
  const Cover::Tie behind = own[own[0].to != kNoVertex ? 0 : 1];
  if (behind.to != kNoVertex) consider({}, behind.weight, behind.to);

  const int count = first_way_[head_ + 1] - first_way_[head_];
  const int seen = std::min(count, kMostNeighborsSeen);
  for (const Cover::Tie way : std::span(ways_).subspan(
           first_way_[head_] +
               (count > seen ? random_.Below(count - seen + 1) : 0),
           seen)) {
    if (way.to == behind.to && !cover_.directed) continue;
    if (!cover_.Covers(way.to)) consider(way, 0, way.to);
    for (const Cover::Tie tie :
         std::span(cover_.cells[way.to].ties).first(cover_.directed ? 1 : 2)) {
      if (tie.to != kNoVertex) consider(way, tie.weight, tie.to);
    }
  }
  effort_ += 40 + 15 * seen;
  if (best.head == kNoVertex) return;
  cover_.cells[head_].price =
      (std::isinf(second) ? best.worth - typical_weight_ : second) -
      increment * (0.5 + random_.Unit());
  if (best.way.to == kNoVertex) {
    cover_.Part(best.head, head_);
  } else {
    if (best.head != best.way.to) cover_.Part(best.head, best.way.to);
    cover_.Join(head_, best.way.to, best.way.weight);
  }
  head_ = best.head;
}

}  // namespace bix::local_search
