// Graphviz's DOT (graphviz.org/doc/info/lang.html). An edge with no weight
// has 1. Graphviz's own parser does not fit a library: it keeps global state,
// and prints its errors.
#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <tuple>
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
      : document_(document),
        options_(options),
        builder_(document, options),
        tokens_(document) {}

  LoadedGraph Read() {
    builder_.WeightIsOptional();
    ReadGraph();
    for (const DotEdge& edge : held_) Add(edge);
    // As igraph writes them.
    if (builder_.NamesCount("")) builder_.Relabel({Attributes::kName});
    return builder_.Finish();
  }

 private:
  static constexpr int kMostDepth = 100;
  static constexpr std::size_t kMostDefaults = 100;
  // Once sets have been joined by more edges, all are counted before any is
  // made.
  static constexpr std::int64_t kMostUncounted = 100'000;

  using Settings = std::map<std::string, std::string>;
  using Vertices = std::vector<Vertex>;
  struct Scope {
    Settings node = {};
    Settings edge = {};
    int depth = 0;
    // Tells a subgraph from others of its name, elsewhere.
    std::int64_t id = 0;
  };
  struct Subgraph {
    // Only the defaults that it has set itself.
    Scope own;
    std::set<Vertex> members;
  };
  struct DotEdge {
    Vertex u;
    Vertex v;
    std::int64_t line;
    std::string weight = {};
    std::string cost = {};
    std::string dir = {};
  };

  void ReadGraph() {
    strict_ = tokens_.Take("strict");
    directed_ = tokens_.Take("digraph");
    if (!directed_) tokens_.Expect("graph");
    if (tokens_.at_id()) tokens_.TakeId();
    Scope own;
    ReadBlock({}, own);
    if (!tokens_.ended()) document_.Fail(tokens_.line(), kSecondGraph);
  }

  void CountEdges(std::int64_t more, std::int64_t line) {
    edges_ += more;
    joined_ += more > 1 ? more : 0;
    if (edges_ > kMaxEdges)
      document_.Fail(line, "the graph has more than the limit of ", kMaxEdges,
                     " edges");
    if (joined_ <= kMostUncounted || std::exchange(counted_, true)) return;
    DotReader counter(document_, options_);
    counter.counted_ = counter.only_counts_ = true;
    counter.ReadGraph();
  }

  // Returns the vertices that it names, unless it is the whole graph.
  Vertices ReadBlock(Scope scope, Scope& own) {
    scope.id = own.id;
    for (const auto& [key, value] : own.node) scope.node[key] = value;
    for (const auto& [key, value] : own.edge) scope.edge[key] = value;
    if (++scope.depth > kMostDepth)
      document_.Fail(tokens_.line(), "subgraphs nest deeper than the limit of ",
                     kMostDepth);
    Vertices members;
    for (tokens_.Expect("{"); !tokens_.Take("}"); tokens_.Take(";")) {
      if (tokens_.Take("graph")) {
        ReadSettings();
      } else if (tokens_.At("node") || tokens_.At("edge")) {
        ReadDefaults(scope, own);
      } else {
        ReadStatement(scope, members);
      }
      if (scope.depth == 1) members.clear();
    }
    return members;
  }

  void ReadDefaults(Scope& scope, Scope& own) {
    const auto kind = tokens_.At("node") ? &Scope::node : &Scope::edge;
    Settings& defaults = scope.*kind;
    tokens_.Expect(tokens_.At("node") ? "node" : "edge");
    for (const auto& [key, value] : ReadSettings())
      defaults[key] = (own.*kind)[key] = value;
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
      if (i > 0)
        CountEdges(std::ssize(chain[i - 1]) * std::ssize(chain[i]), line);
      for (const Vertex v : chain[i]) {
        if (chain.size() == 1 && !is_subgraph) Describe(v, own);
        if (i == 0 || only_counts_) continue;
        for (const Vertex u : chain[i - 1]) Join({u, v, line}, scope.edge, own);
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
            !declares_ports_ && options_.format.empty())
          builder_.remarks().Doubt(
              tokens_.line(),
              "no record or table has this port; put a name with ':' in double "
              "quotes, or take it as a port with --format dot");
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
    Subgraph unnamed;
    auto& [own, all] = name.empty() ? unnamed : subgraphs_[{scope.id, name}];
    if (own.id == 0) own.id = ++subgraph_count_;
    Vertices members = ReadBlock(scope, own);
    all.insert(members.begin(), members.end());
    if (is_end || tokens_.At("--") || tokens_.At("->"))
      members.assign(all.begin(), all.end());
    return members;
  }

  void Describe(Vertex v, const Settings& settings) {
    for (const auto& [key, value] : settings)
      builder_.attributes().OfVertex(v, key, value, tokens_.line());
  }

  // To repeat an edge is to change its attributes, in a strict graph or under
  // one key.
  void Join(DotEdge edge, const Settings& defaults, const Settings& own) {
    const auto key = own.find("key");
    std::size_t place = held_.size();
    if (strict_ || key != own.end()) {
      const bool turned = !directed_ && edge.u > edge.v;
      place =
          places_
              .try_emplace({turned ? edge.v : edge.u, turned ? edge.u : edge.v,
                            strict_ ? "" : key->second},
                           place)
              .first->second;
    }
    if (place == held_.size())
      Describe(held_.emplace_back(std::move(edge)), defaults);
    Describe(held_[place], own);
    if (!places_.empty()) return;
    Add(held_.back());
    held_.clear();
  }

  void Describe(DotEdge& edge, const Settings& settings) {
    EdgeValues values;
    for (const auto& [key, value] : settings) {
      if (key == "dir") {
        edge.dir = value;
      } else if (key != "pos") {
        builder_.attributes().OfEdge(key, value, values);
      }
    }
    if (!values.weight.empty()) edge.weight = values.weight;
    if (!values.cost.empty()) edge.cost = values.cost;
  }

  // An edge goes where its arrowheads point.
  void Add(const DotEdge& edge) {
    if (!edge.dir.empty() && !IsOneOf(edge.dir, "forward back both none"))
      document_.Fail(edge.line, "dir must be forward, back, both or none, not ",
                     Quote(edge.dir));
    const bool back = edge.dir == "back";
    builder_.Add(back ? edge.v : edge.u, back ? edge.u : edge.v,
                 {edge.weight, edge.cost},
                 IsOneOf(edge.dir, "both none")   ? GraphBuilder::kBothWays
                 : directed_ || !edge.dir.empty() ? GraphBuilder::kArc
                                                  : GraphBuilder::kEdge,
                 edge.line);
  }

  const Document& document_;
  const ReadOptions& options_;
  GraphBuilder builder_;
  DotTokens tokens_;
  bool strict_ = false;
  bool directed_ = false;
  const bool declares_ports_ = HasPorts(document_.text());
  // By the id of the one that holds it, and its name.
  std::map<std::pair<std::int64_t, std::string>, Subgraph> subgraphs_;
  std::int64_t subgraph_count_ = 0;
  // The edges from the first that a later statement could change.
  std::vector<DotEdge> held_;
  absl::flat_hash_map<std::tuple<Vertex, Vertex, std::string>, std::size_t>
      places_;
  // All the edges so far, and those between sets.
  std::int64_t edges_ = 0;
  std::int64_t joined_ = 0;
  bool counted_ = false;
  bool only_counts_ = false;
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
