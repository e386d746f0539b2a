#ifndef BIX_METHODS_ELIMINATION_BUCKETS_H_
#define BIX_METHODS_ELIMINATION_BUCKETS_H_

#include <span>
#include <vector>

#include "methods/elimination/bucket.h"
#include "methods/elimination/order.h"

namespace bix::elimination {

// An order, with the bucket at each of its places.
class Buckets {
 public:
  Buckets(const Instance& instance, std::vector<EliminationOrder::Entry> order);

  const Instance& instance() const { return instance_; }
  std::span<const EliminationOrder::Entry> order() const { return order_; }
  int size() const { return static_cast<int>(order_.size()); }
  // -1 for a vertex that is not in the order.
  int place_of(Vertex v) const { return place_of_[v]; }

  // The neighbours of the vertex at `place` that come after it.
  Bucket::Neighbors LaterThan(int place) const;
  Bucket At(int place) const;

 private:
  const Instance& instance_;
  std::vector<EliminationOrder::Entry> order_;
  std::vector<int> place_of_;
};

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_BUCKETS_H_
