// Prefixes, lists and shares.
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <numeric>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "base/random.h"
#include "base/text.h"
#include "harness.h"
#include "model/cube_walks.h"

namespace bix {
namespace {

std::filesystem::path TemporaryList() {
  return std::filesystem::temp_directory_path() /
         Cat("bix-bench-", getpid(), ".jsonl");
}

// It is shorter if it gets stuck.
std::vector<Vertex> RandomSnake(const Graph& cube, int steps, Random& random) {
  std::vector<Vertex> snake = {0};
  for (int tries = 100 * steps; tries > 0 && std::ssize(snake) <= steps;
       --tries) {
    snake.push_back(snake.back() ^ 1 << random.Below(cube.dimension()));
    if (!verify(cube, {Kind::kSnake}, snake).valid) snake.pop_back();
  }
  return snake;
}

void MeasurePrefixes(benchmark::State& state) {
  const Graph cube = Graph::cube(7);
  Random random(1);
  double slowest = 0;
  while (state.KeepRunning()) {
    const Problem problem = {
        .kind = Kind::kSnake,
        .prefix = RandomSnake(cube, static_cast<int>(state.range(0)), random)};
    slowest = std::max(slowest, solve(cube, problem, {.threads = 1}).seconds);
  }
  state.counters["slowest_seconds"] = slowest;
}

void ListAll(benchmark::State& state, Kind kind) {
  const auto path = TemporaryList();
  state.counters["count"] = static_cast<double>(
      Measure(state, Graph::cube(7), {kind}, {.threads = 2, .all = path})
          .count.value_or(0));
  std::filesystem::remove(path);
}

// Those that share no copy of so long a stretch with an earlier one.
int CountUnrelated(std::vector<Solution> snakes, std::size_t vertices) {
  absl::flat_hash_set<std::vector<Vertex>> seen;
  int unrelated = 0;
  for (Solution& snake : snakes) {
    std::vector<std::vector<Vertex>> stretches;
    for (int way = 0; way < 2; ++way, std::ranges::reverse(snake.path)) {
      for (auto end = snake.path.begin() + vertices; end < snake.path.end();
           ++end)
        stretches.push_back(InOrderOfUse({end - vertices, end}));
    }
    unrelated += std::ranges::none_of(
        stretches, [&](const auto& stretch) { return seen.contains(stretch); });
    seen.insert(stretches.begin(), stretches.end());
  }
  return unrelated;
}

void ListLongSnakes(benchmark::State& state) {
  const Graph cube = Graph::cube(9);
  const auto path = TemporaryList();
  Measure(state, cube, {Kind::kSnake},
          {.threads = 2,
           .seed = static_cast<std::uint64_t>(state.range(0)),
           .time_limit = 20,
           .at_least = 180,
           .list = path});
  const auto snakes = read_solutions(Source::from_file(path), cube);
  state.counters["count"] = static_cast<double>(snakes.size());
  state.counters["unrelated"] = CountUnrelated(snakes, 150);
  std::filesystem::remove(path);
}

// Some random shares of the proof of the 8-cube's coil.
void MeasureShares(benchmark::State& state) {
  constexpr int kShares = 256;
  std::vector<int> order(kShares);
  std::iota(order.begin(), order.end(), 1);
  Random(1).Shuffle(order);
  std::vector<double> seconds;
  while (state.KeepRunning()) {
    const WorkShare share = {order[seconds.size()], kShares};
    seconds.push_back(solve(Graph::cube(8), {Kind::kCoil},
                            {.threads = 2, .at_least = 97, .part = share})
                          .seconds);
  }
  state.counters["least_seconds"] = std::ranges::min(seconds);
  state.counters["most_seconds"] = std::ranges::max(seconds);
}

}  // namespace

void AddCampaignBenchmarks() {
  Add("prefix/snake7", MeasurePrefixes)
      ->ArgName("steps")
      ->DenseRange(0, 12, 3)
      ->Iterations(8);
  for (const Kind kind : {Kind::kSnake, Kind::kCoil})
    Add(Cat("all/", to_string(kind), "7"),
        [=](auto& state) { ListAll(state, kind); });
  Add("long/list", ListLongSnakes)
      ->ArgName("seed")
      ->DenseRange(11, 13)
      ->Iterations(1);
  Add("long/shares", MeasureShares)->Iterations(8);
}

}  // namespace bix
