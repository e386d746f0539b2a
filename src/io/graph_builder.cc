#include "io/graph_builder.h"

#include <algorithm>
#include <array>
#include <utility>

#include "graph/sort_by_ends.h"

namespace bix {
namespace {

// Whether the heaviest arc between any two vertices has a reverse as heavy.
// Such a graph has the same answers without directions, and more methods apply.
bool BothWaysAlike(std::vector<Edge>& arcs) {
  SortByEnds(arcs);
  for (auto arc = arcs.begin(); arc != arcs.end();) {
    const auto ends = std::minmax(arc->u, arc->v);
    std::array<Weight, 2> heaviest = {-1, -1};
    for (; arc != arcs.end() && std::minmax(arc->u, arc->v) == ends; ++arc) {
      Weight& own = heaviest[arc->u < arc->v ? 0 : 1];
      own = std::max(own, arc->weight);
    }
    if (heaviest[0] != heaviest[1]) return false;
  }
  return true;
}

}  // namespace

Vertex GraphBuilder::Named(std::string_view name, std::int64_t line) {
  if (const std::optional<Vertex> known = Find(name)) return *known;
  if (name.empty()) document_.Fail(line, "a vertex has no name");
  if (std::ssize(names_) == kMaxVertices) {
    document_.Fail(line, "the graph has more than the limit of ", kMaxVertices,
                   " vertices");
  }
  const auto v = static_cast<Vertex>(names_.size());
  index_.emplace(names_.emplace_back(name), v);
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
  const auto found = index_.find(name);
  return found == index_.end() ? std::nullopt : std::optional(found->second);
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

void GraphBuilder::Add(Vertex u, Vertex v, std::string_view weight,
                       Direction direction, std::int64_t line) {
  // Each edge may be listed in both directions.
  if (std::ssize(entries_) == 2 * kMaxEdges) {
    document_.Fail(line, "the graph has more than the limit of ", kMaxEdges,
                   " edges");
  }
  const bool has_weight = !weight.empty() && !options_.unweighted;
  const Decimal number = has_weight ? ParseWeight(weight, line) : Decimal();
  if (u == v) {
    ++loops_;
    return;
  }
  weighted_ |= has_weight;
  if (!has_weight && line_without_weight_ == 0) line_without_weight_ = line;
  entries_.push_back({u, v, number, static_cast<std::uint32_t>(line),
                      options_.undirected ? kEdge : direction});
}

Decimal GraphBuilder::ParseWeight(std::string_view text,
                                  std::int64_t line) const {
  const std::optional<Decimal> number = ParseDecimal(text);
  const char* const fault =
      !number            ? "is not a number"
      : number->negative ? "is negative"
      : number->too_long || number->exponent < -kMaxDecimals
          ? "has too many digits to be summed exactly"
          : nullptr;
  if (fault == nullptr) return *number;
  document_.Fail(line, "the weight ", Quote(text), " ", fault,
                 " (--unweighted ignores weights)");
}

std::string GraphBuilder::Name(Vertex v) const {
  return names_.empty() ? Cat(v + first_number_) : names_[v];
}

LoadedGraph GraphBuilder::Finish() {
  if (weighted_ && line_without_weight_ > 0) {
    document_.Fail(line_without_weight_,
                   "this edge has no weight, but others do (--unweighted "
                   "ignores weights)");
  }
  LoadedGraph loaded;
  loaded.loops_dropped = loops_;
  loaded.graph = MakeGraph();
  // An arc and its reverse make one edge, and are no repeat.
  const auto arcs = std::ranges::count(entries_, kArc, &Entry::direction);
  const auto edges = std::ssize(entries_) - arcs;
  loaded.repeats_dropped = std::max<std::int64_t>(
      (loaded.graph.directed() ? arcs + 2 * edges : arcs / 2 + edges) -
          loaded.graph.edge_count(),
      0);
  loaded.notes = std::move(notes_);
  return loaded;
}

Graph GraphBuilder::MakeGraph() {
  int decimals = 0;
  for (const Entry& entry : entries_)
    decimals = std::max(decimals, -entry.weight.exponent);
  const bool has_arcs =
      std::ranges::count(entries_, kArc, &Entry::direction) > 0;
  std::vector<Edge> edges;
  edges.reserve(entries_.size());
  for (const Entry& entry : entries_) {
    const std::optional<Weight> weight = Scaled(entry.weight, decimals);
    if (!weight) {
      document_.Fail(entry.line,
                     "this weight is too large to be summed exactly with ",
                     decimals, " decimals; round the weights");
    }
    edges.push_back({entry.u, entry.v, *weight});
    if (has_arcs && entry.direction == kEdge)
      edges.push_back({entry.v, entry.u, *weight});
  }
  const bool directed = has_arcs && !BothWaysAlike(edges);
  const std::int64_t count =
      std::max<std::int64_t>(declared_, std::ssize(names_));
  std::vector<std::string> names(std::make_move_iterator(names_.begin()),
                                 std::make_move_iterator(names_.end()));
  for (Vertex v = 0; first_number_ != 0 && v < count; ++v)
    names.push_back(Name(v));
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
