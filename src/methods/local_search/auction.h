// Finds a heavy cover, as Bertsekas's auction (1979) finds an assignment. The
// strand's head takes its best move: it grows, retracts, or hooks onto a
// covered neighbour, whose lost partner becomes the head. A move is worth its
// gain plus the price of the new head. The place that the head leaves is priced
// a little below its second best move, so the head keeps moving on, and visits
// the whole graph.
//
// Unlike the worm, it does not keep the cover in one piece, so a step takes
// constant time for each neighbour.
#ifndef BIX_METHODS_LOCAL_SEARCH_AUCTION_H_
#define BIX_METHODS_LOCAL_SEARCH_AUCTION_H_

#include <span>

#include "base/job.h"
#include "base/random.h"
#include "methods/local_search/cover.h"
#include "model/instance.h"

namespace bix::local_search {

class Auction {
 public:
  // It starts from a path, and keeps the first vertex; and the last, if that is
  // fixed.
  Auction(const Instance& instance, std::span<const Vertex> path,
          bool last_is_fixed, Random& random);

  // Takes so many steps for each vertex, at ever finer prices.
  Job Bid(double sweeps, Range increments);
  // Leaves the strand with its last vertex, or else `cover` empty.
  Job Finish(Cover& cover);

  // About that of an edge of the path.
  double typical_weight() const { return typical_weight_; }

 private:
  void Step(double increment);

  const Instance& instance_;
  const Graph& graph_;
  Random& random_;
  Cover cover_;
  Vertex head_;
  // The strand keeps off it until the end.
  Vertex goal_ = kNoVertex;
  double typical_weight_;
  // Those of each vertex's successors, end to end.
  std::vector<Cover::Tie> ways_;
  std::vector<int> first_way_;
  Effort effort_ = 0;
};

}  // namespace bix::local_search

#endif  // BIX_METHODS_LOCAL_SEARCH_AUCTION_H_
