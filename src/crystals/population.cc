#include "crystals/population.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace bix {
namespace {

// Long snakes take memory, and their levels need less variety.
std::size_t Capacity(int level) {
  return std::clamp((1 << 19) >> level, 2, 200);
}

// In vertices. At a low level, a lead of a few says little of what doubling
// will lose.
double CostOfATry(int level) { return 0.7 * std::exp2(0.15 * (level - 8)); }

}  // namespace

void Population::Offer(const Member& member, bool news) {
  const Crystal& crystal = *member.crystal;
  const double cost = CostOfATry(crystal.level);
  const std::lock_guard lock(mutex_);
  Pool& pool = pools_.at(Index(crystal.level, crystal.shape));
  std::vector<Member>& members = pool.members;
  const auto kin =
      std::ranges::find(members, crystal.line,
                        [](const Member& each) { return each.crystal->line; });
  if (kin != members.end()) {
    // A step sideways moves the ends, which may then be easier to join.
    if (kin->score == member.score) kin->crystal = member.crystal;
    if (kin->score >= member.score) return;
    *kin = member;
  } else if (members.size() < Capacity(crystal.level)) {
    members.push_back(member);
  } else {
    const auto promise = [&](const Member& each) {
      return each.score - cost * std::max(each.doublings, each.polishes);
    };
    Member& worst = *std::ranges::min_element(members, {}, promise);
    if (promise(worst) >= member.score) return;
    worst = member;
  }
  if (!news) return;
  pool.news.insert(std::ranges::lower_bound(pool.news, member.score,
                                            std::greater(), &Member::score),
                   member);
  if (pool.news.size() > Capacity(crystal.level) / 32 + 1) pool.news.pop_back();
}

std::shared_ptr<const Crystal> Population::Pick(int level, Shape shape,
                                                int Member::*tries) {
  const double cost = CostOfATry(level);
  const std::lock_guard lock(mutex_);
  std::vector<Member>& members = pools_.at(Index(level, shape)).members;
  if (members.empty()) return nullptr;
  Member& best = *std::ranges::max_element(
      members, {},
      [&](const Member& each) { return each.score - cost * (each.*tries); });
  ++(best.*tries);
  return best.crystal;
}

std::shared_ptr<const Crystal> Population::AnyOfTheBest(int level,
                                                        Random& random) const {
  const std::lock_guard lock(mutex_);
  const std::vector<Member>& members =
      pools_.at(Index(level, Shape::kSnake)).members;
  const Member* best = nullptr;
  for (std::size_t i = 0; i < (members.size() + 7) / 8; ++i) {
    const Member& drawn = members[random.Below(std::ssize(members))];
    if (best == nullptr || drawn.score > best->score) best = &drawn;
  }
  return best != nullptr ? best->crystal : nullptr;
}

std::vector<Population::Member> Population::All() const {
  const std::lock_guard lock(mutex_);
  std::vector<Member> all;
  for (const Pool& pool : pools_)
    all.insert(all.end(), pool.members.begin(), pool.members.end());
  return all;
}

std::vector<Population::Member> Population::TakeNews() {
  const std::lock_guard lock(mutex_);
  std::vector<Member> all;
  for (Pool& pool : pools_) {
    all.insert(all.end(), pool.news.begin(), pool.news.end());
    pool.news.clear();
  }
  return all;
}

}  // namespace bix
