#include "io/doubts.h"

#include <algorithm>
#include <array>
#include <optional>

#include <string>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/ascii.h"
#include "io/column_names.h"
#include "io/decimal.h"
#include "io/encoding.h"
#include "io/graph_builder.h"
#include "io/rows.h"

namespace bix {
namespace {

void DoubtEdges(const Document& document, const LoadedGraph& loaded,
                std::int64_t kept, Remarks& remarks) {
  constexpr int kFewDigits = 8;
  // A file may well list every edge both ways.
  const std::int64_t dropped =
      loaded.loops_dropped +
      (loaded.repeats_dropped == kept ? 0 : loaded.repeats_dropped);
  if (dropped > kept) {
    remarks.Warn("most of the file is loops (", loaded.loops_dropped,
                 ") and repeated edges (", loaded.repeats_dropped,
                 "), which are dropped; check that it is in the format ",
                 loaded.format);
  } else if (kept == 0 &&
             std::ranges::count_if(document.text(), absl::ascii_isdigit) >
                 kFewDigits) {
    remarks.Warn(
        "the graph has no edges, though the file is full of numbers; check "
        "that it is in the format ",
        loaded.format);
  }
}

struct StatedCounts {
  std::optional<std::int64_t> vertices;
  std::optional<std::int64_t> edges;
};

// "Nodes: 5 Edges: 7", "5 vertices, 7 arcs", or KONECT's "7 5 5" below its
// "sym" or "asym".
StatedCounts CountsIn(std::string_view comment, bool below_konects) {
  constexpr std::size_t kLongest = 200;
  const std::string text = Lower(comment.substr(0, kLongest));
  const auto words = Words(text, " \t#%/:=,;()");
  if (below_konects && words.size() == 3) return {{}, ParseInteger(words[0])};
  const auto vertices = std::ranges::find_if(
      words, [](auto word) { return IsOneOf(word, "nodes vertices"); });
  const auto edges = std::ranges::find_if(
      words, [](auto word) { return IsOneOf(word, "edges arcs links"); });
  if (vertices == words.end() || edges == words.end()) return {};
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
      return remarks.Warn(document.At(line.number), ": this counts ",
                          vertices ? Cat(*vertices, " vertices and ") : "",
                          *edges, " edges, but the graph has ",
                          loaded.graph.vertex_count(), " vertices and ", kept,
                          " edges");
  }
}

// An arrow, a piece of a tuple or list, or a vertex with a weight stuck to it.
bool LooksMisread(std::string_view name, bool beside_numbers) {
  const auto has = [&](std::string_view marks) {
    return name.find_first_of(marks) != std::string_view::npos;
  };
  const std::size_t colon = name.find(':');
  return (name.size() > 1 &&
          name.find_first_not_of("<-=.>") == std::string_view::npos) ||
         name.find("->") != std::string_view::npos || name == "→" ||
         name == "{}" || has("\t") ||
         name.find("{'") != std::string_view::npos ||
         (has("([{") != has(")]}") && !has(" ")) ||
         (name.size() > 1 && (name.ends_with(',') || name.ends_with(';') ||
                              name.ends_with(':'))) ||
         (beside_numbers && colon != std::string_view::npos &&
          ParseInteger(name.substr(0, colon)) &&
          ParseDecimal(name.substr(colon + 1)));
}

// Such an edge, with no other at either end, is most likely a header out of
// place.
bool LooksLikeHeader(const Graph& graph, Vertex u) {
  const auto around = graph.neighbors(u);
  return around.size() == 1 && graph.neighbors(around[0]).size() == 1 &&
         IsOneOf(BareName(graph.name(u)), kSourceWords) &&
         IsOneOf(BareName(graph.name(around[0])), kTargetWords);
}

// As in "A-B 5", which is an edge and its weight.
bool JoinsOnlyPairsToNumbers(const Graph& graph) {
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    const std::string name = graph.name(u);
    const bool is_number = ParseDecimal(name).has_value();
    if (!is_number && Words(name, "-").size() != 2) return false;
    for (const Vertex v : graph.neighbors(u)) {
      if (ParseDecimal(graph.name(v)).has_value() == is_number) return false;
    }
  }
  return graph.edge_count() > 0 && !graph.weighted();
}

void DoubtHeaders(const Graph& graph, Remarks& remarks) {
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (LooksLikeHeader(graph, v))
      remarks.Warn("the edge from ", Quote(graph.name(v)), " to ",
                   Quote(graph.name(graph.neighbors(v)[0])),
                   " looks like a header; put '#' before it and any title, or "
                   "use --no-header");
  }
}

std::optional<Vertex> FindMisreadName(const Graph& graph) {
  if (JoinsOnlyPairsToNumbers(graph)) return 0;
  bool has_numbers = false;
  for (Vertex v = 0; v < graph.vertex_count() && !has_numbers; ++v)
    has_numbers = ParseInteger(graph.name(v)).has_value();
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const std::string name = graph.name(v);
    if (!std::ranges::all_of(name, absl::ascii_isalnum) &&
        LooksMisread(name, has_numbers))
      return v;
  }
  return std::nullopt;
}

// Two names that differ only in letter case, Unicode form or a number's
// spelling.
std::optional<std::array<Vertex, 2>> FindAlikeNames(const Graph& graph) {
  // Only names that folding changes.
  absl::flat_hash_map<std::string, Vertex> by_folded;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const std::string name = graph.name(v);
    // pandas writes a column of whole numbers with ".0" once it has had a gap.
    std::string folded = Folded(
        ParseInteger(name) || !ParseDecimal(name) ? name : NumericName(name));
    if (folded == name) continue;
    const std::optional<Vertex> plain = graph.find(folded);
    const Vertex other =
        plain && graph.name(*plain) == folded
            ? *plain
            : by_folded.emplace(std::move(folded), v).first->second;
    if (other != v) return std::array{other, v};
  }
  return std::nullopt;
}

void DoubtNames(const Graph& graph, Remarks& remarks) {
  if (const std::optional<Vertex> v = FindMisreadName(graph))
    remarks.Warn("the name ", Quote(graph.name(*v)),
                 " looks misread; check the file's format, or confirm it with "
                 "--text-names");
  const auto alike = FindAlikeNames(graph);
  if (!alike) return;
  const std::string first = graph.name((*alike)[0]);
  remarks.Warn(Quote(first), " and ", Quote(graph.name((*alike)[1])),
               " are read as two vertices",
               ParseWhole(first)
                   ? "; use --numeric-names to join them, or --text-names"
                   : ", but differ only in letter case or Unicode form; spell "
                     "them alike, or confirm it with --text-names");
}

}  // namespace

void DoubtGraph(const Document& document, const ReadOptions& options,
                const LoadedGraph& loaded, Remarks& remarks) {
  const Graph& graph = loaded.graph;
  if (graph.rows() > 0) return;
  const std::int64_t kept =
      KeepsLinks(options) ? std::ssize(*graph.links()) : graph.edge_count();
  DoubtEdges(document, loaded, kept, remarks);
  DoubtCounts(document, loaded, kept, remarks);
  if (graph.numbered()) return;
  if (!options.header) DoubtHeaders(graph, remarks);
  if (options.numeric_names.value_or(true)) DoubtNames(graph, remarks);
}

std::vector<std::string> warnings_for(const LoadedGraph& loaded,
                                      const Result& result) {
  std::vector<std::string> warnings = loaded.warnings;
  const Graph& graph = loaded.graph;
  if (result.status != Status::kInfeasible || !is_cyclic(result.kind) ||
      is_trail(result.kind) || !(graph.directed() || loaded.arcs_paired))
    return warnings;
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const Vertex v : graph.successors(u)) {
      if (!graph.leads_to(v, u)) continue;
      warnings.push_back(Cat("the graph has cycles of two arcs, such as from ",
                             Quote(graph.name(u)), " to ", Quote(graph.name(v)),
                             " and back, but a ", to_string(result.kind),
                             " needs three or more; bix circuit counts them"));
      return warnings;
    }
  }
  return warnings;
}

void DoubtComments(const Document& document,
                   const std::function<bool(std::string_view)>& is_vertex,
                   Remarks& remarks) {
  const auto words_of = [](const Line& line) {
    return Words(line.text.substr(0, kMaxRowBytes), " \t,;|");
  };
  const std::string_view text = document.text();
  if (std::ranges::all_of(std::array{"#", "%", "//"}, [&](const char* mark) {
        return text.find(mark) == std::string_view::npos;
      }))
    return;
  Line first;
  for (LineReader reader(document);
       reader.Next(first) && IsComment(first.text, /*tight=*/true);) {
  }
  const std::size_t width = words_of(first).size();
  LineReader reader(document);
  for (Line line; reader.Next(line);) {
    if (!IsComment(line.text, /*tight=*/true) ||
        IsComment(line.text, /*tight=*/false))
      continue;
    const auto words = words_of(line);
    if (words.size() < 2) continue;
    // Above the rows stand a program's name, a rule, or a header.
    const bool is_preamble =
        line.number < first.number && !is_vertex(words[0]) &&
        !is_vertex(words[1]) &&
        (words.size() != width ||
         IsOneOf(BareName(words[0].substr(1)), kSourceWords));
    if (!is_preamble &&
        words[0].find_first_not_of("#%/!-=*") != std::string_view::npos)
      return remarks.Warn(
          document.At(line.number), ": this is skipped as a comment, but ",
          Quote(words[0]),
          " could be a vertex; use --no-comments or --comments");
  }
}

}  // namespace bix
