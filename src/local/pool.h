#ifndef BIX_LOCAL_POOL_H_
#define BIX_LOCAL_POOL_H_

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "local/tuning.h"

namespace bix {

// The best of some kind of answer, to build on. Items of one `line` are so
// alike that it keeps only the best of them.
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

  const std::vector<Member>& members() const { return members_; }

  // Keeps it if it is as good as the one of its line, or more promising than
  // the worst. If it is better and `news`, other ranks will hear of it.
  void Offer(const Member& member, bool news) {
    const auto kin =
        std::ranges::find(members_, member.item->line,
                          [](const Member& each) { return each.item->line; });
    if (kin != members_.end()) {
      // A step sideways may make the next one up easier.
      if (kin->score == member.score) kin->item = member.item;
      if (kin->score >= member.score) return;
      *kin = member;
    } else if (members_.size() < capacity_) {
      members_.push_back(member);
    } else {
      const auto promise = [&](const Member& each) {
        return each.score - cost_of_a_try_ * std::ranges::max(each.tries);
      };
      Member& worst = *std::ranges::min_element(members_, {}, promise);
      if (promise(worst) >= member.score) return;
      worst = member;
    }
    if (!news) return;
    news_.insert(std::ranges::lower_bound(news_, member.score, std::greater(),
                                          &Member::score),
                 member);
    if (news_.size() > capacity_ / kMembersPerNewsItem + 1) news_.pop_back();
  }

  // The most promising for that use, or null.
  std::shared_ptr<const Item> Pick(int use) {
    if (members_.empty()) return nullptr;
    Member& best =
        *std::ranges::max_element(members_, {}, [&](const Member& each) {
          return each.score - cost_of_a_try_ * each.tries[use];
        });
    ++best.tries[use];
    return best.item;
  }

  // The best few that have come since the last call.
  std::vector<Member> TakeNews() { return std::exchange(news_, {}); }

 private:
  std::size_t capacity_;
  double cost_of_a_try_;
  std::vector<Member> members_;
  std::vector<Member> news_;
};

}  // namespace bix

#endif  // BIX_LOCAL_POOL_H_
