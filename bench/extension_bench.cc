// What an extension costs that changes nothing, against the same search without
// one. The two take turns, and the fastest run of each counts.
#include <algorithm>
#include <memory>
#include <string>
#include <vector>

#include "bix/bix.h"
#include "harness.h"

namespace bix {
namespace {

class Empty final : public Extension {
 public:
  Promises promises() const override { return {.accepts_all = true}; }
};

void MeasureEmpty(benchmark::State& state, const Graph& graph,
                  const Problem& problem, std::int64_t expansions) {
  const Options plain = {.algorithm = Algorithm::kBixdfbnb,
                         .threads = 1,
                         .expansion_limit = expansions};
  Options extended = plain;
  extended.extension = [] { return std::make_unique<Empty>(); };
  const auto nanoseconds_each = [&](const Options& options) {
    const Result result = solve(graph, problem, options);
    return 1e9 * result.seconds / static_cast<double>(result.expansions);
  };
  std::vector<double> without;
  std::vector<double> with;
  while (state.KeepRunning()) {
    without.push_back(nanoseconds_each(plain));
    with.push_back(nanoseconds_each(extended));
  }
  state.counters["ns_without"] = std::ranges::min(without);
  state.counters["ns_with"] = std::ranges::min(with);
  state.counters["percent_more"] =
      100 * (std::ranges::min(with) / std::ranges::min(without) - 1);
}

}  // namespace

void AddExtensionBenchmarks() {
  const auto add = [](const std::string& name, const Graph& graph,
                      const Problem& problem, std::int64_t expansions) {
    Add("extension/empty/" + name, [=](benchmark::State& state) {
      MeasureEmpty(state, graph, problem, expansions);
    })->Iterations(15);
  };
  add("snake_cube7", Graph::cube(7), {Kind::kSnake}, 1'000'000);
  add("coil_cube8", Graph::cube(8), {Kind::kCoil}, 1'000'000);
  add("snake_grid8", Graph::grid(8, 8), {Kind::kSnake}, 200'000);
  add("coil_knight12", Graph::knight(12, 12), {Kind::kCoil}, 100'000);
  add("snake_cube10", Graph::cube(10), {Kind::kSnake}, 20'000);
  add("trail_grid6", Graph::grid(6, 6), {Kind::kTrail}, 30'000);
}

}  // namespace bix
