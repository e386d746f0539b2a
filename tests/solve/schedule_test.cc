#include <gtest/gtest.h>

#include "solve/schedule.h"

namespace bix {
namespace {

struct Idle final : Method {
  explicit Idle(bool prover)
      : Method("idle", prover ? Role::kOutsider : Role::kFinder) {}
  Work Run(const Turn& /*turn*/) override { return {}; }
  MethodStatus Synchronize() override { return {}; }
};

// A prover and two improvers on one thread. Returns their parts of 1000 rounds,
// in which the improver that `gains` names keeps gaining.
std::vector<double> Shares(double effort_left,
                           const std::function<int(int round)>& gains,
                           int first_counted = 0) {
  Methods methods;
  for (const bool prover : {true, false, false})
    methods.push_back(std::make_unique<Idle>(prover));
  Schedule schedule(methods, 1, {});
  const std::vector<MethodReport> statuses = {
      {0, 1, 0, Forecast{0, effort_left}}, {0, 1}, {0, 1}};
  std::vector<double> shares(3);
  for (int round = 0; round < 1000; ++round) {
    const auto [slots, length] = schedule.Next(statuses, statuses);
    const int method = slots.at(0).method;
    schedule.Charge(method, length);
    if (method == gains(round)) schedule.Reward(method, 0.001);
    if (round >= first_counted) shares[method] += 1.0 / (1000 - first_counted);
  }
  return shares;
}

TEST(Schedule, FavoursWhatHasLatelyGainedAndStarvesNothing) {
  const std::vector<double> steady = Shares(1e100, [](int) { return 2; });
  EXPECT_GT(steady[2], 0.9);
  EXPECT_GT(std::min(steady[0], steady[1]), 0.005);
  const std::vector<double> late = Shares(
      1e100, [](int round) { return round < 200 ? 2 : 1; }, 600);
  EXPECT_GT(late[1], 2 * late[2]);
}

TEST(Schedule, FavoursAProofThatIsNear) {
  EXPECT_GT(Shares(100.0 * kSecond, [](int) { return -1; })[0], 0.85);
}

TEST(Schedule, GivesOthersTheThreadsThatTheFavouriteCannotUse) {
  Methods methods;
  for (const bool prover : {true, true, false})
    methods.push_back(std::make_unique<Idle>(prover));
  Schedule schedule(methods, 64, {});
  const std::vector<MethodReport> statuses = {
      {0, 2, 0, Forecast{0, 1}},
      {0, 64, 0, Forecast{0, 10.0 * kSecond}},
      {0, 64}};
  std::vector<int> threads(3);
  for (int round = 0; round < 100; ++round) {
    const auto [slots, length] = schedule.Next(statuses, statuses);
    for (const auto [method, count] : slots) {
      ASSERT_LE(count, statuses[method].width);
      threads[method] += count;
      schedule.Charge(method, length * count);
    }
  }
  EXPECT_EQ(threads[0] + threads[1] + threads[2], 6400);
  EXPECT_GT(threads[0], 180);
  EXPECT_GT(threads[1], 5500);
  EXPECT_GT(threads[2], 30);
}

}  // namespace
}  // namespace bix
