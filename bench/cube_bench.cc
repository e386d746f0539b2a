// Kernels, pruning rules and whole solves on hypercubes.
#include <unistd.h>

#include <filesystem>

#include "base/random.h"
#include "base/text.h"
#include "harness.h"
#include "search/bounds/cube_kernel.h"
#include "textbook.h"

namespace bix {
namespace {

// Four pairs with one usable set, about as dense as in the middle of a proof.
void BoundFourPairs(benchmark::State& state, Kernel kernel) {
  Random random(1);
  std::vector<CubeSet<2>> sets(1024);
  for (CubeSet<2>& set : sets) set = {{random.Bits(), random.Bits()}};
  std::vector<CubeGap<2>> gaps(4 + kKernelSlack);
  for (CubeGap<2>& gap : gaps)
    gap = {random.Below(128), random.Below(128), 0, {}};
  for (std::size_t i = 0; state.KeepRunning(); ++i) {
    KernelsFor(kernel).narrow(sets[i % 1024], {true, true, true, 2},
                              gaps.data(), 4);
    benchmark::DoNotOptimize(gaps[0].interior);
  }
}

void AddKernels() {
  for (const Kernel kernel :
       {Kernel::kPortable, Kernel::kAvx2, Kernel::kAvx512}) {
    if (!supported(kernel)) continue;
    Add(Cat("kernel/four_pairs/", to_string(kernel)), [=](auto& state) {
      BoundFourPairs(state, kernel);
    })->Unit(benchmark::kNanosecond);
    Add(Cat("kernel/coil7/", to_string(kernel)), [=](auto& state) {
      Measure(state, Graph::cube(7), {Kind::kCoil},
              {.algorithm = Algorithm::kBixdfbnb, .kernel = kernel});
    });
    Add(Cat("kernel/coil7_by_subcubes/", to_string(kernel)), [=](auto& state) {
      Measure(state, Graph::cube(7), {Kind::kCoil}, {.kernel = kernel});
    });
  }
}

// Each step adds one rule to those before it, on the 6-cube, where the textbook
// search can finish. The last ones each change one thing.
void AddRules(Kind kind) {
  const std::string prefix = Cat("rules/", to_string(kind), "6/");
  Add(prefix + "textbook", [=](benchmark::State& state) {
    TextbookResult result;
    while (state.KeepRunning()) result = TextbookSearch(6, kind == Kind::kCoil);
    state.counters["length"] = result.length;
    state.counters["expansions"] = static_cast<double>(result.expansions);
  });
  Rules rules = {.parity = false,
                 .degree = false,
                 .peeling = false,
                 .kernel = best_kernel(),
                 .state_table = false};
  const auto add = [&](const std::string& name) {
    Add(prefix + name, [=](benchmark::State& state) {
      Measure(state, Graph::cube(6), {kind}, {Algorithm::kBixdfbnb},
              [&](Plan& plan) { plan.rules = rules; });
    });
  };
  add("bitboards");
  for (const auto& [name, rule] : {std::pair("+degree", &rules.degree),
                                   std::pair("+peeling", &rules.peeling),
                                   std::pair("+parity", &rules.parity)}) {
    *rule = true;
    add(name);
  }
  for (const auto& [name, rule] :
       {std::pair("with_state_table", &rules.state_table),
        std::pair("without_ordered_dimensions", &rules.ordered_dimensions)}) {
    *rule = !*rule;
    add(name);
    *rule = !*rule;
  }
  for (const Kernel kernel :
       {Kernel::kPortable, Kernel::kAvx2, Kernel::kAvx512}) {
    rules.kernel = kernel;
    if (supported(kernel)) add(Cat("with_kernel/", to_string(kernel)));
  }
  rules.kernel = best_kernel();
  rules.window = 8;
  add("with_windows");
}

// The cost of one save, taken from a run that saves after every round.
void SaveCheckpoints(benchmark::State& state) {
  const auto path = std::filesystem::temp_directory_path() /
                    Cat("bix-bench-", getpid(), ".ckpt");
  const Result result = Measure(state, Graph::cube(8), {Kind::kSnake},
                                {.algorithm = Algorithm::kBixdfbnb,
                                 .threads = static_cast<int>(state.range(0)),
                                 .time_limit = 3,
                                 .checkpoint = path,
                                 .checkpoint_every = 0.05});
  state.counters["ms_per_save"] =
      1000 * result.parallelism.serial_seconds /
      static_cast<double>(result.parallelism.rounds);
  state.counters["bytes"] =
      static_cast<double>(std::filesystem::file_size(path));
  std::filesystem::remove(path);
}

}  // namespace

void AddCubeBenchmarks() {
  AddKernels();
  Add("subcubes/snake7",
      [](benchmark::State& state) {
        Measure(state, Graph::cube(7),
                {Kind::kSnake, 0, (1 << state.range(0)) - 1}, {.threads = 2});
      })
      ->ArgName("ends_apart")
      ->DenseRange(2, 7);
  Add("checkpoint", SaveCheckpoints)
      ->ArgName("threads")
      ->Arg(2)
      ->Arg(64)
      ->Iterations(1);
  for (const Kind kind : {Kind::kCoil, Kind::kSnake}) {
    AddRules(kind);
    Add(Cat("subcubes/", to_string(kind), "7"), [=](benchmark::State& state) {
      Measure(state, Graph::cube(7), {kind}, {.threads = 2});
    });
    Add(Cat("long/anytime/", to_string(kind)),
        [=](benchmark::State& state) {
          Measure(state, Graph::cube(static_cast<int>(state.range(0))), {kind},
                  {.threads = 2,
                   .seed = static_cast<std::uint64_t>(state.range(1)),
                   .time_limit = 60});
        })
        ->ArgNames({"dimension", "seed"})
        ->ArgsProduct(
            {{8, 9, 10, 11, 12, 13, 14, 16, 18, 20}, {1, 2, 3, 4, 5}});
  }
}

}  // namespace bix
