#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "methods/crystals/grower.h"
#include "methods/crystals/method.h"
#include "methods/crystals/subcube_graph.h"
#include "support/cases.h"
#include "support/cube_shapes.h"
#include "support/files.h"
#include "support/ranks.h"
#include "support/test_bed.h"

namespace bix::crystals {
namespace {

TEST(Twists, CommuteAndFixNoVertex) {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const std::vector<Twist> twists = RandomTwists(7, 4, false, random);
    for (Vertex v = 0; v < 128; ++v) {
      ASSERT_NE(twists[0](v), v);
      ASSERT_EQ(twists[0](twists[0](v)), v);
      ASSERT_EQ(twists[0](twists[1](v)), twists[1](twists[0](v)));
    }
  }
}

TEST(SubcubeGraph, GivesBackTheSnakeThatItWasMadeFrom) {
  const Graph cube = Graph::cube(10);
  const std::vector<Snake> snakes = {
      solve(cube, {Kind::kSnake}, {.threads = 1, .at_least = 300}).path};
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const SubcubeGraph subcube({}, snakes,
                               random.Below(1024) | random.Below(1024),
                               random.Below(1024));
    std::vector<Vertex> walk = subcube.start();
    ASSERT_EQ(subcube.Expand(walk), snakes[0]);
    std::ranges::reverse(walk);
    ASSERT_EQ(subcube.Expand(walk),
              Snake(snakes[0].rbegin(), snakes[0].rend()));
  }
}

TEST(Crystals, OfferOnlyValidAnswersWithAnyEnds) {
  Random random(1);
  for (int trial = 0; trial < Seeds(30); ++trial) {
    const Graph cube = Graph::cube(7 + trial % 5);
    const Problem problem = RandomCubeEnds(cube, random);
    TestBed bed(cube, problem,
                {.threads = 1, .seed = static_cast<std::uint64_t>(trial)});
    const auto method = bed.Make(kMethod);
    method->Begin();
    for (int turn = 0; turn < 20; ++turn) {
      bed.Turn(*method, 2 * kMillisecond);
      ASSERT_EQ(verify(cube, problem, bed.incumbent.best().path).fault, "")
          << "trial " << trial;
    }
  }
}

// These tests run on one thread, which repeats exactly, and every seed must
// reach a modest length within many times the steps that it usually takes.
void ExpectEverySeedReaches(Weight length, const Graph& cube,
                            const Problem& problem, std::int64_t steps,
                            const std::vector<Vertex>& start = {}) {
  for (const std::uint64_t seed : {1, 2, 3}) {
    const Result result = solve(cube, problem,
                                {.threads = 1,
                                 .seed = seed,
                                 .step_limit = steps,
                                 .start = start,
                                 .at_least = length});
    EXPECT_GE(result.length, length) << "seed " << seed;
    EXPECT_GE(result.upper_bound, cube.vertex_count() * 3 / 8);
  }
}

TEST(SlowCrystals, ReachAThirdOfEveryCube) {
  for (const int dimension : {9, 12, 15}) {
    const Graph cube = Graph::cube(dimension);
    ExpectEverySeedReaches(cube.vertex_count() / 3, cube,
                           {dimension % 2 == 0 ? Kind::kCoil : Kind::kSnake},
                           2'000'000'000);
  }
}

TEST(ExhaustiveCrystals, ReachAThirdOfTheLargestCube) {
  const Graph cube = Graph::cube(kMaxDimension);
  const Result result = solve(
      cube, {Kind::kCoil}, {.threads = 1, .at_least = cube.vertex_count() / 3});
  EXPECT_GE(result.length, cube.vertex_count() / 3);
  EXPECT_LT(to_svg(cube, result).size(), 10'000'000);
}

TEST(SlowCrystals, ReachOppositeCorners) {
  ExpectEverySeedReaches(1300, Graph::cube(12), {Kind::kSnake, 0, 4095},
                         2'000'000'000);
}

// From nothing, so few steps seldom get so far.
TEST(SlowCrystals, BuildOnAStartFromALowerDimension) {
  Random random(1);
  const Graph cube = Graph::cube(14);
  const std::vector<Vertex> symmetry = RandomSymmetry(14, random);
  std::vector<Vertex> start =
      read_solutions(Source::from_file(BIX_FIXTURES "/coil13.txt"),
                     Graph::cube(13))
          .at(0)
          .path;
  for (Vertex& v : start) v = symmetry[v];
  ExpectEverySeedReaches(5880, cube, {Kind::kSnake}, 500'000'000, start);
}

TEST(SlowCrystals, AdoptThoseOfTheRungBelow) {
  const Graph cube = Graph::cube(10);
  for (const bool symmetric : {false, true}) {
    TestBed bed(cube, {.kind = Kind::kCoil, .symmetric = symmetric});
    const auto ladder = LadderFor(bed.instance);
    Grower grower(bed.context, *ladder, Random(1));
    // None is grown from nothing in a cube that large.
    const auto adopted = [&](const Population::Member& member) {
      return member.item->base == 9 &&
             member.item->dimension == ladder->highest_dimension &&
             member.item->shape == Shape::kCoil &&
             member.score > (1 << member.item->dimension) / 3;
    };
    Job job = grower.FromNothing();
    for (int turn = 0; std::ranges::none_of(ladder->population.All(), adopted);
         ++turn) {
      ASSERT_LT(turn, 2000) << symmetric;
      for (Effort effort = 0; effort < 10 * kMillisecond && job.Resume();)
        effort += job.effort();
    }
    EXPECT_EQ(verify(cube, bed.problem, bed.incumbent.best().path).fault, "");
  }
}

TEST(Crystals, ACheckpointHoldsThePopulation) {
  const Graph cube = Graph::cube(10);
  TestBed bed(cube, {Kind::kCoil});
  const auto first = bed.Make(kMethod);
  bed.Turn(*first, 100 * kMillisecond);
  const State saved = first->As<Saving>()->Save();
  const auto second = bed.Make(kMethod);
  second->As<Saving>()->Load(saved);
  EXPECT_TRUE(saved.contains("members") && saved.contains("below"));
  EXPECT_EQ(second->As<Saving>()->Save(), saved);

  const Graph smaller = Graph::cube(8);
  const TestBed other(smaller, {Kind::kCoil});
  EXPECT_THAT(ErrorOf([&] { other.Make(kMethod)->As<Saving>()->Load(saved); }),
              testing::HasSubstr("does not fit"));
}

TEST(Crystals, WhatComesOfAStartIsKeptApartAndSaved) {
  const Graph cube = Graph::cube(10);
  const std::vector<Vertex> start =
      solve(Graph::cube(8), {Kind::kSnake}, {.threads = 1, .at_least = 85})
          .path;
  TestBed bed(cube, {Kind::kSnake});
  const auto without = bed.Make(kMethod);
  bed.Turn(*without, 20 * kMillisecond);
  EXPECT_FALSE(without->As<Saving>()->Save().contains("started"));

  bed.context.seeds = {start};
  const auto with = bed.Make(kMethod);
  bed.Turn(*with, 100 * kMillisecond);
  const State saved = with->As<Saving>()->Save();
  EXPECT_TRUE(saved.contains("started") && saved.contains("members"));
  const auto resumed = bed.Make(kMethod);
  resumed->As<Saving>()->Load(saved);
  EXPECT_EQ(resumed->As<Saving>()->Save(), saved);
}

TEST(ParallelCrystals, RanksShareThePopulationAndResumeIt) {
  const Scratch scratch;
  const Graph cube = Graph::cube(10);
  const Options options = {.step_limit = 1'000'000,
                           .checkpoint = scratch / "run"};
  const Result first = SolveOnRanks(2, cube, {Kind::kSnake}, options)[0];
  EXPECT_GE(SolveOnRanks(3, cube, {Kind::kSnake}, options)[2].length,
            first.length);
  EXPECT_GE(SolveWith(cube, {Kind::kSnake},
                      {.threads = 3,
                       .step_limit = 1'000'000,
                       .checkpoint = scratch / "run"})
                .length,
            first.length);

  TestBed bed(cube, {Kind::kSnake});
  const auto speaker = bed.Make(kMethod);
  const auto listener = bed.Make(kMethod);
  bed.Turn(*speaker, 10 * kMillisecond);
  listener->As<Saving>()->Load(speaker->As<Telling>()->TakeNews());
  EXPECT_FALSE(listener->As<Saving>()->Save().is_null());
  EXPECT_TRUE(speaker->As<Telling>()->TakeNews().is_null());
}

}  // namespace
}  // namespace bix::crystals
