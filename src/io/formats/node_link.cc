// Graphs in JSON. networkx and d3 have "nodes", and "links" or "edges" with a
// "source" and a "target" each. Cytoscape has the same under "elements", in two
// lists or one, with each item's keys under "data". An id that is a list, as in
// networkx's grids, is named by its items with commas between. Any other object
// has a list of neighbours for each vertex.
#include <algorithm>
#include <optional>
#include <utility>

#include "io/column_names.h"
#include "io/formats/format.h"
#include "io/graph_builder.h"
#include "io/json_events.h"

namespace bix {
namespace {

// A node or an edge.
struct Item {
  std::string id;
  std::string source;
  std::string target;
  std::vector<std::pair<std::string, std::string>> attributes;
  std::int64_t line = 0;
  bool ends_are_numbers = true;

  void Take(std::string_view key, const JsonEvent& event) {
    const bool is_end = key == "source" || key == "target";
    if (is_end) ends_are_numbers &= event.type == JsonEvent::kNumber;
    if (!is_end && key != "id" &&
        (attributes.empty() || attributes.back().first != key))
      attributes.emplace_back(key, "");
    std::string& field = key == "id"       ? id
                         : key == "source" ? source
                         : key == "target" ? target
                                           : attributes.back().second;
    field += Cat(field.empty() ? "" : ",", event.text);
  }
};

std::optional<bool> SaysDirected(std::string_view key, std::string_view value) {
  if (key == "directed" && IsOneOf(value, "true false 1 0"))
    return IsOneOf(value, "true 1");
  if (key == "type" && IsOneOf(value, "directed undirected"))
    return value == "directed";
  return std::nullopt;
}

// In two passes, since the keys may come in any order.
class NodeLinkReader {
 public:
  NodeLinkReader(const Document& document, const ReadOptions& options)
      : document_(document), builder_(document, options) {}

  // Empty if the file has no lists of edges.
  std::optional<LoadedGraph> Read() {
    ForEachItem(/*edges=*/false, [&](const Item& node) { AddNode(node); });
    if (!has_edges_) return std::nullopt;
    if (!has_nodes_) document_.Fail(1, R"(the edges need a list of "nodes")");
    if (line_of_other_list_ > 0)
      document_.Fail(line_of_other_list_,
                     "this list is not understood, and could be part of the "
                     "graph");
    ForEachItem(/*edges=*/true, [&](const Item& edge) { AddEdge(edge); });
    if (!has_ids_) builder_.Relabel({Attributes::kName, Attributes::kLabel});
    return builder_.Finish();
  }

 private:
  template <class Visit>
  void ForEachItem(bool edges, Visit visit) {
    Item item;
    ReadJson(document_, [&](const JsonEvent& event) {
      auto path = event.path;
      if (path.empty()) return;
      if (!edges) Survey(event);
      if (path.size() > 1 && path[0] == "elements" && !path[1].empty())
        path = path.subspan(1);
      // Cytoscape's one list may also be the whole file.
      const std::size_t depth = path[0].empty() ? 1 : 2;
      const bool is_mixed = depth == 1 || path[0] == "elements";
      const bool of_nodes = is_mixed || path[0] == "nodes";
      const bool of_edges =
          is_mixed || path[0] == "links" || path[0] == "edges";
      has_nodes_ |= of_nodes;
      has_edges_ |= of_edges;
      if (!(edges ? of_edges : of_nodes)) return;
      if (path.size() > depth) {
        if (!event.text.empty()) item.Take(KeyOf(path.subspan(depth)), event);
      } else if (path.size() == depth && event.type == JsonEvent::kOpen) {
        item = {};
        item.line = event.line;
      } else if (path.size() == depth) {
        if (event.type != JsonEvent::kClose) {
          item = {};
          item.id = event.text;
          item.line = event.line;
        }
        if (!is_mixed || edges != item.source.empty()) visit(item);
      }
    });
  }

  // Inner keys are joined by dots, as in "attributes.weight".
  static std::string KeyOf(std::span<const std::string> path) {
    if (path.size() > 1 && path[0] == "data" && !path[1].empty())
      path = path.subspan(1);
    std::string key = path[0];
    for (const std::string& inner : path.subspan(1))
      key += inner.empty() ? "" : "." + inner;
    return key;
  }

  // networkx says "directed" at the top, and then all else is an attribute.
  // Others say it in "graph" or "options", or on each edge.
  void Survey(const JsonEvent& event) {
    const auto& path = event.path;
    const auto said = SaysDirected(path.back(), event.text);
    if (said && path.size() == 1 && path[0] == "directed") directed_ = said;
    if (said && path.size() <= 2) mostly_directed_ = said;
    if (path.size() > 1 && !path[0].empty() &&
        (path.back() == "target"
             ? !IsOneOf(path[0], "nodes links edges elements graph")
             : path.size() == 2 &&
                   IsOneOf(path[0], "arcs hyperedges adjacency")))
      line_of_other_list_ = event.line;
  }

  // Nodes that have no ids are counted from 0.
  void AddNode(const Item& node) {
    const Vertex v = builder_.vertex_count();
    if (v == 0) has_ids_ = !node.id.empty();
    if (has_ids_ == node.id.empty())
      document_.Fail(node.line, R"(some nodes have an "id", and others none)");
    builder_.NewlyNamed(has_ids_ ? node.id : Cat(v), node.line);
    ids_are_text_ &= !ParseDecimal(node.id);
    for (const auto& [key, value] : node.attributes) {
      builder_.attributes().OfVertex(v, key, value, node.line);
      if (has_ids_ || key != "name") continue;
      if (!by_name_.emplace(value, v).second) by_name_[value] = std::nullopt;
    }
  }

  // d3 gives an end as the node's place in the list.
  Vertex End(const Item& edge, const std::string& end) const {
    const std::int64_t place = ParseWhole(end).value_or(-1);
    if (edge.ends_are_numbers && ids_are_text_ && place >= 0 &&
        place < builder_.vertex_count())
      return static_cast<Vertex>(place);
    if (const auto named = by_name_.find(end);
        !edge.ends_are_numbers && named != by_name_.end() && named->second)
      return *named->second;
    return builder_.AlreadyNamed(end, edge.line);
  }

  void AddEdge(const Item& edge) {
    if (edge.source.empty() || edge.target.empty())
      document_.Fail(edge.line, R"(an edge needs a "source" and a "target")");
    EdgeValues values;
    std::optional<bool> is_arc = mostly_directed_;
    for (const auto& [key, value] : edge.attributes) {
      if (const auto said = SaysDirected(key, value)) is_arc = said;
      builder_.attributes().OfEdge(key, value, values);
    }
    if (directed_) is_arc = directed_;
    builder_.Add(End(edge, edge.source), End(edge, edge.target), values,
                 !is_arc   ? GraphBuilder::kRow
                 : *is_arc ? GraphBuilder::kArc
                           : GraphBuilder::kEdge,
                 edge.line);
  }

  const Document& document_;
  GraphBuilder builder_;
  bool has_nodes_ = false;
  bool has_edges_ = false;
  bool has_ids_ = true;
  bool ids_are_text_ = true;
  // Of nodes without ids. Empty for a name that two have.
  absl::flat_hash_map<std::string, std::optional<Vertex>> by_name_;
  std::optional<bool> directed_;
  std::optional<bool> mostly_directed_;
  std::int64_t line_of_other_list_ = 0;
};

LoadedGraph ReadObjectOfLists(const Document& document,
                              const ReadOptions& options) {
  GraphBuilder builder(document, options);
  ColumnNames keys;
  const auto refuse = [&](std::int64_t line) {
    document.Fail(line,
                  R"(a graph in JSON has "nodes", and "links" or "edges"; or )"
                  "a list of names for each vertex");
  };
  ReadJson(document, [&](const JsonEvent& event) {
    const auto& path = event.path;
    const bool is_name =
        event.type == JsonEvent::kString || event.type == JsonEvent::kNumber;
    if (path.size() == 1 && event.type == JsonEvent::kOpen) {
      builder.NewlyNamed(keys.emplace_back(path[0]), event.line);
    } else if (event.type != JsonEvent::kClose && !path.empty() &&
               !(path.size() == 2 && path[1].empty() && is_name)) {
      refuse(event.line);
    }
  });
  bool linked = false;
  ReadJson(document, [&](const JsonEvent& event) {
    if (event.path.size() != 2) return;
    const Vertex v = builder.Named(event.text, event.line);
    linked |= v < std::ssize(keys);
    builder.Add(builder.Named(event.path[0], event.line), v, {},
                GraphBuilder::kNeighbor, event.line);
  });
  // Those are the columns of a table.
  if (!linked && (PlainlyNamedEnds(keys) || ColumnsFor(keys, "u", "v") ||
                  ColumnFor(keys, "nodes vertices")))
    refuse(1);
  return builder.Finish();
}

Certainty JudgeNodeLink(const Document& document) {
  const std::string_view text = Trim(document.text());
  const std::string_view object =
      Trim(text.substr(text.starts_with('[') ? 1 : 0));
  return SureIf(object.starts_with('{') &&
                Trim(object.substr(1)).starts_with('"'));
}

LoadedGraph ReadNodeLink(const Document& document, const ReadOptions& options) {
  std::optional<LoadedGraph> loaded = NodeLinkReader(document, options).Read();
  return loaded ? std::move(*loaded) : ReadObjectOfLists(document, options);
}

}  // namespace

const Format kNodeLink = {"node-link", "json", JudgeNodeLink, ReadNodeLink};

}  // namespace bix
