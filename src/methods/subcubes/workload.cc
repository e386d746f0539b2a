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
  auto& [unlisted, listed, begun, tally] = level;
  std::optional<Piece> piece;
  if (!begun.empty()) {
    piece = std::move(begun.back());
    begun.pop_back();
  } else if (!unlisted.empty() &&
             (listed.empty() || std::ssize(unlisted) <=
                                    kLastFamiliesPerThread * (threads_ - 1))) {
    piece = {Piece::Kind::kFamily, unlisted.back()};
    unlisted.pop_back();
  } else if (!listed.empty()) {
    auto& [family, members] = listed.front();
    piece = {Piece::Kind::kClass,
             {family.length, family.parent, members.back(), members.back()}};
    ++tally.classes_begun;
    members.pop_back();
    if (members.empty()) listed.pop_front();
  }
  return piece;
}

void Workload::Add(const std::vector<Family>& families) {
  for (const Family& family : families)
    levels_[family.length].unlisted.push_back(family);
  size_ += std::ssize(families);
}

void Workload::Add(const Family& family, std::vector<std::uint32_t> members) {
  // A saved range stands for all the members between its two.
  assert(std::ranges::is_sorted(members));
  OfLevel& level = levels_[family.length];
  ++level.tally.families_listed;
  level.tally.classes_listed += std::ssize(members);
  size_ += std::ssize(members);
  if (!members.empty()) level.listed.push_back({family, std::move(members)});
}

void Workload::Add(Piece piece) {
  levels_[piece.family.length].begun.push_back(std::move(piece));
  ++size_;
}

std::vector<Family> Workload::All() const {
  std::vector<Family> all;
  for (const auto& [length, level] : levels_) {
    all.insert(all.end(), level.unlisted.begin(), level.unlisted.end());
    for (const auto& [family, members] : level.listed)
      all.push_back(
          {family.length, family.parent, members.front(), members.back()});
    for (const Piece& piece : level.begun) all.push_back(piece.family);
  }
  return all;
}

std::vector<Family> Workload::TakeHalf() {
  std::vector<Family> taken;
  for (auto& [length, level] : levels_) {
    TakeEveryOther(level.unlisted, level.unlisted.size(),
                   [&](const Family& family) { taken.push_back(family); });
    for (auto& [family, members] : level.listed) {
      const std::size_t kept = (members.size() + 1) / 2;
      if (kept < members.size())
        taken.push_back(
            {family.length, family.parent, members[kept], members.back()});
      members.resize(kept);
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
  std::int64_t count = std::ssize(unlisted) + std::ssize(begun);
  for (const Listed& each : listed) count += std::ssize(each.members);
  return count;
}

void Workload::Recount() {
  size_ = 0;
  for (const auto& [length, level] : levels_) size_ += level.size();
}

}  // namespace bix::subcubes
