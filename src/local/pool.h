#ifndef BIX_LOCAL_POOL_H_
#define BIX_LOCAL_POOL_H_

#include <algorithm>
#include <array>
#include <cassert>
#include <cstdint>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

#include "base/contention.h"
#include "base/random.h"
#include "local/tuning.h"

namespace bix {

// The best of some kind of answer, to build on. Items of one `line` are so
// alike that it keeps only the best of them. Safe to use from any number of
// threads.
template <class Item>
class Pool {
 public:
  struct Member {
    std::shared_ptr<const Item> item;
    int score = 0;
    // How often it has been picked, for each of two uses.
    std::array<int, 2> tries = {};
  };

  // Some items are too rigid ever to gain, so each try takes from the score.
  Pool(std::size_t capacity, double cost_of_a_try)
      : capacity_(capacity), cost_of_a_try_(cost_of_a_try) {}

  std::vector<Member> members() const {
    const std::lock_guard lock(mutex_);
    return members_;
  }

  // Or 0, if it is empty.
  int best_score() const {
    const std::lock_guard lock(mutex_);
    int best = 0;
    for (const Member& member : members_) best = std::max(best, member.score);
    return best;
  }

  // Keeps it if it is as good as the one of its line, or more promising than
  // the worst. If it is better and `news`, other ranks will hear of it.
  void Offer(Member member, bool news) {
    const std::uint64_t line = member.item->line;
    const std::lock_guard lock(mutex_);
    auto place = std::ranges::find(lines_, line) - lines_.begin();
    if (place < std::ssize(lines_)) {
      Member& kin = members_[place];
      // A step sideways may make the next one up easier.
      if (kin.score == member.score) std::swap(kin.item, member.item);
      if (kin.score >= member.score) return;
    } else if (members_.size() < capacity_) {
      members_.emplace_back();
      lines_.emplace_back();
    } else {
      const auto promise = [&](const Member& each) {
        return each.score - cost_of_a_try_ * std::ranges::max(each.tries);
      };
      place =
          std::ranges::min_element(members_, {}, promise) - members_.begin();
      if (promise(members_[place]) >= member.score) return;
    }
    if (news) AddNews(member);
    lines_[place] = line;
    assert(members_.size() <= capacity_ &&
           std::ranges::count(lines_, line) == 1);
    // The one that leaves is freed after the lock is.
    std::swap(members_[place], member);
  }

  // The most promising for that use, or null.
  std::shared_ptr<const Item> Pick(int use) {
    const std::lock_guard lock(mutex_);
    if (members_.empty()) return nullptr;
    Member& best =
        *std::ranges::max_element(members_, {}, [&](const Member& each) {
          return each.score - cost_of_a_try_ * each.tries[use];
        });
    ++best.tries[use];
    return best.item;
  }

  // The best of a sample, which is that part of the pool's size; or null.
  std::shared_ptr<const Item> BestOfSome(double part, Random& random) const {
    const std::lock_guard lock(mutex_);
    const Member* best = nullptr;
    for (int i = 0; i < part * static_cast<double>(members_.size()); ++i) {
      const Member& drawn = members_[random.Below(std::ssize(members_))];
      if (best == nullptr || drawn.score > best->score) best = &drawn;
    }
    return best != nullptr ? best->item : nullptr;
  }

  // The best few that have come since the last call.
  std::vector<Member> TakeNews() {
    const std::lock_guard lock(mutex_);
    return std::exchange(news_, {});
  }

 private:
  void AddNews(const Member& member) {
    news_.insert(std::ranges::lower_bound(news_, member.score, std::greater(),
                                          &Member::score),
                 member);
    if (news_.size() > capacity_ / kMembersPerNewsItem + 1) news_.pop_back();
  }

  const std::size_t capacity_;
  const double cost_of_a_try_;
  alignas(128) mutable CountedMutex mutex_;
  std::vector<Member> members_;
  // Theirs, side by side, so that a search for one touches few cache lines.
  std::vector<std::uint64_t> lines_;
  std::vector<Member> news_;
};

}  // namespace bix

#endif  // BIX_LOCAL_POOL_H_
