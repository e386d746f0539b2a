// A libFuzzer target for every reader; tools/fuzz builds and runs it. The first
// byte picks the reader. Anything but a result or an InputError is a fault.
#include <array>
#include <cstdint>
#include <cstdlib>
#include <sstream>

#include "bix/bix.h"

namespace {

using Reader = void (*)(const bix::Source&, const bix::Graph&);

template <bix::Kind kKind>
void ReadSolutions(const bix::Source& source, const bix::Graph& graph) {
  for (const bix::Solution& solution : bix::read_solutions(source, graph))
    bix::verify_solution(graph, {kKind}, solution);
}

// All but the named formats.
constexpr std::array<Reader, 8> kReaders = {
    [](const auto& source, const auto& /*graph*/) { bix::read_graph(source); },
    [](const auto& source, const auto& /*graph*/) {
      bix::read_graph(source, {.cost = "w", .vertex_weight = "weight"});
    },
    [](const auto& source, const auto& /*graph*/) {
      bix::read_graph(source, {.weight = "w",
                               .source_column = "2",
                               .target_column = "1",
                               .numeric_names = true,
                               .comments = false});
    },
    [](const auto& source, const auto& /*graph*/) {
      std::istringstream input(source.bytes);
      bix::GraphStream stream(input, source.name);
      while (const auto one = stream.next()) bix::read_graph(*one);
    },
    [](const auto& source, const auto& graph) {
      bix::load_vertex_weights(source, {graph, "", 0, 0, {}});
    },
    [](const auto& source, const auto& graph) {
      bix::read_conflicts(source, graph);
    },
    ReadSolutions<bix::Kind::kCoil>,
    ReadSolutions<bix::Kind::kCircuit>};

void Read(std::size_t choice, const bix::Source& source) {
  static const std::vector<std::string> kFormats = bix::graph_formats();
  static const std::vector<bix::Graph> kGraphs = {
      bix::Graph::cube(5), bix::Graph::cube(12), bix::Graph::grid(3, 4)};
  const auto [variant, reader] =
      std::div(static_cast<int>(choice),
               static_cast<int>(kReaders.size() + kFormats.size()));
  if (reader < std::ssize(kReaders))
    return kReaders[reader](source, kGraphs[variant % kGraphs.size()]);
  bix::read_graph(source, {.format = kFormats[reader - kReaders.size()],
                           .undirected = variant / 2 % 3 == 1,
                           .directed = variant / 2 % 3 == 2,
                           .multigraph = variant % 2 == 1});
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
