#include "io/graph_builder.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "io/amounts.h"
#include "io/directions.h"
#include "io/flags.h"

namespace bix {

std::string NumericName(std::string_view name) {
  const std::optional<std::int64_t> number = ParseWhole(name);
  return number ? Cat(*number) : std::string(name);
}

Vertex GraphBuilder::Named(std::string_view name, std::int64_t line) {
  if (const std::optional<Vertex> known = Find(name)) return *known;
  if (name.empty()) document_.Fail(line, "a vertex has no name");
  if (std::ssize(names_) == kMaxVertices) {
    document_.Fail(line, "the graph has more than the limit of ", kMaxVertices,
                   " vertices");
  }
  const auto v = static_cast<Vertex>(names_.size());
  index_.emplace(
      names_.emplace_back(options_.numeric_names == true ? NumericName(name)
                                                         : std::string(name)),
      v);
  return v;
}

void GraphBuilder::NewlyNamed(std::string_view name, std::int64_t line) {
  if (Find(name)) document_.Fail(line, "two vertices are named ", Quote(name));
  Named(name, line);
}

Vertex GraphBuilder::AlreadyNamed(std::string_view name,
                                  std::int64_t line) const {
  const std::optional<Vertex> known = Find(name);
  if (!known)
    document_.Fail(line, "an edge ends at ", Quote(name),
                   ", which is not a listed vertex");
  return *known;
}

std::optional<Vertex> GraphBuilder::Find(std::string_view name) const {
  const auto found = options_.numeric_names == true
                         ? index_.find(NumericName(name))
                         : index_.find(name);
  return found == index_.end() ? std::nullopt : std::optional(found->second);
}

bool GraphBuilder::NamesCount(std::string_view prefix) const {
  std::int64_t next = Find(Cat(prefix, 0)) ? 0 : 1;
  return std::ranges::all_of(names_, [&](const std::string& name) {
    return name == Cat(prefix, next++);
  });
}

Vertex GraphBuilder::Numbered(std::string_view number,
                              std::int64_t line) const {
  const std::int64_t value = ParseInteger(number).value_or(-1);
  if (value < first_number_ || value >= first_number_ + declared_) {
    document_.Fail(line, Quote(number), " is not a vertex from ", first_number_,
                   " to ", first_number_ + declared_ - 1);
  }
  return static_cast<Vertex>(value - first_number_);
}

std::int64_t GraphBuilder::Count(std::string_view text, std::int64_t limit,
                                 std::string_view what,
                                 std::int64_t line) const {
  const std::int64_t count = ParseInteger(text).value_or(-1);
  if (count < 0 || count > limit) {
    document_.Fail(line, "the number of ", what,
                   " must be from 0 to the limit of ", limit, ", not ",
                   Quote(text));
  }
  return count;
}

void GraphBuilder::CheckCount(std::int64_t promised, std::int64_t found,
                              std::string_view what, std::int64_t line) const {
  if (promised != found) {
    document_.Fail(line, "the header says ", promised, " ", what,
                   ", but the file has ", found);
  }
}

void GraphBuilder::Add(Vertex u, Vertex v, EdgeValues values,
                       Direction direction, std::int64_t line) {
  // Each edge may be listed in both directions.
  if (std::ssize(entries_) == 2 * kMaxEdges) {
    document_.Fail(line, "the graph has more than the limit of ", kMaxEdges,
                   " edges");
  }
  const bool has_weight = !values.weight.empty() && !options_.unweighted;
  const Decimal number =
      has_weight ? ParseAmount(values.weight, "weight", document_, line)
                 : Decimal();
  if (u == v && !keeps_loops()) {
    ++loops_;
    return;
  }
  weighted_ |= has_weight;
  if (!has_weight && line_without_weight_ == 0) line_without_weight_ = line;
  if (values.cost.empty() && cost_is_optional_) values.cost = "1";
  if (!values.cost.empty()) {
    costs_.push_back(ParseAmount(values.cost, "cost", document_, line));
  } else if (line_without_cost_ == 0) {
    line_without_cost_ = line;
  }
  entries_.push_back(
      {u, v, number, static_cast<std::uint32_t>(line), direction, direction});
}

std::string GraphBuilder::Name(Vertex v) const {
  return names_.empty() ? Cat(v + first_number_) : names_[v];
}

LoadedGraph GraphBuilder::Finish() {
  if (weighted_ && line_without_weight_ > 0 && !weight_is_optional_) {
    document_.Fail(line_without_weight_,
                   "this edge has no weight, but others do");
  }
  if (!costs_.empty() && costs_.size() < entries_.size())
    document_.Fail(line_without_cost_, "this edge has no ",
                   Quote(options_.cost), ", but others do");

  if (!entries_.empty())
    attributes_.CheckEdges(weighted_, !costs_.empty(), remarks_);
  ObeyDirectionFlags();
  LoadedGraph loaded;
  loaded.loops_dropped = loops_;
  loaded.graph = keeps_loops() ? MakeMultigraph() : MakeGraph();
  loaded.graph = std::move(loaded.graph).with_aliases(std::move(aliases_));
  // An arc and its reverse make one edge, and are no repeat.
  const auto arcs = std::ranges::count(entries_, kArc, &Entry::direction);
  const auto edges = std::ssize(entries_) - arcs;
  const std::int64_t listed =
      loaded.graph.directed() ? arcs + 2 * edges : arcs / 2 + edges;
  loaded.arcs_paired = !loaded.graph.directed() &&
                       std::ranges::any_of(entries_, [&](const Entry& entry) {
                         return entry.direction == kArc &&
                                (entry.written == kArc || options_.directed);
                       });
  if (loaded.arcs_paired ||
      (loaded.graph.directed() && edges > 0 && !keeps_loops()))
    KeepArcs(loaded.graph);
  if (!keeps_loops())
    loaded.repeats_dropped =
        std::max<std::int64_t>(listed - loaded.graph.edge_count(), 0);
  attributes_.ApplyToVertices(loaded);
  remarks_.Settle(document_, loaded.notes, loaded.warnings);
  return loaded;
}

// The graph's own steps do not tell which were arcs.
void GraphBuilder::KeepArcs(Graph& graph) const {
  std::vector<Edge> arcs;
  for (const Entry& entry : entries_) {
    if (entry.direction == kArc)
      arcs.push_back(
          {entry.u, entry.v, *Scaled(entry.weight, graph.decimals())});
  }
  graph = std::move(graph).with_arcs(std::move(arcs));
}

// With all their decimals if they fit, or else with as many as do.
std::vector<Edge> GraphBuilder::ScaledEdges(int& decimals) {
  int written = 0;
  bool cut = false;
  for (const Entry& entry : entries_) {
    written = std::max(written, -entry.weight.exponent);
    cut |= entry.weight.too_long;
  }
  for (decimals = std::min(written, kMaxDecimals); decimals >= 0; --decimals) {
    std::optional<std::vector<Edge>> edges = EdgesIfTheyFit(decimals);
    if (!edges) continue;
    if (cut || decimals < written) {
      remarks_.warnings.push_back(
          Cat("the weights are rounded to ", decimals,
              " decimals, so as to be summed exactly; that changes the "
              "optimum by at most ",
              vertex_count(), "e-", decimals));
    }
    return std::move(*edges);
  }
  const auto size = [](const Entry& entry) {
    return entry.weight.exponent + std::log10(entry.weight.digits + 1.0);
  };
  document_.Fail(std::ranges::max(entries_, {}, size).line,
                 "this weight is too large: the heaviest edges of all the "
                 "vertices may sum to 2e18");
}

std::optional<std::vector<Edge>> GraphBuilder::EdgesIfTheyFit(
    int decimals) const {
  std::vector<Edge> edges;
  edges.reserve(entries_.size());
  std::vector<Weight> heaviest;
  // While no edge has more than its share, the sum is not needed.
  const Weight share = kMaxTotalWeight / std::max(vertex_count(), 1);
  Weight total = 0;
  std::size_t summed = 0;
  for (const Entry& entry : entries_) {
    const Weight weight =
        Scaled(entry.weight, decimals).value_or(kMaxTotalWeight + 1);
    if (weight > kMaxTotalWeight) return std::nullopt;
    edges.push_back({entry.u, entry.v, weight});
    if (weight <= share && heaviest.empty()) continue;
    for (heaviest.resize(vertex_count()); summed < edges.size(); ++summed) {
      for (const Vertex end : {edges[summed].u, edges[summed].v}) {
        total += std::max(edges[summed].weight, heaviest[end]) - heaviest[end];
        heaviest[end] = std::max(edges[summed].weight, heaviest[end]);
      }
      if (total > kMaxTotalWeight) return std::nullopt;
    }
  }
  return edges;
}

void GraphBuilder::ObeyDirectionFlags() {
  // Such a file has told its edges from its arcs.
  const bool has_arcs = std::ranges::any_of(entries_, [](const Entry& entry) {
    return entry.written == kArc || entry.written == kBothWays;
  });
  for (Entry& entry : entries_) {
    const Direction written = entry.written;
    if (options_.directed && written == kSymmetric)
      document_.Fail(0, kNoDirections);
    if (options_.directed && (written > kArc || !has_arcs)) {
      entry.direction = kArc;
    } else if (options_.undirected || written < kArc) {
      entry.direction = kEdge;
    }
  }
}

// Turns what the format and the flags leave open into edges or arcs.
void GraphBuilder::SettleDirections(std::vector<Edge>& edges) {
  const auto open = std::ranges::find_if(
      entries_, [](const Entry& entry) { return entry.direction > kArc; });
  if (open == entries_.end()) return;
  const Direction kind = open->direction;
  const Reverses reverses =
      kind == kRow && !weighted_ ? Reverses() : ReversesOf(edges);
  const auto rises = [](const Edge& edge) { return edge.u < edge.v; };
  const auto doubt = [&](const char* cause, const char* as_edges) {
    remarks_.Doubt(0, cause, "; use --directed for arcs, or --undirected ",
                   as_edges);
  };
  // A few parallel edges are usual where they are kept.
  if (kind == kRow && reverses.some_differ &&
      (!keeps_loops() || 2 * reverses.opposed > std::ssize(edges))) {
    doubt("some edges are listed both ways, with different weights",
          keeps_loops() ? "for parallel edges" : "to keep the heavier");
  } else if (kind == kNeighbor && !reverses.all_alike) {
    doubt("some neighbours are listed one way only", "for edges");
  } else if (kind == kEntry && !edges.empty() &&
             (std::ranges::all_of(edges, rises) ||
              std::ranges::none_of(edges, rises))) {
    doubt("the matrix is triangular", "if it is half of a symmetric one");
  }
  const bool arcs = kind != kRow;
  for (Entry& entry : entries_) {
    if (entry.direction > kArc) entry.direction = arcs ? kArc : kEdge;
  }
}

std::vector<std::string> GraphBuilder::TakeNames() {
  std::vector<std::string> ids(std::make_move_iterator(names_.begin()),
                               std::make_move_iterator(names_.end()));
  for (Vertex v = 0; first_number_ != 0 && v < vertex_count(); ++v)
    ids.push_back(Name(v));
  for (const Attributes::Label label : relabel_) {
    std::vector<std::string> labels =
        attributes_.TakeLabels(label, vertex_count(), remarks_);
    if (labels.empty()) continue;
    // Stored answers may have igraph's ids.
    if (label == Attributes::kName) aliases_ = std::move(ids);
    if (options_.numeric_names == true)
      std::ranges::transform(labels, labels.begin(), NumericName);
    return labels;
  }
  return ids;
}

Graph GraphBuilder::MakeGraph() {
  int decimals = 0;
  std::vector<Edge> edges = ScaledEdges(decimals);
  SettleDirections(edges);
  const bool has_arcs =
      std::ranges::count(entries_, kArc, &Entry::direction) > 0;
  for (const Entry& entry : entries_) {
    if (has_arcs && entry.direction == kEdge)
      edges.push_back({entry.v, entry.u, *Scaled(entry.weight, decimals)});
  }
  // Without directions it would have the same answers, and more methods apply.
  const bool directed = has_arcs && !ReversesOf(edges).all_alike;
  const Vertex count = vertex_count();
  std::vector<std::string> names = TakeNames();
  try {
    if (weighted_) {
      return (directed ? Graph::from_weighted_arcs
                       : Graph::from_weighted_edges)(
          count, std::move(edges), decimals, std::move(names));
    }
    return (directed ? Graph::from_arcs : Graph::from_edges)(
        count, std::move(edges), std::move(names));
  } catch (const InputError& error) {
    document_.Fail(0, error.what());
  }
}

}  // namespace bix
