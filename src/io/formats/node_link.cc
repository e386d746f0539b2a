// networkx's node-link JSON: "nodes" with an "id" each, and "links" or "edges"
// with a "source", a "target" and perhaps a "weight". An id that is a list, as
// in networkx's grids, is named by its items with commas between.
#include "io/formats/format.h"
#include "io/graph_builder.h"
#include "io/json_events.h"

namespace bix {
namespace {

// One object of either list.
struct Item {
  std::string id;
  std::string source;
  std::string target;
  std::vector<std::pair<std::string, std::string>> attributes;
  std::int64_t line = 0;

  std::string* Field(std::string_view key) {
    if (key == "id") return &id;
    if (key == "source") return &source;
    if (key == "target") return &target;
    if (attributes.empty() || attributes.back().first != key)
      attributes.emplace_back(key, "");
    return &attributes.back().second;
  }
};

// networkx says so at the top; others do in "graph" or "options", or on each
// edge.
bool SaysDirected(std::string_view key, std::string_view value) {
  return (key == "directed" && value == "true") ||
         (key == "type" && value == "directed");
}

// Calls `visit` for each object in the lists whose events `wanted` accepts, and
// returns whether there was such a list.
template <class Wanted, class Visit>
bool ForEachItem(const Document& document, bool& directed, Wanted wanted,
                 Visit visit) {
  bool found = false;
  Item item;
  ReadJson(document, [&](const JsonEvent& event) {
    const auto& path = event.path;
    if (path.size() == 1 || (path.size() == 2 && !path[1].empty()))
      directed |= SaysDirected(path.back(), event.text);
    if (path.empty() || !wanted(event)) return;
    found = true;
    if (path.size() == 2) {
      if (event.type == JsonEvent::kOpen) {
        item = {};
        item.line = event.line;
      } else if (event.type == JsonEvent::kClose) {
        visit(item);
      } else {
        document.Fail(event.line, "each of the \"", path[0],
                      "\" must be an object");
      }
    } else if (path.size() > 2 && !event.text.empty()) {
      // Inner keys are joined by dots, as in "attributes.weight".
      std::string key = path[2];
      for (const std::string& inner : path.subspan(3))
        key += inner.empty() ? "" : "." + inner;
      std::string* const field = item.Field(key);
      *field += Cat(field->empty() ? "" : ",", event.text);
    }
  });
  return found;
}

Certainty JudgeNodeLink(const Document& document) {
  const std::string_view text = Trim(document.text());
  const std::string_view object =
      Trim(text.substr(text.starts_with('[') ? 1 : 0));
  return SureIf(object.starts_with('{') &&
                Trim(object.substr(1)).starts_with('"'));
}

// In two passes, since the keys may come in any order.
LoadedGraph ReadNodeLink(const Document& document, const ReadOptions& options) {
  GraphBuilder builder(document, options);
  bool directed = false;
  const bool has_nodes = ForEachItem(
      document, directed,
      [&](const JsonEvent& event) {
        const std::string& key = event.path[0];
        if (event.path.size() == 2 && event.path[1].empty() &&
            !IsOneOf(key, "nodes links edges graph"))
          builder.PassOver(event.line, "the list " + Quote(key));
        return key == "nodes";
      },
      [&](const Item& node) {
        if (node.id.empty()) document.Fail(node.line, "a node has no \"id\"");
        builder.NewlyNamed(node.id, node.line);
        for (const auto& [key, value] : node.attributes)
          builder.attributes().OfVertex(builder.vertex_count() - 1, key, value,
                                        node.line);
      });

  const bool has_edges = ForEachItem(
      document, directed,
      [](const JsonEvent& event) {
        return IsOneOf(event.path[0], "links edges");
      },
      [&](const Item& edge) {
        if (edge.source.empty() || edge.target.empty()) {
          document.Fail(edge.line,
                        R"(an edge needs a "source" and a "target")");
        }
        EdgeValues values;
        bool is_arc = directed;
        for (const auto& [key, value] : edge.attributes) {
          is_arc |= SaysDirected(key, value);
          builder.attributes().OfEdge(key, value, values);
        }
        builder.Add(builder.AlreadyNamed(edge.source, edge.line),
                    builder.AlreadyNamed(edge.target, edge.line), values,
                    is_arc ? GraphBuilder::kArc : GraphBuilder::kEdge,
                    edge.line);
      });
  if (!has_nodes || !has_edges) {
    document.Fail(1, R"(node-link JSON needs "nodes", and "links" or "edges")");
  }
  return builder.Finish();
}

}  // namespace

const Format kNodeLink = {"node-link", "json", JudgeNodeLink, ReadNodeLink};

}  // namespace bix
