#include "methods/subcubes/workload.h"

#include <algorithm>
#include <cassert>
#include <utility>

#include "search/dfs/branch.h"

namespace bix::subcubes {

std::optional<Workload::Piece> Workload::Take() {
  const std::lock_guard lock(mutex_);
  if (!listed_.empty()) {
    auto& [family, members] = listed_.front();
    const Piece piece = {
        {family.length, family.parent, members.back(), members.back()}, true};
    members.pop_back();
    if (members.empty()) listed_.pop_front();
    return piece;
  }
  if (unlisted_.empty()) return std::nullopt;
  const Piece piece = {unlisted_.back(), false};
  unlisted_.pop_back();
  return piece;
}

void Workload::Add(const Family& family, std::vector<std::uint32_t> members) {
  const std::lock_guard lock(mutex_);
  // A saved range stands for all the members between its two.
  assert(std::ranges::is_sorted(members));
  if (!members.empty()) listed_.push_back({family, std::move(members)});
}

void Workload::Add(const std::vector<Family>& families) {
  const std::lock_guard lock(mutex_);
  unlisted_.insert(unlisted_.end(), families.begin(), families.end());
}

std::vector<Family> Workload::All() const {
  std::vector<Family> all = unlisted_;
  for (const auto& [family, members] : listed_)
    all.push_back(
        {family.length, family.parent, members.front(), members.back()});
  return all;
}

std::vector<Family> Workload::TakeHalf() {
  std::vector<Family> taken;
  TakeEveryOther(unlisted_, unlisted_.size(),
                 [&](const Family& family) { taken.push_back(family); });
  for (auto& [family, members] : listed_) {
    const std::size_t kept = (members.size() + 1) / 2;
    if (kept < members.size())
      taken.push_back(
          {family.length, family.parent, members[kept], members.back()});
    members.resize(kept);
  }
  return taken;
}

void Workload::DropUpTo(Value length) {
  std::erase_if(unlisted_,
                [&](const Family& family) { return family.length <= length; });
  std::erase_if(listed_, [&](const Listed& listed) {
    return listed.family.length <= length;
  });
}

std::int64_t Workload::facets() const {
  std::int64_t count = 0;
  for (const Listed& listed : listed_) count += std::ssize(listed.members);
  return count;
}

Value Workload::longest() const {
  Value longest = kNoAnswer;
  for (const Family& family : All())
    longest = std::max<Value>(longest, family.length);
  return longest;
}

}  // namespace bix::subcubes
