#include "search/symmetry/state_table.h"

#include <gtest/gtest.h>

#include <map>
#include <string>

#include "base/random.h"

namespace bix {
namespace {

// Asks the table and a plain map the same questions, and returns how many
// states the table failed to prune. It must never prune more.
int Forgotten(std::int64_t bytes, int longest_key) {
  MemoryBudget budget(kUnbounded);
  StateTable table(bytes, /*threads=*/1, budget);
  std::map<std::string, Value> longest;
  Random random(1);
  int forgotten = 0;
  for (int i = 0; i < 20'000; ++i) {
    // Keys that differ in one byte, or of which one begins the other.
    std::string state(longest_key - random.Below(8), 'a');
    state[state.size() - 1 - random.Below(4)] =
        static_cast<char>(random.Below(64));
    const Value length = random.Below(10);
    Value& before = longest.try_emplace(state, kNoAnswer).first->second;
    const bool dominated = table.Dominated(state, length);
    EXPECT_TRUE(!dominated || before >= length);
    forgotten += !dominated && before >= length ? 1 : 0;
    before = std::max(before, length);
  }
  return forgotten;
}

TEST(StateTable, PrunesExactlyTheStatesThatAreNoLonger) {
  EXPECT_EQ(Forgotten(1 << 26, 16), 0);
  EXPECT_EQ(Forgotten(1 << 26, 5000), 0);
}

TEST(StateTable, ForgetsWhenFullButNeverGuesses) {
  EXPECT_GT(Forgotten(1 << 15, 16), 0);
  EXPECT_GT(Forgotten(1 << 15, 5000), 0);
}

}  // namespace
}  // namespace bix
