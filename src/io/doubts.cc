#include "io/doubts.h"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "graph/question.h"
#include "io/column_names.h"
#include "io/graph_builder.h"
#include "io/rows.h"

namespace bix {
namespace {

struct StatedCounts {
  std::optional<std::int64_t> vertices;
  std::optional<std::int64_t> edges;
};

// "Nodes: 5 Edges: 7", "5 vertices, 7 arcs", "Number of edges: 7", or KONECT's
// "7 5 5" below its "sym" or "asym".
StatedCounts CountsIn(std::string_view comment, bool below_konects) {
  constexpr std::size_t kLongest = 200;
  const std::string text = Lower(comment.substr(0, kLongest));
  const auto words = Words(text, " \t#%/:=,;()");
  if (below_konects && words.size() == 3) return {{}, ParseInteger(words[0])};
  const auto vertices = std::ranges::find_if(
      words, [](auto word) { return IsOneOf(word, "nodes vertices"); });
  const auto edges = std::ranges::find_if(
      words, [](auto word) { return IsOneOf(word, "edges arcs links"); });
  if (edges == words.end()) return {};
  if (vertices == words.end()) {
    const bool is_bare = edges + 2 == words.end() &&
                         std::all_of(words.begin(), edges, [](auto word) {
                           return IsOneOf(word, "number num of total");
                         });
    return {{}, is_bare ? ParseInteger(edges[1]) : std::nullopt};
  }
  const auto [first, last] = std::minmax(vertices, edges);
  for (const int side : {-1, 1}) {
    if (side < 0 ? first == words.begin() : last + 1 == words.end()) continue;
    const StatedCounts counts = {ParseInteger(vertices[side]),
                                 ParseInteger(edges[side])};
    if (counts.vertices && counts.edges) return counts;
  }
  return {};
}

void DoubtCounts(const Document& document, const LoadedGraph& loaded,
                 std::int64_t kept, Remarks& remarks) {
  // Writers differ in whether they count loops, repeats and reverses.
  const auto fits = [&](std::int64_t edges) {
    for (const std::int64_t simple :
         {kept, 2 * kept, loaded.graph.edge_count()}) {
      for (const std::int64_t more :
           {std::int64_t{0}, loaded.loops_dropped,
            loaded.loops_dropped + loaded.repeats_dropped}) {
        if (edges == simple + more) return true;
      }
    }
    return false;
  };
  LineReader reader(document);
  bool below_konects = false;
  for (Line line; reader.Next(line) && IsComment(line.text, /*tight=*/true);) {
    const auto [vertices, edges] = CountsIn(line.text, below_konects);
    const auto words = FirstWords(line.text.substr(1));
    below_konects = !words.empty() && IsOneOf(words[0], "sym asym bip");
    // A list of edges leaves out the vertices that have none.
    if (edges && (!fits(*edges) || vertices.value_or(kMaxVertices) <
                                       loaded.graph.vertex_count()))
      return remarks.Doubt(
          line.number, "this counts ",
          vertices ? Cat(*vertices, " vertices and ") : "", *edges,
          " edges, but the graph has ", loaded.graph.vertex_count(),
          " vertices and ", kept,
          " edges, so the file may be cut short; if the count is wrong, pass "
          "over it with --comments");
  }
}

// Such an edge, with no other at either end, is most likely a header out of
// place.
void DoubtHeaders(const Graph& graph, Remarks& remarks) {
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    const auto around = graph.neighbors(u);
    if (around.size() == 1 && graph.neighbors(around[0]).size() == 1 &&
        IsOneOf(BareName(graph.name(u)), kSourceWords) &&
        IsOneOf(BareName(graph.name(around[0])), kTargetWords))
      remarks.Doubt(0, "the edge from ", Quote(graph.name(u)), " to ",
                    Quote(graph.name(around[0])),
                    " looks like a header; put '# ' before it and any title, "
                    "or use --no-header");
  }
}

// A rule, a program with its options, and a header could not.
bool CouldBeRow(const std::vector<std::string_view>& words, std::size_t width,
                const Graph& graph) {
  if (words.size() < 2 ||
      words[0].find_first_not_of("#%/!-=*") == std::string_view::npos)
    return false;
  return graph.find(words[0]) || graph.find(Trim(words[1])) ||
         (words.size() == width &&
          (!words[1].starts_with('-') || IsOneOf(words[1], "-> --> --")) &&
          !IsOneOf(BareName(words[0].substr(1)), kSourceWords));
}

}  // namespace

void DoubtRows(const Document& document, const ReadOptions& options,
               const LoadedGraph& loaded, Remarks& remarks) {
  const Graph& graph = loaded.graph;
  if (options.comments != true)
    DoubtCounts(
        document, loaded,
        KeepsLinks(options) ? std::ssize(*graph.links()) : graph.edge_count(),
        remarks);
  DoubtComments(document, options, graph, remarks);
  if (!options.header && !graph.numbered()) DoubtHeaders(graph, remarks);
}

std::vector<std::string> warnings_for(const LoadedGraph& loaded,
                                      const Result& result) {
  std::vector<std::string> warnings = loaded.warnings;
  const Graph& graph = loaded.graph;
  if (result.status == Status::kInfeasible && result.question &&
      !result.question->problem.two_cycles && HasTwoCycles(graph, result.kind))
    warnings.emplace_back(
        "the graph has cycles of two arcs, which were left out");
  return warnings;
}

void DoubtComments(const Document& document, const ReadOptions& options,
                   const Graph& graph, Remarks& remarks) {
  constexpr std::size_t kMostToLookAt = 10'000;
  if (options.comments || graph.numbered()) return;
  Line first;
  std::vector<Line> comments;
  LineReader reader(document);
  for (Line line; reader.Next(line);) {
    if (!IsComment(line.text, /*tight=*/true)) {
      if (first.number == 0) first = line;
    } else if (!IsComment(line.text, /*tight=*/false) &&
               comments.size() < kMostToLookAt) {
      comments.push_back(line);
    }
  }
  for (const std::string_view separators : {" \t", "\t", ",", ";", "|"}) {
    const auto words_of = [&](const Line& line) {
      return Words(line.text.substr(0, kMaxRowBytes), separators);
    };
    const std::size_t width = words_of(first).size();
    for (const Line& line : comments) {
      const auto words = words_of(line);
      if (CouldBeRow(words, width, graph))
        return remarks.Doubt(line.number, "this could be a comment, or ",
                             Quote(words[0]),
                             " a vertex; use --comments or --no-comments");
    }
  }
}

}  // namespace bix
