#include "io/attributes.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "io/amounts.h"
#include "io/python.h"

namespace bix {
namespace {

constexpr const char* kXWords = "x lon lng longitude graphics.x position.x";
constexpr const char* kYWords = "y lat latitude graphics.y position.y";
constexpr const char* kPositionWords = "pos position";

// Their numbers only tell things apart, or style a picture.
bool IsNoAmount(std::string_view name) {
  return name.starts_with("graphics.") ||
         IsOneOf(name,
                 "bipartite block id index key networkx_key osmid source "
                 "subset suid target z");
}

std::string Offer(const char* flag, const Unused& unused) {
  return unused.numbers().empty()
             ? ""
             : Cat("; ", flag, " can name ", QuotedList(unused.numbers()));
}

}  // namespace

Attributes::Attributes(const Document& document, const ReadOptions& options)
    : document_(document),
      options_(options),
      cost_(Lower(options.cost)),
      weight_(!options.weight.empty() ? Lower(options.weight)
              : cost_ == "weight"     ? ""
                                      : "weight") {}

bool Attributes::MayUse(std::string_view key) const {
  const std::string name = Lower(key);
  return name == weight_ || name == cost_ ||
         name == Lower(options_.vertex_weight) ||
         std::ranges::any_of(
             std::array{"label name", kXWords, kYWords, kPositionWords},
             [&](const char* words) { return IsOneOf(name, words); });
}

EdgeValues Attributes::OfUnnamed(std::string_view number) {
  if (weight_ == "weight" && cost_.empty()) return {number};
  EdgeValues values;
  OfEdge("weight", number, values);
  return values;
}

void Attributes::OfEdge(std::string_view key, std::string_view value,
                        EdgeValues& values) {
  const std::string name = Lower(key);
  const bool is_cost = !name.empty() && name == cost_;
  const bool is_weight = !name.empty() && name == weight_;
  has_costs_ |= is_cost && !value.empty();
  if (is_cost) values.cost = value;
  if (is_weight) values.weight = value;
  if (!is_cost && !is_weight && !IsNoAmount(name))
    unused_of_edges_.Add(key, value);
}

// What cannot be read is given as the weight, and so fails as one.
EdgeValues Attributes::OfEdge(std::string_view dictionary) {
  const std::size_t length = BracketedLength(dictionary);
  const std::string_view after = Trim(dictionary.substr(length));
  if (!after.empty() && after[0] != '#') return {dictionary};
  EdgeValues values;
  for (const std::string_view item : ItemsOf(dictionary.substr(0, length))) {
    const auto parts = TopLevelParts(item, ':');
    if (parts.size() != 2) return {dictionary};
    OfEdge(PlainValue(parts[0]), PlainValue(parts[1]), values);
  }
  return values;
}

void Attributes::OfVertex(Vertex v, std::string_view key,
                          std::string_view value, std::int64_t line) {
  const std::string name = Lower(key);
  if (!options_.vertex_weight.empty() &&
      name == Lower(options_.vertex_weight)) {
    if (v >= std::ssize(vertex_weights_)) vertex_weights_.resize(v + 1);
    vertex_weights_[v] = ParseAmount(value, "vertex weight", document_, line);
  } else if (name == "label" || name == "name") {
    std::vector<std::string>& labels =
        labels_[name == "label" ? kLabel : kName];
    if (v >= std::ssize(labels)) labels.resize(v + 1);
    labels[v] = value;
  } else if (IsOneOf(name, kXWords)) {
    Place(v, &Position::x, value);
  } else if (IsOneOf(name, kYWords)) {
    Place(v, &Position::y, value);
  } else if (IsOneOf(name, kPositionWords)) {
    if (const auto numbers = Words(value, " ,!()[]", 2); numbers.size() == 2) {
      Place(v, &Position::x, numbers[0]);
      Place(v, &Position::y, numbers[1]);
    }
  } else if (!IsNoAmount(name)) {
    unused_of_vertices_.Add(key, value);
  }
}

void Attributes::Place(Vertex v, double Position::*axis,
                       std::string_view value) {
  constexpr double kNowhere = std::numeric_limits<double>::quiet_NaN();
  if (v >= std::ssize(positions_))
    positions_.resize(v + 1, {kNowhere, kNowhere});
  positions_[v].*axis = ParseReal(value).value_or(kNowhere);
}

std::vector<std::string> Attributes::TakeLabels(Label label, Vertex count,
                                                Remarks& remarks) {
  std::vector<std::string>& labels = labels_[label];
  if (labels.empty()) return {};
  labels.resize(count);
  absl::flat_hash_set<std::string_view> seen = {""};
  seen.reserve(count + 1);
  for (const std::string& text : labels) {
    if (seen.insert(text).second) continue;
    remarks.Note("the vertices go by their ids, since ",
                 text.empty() ? "some have no label"
                              : "two have the label " + Quote(text));
    return {};
  }
  return std::exchange(labels, {});
}

void Attributes::CheckEdges(bool weighted, bool costed,
                            Remarks& remarks) const {
  const auto fail = [&](const char* flag, const std::string& name) {
    document_.Fail(0, "no edge has the attribute ", Quote(name),
                   Offer(flag, unused_of_edges_));
  };
  if (cost_ == "weight" && !has_costs_ &&
      unused_of_edges_.numbers().size() == 1)
    throw OnlyNumbersAre{unused_of_edges_.numbers()[0]};
  if (!options_.cost.empty() && !costed) fail("--cost", options_.cost);
  if (!options_.unweighted && !options_.weight.empty() && !weighted)
    fail("--weight", options_.weight);
  unused_of_edges_.Report("the edges'",
                          options_.unweighted || !options_.weight.empty(),
                          kEdgeWeightAdvice, remarks);
}

void Attributes::ApplyToVertices(LoadedGraph& loaded) {
  const Vertex count = loaded.graph.vertex_count();
  // Writers put every vertex at the origin for want of a position.
  const auto is_apart = [&](Position at) {
    return at.x != positions_[0].x || at.y != positions_[0].y;
  };
  if (std::ssize(positions_) == count &&
      std::ranges::any_of(positions_, is_apart) &&
      std::ranges::none_of(positions_,
                           [](Position at) { return std::isnan(at.x + at.y); }))
    loaded.graph =
        std::move(loaded.graph).with_positions(std::move(positions_));

  for (std::vector<std::string>& labels : labels_) {
    if (!labels.empty()) labels.resize(count);
    loaded.graph = std::move(loaded.graph).with_aliases(std::move(labels));
  }

  Remarks remarks;
  unused_of_vertices_.Report("the vertices'",
                             options_.unweighted || !options_.weight.empty() ||
                                 !options_.vertex_weight.empty(),
                             kVertexWeightAdvice, remarks);
  remarks.Settle(document_, loaded.notes, loaded.warnings);
  if (options_.vertex_weight.empty()) return;
  if (vertex_weights_.empty()) {
    const std::string offer = Offer("--vertex-weight", unused_of_vertices_);
    document_.Fail(
        0, "no vertex has the attribute ", Quote(options_.vertex_weight),
        offer.empty() ? "; --vertex-weights reads them from a file" : offer);
  }
  vertex_weights_.resize(count);
  WeighVertices(vertex_weights_, document_, loaded);
}

OtherAttributes read_attributes(const std::vector<AttributeList>& edges,
                                const std::vector<AttributeList>& vertices) {
  Unused unused;
  for (const AttributeList& edge : edges) {
    for (const auto& [name, value] : edge) {
      if (!IsNoAmount(Lower(name))) unused.Add(name, value);
    }
  }
  const Document document({"the graph", ""});
  Remarks remarks;
  unused.Report("the edges'", /*chosen=*/false, kEdgeWeightAdvice, remarks);

  const ReadOptions options;
  Attributes attributes(document, options);
  for (Vertex v = 0; v < std::ssize(vertices); ++v) {
    for (const auto& [name, value] : vertices[v])
      attributes.OfVertex(v, name, value, 0);
  }
  LoadedGraph loaded = {
      Graph::from_edges(std::ssize(vertices), {}), "", 0, 0, {}};
  attributes.ApplyToVertices(loaded);
  const auto& positions = loaded.graph.positions();
  return {
      remarks.warnings, loaded.warnings, {positions.begin(), positions.end()}};
}

}  // namespace bix
