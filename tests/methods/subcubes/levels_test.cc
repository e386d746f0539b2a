// The proof by subcubes must find things, and not only refute them.
#include <bit>
#include <map>

#include "audit/steps.h"
#include "methods/subcubes/closer.h"
#include "methods/subcubes/family.h"
#include "methods/subcubes/leap.h"
#include "support/cases.h"
#include "support/cube_shapes.h"
#include "support/kernels.h"

namespace bix::subcubes {
namespace {

class LevelSearch {
 public:
  LevelSearch(int dimension, const Problem& problem,
              Kernel kernel = best_kernel())
      : cube_(Graph::cube(dimension)),
        problem_(problem),
        instance_(cube_, problem_),
        incumbent_(instance_),
        round_({}, incumbent_),
        closer_(instance_, kernel, [this](const Route& answer) {
          found_.insert(ShapeOf(answer.path, instance_.cyclic()));
        }) {}

  Level At(int length) const { return {instance_, length}; }
  bool RulesOut(int length, int longer) const {
    return subcubes::RulesOut(instance_, length, longer);
  }
  std::vector<Family> Families(const Level& level) {
    return ListFamilies(level, closer_.extender());
  }
  std::vector<std::uint32_t> Members(const Level& level, const Family& family) {
    return ListMembers(level, family.parent, closer_.extender());
  }

  template <class Halves>
  Shapes Close(const Level& level, const Halves& halves) {
    for (closer_.Start(level, halves); closer_.busy();) closer_.Advance(round_);
    return std::exchange(found_, {});
  }

  // Divides the class after so many slices, if it can be by then.
  HalvesSum SumInParts(const Level& level, Bits base, int slices,
                       int& divisions) {
    closer_.Start(level, base);
    for (int i = 0; i < slices && closer_.busy(); ++i) closer_.Advance(round_);
    const std::vector<Pattern> parts = closer_.Divide(4);
    while (closer_.busy()) closer_.Advance(round_);
    if (parts.empty()) return sum();
    ++divisions;
    HalvesSum whole;
    for (const Pattern part : parts) {
      for (closer_.Start(level, base, part); closer_.busy();)
        closer_.Advance(round_);
      whole += sum();
    }
    return whole;
  }

  const HalvesSum& sum() const { return closer_.sum(); }

  Shapes All(int length) {
    const Level level = At(length);
    Shapes all;
    for (const Family& family : Families(level)) {
      for (const std::uint32_t member : Members(level, family))
        all.merge(Close(level, BaseOf(level, family.parent, member)));
    }
    return all;
  }

 private:
  Graph cube_;
  Problem problem_;
  Instance instance_;
  Incumbent incumbent_;
  Round round_;
  Closer closer_;
  Shapes found_;
};

// Distance 0 stands for free ends.
void ExpectEveryAnswer(int dimension, Kind kind, Kernel kernel) {
  std::map<std::pair<int, int>, Shapes> expected;
  ForEachShape(
      dimension, is_cyclic(kind), [&](const std::vector<Vertex>& path) {
        const std::string shape = ShapeOf(path, is_cyclic(kind));
        for (const int distance : {0, std::popcount<unsigned>(path.back())})
          expected[{distance, shape.size()}].insert(shape);
      });
  for (int distance = 0; distance <= (is_cyclic(kind) ? 0 : dimension);
       ++distance) {
    LevelSearch search(
        dimension,
        distance == 0 ? Problem{kind} : Problem{kind, 0, (1 << distance) - 1},
        kernel);
    // Neighbours have only their edge, which needs no search.
    for (int length = 1; length <= (distance == 1 ? 3 : 1 << dimension);
         ++length) {
      Shapes found = search.All(length);
      // A leap relies on the longer coils that a level finds too.
      for (int longer = length + 1; longer <= 1 << dimension; ++longer) {
        const bool promised = is_cyclic(kind) && length % 2 == 0 &&
                              search.RulesOut(length, longer);
        for (const std::string& shape : expected[{distance, longer}])
          ASSERT_TRUE(!is_cyclic(kind) || found.erase(shape) == 1 || !promised)
              << shape << " at length " << length;
      }
      ASSERT_TRUE(found == (expected[{distance, length}]))
          << "dimension " << dimension << ", distance " << distance
          << ", length " << length << ": " << found.size() << " found of "
          << expected[{distance, length}].size();
    }
  }
}

using LevelsByKernel = KernelTest;
INSTANTIATE_TEST_SUITE_P(Each, LevelsByKernel, EveryKernel(), NameOfKernel);

TEST_P(LevelsByKernel, HoldEveryAnswerOfEveryLengthAndEnds) {
  for (int dimension = 4; dimension <= 5; ++dimension) {
    ExpectEveryAnswer(dimension, Kind::kCoil, GetParam());
    ExpectEveryAnswer(dimension, Kind::kSnake, GetParam());
  }
}

TEST(SlowLevels, CountEveryHalfOfASymmetricBaseOnce) {
  const Graph cube = Graph::cube(8);
  const Problem problem = {Kind::kCoil};
  const Instance instance(cube, problem);
  Incumbent incumbent(instance);
  Round round({}, incumbent);
  Closer closer(instance, best_kernel(), [](const Route&) {});
  const Level level(instance, 104);
  const std::uint32_t parent = ListClasses(5, 15, closer.extender()).at(0);
  const std::vector<std::uint32_t> members =
      ListMembers(level, parent, closer.extender());
  std::int64_t symmetric_halves = 0;
  for (std::size_t i = 0; i < members.size() && symmetric_halves < 1000; ++i) {
    const Bits base = BaseOf(level, parent, members[i]);
    if (Stabiliser(Turning(base, 6).Apply(base), 6).trivial()) continue;
    HalvesSum all;
    Effort effort = 0;
    for (const Bits half :
         ListExtensions(base, 6, level.halves(), closer.extender(), effort))
      all.Add(half);
    for (closer.Start(level, base); closer.busy();) closer.Advance(round);
    ASSERT_EQ(closer.sum().count, all.count) << i;
    ASSERT_EQ(closer.sum().hash, all.hash) << i;
    symmetric_halves += all.count;
  }
  EXPECT_GE(symmetric_halves, 1000);
}

HalvesSum AuditorsSum(const Level& level, Bits base) {
  HalvesSum sum;
  auditor::ForEachHalf({{false, level.dimension(), {}, 2}, level.length()},
                       static_cast<auditor::Word>(base),
                       [&](auditor::Set half) {
                         sum += {1, auditor::HashOfHalf(half)};
                       });
  return sum;
}

TEST(SlowLevels, ListTheAuditorsHalvesUnderTheBetterCut) {
  LevelSearch search(6, {Kind::kSnake});
  for (const int length : {24, 25, 26}) {
    const Level level = search.At(length);
    EXPECT_EQ(level.passes().size(), length < 26 ? 2 : 1);
    for (const Family& family : search.Families(level)) {
      for (const std::uint32_t member : search.Members(level, family)) {
        const Bits base = BaseOf(level, family.parent, member);
        const HalvesSum expected = AuditorsSum(level, base);
        search.Close(level, base);
        ASSERT_EQ(search.sum().count, expected.count) << length;
        ASSERT_EQ(search.sum().hash, expected.hash) << length;
      }
    }
  }
}

TEST(SlowLevels, ListBothPassesOnceWheneverAClassIsDivided) {
  LevelSearch search(8, {Kind::kSnake});
  const Level level = search.At(99);
  Extender extender(best_kernel());
  const Family family = {99, ListClasses(5, 14, extender).at(0)};
  const std::vector<std::uint32_t> members = search.Members(level, family);
  std::int64_t halves = 0;
  int divisions = 0;
  for (std::size_t i = 0; i < members.size() && halves < 100; ++i) {
    const Bits base = BaseOf(level, family.parent, members[i]);
    search.Close(level, base);
    if (search.sum().count < 50 || search.sum().count > 1000) continue;
    const HalvesSum expected = AuditorsSum(level, base);
    for (int slices = 1; slices < 2000; slices += 1 + slices / 2)
      ASSERT_EQ(search.SumInParts(level, base, slices, divisions).hash,
                expected.hash)
          << i << ", " << slices;
    halves += expected.count;
  }
  EXPECT_GE(halves, 100);
  EXPECT_GT(divisions, 5);
}

TEST(SlowLevels, HoldEveryCoilOfThe6Cube) {
  ExpectEveryAnswer(6, Kind::kCoil, best_kernel());
}
TEST(ExhaustiveLevels, HoldEverySnakeOfThe6Cube) {
  ExpectEveryAnswer(6, Kind::kSnake, best_kernel());
}

TEST(SlowLevels, HoldEveryLongestCoilOfThe7Cube) {
  EXPECT_EQ(LevelSearch(7, {Kind::kCoil}).All(48).size(), 758);
}

// The vertices on one side of a dimension, without that coordinate.
std::vector<Vertex> SideOf(const std::vector<Vertex>& set, int facet) {
  const int low = (1 << facet / 2) - 1;
  std::vector<Vertex> side;
  for (const Vertex v : set) {
    if ((v >> facet / 2 & 1) == facet % 2)
      side.push_back((v & low) | (v >> 1 & ~low));
  }
  return side;
}

// The facets, of a set in a cube of that dimension, that hold the most of it.
std::vector<int> Fullest(const std::vector<Vertex>& set, int dimension) {
  std::map<std::size_t, std::vector<int>> by_size;
  for (int facet = 0; facet < 2 * dimension; ++facet)
    by_size[SideOf(set, facet).size()].push_back(facet);
  return by_size.rbegin()->second;
}

// Each way to write a 6-cube's set as a least parent and a member.
std::set<std::pair<std::uint32_t, std::uint32_t>> Writings(
    const std::vector<Vertex>& set) {
  static const auto kSymmetries = AllSymmetries(5);
  std::set<std::pair<std::uint32_t, std::uint32_t>> writings;
  for (const int facet : Fullest(set, 6)) {
    const std::array sides = {SideOf(set, facet), SideOf(set, facet ^ 1)};
    std::multimap<std::uint32_t, std::uint32_t> images;
    for (const std::vector<Vertex>& map : kSymmetries) {
      std::array<std::uint32_t, 2> image = {};
      for (const int s : {0, 1}) {
        for (const Vertex v : sides.at(s)) image.at(s) |= 1U << map[v];
      }
      if (images.empty() || image[0] <= images.begin()->first)
        images.emplace(image[0], image[1]);
    }
    const auto [first, last] = images.equal_range(images.begin()->first);
    writings.insert(first, last);
  }
  return writings;
}

// Its edges and fuller facet in each dimension, which no symmetry changes.
std::array<int, 7> Tilts(Bits half) {
  std::array<int, 7> tilts = {};
  for (int i = 0; i < 7; ++i)
    tilts.at(i) =
        100 * Count(half & Flip(half, i)) +
        std::max(Count(half & kLowFacet.at(i)), Count(half & ~kLowFacet.at(i)));
  std::ranges::sort(tilts);
  return tilts;
}

// Looks only in the classes of the fullest facets of its least crossed halves.
bool IsFoundInItsClass(const std::vector<Vertex>& walk, Kind kind) {
  const std::string shape = ShapeOf(walk, is_cyclic(kind));
  std::array<int, 8> crossings = {};
  for (std::size_t i = 0; i < shape.size(); ++i)
    ++crossings.at(
        std::countr_zero<unsigned>(walk[i] ^ walk[(i + 1) % walk.size()]));
  std::map<std::uint32_t, std::set<std::uint32_t>> candidates;
  std::set<std::array<int, 7>> tilts;
  int least_size = 256;
  for (int side = 0; side < 16; ++side) {
    const std::vector<Vertex> half = SideOf(walk, side);
    if (crossings.at(side / 2) > std::ranges::min(crossings) ||
        2 * half.size() < walk.size())
      continue;
    Bits set = 0;
    for (const Vertex v : half) set |= Only(v);
    tilts.insert(Tilts(set));
    least_size = std::min(least_size, Count(set));
    for (const int facet : Fullest(half, 7)) {
      for (const auto& [parent, member] : Writings(SideOf(half, facet)))
        candidates[parent].insert(member);
    }
  }
  LevelSearch search(8, {kind});
  const Level level = search.At(static_cast<int>(shape.size()));
  // A class can have billions of halves, so those too small to be the one are
  // left out.
  Demand demand = level.halves();
  demand.most_ends = demand.MostEnds(least_size);
  demand.least_size = std::max(demand.least_size, least_size);
  Extender extender(best_kernel());
  Effort effort = 0;
  for (const Family& family : search.Families(level)) {
    if (!candidates.contains(family.parent)) continue;
    for (const std::uint32_t member : search.Members(level, family)) {
      if (!candidates[family.parent].contains(member)) continue;
      // So are those of another build.
      std::vector<Bits> halves = ListExtensions(
          BaseOf(level, family.parent, member), 6, demand, extender, effort);
      std::erase_if(halves,
                    [&](Bits half) { return !tilts.contains(Tilts(half)); });
      if (search.Close(level, halves).contains(shape)) return true;
    }
  }
  return false;
}

TEST(ExhaustiveLevels, HoldLongAnswersOfThe8CubeInTheirClasses) {
  Random random(1);
  // Any seeds will do, but these give answers soon, and in classes that are not
  // huge.
  for (const auto& [kind, length, seed] :
       {std::tuple(Kind::kCoil, 96, 5U), std::tuple(Kind::kCoil, 96, 7U),
        std::tuple(Kind::kSnake, 98, 5U)}) {
    std::vector<Vertex> walk =
        solve(
            Graph::cube(8), {kind},
            {.symmetry = false, .threads = 1, .seed = seed, .at_least = length})
            .path;
    const std::vector<Vertex> symmetry = RandomSymmetry(8, random);
    for (Vertex& v : walk) v = symmetry[v];
    EXPECT_TRUE(IsFoundInItsClass(walk, kind))
        << to_string(kind) << ", seed " << seed;
  }
}

}  // namespace
}  // namespace bix::subcubes
