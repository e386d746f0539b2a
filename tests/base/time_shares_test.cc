#include "base/time_shares.h"

#include <gtest/gtest.h>

#include <array>

namespace bix {
namespace {

TEST(TimeShares, GoByProportionAfterAHeadStart) {
  TimeShares shares;
  shares.Open(1);
  shares.Open(3);
  shares.Open(0);
  shares.Open(2, /*head_start=*/100);
  std::array<int, 4> turns = {};
  for (int i = 0; i < 1000; ++i) {
    const int next = shares.FurthestBehind();
    ++turns.at(next);
    shares.Charge(next, 1);
  }
  EXPECT_EQ(turns, (std::array{200, 600, 0, 200}));
}

TEST(TimeShares, ANewShareLeavesWhatIsOwed) {
  TimeShares shares;
  shares.Open(0.25);
  shares.Open(0.75);
  shares.Charge(1, 8);
  shares.SetShare(0, 0);
  shares.SetShare(1, 1);
  shares.Charge(1, 100);
  EXPECT_EQ(shares.Credit(0), 2);
  EXPECT_EQ(shares.Credit(1), -2);
  shares.SetShare(1, 0);
  EXPECT_EQ(shares.FurthestBehind(), -1);
}

}  // namespace
}  // namespace bix
