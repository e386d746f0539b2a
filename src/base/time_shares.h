#ifndef BIX_BASE_TIME_SHARES_H_
#define BIX_BASE_TIME_SHARES_H_

#include <algorithm>
#include <cassert>
#include <limits>
#include <vector>

namespace bix {

// Shares time in proportion. Whenever one account is charged, each earns its
// share of that charge.
class TimeShares {
 public:
  // Returns the account's number. It waits until the others have each had
  // `head_start` for a share of 1.
  int Open(double share, double head_start = 0) {
    accounts_.push_back({share, share * (total_ + head_start)});
    return static_cast<int>(accounts_.size()) - 1;
  }

  double share(int account) const { return accounts_[account].share; }
  // For the time to come.
  void SetShare(int account, double share) {
    assert(share >= 0);
    accounts_[account].debt += (share - accounts_[account].share) * total_;
    accounts_[account].share = share;
  }

  void Charge(int account, double time) {
    accounts_[account].debt += time;
    total_ += time;
  }

  // What it has earned and not had, where the shares add up to 1.
  double Credit(int account) const {
    return accounts_[account].share * total_ - accounts_[account].debt;
  }

  // The one that has had least for its share, or -1 if none has a share.
  int FurthestBehind() const {
    const auto least =
        std::ranges::min_element(accounts_, {}, [](Account account) {
          return account.share > 0 ? account.debt / account.share
                                   : std::numeric_limits<double>::infinity();
        });
    return least != accounts_.end() && least->share > 0
               ? static_cast<int>(least - accounts_.begin())
               : -1;
  }

 private:
  struct Account {
    double share;
    // Its charges, as if its share had always been what it is now.
    double debt;
  };

  std::vector<Account> accounts_;
  double total_ = 0;
};

}  // namespace bix

#endif  // BIX_BASE_TIME_SHARES_H_
