#include "methods/crystals/population.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include "methods/crystals/tuning.h"

namespace bix::crystals {
namespace {

// Long snakes take memory, and their dimensions need less variety.
std::size_t Capacity(int dimension) {
  return std::clamp(kVerticesInPool >> dimension, kLeastInPool, kMostInPool);
}

// In vertices. At a low dimension, a lead of a few says little of what doubling
// will lose.
double CostOfATry(int dimension) {
  return kCostOfATryIn8Cube *
         std::exp2(kCostDoublingsPerDimension * (dimension - 8));
}

}  // namespace

Population::Population() {
  for (int dimension = 0; dimension <= kMaxDimension; ++dimension)
    pools_.insert(pools_.end(), kShapes,
                  {Capacity(dimension), CostOfATry(dimension)});
}

void Population::Offer(const Member& member, bool news) {
  const std::lock_guard lock(mutex_);
  pools_.at(Index(member.item->dimension, member.item->shape))
      .Offer(member, news);
}

std::shared_ptr<const Crystal> Population::Pick(int dimension, Shape shape,
                                                Use use) {
  const std::lock_guard lock(mutex_);
  return pools_.at(Index(dimension, shape)).Pick(use);
}

std::shared_ptr<const Crystal> Population::BestOfSome(int dimension,
                                                      Shape shape, double part,
                                                      Random& random) const {
  const std::lock_guard lock(mutex_);
  const std::vector<Member>& members =
      pools_.at(Index(dimension, shape)).members();
  const Member* best = nullptr;
  for (int i = 0; i < part * static_cast<double>(members.size()); ++i) {
    const Member& drawn = members[random.Below(std::ssize(members))];
    if (best == nullptr || drawn.score > best->score) best = &drawn;
  }
  return best != nullptr ? best->item : nullptr;
}

std::vector<Population::Member> Population::All() const {
  const std::lock_guard lock(mutex_);
  std::vector<Member> all;
  for (const auto& pool : pools_)
    std::ranges::copy(pool.members(), std::back_inserter(all));
  return all;
}

std::vector<Population::Member> Population::TakeNews() {
  const std::lock_guard lock(mutex_);
  std::vector<Member> all;
  for (auto& pool : pools_)
    std::ranges::copy(pool.TakeNews(), std::back_inserter(all));
  return all;
}

}  // namespace bix::crystals
