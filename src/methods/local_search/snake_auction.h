// The auction of auction.h, for a snake in an undirected graph. Its head grows,
// retracts, or hooks through a free vertex onto the side of the snake, which
// gives up the next vertex on. Cycles could not be merged again without chords,
// so the snake stays in one piece, and a hook takes logarithmic time.
#ifndef BIX_METHODS_LOCAL_SEARCH_SNAKE_AUCTION_H_
#define BIX_METHODS_LOCAL_SEARCH_SNAKE_AUCTION_H_

#include <optional>
#include <span>
#include <vector>

#include "base/job.h"
#include "base/random.h"
#include "local/sequences.h"
#include "methods/local_search/cover.h"
#include "portfolio/incumbent.h"

namespace bix::local_search {

class SnakeAuction {
 public:
  // It starts from an answer, and keeps the first vertex; and the last, unless
  // that is free.
  SnakeAuction(const Instance& instance, std::span<const Vertex> path,
               Random& random);

  // Takes so many steps for each vertex, and offers the best answers on the
  // way. It stops early
  // if the snake shrinks much, as it does where hooks are few.
  Job Bid(double sweeps, Range increments, Incumbent& incumbent);

 private:
  struct Move {
    double worth;
    // The vertex that is added, and the one that it hooks onto; each may be
    // kNoVertex.
    Vertex added;
    Vertex target;
    // What goes: the head, or the target's neighbour; and the new head.
    Vertex dropped;
    Vertex head;
  };
  // The snake's vertices next to one that is not on it: how many, and their
  // exclusive or.
  struct Touch {
    int count = 0;
    Vertex combined = 0;
  };

  void Step(double increment);
  void ListMoves();
  std::optional<Move> TakeBestMove();
  bool KeepsOnePiece(const Move& move);
  void Apply(const Move& move);
  void Count(Vertex v, int change);
  void Join(Vertex from, Vertex to);
  void Part(Vertex from, Vertex to);
  Vertex WayToGoal() const;

  const Instance& instance_;
  const Graph& graph_;
  Random& random_;
  Cover snake_;
  Sequences order_;
  std::vector<Touch> touches_;
  Vertex head_;
  // The snake keeps off it and its neighbours, until it is offered.
  Vertex goal_ = kNoVertex;
  Value value_ = 0;
  double typical_weight_;
  std::vector<Move> moves_;
  Effort effort_ = 0;
};

}  // namespace bix::local_search

#endif  // BIX_METHODS_LOCAL_SEARCH_SNAKE_AUCTION_H_
