#ifndef BIX_PORTFOLIO_DEALER_H_
#define BIX_PORTFOLIO_DEALER_H_

#include <atomic>
#include <cstdint>
#include <optional>
#include <vector>

namespace bix {

// Deals out the numbers from 0 to below a count, each once. Every lane starts
// with a range of its own, and then steals half of another's. So there is no
// one counter for all to write. A single lane gets them in order.
class Dealer {
 public:
  Dealer(int count, int lanes);

  // No two calls at a time may have the same lane.
  std::optional<int> Next(int lane);
  // While no lane takes any.
  int left() const;

 private:
  struct alignas(8) Range {
    int first;
    int end;
  };
  struct alignas(128) Hand {
    std::atomic<Range> range;
  };

  std::vector<Hand> hands_;
};

}  // namespace bix

#endif  // BIX_PORTFOLIO_DEALER_H_
