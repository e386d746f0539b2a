#include "audit/steps.h"

#include <gmock/gmock.h>

#include <numeric>
#include <random>

#include "audit/definitions.h"
#include "bix/solve.h"

namespace bix::auditor {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

// Adds random vertices to a set of paths, as long as it stays one.
Set RandomPaths(int n, int tries, std::mt19937& random) {
  Set x = 0;
  for (int i = 0; i < tries; ++i)
    if (const Set more = x | Set{1} << random() % (1 << n);
        plain::ShapeOf(more, n).IsPaths())
      x = more;
  return x;
}

TEST(AuditSets, MatchTheirDefinitions) {
  std::mt19937 random(1);
  int refused = 0;
  for (int i = 0; i < 150; ++i) {
    const int n = 3 + i % 5;
    const Set x = RandomPaths(n, 1 << n, random);
    const plain::Shape shape = plain::ShapeOf(x, n);
    EXPECT_TRUE(IsSetOfPaths(x));
    EXPECT_EQ(Size(x), shape.size);
    EXPECT_EQ(Ends(x), std::ssize(shape.ends));
    EXPECT_EQ(Size(Lone(x)), shape.lone);
    EXPECT_EQ(ShortPieces(x), shape.short_pieces);
    EXPECT_EQ(OtherEnd(x, shape.ends[0]), shape.ends[1]);
    EXPECT_EQ(BestFacetsIfLowIsOne(x, n) > 0, plain::LowFacetIsBest(x, n));
    const Set more = x | Only(random() % (1 << n));
    EXPECT_EQ(IsSetOfPaths(more), plain::ShapeOf(more, n).IsPaths());
    refused += !IsSetOfPaths(more);
  }
  EXPECT_GT(refused, 30);
}

TEST(AuditRules, GiveTheArgumentsExample) {
  const LengthRules rules({true, 8}, 98);
  EXPECT_THAT(rules.crossings, ElementsAre(2, 4, 6, 8, 10, 12));
  EXPECT_EQ(rules.least_half, 49);
  EXPECT_EQ(rules.least_base, 25);
  EXPECT_EQ(rules.Limits(49), std::pair(12, 0));
  EXPECT_THAT(LengthRules({true, 8}, 97).crossings, IsEmpty());
  EXPECT_THAT(LengthRules({true, 8}, 148).crossings, IsEmpty());
}

TEST(AuditRules, FollowASnakesEnds) {
  const LengthRules snake({false, 8}, 99);
  EXPECT_EQ(snake.Limits(50), std::pair(12, 2));
  EXPECT_EQ(snake.Limits(51), std::pair(14, 2));
  const LengthRules opposite({false, 6, 6}, 24);
  EXPECT_THAT(opposite.crossings, ElementsAre(1, 3));
  EXPECT_EQ(opposite.Limits(13), std::pair(4, 1));
  EXPECT_THAT(LengthRules({false, 6, 2}, 25).crossings, IsEmpty());
  EXPECT_EQ(LengthRules({true, 4}, 4).Limits(2), std::pair(2, 1));
}

TEST(AuditRules, TakeTheBetterCutOnlyWhereItIsFree) {
  for (int length = 95; length <= 105; ++length) {
    EXPECT_EQ(LengthRules({false, 8, {}, 2}, length).short_pieces_count,
              96 <= length && length <= 99)
        << length;
  }
  for (const Question& other :
       {Question{false, 8, {}, 1}, {false, 8, 3, 2}, {true, 8, {}, 2}})
    EXPECT_FALSE(LengthRules(other, other.coil ? 98 : 99).short_pieces_count);
}

std::vector<Word> PlainClasses(int k, Word parent, int least) {
  std::vector<Word> bases;
  const std::vector<Word> parents = plain::Images(parent, k);
  for (const Word member : plain::SetsOfPaths(k)) {
    const Word base = parent | member << (1 << k);
    const plain::Shape shape = plain::ShapeOf(base, k + 1);
    bool keep = shape.IsPaths() && shape.size >= least &&
                plain::LowFacetIsBest(base, k + 1);
    if (!keep) continue;
    const std::vector<Word> members = plain::Images(member, k);
    for (std::size_t i = 0; i < members.size(); ++i)
      keep &= parents[i] != parent || members[i] >= member;
    if (keep) bases.push_back(base);
  }
  return bases;
}

TEST(AuditClasses, MatchBruteForce) {
  for (int k = 1; k <= 3; ++k) {
    for (const int least : {1, 1 << k, (1 << k) - 1}) {
      std::vector<Word> parents;
      for (const Word x : plain::SetsOfPaths(k))
        if (2 * std::popcount(x) >= least &&
            std::ranges::min(plain::Images(x, k)) == x)
          parents.push_back(x);
      ASSERT_EQ(ListParents(k, least), parents);
      Census census = {};
      for (const Word parent : parents)
        EXPECT_EQ(ListClasses(k, parent, least, census),
                  PlainClasses(k, parent, least));
    }
  }
}

TEST(AuditClasses, BothCountsMatchBruteForce) {
  for (int k = 1; k <= 3; ++k) {
    Census first = {}, second = {};
    for (const Word parent : ListParents(k, 1))
      ListClasses(k, parent, 1, first);
    for (const auto& [side, copies] : FullerSides(k, 1))
      Recount(k, side, copies, 1, second);
    std::array<std::int64_t, 65> sets = {};
    for (const Word x : plain::SetsOfPaths(k + 1)) ++sets[std::popcount(x)];
    for (int size = 1; size <= 64; ++size) {
      EXPECT_EQ(first[size], sets[size] * kShares) << k << " " << size;
      EXPECT_EQ(second[size], sets[size] * kShares) << k << " " << size;
    }
  }
}

std::vector<Set> SortedHalves(const LengthRules& rules, Word base) {
  std::vector<Set> halves;
  ForEachHalf(rules, base, [&](Set half) { halves.push_back(half); });
  std::ranges::sort(halves);
  return halves;
}

std::vector<Set> PlainHalves(const LengthRules& rules, Word base) {
  const int n = rules.dimension - 1;
  std::vector<Set> halves;
  for (const Word upper : plain::SetsOfPaths(n - 1)) {
    const Word half = base | upper << (1 << (n - 1));
    if (std::popcount(half) < rules.least_half) continue;
    const plain::Shape shape = plain::ShapeOf(half, n);
    if (!shape.IsPaths()) continue;
    const auto [ends, short_pieces] = rules.Limits(shape.size);
    const int counted = rules.short_pieces_count ? shape.short_pieces : 0;
    if (2 * shape.paths + counted <= ends &&
        shape.short_pieces <= short_pieces && plain::LowFacetIsBest(half, n))
      halves.push_back(half);
  }
  return halves;
}

TEST(AuditHalves, MatchBruteForce) {
  std::mt19937 random(2);
  for (const auto& [d, cases] : {std::pair(4, 100), {5, 400}, {6, 40}}) {
    const std::vector<Question> questions = plain::Questions(d);
    std::size_t halves = 0;
    for (int i = 0; i < cases; ++i) {
      const Word base = Low(RandomPaths(d - 2, 1 << (d - 1), random));
      const int length = std::max<int>(1, 4 * Size(base) - random() % 8);
      const LengthRules rules(questions[i % questions.size()], length);
      const std::vector<Set> expected = PlainHalves(rules, base);
      EXPECT_EQ(SortedHalves(rules, base), expected) << base << " " << length;
      halves += expected.size();
    }
    EXPECT_GT(halves, 20) << d;
  }
}

// Exchanges dimension 0 with the last one of the base's cube.
Set Turned(Set x) {
  Set turned = 0;
  for (int v = 0; v < 128; ++v)
    if (plain::Has(x, v)) turned |= Only((v ^ v >> 5) & 1 ? v ^ 33 : v);
  return turned;
}

// The two listings cut the base into different quarters.
TEST(AuditHalves, OfACopyAreCopiesInTheEightCube) {
  const LengthRules rules({true, 8}, 98);
  const Word base = 0x2887169816689669;
  std::vector<Set> halves = SortedHalves(rules, base);
  ASSERT_GT(halves.size(), 20);
  for (Set& half : halves) {
    EXPECT_TRUE(plain::ShapeOf(half, 7).IsPaths());
    EXPECT_TRUE(plain::LowFacetIsBest(half, 7));
    half = Turned(half);
  }
  std::ranges::sort(halves);
  EXPECT_EQ(SortedHalves(rules, Low(Turned(base))), halves);
}

// Whether the two sides are an answer, with a c and a t that the rules allow.
bool IsAnswer(const LengthRules& rules, Set half, Set far) {
  const int side = 1 << (rules.dimension - 1);
  const plain::Shape shape =
      plain::ShapeOf(half | far << side, rules.dimension);
  if (shape.size != rules.vertices || shape.paths + shape.cycles != 1 ||
      rules.coil != (shape.cycles == 1))
    return false;
  if (rules.distance && rules.distance != Size(shape.ends[0] ^ shape.ends[1]))
    return false;
  const int t =
      std::ranges::count_if(shape.ends, [&](int v) { return v < side; });
  return rules.Allows(Size(half), Size(half & far), t);
}

TEST(AuditGaps, MatchBruteForce) {
  std::mt19937 random(3);
  std::array<std::vector<Word>, 17> by_size;
  for (const Word x : plain::SetsOfPaths(4)) by_size[Size(x)].push_back(x);
  const std::vector<Question> questions = plain::Questions(5);
  int found = 0, none = 0;
  while (found < 60 || none < 60) {
    const int size = 1 + random() % 8, other = 1 + random() % size;
    const Word half = by_size[size][random() % by_size[size].size()];
    const Question& question = questions[random() % questions.size()];
    const LengthRules rules(question, size + other - !question.coil);
    if (Ends(half) > rules.Limits(size).first) continue;
    const std::optional<Set> far = CloseGaps(rules, half);
    ++(far ? found : none);
    const Set full = Full(half);
    if (far) {
      EXPECT_TRUE(IsAnswer(rules, half, *far)) << half << " " << rules.length;
      continue;
    }
    for (const Word x : by_size[other])
      ASSERT_FALSE(!(x & full) && (x & half) && IsAnswer(rules, half, x))
          << half << " " << x;
  }
}

// A snake from vertex 0 that goes on at random until it is stuck.
std::vector<int> RandomSnake(int d, std::mt19937& random) {
  std::vector<int> snake = {0}, touches(1 << d);
  touches[0] = 2;
  for (;;) {
    std::vector<int> ways;
    for (int i = 0; i < d; ++i)
      if (const int v = snake.back() ^ 1 << i; ++touches[v] == 1)
        ways.push_back(v);
    if (ways.empty()) return snake;
    snake.push_back(ways[random() % ways.size()]);
  }
}

// Their far sides are so full that the bound has almost nothing to spare.
TEST(AuditGaps, FindTheLongestAnswersFromEachSideOfEachCut) {
  for (const auto& [kind, length] :
       {std::pair(Kind::kSnake, 50), {Kind::kCoil, 48}}) {
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
      const std::vector<Vertex> answer =
          solve(Graph::cube(7), {kind},
                {.threads = 1, .seed = seed, .at_least = length})
              .path;
      LengthRules rules({kind == Kind::kCoil, 7}, length);
      rules.least_half = 0;
      rules.crossings.resize(length);
      std::iota(rules.crossings.begin(), rules.crossings.end(), 1);
      for (int i = 0; i < 7; ++i) {
        std::array<Set, 2> sides = {};
        for (const Vertex v : answer)
          sides[v >> i & 1] |= Only((v >> (i + 1) << i) | (v & ((1 << i) - 1)));
        const Set half = std::ranges::max(sides, {}, Size);
        const std::optional<Set> far = CloseGaps(rules, half);
        EXPECT_TRUE(far && IsAnswer(rules, half, *far)) << seed << " " << i;
      }
    }
  }
}

TEST(AuditGaps, FindPlantedSnakesInTheLargestCubes) {
  std::mt19937 random(4);
  for (int planted = 0; planted < 16;) {
    const int d = 7 + planted % 2, side = 1 << (d - 1);
    const std::vector<int> snake = RandomSnake(d, random);
    std::array<Set, 2> sides = {};
    for (const int v : snake) sides[v / side] |= Only(v % side);
    Question question = {false, d};
    if (planted % 3 == 0) question.distance = Size(snake.back());
    const LengthRules rules(question, std::ssize(snake) - 1);
    const int t = 1 + (snake.back() < side);
    if (!rules.Allows(Size(sides[0]), Size(sides[0] & sides[1]), t)) continue;
    // A short snake leaves so much room that a long gap would take minutes.
    if (Size(sides[1] & ~sides[0]) > 12) continue;
    ++planted;
    const std::optional<Set> far = CloseGaps(rules, sides[0]);
    ASSERT_TRUE(far);
    EXPECT_EQ(Size(*far), Size(sides[1]));
    // The 8-cube does not fit in a Set.
    EXPECT_TRUE(d == 8 || IsAnswer(rules, sides[0], *far));
  }
}

}  // namespace
}  // namespace bix::auditor
