#include "methods/subcubes/workload.h"

#include <algorithm>
#include <cassert>
#include <utility>

#include "methods/subcubes/tuning.h"
#include "search/dfs/branch.h"

namespace bix::subcubes {

std::optional<Piece> Workload::Take() {
  for (auto& [length, level] : levels_) {
    if (std::optional<Piece> piece = TakeFrom(level)) {
      --size_;
      return piece;
    }
  }
  return std::nullopt;
}

std::optional<Piece> Workload::TakeFrom(OfLevel& level) const {
  auto& [unlisted, listed, parts, tally] = level;
  if (parts.empty() && !unlisted.empty() &&
      (listed.empty() ||
       std::ssize(unlisted) <= kLastFamiliesPerThread * (threads_ - 1))) {
    const Family family = unlisted.back();
    unlisted.pop_back();
    return family;
  }
  if (parts.empty() && listed.empty()) return std::nullopt;
  return TakePart(level);
}

Part Workload::TakePart(OfLevel& level) {
  if (!level.parts.empty()) {
    const Part part = level.parts.back();
    level.parts.pop_back();
    return part;
  }
  auto& [family, members, first, end] = level.listed.front();
  --end;
  const Part part = {family.length, family.parent, members[end],
                     static_cast<std::uint32_t>(end)};
  ++level.tally.classes_begun;
  if (first == end) level.listed.pop_front();
  return part;
}

std::vector<Part> Workload::TakeHand(Value length) {
  OfLevel& level = levels_.at(length);
  std::vector<Part> hand;
  for (std::int64_t left =
           std::min(kMostInHand, size_ / threads_ / kHandsPerThread);
       left > 0 && !(level.parts.empty() && level.listed.empty());
       --left, --size_)
    hand.push_back(TakePart(level));
  std::ranges::reverse(hand);
  return hand;
}

void Workload::Add(const std::vector<Family>& families) {
  for (const Family& family : families)
    levels_[family.length].unlisted.push_back(family);
  size_ += std::ssize(families);
}

void Workload::Add(const Family& family, std::vector<std::uint32_t> members) {
  // A saved range stands for all the members between its two.
  assert(std::ranges::is_sorted(members));
  const std::size_t first =
      std::ranges::lower_bound(members, family.first) - members.begin();
  const std::size_t end =
      std::ranges::upper_bound(members, family.last) - members.begin();
  OfLevel& level = levels_[family.length];
  ++level.tally.families_listed;
  if (first >= end) return;
  level.tally.classes_listed += static_cast<std::int64_t>(end - first);
  size_ += static_cast<std::int64_t>(end - first);
  // Large families have the dearest classes, which must not come last.
  const auto smaller =
      std::ranges::find_if(level.listed, [&](const Listed& other) {
        return other.members.size() < members.size();
      });
  level.listed.insert(smaller, {family, std::move(members), first, end});
}

void Workload::Add(const Part& part) {
  levels_[part.length].parts.push_back(part);
  ++size_;
}

Pieces Workload::All() const {
  Pieces all;
  for (const auto& [length, level] : levels_) {
    for (const Family& family : level.unlisted) all.Add(family);
    for (const Listed& each : level.listed)
      all.Add(each.Between(each.first, each.end));
    for (const Part& part : level.parts) all.Add(part);
  }
  return all;
}

Pieces Workload::TakeHalf() {
  Pieces taken;
  const auto take = [&](const auto& piece) { taken.Add(piece); };
  for (auto& [length, level] : levels_) {
    TakeEveryOther(level.unlisted, level.unlisted.size(), take);
    TakeEveryOther(level.parts, level.parts.size(), take);
    for (Listed& each : level.listed) {
      const std::size_t middle = (each.first + each.end + 1) / 2;
      if (middle < each.end) take(each.Between(middle, each.end));
      each.end = middle;
    }
  }
  Recount();
  return taken;
}

void Workload::DropUpTo(Value length) {
  const auto first = levels_.lower_bound(length);
  if (first == levels_.end()) return;
  levels_.erase(first, levels_.end());
  Recount();
}

Value Workload::longest() const {
  for (const auto& [length, level] : levels_) {
    if (level.size() > 0) return length;
  }
  return kNoAnswer;
}

Tally Workload::tally(Value length) const {
  const auto level = levels_.find(length);
  return level != levels_.end() ? level->second.tally : Tally();
}

double Workload::ClassesLeft(Value length) const {
  if (!levels_.contains(length)) return 0;
  const OfLevel& level = levels_.at(length);
  const double in_family = static_cast<double>(level.tally.classes_listed) /
                           static_cast<double>(std::max<std::int64_t>(
                               level.tally.families_listed, 1));
  const auto families = static_cast<double>(level.unlisted.size());
  return static_cast<double>(level.size()) - families + families * in_family;
}

std::int64_t Workload::OfLevel::size() const {
  std::int64_t count = std::ssize(unlisted) + std::ssize(parts);
  for (const Listed& each : listed)
    count += static_cast<std::int64_t>(each.end - each.first);
  return count;
}

void Workload::Recount() {
  size_ = 0;
  for (const auto& [length, level] : levels_) size_ += level.size();
}

}  // namespace bix::subcubes
