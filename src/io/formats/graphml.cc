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
    FindEdgeKeys(root);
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
  void FindEdgeKeys(const pugi::xml_node& root) {
    for (const pugi::xml_node& key : Children(root, "key")) {
      if (!IsOneOf(key.attribute("for").as_string("all"), "edge all")) continue;
      const std::string_view name =
          key.attribute("attr.name").as_string(key.attribute("id").value());
      key_names_[key.attribute("id").value()] = name;
      for (const pugi::xml_node& value : Children(key, "default")) {
        if (builder_.IsWeight(name, Trim(value.text().get())))
          default_weight_ = Trim(value.text().get());
      }
    }
  }

  void ReadNode(const pugi::xml_node& node) {
    const std::string_view id = node.attribute("id").value();
    if (!Children(node, "graph").empty())
      document_.Fail(LineOf(node), "nested graphs are not supported");
    builder_.NewlyNamed(id, LineOf(node));
  }

  void ReadEdge(const pugi::xml_node& edge, bool directed) {
    std::string_view weight = default_weight_;
    for (const pugi::xml_node& data : Children(edge, "data")) {
      const std::string_view key = data.attribute("key").value();
      const auto name = key_names_.find(key);
      const std::string_view value = Trim(data.text().get());
      if (builder_.IsWeight(name != key_names_.end() ? name->second : key,
                            value))
        weight = value;
    }
    const std::int64_t line = LineOf(edge);
    builder_.Add(
        builder_.AlreadyNamed(edge.attribute("source").value(), line),
        builder_.AlreadyNamed(edge.attribute("target").value(), line), weight,
        edge.attribute("directed").as_bool(directed) ? GraphBuilder::kArc
                                                     : GraphBuilder::kEdge,
        line);
  }

  const Document& document_;
  GraphBuilder builder_;
  pugi::xml_document xml_;
  absl::flat_hash_map<std::string_view, std::string_view> key_names_;
  std::string_view default_weight_;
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
