// A libFuzzer target for every reader; tools/fuzz builds and runs it. The first
// byte picks the reader. Anything but a result or an InputError is a fault.
#include <cstdint>
#include <sstream>

#include "bix/bix.h"

namespace {

void Read(std::size_t choice, const bix::Source& source) {
  static const std::vector<std::string> kFormats = bix::graph_formats();
  static const std::vector<bix::Graph> kGraphs = {
      bix::Graph::cube(5), bix::Graph::cube(12), bix::Graph::grid(3, 4)};
  const bix::Graph& graph = kGraphs[choice / 32 % kGraphs.size()];
  const std::size_t reader = choice % 32;
  if (reader < kFormats.size()) {
    bix::read_graph(source, {.format = kFormats[reader],
                             .undirected = choice >= 128,
                             .multigraph = choice / 32 % 2 == 1});
  } else if (reader == 22) {
    bix::read_graph(source, {.cost = "w", .vertex_weight = "weight"});
  } else if (reader == 23) {
    bix::load_vertex_weights(source, {graph, "", 0, 0, {}});
  } else if (reader < 24) {
    bix::read_graph(source);
  } else if (reader == 24) {
    bix::read_graph(source, {.weight = "w",
                             .source_column = "2",
                             .target_column = "1",
                             .numeric_names = true,
                             .comments = false});
  } else if (reader == 25) {
    std::istringstream input(source.bytes);
    bix::GraphStream stream(input, source.name);
    while (const auto one = stream.next()) bix::read_graph(*one);
  } else if (reader == 26) {
    bix::read_conflicts(source, graph);
  } else {
    for (const bix::Solution& solution : bix::read_solutions(source, graph)) {
      bix::verify_solution(
          graph, {reader % 2 == 0 ? bix::Kind::kCoil : bix::Kind::kCircuit},
          solution);
    }
  }
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) {
  try {
    if (size > 0) Read(data[0], {"input", std::string(data + 1, data + size)});
  } catch (const bix::InputError&) {
    return 0;
  }
  return 0;
}
