// GraphML (graphml.graphdrawing.org). Vertices are named by their ids; but
// igraph makes those up, as "n0", "n1" and so on, and has the names in an
// attribute.
#include "io/formats/format.h"
#include "io/xml.h"

namespace bix {
namespace {

XmlKeys GraphMlKeys(XmlGraph& xml, std::string_view owner) {
  XmlKeys keys(xml.builder().attributes());
  for (const XmlNode key : Children(xml.graph()->parent, "key")) {
    if (!IsOneOf(Attribute(key, "for", "all"), Cat("all ", owner))) continue;
    // yEd has a node's label in its picture.
    keys.Declare(key, Attribute(key, "yfiles.type") == "nodegraphics"
                          ? "label"
                          : Attribute(key, "attr.name"));
  }
  return keys;
}

NamedValues GraphMlValues(XmlNode element, XmlKeys& keys, const XmlGraph& xml) {
  xml.Expect(element, "data desc port");
  NamedValues values = keys.ValuesOf(
      element, "source target id directed parse.indegree parse.outdegree");
  for (const XmlNode data : Children(element, "data"))
    values.emplace_back(keys.NameOf(Attribute(data, "key")), TextIn(data));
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
  const XmlNode graph = xml.graph();
  XmlKeys node_keys = GraphMlKeys(xml, "node");
  for (const XmlNode node : Children(graph, "node"))
    xml.AddNode(node, GraphMlValues(node, node_keys, xml));
  XmlKeys edge_keys = GraphMlKeys(xml, "edge");
  for (const XmlNode edge : Children(graph, "edge")) {
    const std::string said =
        Lower(Attribute(edge, "directed", Attribute(graph, "edgedefault")));
    xml.AddEdge(edge, GraphMlValues(edge, edge_keys, xml),
                IsOneOf(said, "directed true yes 1") ? GraphBuilder::kArc
                : said.empty()                       ? GraphBuilder::kRow
                                                     : GraphBuilder::kEdge);
  }
  xml.Expect(graph, "edge node data desc");
  if (xml.builder().NamesCount("n")) xml.builder().Relabel({Attributes::kName});
  return xml.builder().Finish();
}

}  // namespace

const Format kGraphMl = {"graphml", "graphml xml", JudgeGraphMl, ReadGraphMl};

}  // namespace bix
