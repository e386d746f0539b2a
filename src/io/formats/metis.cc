// The METIS graph format: "N M [FMT [NCON]]", then a line for each vertex, from
// 1, that lists its neighbours. FMT's three digits say whether a line begins
// with a size, whether NCON vertex weights follow, and whether each neighbour
// is followed by its edge's weight. A blank line is a vertex with no
// neighbours.
#include "graph/edges.h"
#include "io/formats/format.h"
#include "io/graph_builder.h"

#include <algorithm>

namespace bix {
namespace {

struct MetisLayout {
  // "size", and then "weight", "weight2" and so on.
  std::string NameOf(std::size_t word) const {
    const std::size_t weight = word + (has_size ? 0 : 1);
    return weight == 0   ? "size"
           : weight == 1 ? "weight"
                         : Cat("weight", weight);
  }

  std::size_t vertex_words = 0;
  bool edge_weights = false;
  bool has_size = false;
};

MetisLayout ReadLayout(const std::vector<std::string_view>& header,
                       const Document& document, const GraphBuilder& builder,
                       std::int64_t line) {
  const std::string_view flags = header.size() > 2 ? header[2] : "0";
  if (flags.size() > 3 ||
      flags.find_first_not_of("01") != std::string_view::npos) {
    document.Fail(line, "a METIS format is up to three binary digits, not ",
                  Quote(flags));
  }
  const std::int64_t bits = ParseInteger(flags, 2).value_or(0);
  // METIS itself takes 0 for 1.
  const std::int64_t vertex_weights = std::max<std::int64_t>(
      header.size() > 3
          ? builder.Count(header[3], kMaxVertices, "vertex weights", line)
          : 0,
      1);
  return {static_cast<std::size_t>((bits >> 2) +
                                   ((bits & 2) != 0 ? vertex_weights : 0)),
          (bits & 1) != 0, (bits & 4) != 0};
}

// METIS has no directed graphs, so such a file is damaged, or is not METIS.
void FailOneWay(const Document& document, const Graph& graph) {
  for (const auto& [u, v, weight] : EdgesOf(graph)) {
    if (graph.leads_to(v, u) && graph.weight(v, u) == weight) continue;
    document.Fail(0, "the arc from ", graph.name(u), " to ", graph.name(v),
                  " has no reverse",
                  graph.weighted() ? " of the same weight" : "",
                  "; use --directed or --undirected");
  }
}

LoadedGraph ReadMetis(const Document& document, const ReadOptions& options) {
  GraphBuilder builder(document, options);
  LineReader reader(document, "%#");
  Line header;
  const auto sizes = FirstWords(reader.Next(header) ? header.text : "");
  if (sizes.size() < 2 || sizes.size() > 4) {
    document.Fail(header.number,
                  "expected a METIS header, 'VERTICES EDGES [FORMAT]'");
  }
  const std::int64_t count =
      builder.Count(sizes[0], kMaxVertices, "vertices", header.number);
  const std::int64_t edges =
      builder.Count(sizes[1], kMaxEdges, "edges", header.number);
  const MetisLayout layout =
      ReadLayout(sizes, document, builder, header.number);
  builder.Declare(count, 1);

  Vertex u = 0;
  std::int64_t arcs = 0;
  const std::size_t stride = layout.edge_weights ? 2 : 1;
  for (Line line; reader.NextOrBlank(line);) {
    if (u == count) {
      if (line.text.empty()) continue;
      document.Fail(line.number, "the header says ", count,
                    " vertices, but there are more lines (in METIS, a blank "
                    "line is a vertex)");
    }
    // Some files list each neighbour twice, but none has more than that.
    const std::size_t most = layout.vertex_words + 2 * stride * (count + edges);
    const auto words = Words(line.text, " \t", most + 1);
    if (words.size() > most)
      document.Fail(line.number,
                    "this line has more neighbours than the header allows");
    if (words.size() < layout.vertex_words ||
        (words.size() - layout.vertex_words) % stride != 0) {
      document.Fail(
          line.number,
          "this line lacks a weight that the header's format calls for");
    }
    for (std::size_t i = 0; i < layout.vertex_words; ++i)
      builder.attributes().OfVertex(u, layout.NameOf(i), words[i], line.number);
    for (std::size_t i = layout.vertex_words; i < words.size();
         i += stride, ++arcs) {
      builder.AddUnnamed(u, builder.Numbered(words[i], line.number),
                         layout.edge_weights ? words[i + 1] : "",
                         GraphBuilder::kEntry, line.number);
    }
    ++u;
  }
  // Editors strip blank lines from the end; the edges show whether that is all.
  if (arcs != 2 * edges)
    builder.CheckCount(count, u, "vertices", header.number);
  LoadedGraph loaded = builder.Finish();
  if (loaded.graph.directed() && !options.directed)
    FailOneWay(document, loaded.graph);
  if (arcs != 2 * edges)
    builder.CheckCount(edges, loaded.graph.edge_count(), "edges",
                       header.number);
  return loaded;
}

Certainty JudgeMetis(const Document& document) {
  const Graph graph = ReadMetis(document, {.directed = true}).graph;
  return graph.edge_count() > 0 && !graph.directed() ? Certainty::kPossible
                                                     : Certainty::kNo;
}

}  // namespace

const Format kMetis = {"metis", "graph metis", JudgeMetis, ReadMetis};

}  // namespace bix
