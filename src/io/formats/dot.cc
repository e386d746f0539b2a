// Graphviz's DOT (graphviz.org/doc/info/lang.html). An edge with no weight
// has 1. Graphviz's own parser does not fit a library: it keeps global state,
// and prints its errors.
#include <algorithm>
#include <array>
#include <map>
#include <span>
#include <utility>

#include "absl/strings/str_replace.h"
#include "io/dot_tokens.h"
#include "io/formats/format.h"
#include "io/graph_builder.h"

namespace bix {
namespace {

// Only records and HTML tables have them.
bool HasPorts(std::string_view text) {
  return std::ranges::any_of(std::array{"=record", "= record", "record\"",
                                        "Mrecord", "port=", "PORT="},
                             [&](const char* word) {
                               return text.find(word) != std::string_view::npos;
                             });
}

class DotReader {
 public:
  DotReader(const Document& document, const ReadOptions& options)
      : document_(document), builder_(document, options), tokens_(document) {}

  LoadedGraph Read() {
    strict_ = tokens_.Take("strict");
    directed_ = tokens_.Take("digraph");
    if (!directed_) tokens_.Expect("graph");
    if (tokens_.at_id()) tokens_.TakeId();
    Scope outermost;
    ReadBlock(outermost);
    if (!tokens_.ended())
      builder_.PassOver(tokens_.line(),
                        "a second graph, or other text after the first");
    for (const DotEdge& edge : merged_) Add(edge);
    builder_.WeightIsOptional();
    // As igraph writes them.
    if (builder_.NamesCount("")) builder_.Relabel({Attributes::kName});
    return builder_.Finish();
  }

 private:
  static constexpr int kMostDepth = 100;
  static constexpr std::size_t kMostDefaults = 100;

  using Settings = std::map<std::string, std::string>;
  using Vertices = std::vector<Vertex>;
  struct Scope {
    Settings node = {};
    Settings edge = {};
    int depth = 0;
  };
  struct Subgraph {
    Scope scope;
    Vertices members;
  };
  struct DotEdge {
    Vertex u;
    Vertex v;
    std::int64_t line;
    std::string weight = {};
    std::string cost = {};
  };

  // Returns the vertices that it names, unless it is the whole graph.
  Vertices ReadBlock(Scope& scope) {
    if (++scope.depth > kMostDepth)
      document_.Fail(tokens_.line(), "subgraphs nest deeper than the limit of ",
                     kMostDepth);
    Vertices members;
    for (tokens_.Expect("{"); !tokens_.Take("}"); tokens_.Take(";")) {
      if (tokens_.Take("graph")) {
        ReadSettings();
      } else if (tokens_.At("node") || tokens_.At("edge")) {
        ReadDefaults(scope);
      } else {
        ReadStatement(scope, members);
      }
      if (scope.depth == 1) members.clear();
    }
    return members;
  }

  void ReadDefaults(Scope& scope) {
    Settings& defaults = tokens_.At("node") ? scope.node : scope.edge;
    tokens_.Expect(tokens_.At("node") ? "node" : "edge");
    for (auto& [key, value] : ReadSettings()) defaults[key] = std::move(value);
    if (defaults.size() > kMostDefaults)
      document_.Fail(tokens_.line(),
                     "there are more defaults than the limit of ",
                     kMostDefaults);
  }

  // Those that only style a picture are left out.
  Settings ReadSettings() {
    Settings settings;
    while (tokens_.Take("[")) {
      while (!tokens_.Take("]")) {
        std::string key = tokens_.TakeId();
        std::string value = tokens_.Take("=") ? tokens_.TakeId() : "true";
        // igraph, whose attribute this is, doubles a backslash.
        if (key == "name") absl::StrReplaceAll({{"\\\\", "\\"}}, &value);
        if (!IsOneOf(key,
                     "color fillcolor fontcolor fontname fontsize shape style "
                     "width height margin arrowsize lp xlp"))
          settings[std::move(key)] = std::move(value);
        if (!tokens_.Take(",")) tokens_.Take(";");
      }
    }
    return settings;
  }

  // Vertices, or a chain of edges between sets of them, or "key = value".
  void ReadStatement(const Scope& scope, Vertices& members) {
    const std::int64_t line = tokens_.line();
    std::vector<Vertices> chain;
    const bool is_subgraph = !tokens_.at_id();
    if (is_subgraph) {
      chain.push_back(ReadSubgraph(scope, /*is_end=*/false));
    } else if (const std::string id = tokens_.TakeId(); tokens_.Take("=")) {
      tokens_.TakeId();
      return;
    } else {
      chain.push_back(ReadVertices(id, scope));
    }
    while (tokens_.At("--") || tokens_.At("->")) {
      tokens_.Expect(directed_ ? "->" : "--");
      chain.push_back(tokens_.at_id() ? ReadVertices(tokens_.TakeId(), scope)
                                      : ReadSubgraph(scope, /*is_end=*/true));
    }
    const Settings own = ReadSettings();
    for (std::size_t i = 0; i < chain.size(); ++i) {
      for (const Vertex v : chain[i]) {
        if (chain.size() == 1 && !is_subgraph) Describe(v, own);
        for (const Vertex u :
             i > 0 ? std::span(chain[i - 1]) : std::span<Vertex>())
          Join({u, v, line}, scope.edge, own);
      }
      members.insert(members.end(), chain[i].begin(), chain[i].end());
    }
  }

  // "a", "a:port:n", or several with commas between.
  Vertices ReadVertices(std::string id, const Scope& scope) {
    for (Vertices vertices;; id = tokens_.TakeId()) {
      const Vertex known = builder_.vertex_count();
      if (vertices.emplace_back(builder_.Named(id, tokens_.line())) == known)
        Describe(known, scope.node);
      while (tokens_.Take(":")) {
        if (!IsOneOf(tokens_.TakeId(), "n ne e se s sw w nw c _") &&
            !declares_ports_)
          builder_.remarks().PassOver(document_, tokens_.line(),
                                      "a port that no record or table has",
                                      "a name with ':' needs double quotes");
      }
      if (!tokens_.Take(",")) return vertices;
    }
  }

  // One with a name goes on where it left off.
  Vertices ReadSubgraph(const Scope& scope, bool is_end) {
    if (!tokens_.At("subgraph") && !tokens_.At("{"))
      tokens_.Fail("a name or '}'");
    const std::string name =
        tokens_.Take("subgraph") && tokens_.at_id() ? tokens_.TakeId() : "";
    Scope inner = scope;
    if (!name.empty()) {
      for (const auto& [key, value] : subgraphs_[name].scope.node)
        inner.node[key] = value;
      for (const auto& [key, value] : subgraphs_[name].scope.edge)
        inner.edge[key] = value;
    }
    Vertices members = ReadBlock(inner);
    if (!name.empty()) {
      auto& [defaults, all] = subgraphs_[name];
      defaults = std::move(inner);
      all.insert(all.end(), members.begin(), members.end());
      if (is_end || tokens_.At("--") || tokens_.At("->")) members = all;
    }
    std::ranges::sort(members);
    members.erase(std::ranges::unique(members).begin(), members.end());
    return members;
  }

  void Describe(Vertex v, const Settings& settings) {
    for (const auto& [key, value] : settings)
      builder_.attributes().OfVertex(v, key, value, tokens_.line());
  }

  // In a strict graph, to repeat an edge is to change its attributes.
  void Join(DotEdge edge, const Settings& defaults, const Settings& own) {
    if (!strict_) {
      for (const Settings* settings : {&defaults, &own})
        Describe(edge, *settings);
      return Add(edge);
    }
    const bool turned = !directed_ && edge.u > edge.v;
    const auto [place, is_new] = places_.try_emplace(
        {turned ? edge.v : edge.u, turned ? edge.u : edge.v}, merged_.size());
    if (is_new) {
      if (std::ssize(merged_) == kMaxEdges)
        document_.Fail(edge.line, "the graph has more than the limit of ",
                       kMaxEdges, " edges");
      Describe(merged_.emplace_back(std::move(edge)), defaults);
    }
    Describe(merged_[place->second], own);
  }

  void Describe(DotEdge& edge, const Settings& settings) {
    EdgeValues values;
    for (const auto& [key, value] : settings) {
      if (key == "dir" && value != (directed_ ? "forward" : "none"))
        builder_.PassOver(edge.line,
                          "'dir', which changes only how an edge is drawn");
      if (key != "dir" && key != "pos")
        builder_.attributes().OfEdge(key, value, values);
    }
    if (!values.weight.empty()) edge.weight = values.weight;
    if (!values.cost.empty()) edge.cost = values.cost;
  }

  void Add(const DotEdge& edge) {
    builder_.Add(edge.u, edge.v, {edge.weight, edge.cost},
                 directed_ ? GraphBuilder::kArc : GraphBuilder::kEdge,
                 edge.line);
  }

  const Document& document_;
  GraphBuilder builder_;
  DotTokens tokens_;
  bool strict_ = false;
  bool directed_ = false;
  const bool declares_ports_ = HasPorts(document_.text());
  absl::flat_hash_map<std::string, Subgraph> subgraphs_;
  // Of a strict graph.
  std::vector<DotEdge> merged_;
  absl::flat_hash_map<std::pair<Vertex, Vertex>, std::size_t> places_;
};

// "graph a {}" and "graph a {'weight': 2}" are rows of an edge list.
Certainty JudgeDot(const Document& document) {
  DotTokens tokens(document);
  tokens.Take("strict");
  if (!tokens.Take("graph") && !tokens.Take("digraph")) return Certainty::kNo;
  if (tokens.at_id()) tokens.TakeId();
  if (!tokens.Take("{") || tokens.At("'")) return Certainty::kNo;
  return SureIf(!tokens.Take("}") || tokens.ended());
}

LoadedGraph ReadDot(const Document& document, const ReadOptions& options) {
  return DotReader(document, options).Read();
}

}  // namespace

const Format kDot = {"dot", "dot gv", JudgeDot, ReadDot};

}  // namespace bix
