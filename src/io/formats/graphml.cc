// GraphML (graphml.graphdrawing.org). Vertices are named by their ids; but
// igraph makes those up, as "n0", "n1" and so on, and has the names in an
// attribute.
#include "io/formats/format.h"
#include "io/xml.h"

namespace bix {
namespace {

XmlKeys GraphMlKeys(const pugi::xml_node& graph, std::string_view owner) {
  XmlKeys keys;
  for (const pugi::xml_node& key : Children(graph.parent(), "key")) {
    if (IsOneOf(key.attribute("for").as_string("all"), Cat("all ", owner)))
      keys.Declare(key, key.attribute("attr.name").value());
  }
  return keys;
}

NamedValues GraphMlValues(const pugi::xml_node& element, const XmlKeys& keys,
                          XmlGraph& xml) {
  xml.Expect(element, "data desc port");
  NamedValues values = keys.ValuesOf(
      element, "source target id directed parse.indegree parse.outdegree");
  for (const pugi::xml_node& data : element.children()) {
    if (Tag(data) == "data")
      values.emplace_back(keys.NameOf(data.attribute("key").value()),
                          TextIn(data));
  }
  return values;
}

Certainty JudgeGraphMl(const Document& document) {
  const std::string_view text = Trim(document.text());
  return SureIf(text.starts_with("<?xml") ||
                (text.starts_with('<') &&
                 text.find("graphml") != std::string_view::npos));
}

LoadedGraph ReadGraphMl(const Document& document, const ReadOptions& options) {
  XmlGraph xml(document, options, "graphml");
  const pugi::xml_node graph = xml.graph();
  const XmlKeys node_keys = GraphMlKeys(graph, "node");
  for (const pugi::xml_node& node : Children(graph, "node"))
    xml.AddNode(node, GraphMlValues(node, node_keys, xml));
  const bool directed =
      std::string_view(graph.attribute("edgedefault").value()) == "directed";
  const XmlKeys edge_keys = GraphMlKeys(graph, "edge");
  for (const pugi::xml_node& edge : Children(graph, "edge"))
    xml.AddEdge(edge, GraphMlValues(edge, edge_keys, xml),
                edge.attribute("directed").as_bool(directed));
  xml.Expect(graph, "edge node data desc");
  if (xml.builder().NamesCount("n")) xml.builder().Relabel({Attributes::kName});
  return xml.builder().Finish();
}

}  // namespace

const Format kGraphMl = {"graphml", "graphml xml", JudgeGraphMl, ReadGraphMl};

}  // namespace bix
