#include "io/xml.h"

#include <algorithm>

namespace bix {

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

std::string_view TextIn(const pugi::xml_node& node) {
  return Trim(node.find_node([](const pugi::xml_node& inner) {
                    return inner.type() != pugi::node_element;
                  })
                  .value());
}

// networkx declares one key for a name's whole values and another for decimal
// ones.
void XmlKeys::Declare(const pugi::xml_node& key, std::string_view name) {
  const std::string_view id = key.attribute("id").value();
  names_[id] = name.empty() ? id : name;
  for (const pugi::xml_node& value : Children(key, "default"))
    defaults_.emplace_back(names_[id], TextIn(value));
}

std::string_view XmlKeys::NameOf(std::string_view id) const {
  const auto name = names_.find(id);
  return name != names_.end() ? name->second : id;
}

NamedValues XmlKeys::ValuesOf(const pugi::xml_node& element,
                              std::string_view known) const {
  NamedValues values = defaults_;
  for (const pugi::xml_attribute& attribute : element.attributes()) {
    if (!IsOneOf(attribute.name(), known))
      values.emplace_back(attribute.name(), attribute.value());
  }
  return values;
}

XmlGraph::XmlGraph(const Document& document, const ReadOptions& options,
                   std::string_view root)
    : document_(document), builder_(document, options) {
  const auto parsed = xml_.load_buffer(
      document.text().data(), document.text().size(),
      pugi::parse_default | pugi::parse_declaration, pugi::encoding_utf8);
  if (!parsed)
    document.Fail(document.LineAt(parsed.offset),
                  "not valid XML: ", parsed.description());
  const pugi::xml_node top = xml_.document_element();
  const auto graphs = Children(top, "graph");
  if (Tag(top) != root || graphs.empty())
    document.Fail(LineOf(top), "expected a <", root,
                  "> element with a <graph>");
  graph_ = graphs[0];
  for (const pugi::xml_node& more :
       {graphs.size() > 1 ? graphs[1] : pugi::xml_node(), top.next_sibling()}) {
    if (!more.empty()) builder_.PassOver(LineOf(more), "a second graph");
  }
  Expect(top, "graph key data desc meta");
}

// Counts on from the last call, so that a pass over the file is linear.
std::int64_t XmlGraph::LineOf(const pugi::xml_node& node) {
  const auto offset = static_cast<std::size_t>(
      std::max<std::ptrdiff_t>(node.offset_debug(), 0));
  const auto [low, high] = std::minmax(offset, offset_);
  const std::string_view text = document_.text().substr(0, high);
  for (std::size_t at = low;
       (at = text.find('\n', at)) != std::string_view::npos; ++at)
    line_ += offset < offset_ ? -1 : 1;
  offset_ = offset;
  return line_;
}

void XmlGraph::Expect(const pugi::xml_node& parent, std::string_view known) {
  for (const pugi::xml_node& child : parent.children()) {
    if (IsOneOf(Tag(child), known)) continue;
    if (IsOneOf(Tag(child), "graph nodes") && IsOneOf(Tag(parent), "node edge"))
      document_.Fail(LineOf(child), "nested graphs are not supported");
    if (Tag(child) == "hyperedge")
      document_.Fail(LineOf(child), "hyperedges are not supported");
    builder_.PassOver(LineOf(child), Tag(child).empty()
                                         ? "loose text"
                                         : "the element " + Quote(Tag(child)));
  }
}

void XmlGraph::AddNode(const pugi::xml_node& node, const NamedValues& values) {
  const std::int64_t line = LineOf(node);
  builder_.NewlyNamed(node.attribute("id").value(), line);
  for (const auto& [name, value] : values)
    builder_.attributes().OfVertex(builder_.vertex_count() - 1, name, value,
                                   line);
}

void XmlGraph::AddEdge(const pugi::xml_node& edge, const NamedValues& values,
                       bool directed) {
  EdgeValues numbers;
  for (const auto& [name, value] : values)
    builder_.attributes().OfEdge(name, value, numbers);
  const std::int64_t line = LineOf(edge);
  builder_.Add(builder_.AlreadyNamed(edge.attribute("source").value(), line),
               builder_.AlreadyNamed(edge.attribute("target").value(), line),
               numbers, directed ? GraphBuilder::kArc : GraphBuilder::kEdge,
               line);
}

}  // namespace bix
