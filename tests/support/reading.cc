#include "support/reading.h"

#include <zlib.h>

#include <set>

#include "base/text.h"
#include "bix/bix.h"

namespace bix {

std::string Edges(const Graph& graph) {
  std::set<std::string> edges;
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const Vertex v : graph.successors(u)) {
      if (graph.name(u) > graph.name(v) && !graph.directed()) continue;
      edges.insert(Cat(
          graph.name(u), graph.directed() ? ">" : "-", graph.name(v),
          graph.weighted() ? Cat(":", format_weight(graph, graph.weight(u, v)))
                           : ""));
    }
  }
  std::string text;
  for (const std::string& edge : edges)
    text += Cat(text.empty() ? "" : " ", edge);
  return text;
}

std::string Read(const std::string& text, const ReadOptions& options,
                 const std::string& name) {
  try {
    const LoadedGraph loaded = read_graph({name, text}, options);
    std::string told = Cat(loaded.format, ": ", Edges(loaded.graph));
    for (const std::string& warning : loaded.warnings) told += " ! " + warning;
    return told;
  } catch (const InputError& error) {
    return error.what();
  }
}

std::string Gzipped(const std::string& text) {
  z_stream state = {};
  deflateInit2(&state, 1, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
  std::string input = text;
  std::string packed(deflateBound(&state, text.size()), 0);
  state.next_in = reinterpret_cast<Bytef*>(input.data());
  state.avail_in = input.size();
  state.next_out = reinterpret_cast<Bytef*>(packed.data());
  state.avail_out = packed.size();
  deflate(&state, Z_FINISH);
  packed.resize(state.total_out);
  deflateEnd(&state);
  return packed;
}

}  // namespace bix
