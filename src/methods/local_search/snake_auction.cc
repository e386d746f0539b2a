#include "methods/local_search/snake_auction.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "methods/local_search/tuning.h"

namespace bix::local_search {

SnakeAuction::SnakeAuction(const Instance& instance,
                           std::span<const Vertex> path, Random& random)
    : instance_(instance),
      graph_(instance.graph()),
      random_(random),
      snake_{false, path[0], std::vector<Cover::Cell>(graph_.vertex_count())},
      order_(graph_.vertex_count()),
      touches_(graph_.vertex_count()),
      head_(path[0]) {
  if (instance.cyclic() || instance.problem().to) {
    goal_ = path.back();
    path = path.first(path.size() - 2);
  }
  Count(head_, 1);
  for (const Vertex v : path.subspan(1)) Apply({0, v, kNoVertex, kNoVertex, v});
  typical_weight_ =
      static_cast<double>(value_ + 1) / static_cast<double>(path.size());
}

Job SnakeAuction::Bid(double sweeps, Range increments, Incumbent& incumbent) {
  const double steps = sweeps * graph_.vertex_count();
  // Copying an answer must be paid for with steps.
  double next_offer = 0;
  const double least_value = kPartKept * static_cast<double>(value_);
  for (double done = 0;
       done < steps && static_cast<double>(value_) >= least_value;) {
    const double increment =
        typical_weight_ * increments.high *
        std::pow(increments.low / increments.high, done / steps);
    for (; effort_ < kSlice; ++done) {
      Step(increment);
      if (value_ <= incumbent.value() ||
          (goal_ == kNoVertex ? done < next_offer : WayToGoal() == kNoVertex))
        continue;
      std::vector<Vertex> answer = snake_.Strand();
      if (goal_ != kNoVertex) answer.insert(answer.end(), {WayToGoal(), goal_});
      next_offer = done + static_cast<double>(answer.size());
      effort_ += 50 * std::ssize(answer);
      incumbent.Offer({std::move(answer)});
    }
    co_yield std::exchange(effort_, 0);
  }
}

void SnakeAuction::Step(double increment) {
  ListMoves();
  const std::optional<Move> best = TakeBestMove();
  if (!best) return;
  const std::optional<Move> second = TakeBestMove();
  snake_.cells[head_].price =
      (second ? second->worth : best->worth - typical_weight_) -
      increment * (0.5 + random_.Unit());
  Apply(*best);
}

// Of the two hooks through a vertex, one would leave a cycle. Only the order
// tells which, so that is asked last.
std::optional<SnakeAuction::Move> SnakeAuction::TakeBestMove() {
  while (!moves_.empty()) {
    std::iter_swap(std::ranges::max_element(moves_, {}, &Move::worth),
                   moves_.end() - 1);
    const Move best = moves_.back();
    moves_.pop_back();
    if (!KeepsOnePiece(best)) continue;
    std::erase_if(moves_,
                  [&](const Move& other) { return other.added == best.added; });
    return best;
  }
  return std::nullopt;
}

void SnakeAuction::ListMoves() {
  moves_.clear();
  const auto add = [&](double gain, Vertex added, Vertex target, Vertex dropped,
                       Vertex head) {
    moves_.push_back(
        {gain + snake_.cells[head].price, added, target, dropped, head});
  };
  const Cover::Tie behind = snake_.Onward(kNoVertex, head_);
  if (behind.to != kNoVertex)
    add(-behind.weight, kNoVertex, kNoVertex, head_, behind.to);
  const auto around = graph_.neighbors(head_);
  const int seen =
      std::min(static_cast<int>(around.size()), kMostNeighborsSeen);
  effort_ += 50 + 15 * seen;
  for (const Vertex v :
       around.subspan(random_.Below(std::ssize(around) - seen + 1), seen)) {
    if (v == behind.to || v == goal_ || touches_[v].count > 2 ||
        (goal_ != kNoVertex && graph_.adjacent(goal_, v)))
      continue;
    const auto gain = static_cast<double>(instance_.Cost(head_, v));
    const Vertex target = touches_[v].combined ^ head_;
    if (touches_[v].count == 1) {
      add(gain, v, kNoVertex, kNoVertex, v);
    } else if (target != behind.to) {
      for (const Cover::Tie tie : snake_.cells[target].ties) {
        if (tie.to == kNoVertex || tie.to == snake_.origin) continue;
        const Cover::Tie beyond = snake_.Onward(target, tie.to);
        add(gain + static_cast<double>(instance_.Cost(v, target)) - tie.weight -
                beyond.weight,
            v, target, tie.to, beyond.to);
      }
    }
  }
}

bool SnakeAuction::KeepsOnePiece(const Move& move) {
  if (move.target == kNoVertex) return true;
  effort_ += 150;
  return order_.Compare(move.target, move.dropped) == Sequences::Order::kBefore;
}

void SnakeAuction::Apply(const Move& move) {
  if (move.dropped != kNoVertex) {
    Part(move.dropped, move.head);
    Count(move.dropped, -1);
    order_.CutBefore(move.dropped);
    order_.CutAfter(move.dropped);
  }
  if (move.added != kNoVertex) {
    Count(move.added, 1);
    Join(head_, move.added);
    order_.Join(head_, move.added);
  }
  if (move.target != kNoVertex) {
    Part(move.target, move.dropped);
    Join(move.added, move.target);
    order_.Reverse(move.added);
    order_.Join(move.target, move.added);
    effort_ += 150;
  }
  head_ = move.head;
}

void SnakeAuction::Count(Vertex v, int change) {
  for (const Vertex other : graph_.neighbors(v))
    touches_[other] = {touches_[other].count + change,
                       touches_[other].combined ^ v};
  effort_ += 20 + 4 * std::ssize(graph_.neighbors(v));
}

void SnakeAuction::Join(Vertex from, Vertex to) {
  value_ += instance_.Cost(from, to);
  snake_.Join(from, to, static_cast<float>(instance_.Cost(from, to)));
}

void SnakeAuction::Part(Vertex from, Vertex to) {
  value_ -= instance_.Cost(from, to);
  snake_.Part(from, to);
}

// A neighbour of the goal that touches the head alone.
Vertex SnakeAuction::WayToGoal() const {
  for (const Vertex v : graph_.neighbors(goal_).first(std::min<std::size_t>(
           graph_.neighbors(goal_).size(), kMostNeighborsSeen))) {
    if (touches_[v].count == 1 && touches_[v].combined == head_ &&
        v != snake_.origin && head_ != snake_.origin)
      return v;
  }
  return kNoVertex;
}

}  // namespace bix::local_search
