// GraphML (graphml.graphdrawing.org). Vertices are named by their ids. Weights
// come from the edge key that is named "weight", or as asked. Nested graphs and
// hyperedges are refused. The parser expands no entities and loads no other
// files.
#include <pugixml.hpp>

#include "io/formats/format.h"
#include "io/graph_builder.h"

namespace bix {
namespace {

// Without any namespace prefix.
std::string_view Tag(const pugi::xml_node& node) {
  const std::string_view name = node.name();
  return name.substr(name.find(':') + 1);
}

std::vector<pugi::xml_node> Children(const pugi::xml_node& parent,
                                     std::string_view tag) {
  std::vector<pugi::xml_node> children;
  for (const pugi::xml_node& child : parent.children()) {
    if (Tag(child) == tag) children.push_back(child);
  }
  return children;
}

class GraphMlReader {
 public:
  GraphMlReader(const Document& document, const ReadOptions& options)
      : document_(document), builder_(document, options) {}

  LoadedGraph Read() {
    const auto parsed =
        xml_.load_buffer(document_.text().data(), document_.text().size(),
                         pugi::parse_default, pugi::encoding_utf8);
    if (!parsed)
      document_.Fail(document_.LineAt(parsed.offset),
                     "not valid XML: ", parsed.description());
    const pugi::xml_node root = xml_.document_element();
    const auto graphs = Children(root, "graph");
    if (Tag(root) != "graphml" || graphs.size() != 1) {
      document_.Fail(LineOf(root),
                     "expected a <graphml> element with one <graph>");
    }
    FindKeys(root);
    for (const pugi::xml_node& node : Children(graphs[0], "node"))
      ReadNode(node);
    for (const pugi::xml_node& hyperedge : Children(graphs[0], "hyperedge")) {
      document_.Fail(LineOf(hyperedge), "hyperedges are not supported");
    }
    const bool directed =
        std::string_view(graphs[0].attribute("edgedefault").value()) ==
        "directed";
    for (const pugi::xml_node& edge : Children(graphs[0], "edge"))
      ReadEdge(edge, directed);
    return builder_.Finish();
  }

 private:
  using NamedValues =
      std::vector<std::pair<std::string_view, std::string_view>>;
  struct Keys {
    std::string_view owner;
    absl::flat_hash_map<std::string_view, std::string_view> names = {};
    NamedValues defaults = {};
  };

  // Counts on from the last call, so that a pass over the file is linear.
  std::int64_t LineOf(const pugi::xml_node& node) {
    const auto offset = static_cast<std::size_t>(
        std::max<std::ptrdiff_t>(node.offset_debug(), 0));
    if (offset < offset_) {
      offset_ = 0;
      line_ = 1;
    }
    line_ += std::ranges::count(
        document_.text().substr(offset_, offset - offset_), '\n');
    offset_ = offset;
    return line_;
  }

  // networkx writes one key for a name's whole values and another for decimal
  // ones.
  void FindKeys(const pugi::xml_node& root) {
    for (const pugi::xml_node& key : Children(root, "key")) {
      const std::string_view owner = key.attribute("for").as_string("all");
      const std::string_view id = key.attribute("id").value();
      const std::string_view name =
          key.attribute("attr.name").as_string(key.attribute("id").value());
      for (Keys* keys : {&node_keys_, &edge_keys_}) {
        if (owner != "all" && owner != keys->owner) continue;
        keys->names[id] = name;
        for (const pugi::xml_node& value : Children(key, "default"))
          keys->defaults.emplace_back(name, Trim(value.text().get()));
      }
    }
  }

  // The element's own values come last.
  static NamedValues ValuesOf(const pugi::xml_node& element, const Keys& keys) {
    NamedValues values = keys.defaults;
    for (const pugi::xml_node& data : Children(element, "data")) {
      const std::string_view key = data.attribute("key").value();
      const auto name = keys.names.find(key);
      values.emplace_back(name != keys.names.end() ? name->second : key,
                          Trim(data.text().get()));
    }
    return values;
  }

  void ReadNode(const pugi::xml_node& node) {
    const std::int64_t line = LineOf(node);
    if (!Children(node, "graph").empty())
      document_.Fail(line, "nested graphs are not supported");
    builder_.NewlyNamed(node.attribute("id").value(), line);
    for (const auto& [name, value] : ValuesOf(node, node_keys_))
      builder_.attributes().OfVertex(builder_.vertex_count() - 1, name, value,
                                     line);
  }

  void ReadEdge(const pugi::xml_node& edge, bool directed) {
    EdgeValues values;
    for (const auto& [name, value] : ValuesOf(edge, edge_keys_))
      builder_.attributes().OfEdge(name, value, values);
    const std::int64_t line = LineOf(edge);
    builder_.Add(
        builder_.AlreadyNamed(edge.attribute("source").value(), line),
        builder_.AlreadyNamed(edge.attribute("target").value(), line), values,
        edge.attribute("directed").as_bool(directed) ? GraphBuilder::kArc
                                                     : GraphBuilder::kEdge,
        line);
  }

  const Document& document_;
  GraphBuilder builder_;
  pugi::xml_document xml_;
  Keys node_keys_ = {"node"};
  Keys edge_keys_ = {"edge"};
  std::size_t offset_ = 0;
  std::int64_t line_ = 1;
};

Certainty JudgeGraphMl(const Document& document) {
  const std::string_view text = Trim(document.text());
  return SureIf(text.starts_with("<?xml") ||
                (text.starts_with('<') &&
                 text.find("graphml") != std::string_view::npos));
}

LoadedGraph ReadGraphMl(const Document& document, const ReadOptions& options) {
  return GraphMlReader(document, options).Read();
}

}  // namespace

const Format kGraphMl = {"graphml", "graphml xml", JudgeGraphMl, ReadGraphMl};

}  // namespace bix
