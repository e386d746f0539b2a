// Answers and bounds against time on large graphs, and proofs of easy ones.
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <map>
#include <memory>

#include "base/random.h"
#include "base/text.h"
#include "bix/bix.h"
#include "draw/svg.h"
#include "harness.h"
#include "instances.h"
#include "io/document.h"
#include "shapes.h"

namespace bix {
namespace {

struct Moment {
  double seconds;
  double answer;
  double bound;
};
using History = std::vector<Moment>;

// The answer and the bound, as parts of the last bound.
void DrawPanel(const std::string& title, const History& history, Point corner,
               Svg& svg) {
  constexpr Point kSize = {170, 120};
  const Moment last = history.back();
  const auto at = [&](double seconds, double value) {
    return Point{
        corner.x + kSize.x * seconds / last.seconds,
        corner.y +
            kSize.y * (1.3 - std::clamp(value / last.bound, 0.5, 1.3)) / 0.8};
  };
  svg.Text({corner.x, corner.y - 8}, title, 12);
  for (const int percent : {50, 75, 100, 125}) {
    const double value = last.bound * percent / 100;
    svg.Line(at(0, value), at(last.seconds, value), Svg::Stroke("#dee2e6", 1));
    svg.Text({corner.x - 4, at(0, value).y + 3}, Cat(percent, "%"), 9, "end");
  }
  svg.Text({corner.x, corner.y + kSize.y + 13}, "0", 9, "middle");
  svg.Text({corner.x + kSize.x, corner.y + kSize.y + 13},
           Cat(std::lround(last.seconds), " s"), 9, "middle");
  for (const auto& [value, colour] :
       {std::pair(&Moment::answer, "#d9480f"), {&Moment::bound, "#1c7ed6"}}) {
    for (std::size_t i = 1; i < history.size(); ++i) {
      const Moment& before = history[i - 1];
      const Point bend = at(history[i].seconds, before.*value);
      svg.Line(at(before.seconds, before.*value), bend, Svg::Stroke(colour, 2));
      svg.Line(bend, at(history[i].seconds, history[i].*value),
               Svg::Stroke(colour, 2));
    }
  }
}

// With BIX_PLOTS set to a folder, it draws the runs so far there.
void Plot(const std::string& name,
          const std::map<std::string, History>& histories) {
  constexpr int kAcross = 4;
  const char* const folder = std::getenv("BIX_PLOTS");
  if (folder == nullptr) return;
  const int rows = (static_cast<int>(histories.size()) + kAcross - 1) / kAcross;
  Svg svg(225 * kAcross + 10, 170 * rows + 45);
  svg.Text(
      {15, 22},
      "The answer (orange) and the bound (blue), as parts of the last bound",
      14);
  for (int i = 0; const auto& [title, history] : histories) {
    const auto [row, column] = std::div(i++, kAcross);
    DrawPanel(title, history, {45.0 + 225 * column, 60.0 + 170 * row}, svg);
  }
  replace_file(Cat(folder, "/large-", name, ".svg"), svg.Finish());
}

void AddAnytime(const std::string& prefix, Kind kind, int edges, int seconds) {
  const std::string name =
      Cat(to_string(kind), "-", edges, "-edges-", seconds, "s");
  const auto histories = std::make_shared<std::map<std::string, History>>();
  for (const auto& entry : LargeGraphs(8)) {
    Add(Cat(prefix, name, "/", entry.first), [=, shape = entry.first](
                                                 benchmark::State& state) {
      History& history = (*histories)[shape] = {};
      const auto record = [&](const Result& result) {
        history.push_back(
            {result.seconds,
             static_cast<double>(
                 result.weight.value_or(result.length.value_or(0))),
             static_cast<double>(result.upper_bound.value_or(1))});
      };
      record(Measure(state, LargeGraphs(edges).at(shape), {kind},
                     {.threads = 1,
                      .time_limit = seconds,
                      .on_progress = [&](const Progress& progress) {
                        record(progress.result);
                      }}));
      state.counters["answer"] = history.back().answer;
      state.counters["gap_percent"] =
          100 - 100 * history.back().answer / history.back().bound;
      Plot(name, *histories);
    })->Iterations(1);
  }
}

// Cliques of up to `most` vertices, each hung from a random earlier vertex.
void ProveTreeOfCliques(benchmark::State& state) {
  constexpr Vertex kVertices = 1'000'000;
  Random random(1);
  std::vector<Edge> edges;
  Vertex count = 1;
  while (count < kVertices) {
    std::vector<Vertex> clique = {random.Below(count)};
    for (int more = 1 + random.Below(state.range(0) - 1); more > 0; --more) {
      for (const Vertex v : clique)
        edges.push_back({v, count, 1 + random.Below(1000)});
      clique.push_back(count++);
    }
  }
  Measure(state, Graph::from_weighted_edges(count, edges), {}, {.threads = 1});
}

}  // namespace

void AddLargeBenchmarks() {
  for (const Kind kind :
       {Kind::kPath, Kind::kCycle, Kind::kSnake, Kind::kCoil}) {
    AddAnytime("large/", kind, 100'000, 1);
    is_induced(kind) ? AddAnytime("long/large/", kind, 100'000, 60)
                     : AddAnytime("long/large/", kind, 1'000'000, 12);
  }
  Add("large/blocks", ProveTreeOfCliques)
      ->ArgName("most")
      ->Arg(2)
      ->Arg(5)
      ->Iterations(1);
  const std::filesystem::path folder = InstancesFolder() / "awkward";
  for (const ExpectedRow& row : ReadExpected(folder / "expected.csv")) {
    Add("long/awkward/" + row.at("file"), [=](benchmark::State& state) {
      const auto command = Words(row.at("command"));
      const Graph graph =
          load_graph(folder / row.at("file"),
                     {.directed = command.back() == "--directed"})
              .graph;
      const Result result = Measure(state, graph, {KindNamed(command[0])},
                                    {.threads = 1, .time_limit = 20});
      state.SetLabel(Cat(result.weight.value_or(*result.length), " to ",
                         *result.upper_bound));
    })->Iterations(1);
  }
}

}  // namespace bix
