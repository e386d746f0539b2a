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
    for (int shape = 0; shape < kShapes; ++shape)
      pools_.emplace_back(Capacity(dimension), CostOfATry(dimension));
}

void Population::Offer(const Member& member, bool news) {
  pools_.at(Index(member.item->dimension, member.item->shape))
      .Offer(member, news);
}

std::shared_ptr<const Crystal> Population::Pick(int dimension, Shape shape,
                                                Use use) {
  return pools_.at(Index(dimension, shape)).Pick(use);
}

std::shared_ptr<const Crystal> Population::BestOfSome(int dimension,
                                                      Shape shape, double part,
                                                      Random& random) const {
  return pools_.at(Index(dimension, shape)).BestOfSome(part, random);
}

int Population::BestScore(int dimension, Shape shape) const {
  return pools_.at(Index(dimension, shape)).best_score();
}

std::vector<Population::Member> Population::All() const {
  std::vector<Member> all;
  for (const auto& pool : pools_)
    std::ranges::copy(pool.members(), std::back_inserter(all));
  return all;
}

std::vector<Population::Member> Population::TakeNews() {
  std::vector<Member> all;
  for (auto& pool : pools_)
    std::ranges::copy(pool.TakeNews(), std::back_inserter(all));
  return all;
}

}  // namespace bix::crystals
