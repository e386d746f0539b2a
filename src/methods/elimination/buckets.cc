#include "methods/elimination/buckets.h"

#include <utility>

namespace bix::elimination {

Buckets::Buckets(const Instance& instance,
                 std::vector<EliminationOrder::Entry> order)
    : instance_(instance),
      order_(std::move(order)),
      place_of_(instance.graph().vertex_count(), -1) {
  for (int place = 0; place < size(); ++place)
    place_of_[order_[place].vertex] = place;
}

Bucket::Neighbors Buckets::LaterThan(int place) const {
  Bucket::Neighbors later;
  for (const Vertex next :
       instance_.graph().neighbors(order_.at(place).vertex)) {
    if (place_of_[next] > place)
      later.push_back({next, order_[place_of_[next]].slot});
  }
  return later;
}

Bucket Buckets::At(int place) const {
  const EliminationOrder::Entry& entry = order_.at(place);
  return {instance_, {entry.vertex, entry.slot}, LaterThan(place)};
}

}  // namespace bix::elimination
