#include <gmock/gmock.h>

#include "bix/generate.h"
#include "bix/verify.h"
#include "local/worm.h"
#include "local/worm_search.h"
#include "support/cases.h"

namespace bix {
namespace {

TEST(Sequences, AgreeWithAPlainList) {
  constexpr int kSize = 30;
  Random random(1);
  Sequences sequences(kSize);
  std::vector<Vertex> list = {0};
  for (Vertex v = 1; v < kSize; list.push_back(v++)) sequences.Join(v - 1, v);
  for (int step = 0; step < 3000; ++step) {
    const int place = 1 + random.Below(kSize - 1);
    if (random.Chance(0.5)) {
      const Vertex rest = sequences.CutAfter(list[place - 1]);
      ASSERT_EQ(sequences.Compare(list[0], rest), Sequences::Order::kApart);
      sequences.Reverse(rest);
      sequences.Join(list[place - 1], rest);
      std::reverse(list.begin() + place, list.end());
    } else {
      std::ranges::rotate(list, list.begin() + place);
      if (random.Chance(0.5)) std::ranges::reverse(list);
      sequences.Reopen(list.front(), list.back());
    }
    const int other = random.Below(place);
    ASSERT_EQ(sequences.Compare(list[other], list[place]),
              Sequences::Order::kBefore);
    ASSERT_EQ(sequences.Compare(list[place], list[other]),
              Sequences::Order::kAfter);
  }
}

TEST(Worm, IsAValidAnswerWheneverItHasAValue) {
  int answers = 0;
  for (int seed = 0; seed < Seeds(2000); ++seed) {
    const Case c = RandomCase(seed);
    const Instance instance(c.graph, c.problem);
    Random random(seed);
    Worm worm(instance, random);
    const auto inside = [&](std::optional<Vertex> end) {
      return !end || worm.core().Contains(*end);
    };
    if (instance.induced() || worm.core().members().size() < 3 ||
        !inside(c.problem.from) || !inside(c.problem.to) ||
        (c.problem.from &&
         (c.problem.from == c.problem.to || instance.has_conflicts())))
      continue;
    worm.Begin(worm.core().members()[0]);
    for (int step = 0; step < 500; ++step) {
      worm.Step({static_cast<double>(c.optimum.value_or(1)), 0.1});
      if (random.Chance(0.02)) worm.Rewind();
      if (worm.value() == kNoAnswer) continue;
      const Verdict verdict = verify(c.graph, c.problem, worm.Answer());
      ASSERT_EQ(verdict.fault, "") << "seed " << seed;
      ASSERT_EQ(verdict.weight, worm.value()) << "seed " << seed;
      ++answers;
      if (random.Chance(0.2)) worm.OpenAnywhere();
    }
  }
  EXPECT_GT(answers, Seeds(2000));
}

TEST(Worm, FindsAHamiltonianCycleOfALargeGrid) {
  const Graph grid = Graph::grid(16, 16);
  const Problem problem = {Kind::kCycle};
  const Instance instance(grid, problem);
  Incumbent incumbent(instance);
  WormSearch crawler(instance, Random(1), incumbent);
  Job job = crawler.Run();
  for (Effort effort = 0;
       effort < kSecond && incumbent.value() < 256 && job.Resume();)
    effort += job.effort();
  EXPECT_EQ(incumbent.value(), 256);
}

}  // namespace
}  // namespace bix
