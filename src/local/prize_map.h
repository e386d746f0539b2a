#ifndef BIX_LOCAL_PRIZE_MAP_H_
#define BIX_LOCAL_PRIZE_MAP_H_

#include <cstdint>
#include <span>
#include <vector>

#include "base/job.h"
#include "model/instance.h"

namespace bix {

// An orienteering problem: a prize at each stop, a cost between any two, and a
// budget for one tour. A path is a tour through one more stop, which is joined
// to its ends.
class PrizeMap {
 public:
  // Whether the question is one, in a graph that has most of its edges.
  static bool Suits(const Instance& instance);
  static std::int64_t BytesFor(const Instance& instance);

  explicit PrizeMap(const Instance& instance);
  // To be done first.
  Job Fill();

  int size() const { return size_; }
  Weight budget() const { return budget_; }
  // Above the budget, if there is no link.
  Weight cost(int a, int b) const { return costs_[a * size_ + b]; }
  Value prize(int stop) const { return prizes_[stop]; }
  bool IsRequired(int stop) const { return is_required_[stop] != 0; }
  std::span<const int> required() const { return required_; }
  // The other stops, from the nearest.
  int Nearest(int stop, int rank) const {
    return nearest_[stop * size_ + rank];
  }

  // Of a tour that keeps to the budget.
  Route RouteOf(std::span<const int> tour) const;
  std::vector<int> TourOf(const Route& answer) const;

 private:
  void JoinEnds();

  const Instance& instance_;
  const LinkGraph& link_graph_;
  const int size_;
  Weight budget_;
  std::vector<Weight> costs_;
  std::vector<Value> prizes_;
  std::vector<int> required_;
  std::vector<char> is_required_;
  std::vector<std::uint16_t> nearest_;
};

}  // namespace bix

#endif  // BIX_LOCAL_PRIZE_MAP_H_
