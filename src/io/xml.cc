#include "io/xml.h"

#include <libxml/parser.h>

#include <algorithm>

#include "absl/cleanup/cleanup.h"

namespace bix {
namespace {

std::string_view View(const xmlChar* text) {
  return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

std::string_view ValueOf(const xmlAttr* attribute) {
  return attribute->children == nullptr ? ""
                                        : View(attribute->children->content);
}

struct XmlFault {
  std::string message;
  std::int64_t line = 0;
  bool of_encoding = false;
};

xmlDoc* ParseXml(const Document& document) {
  [[maybe_unused]] static const bool kIsReady = (xmlInitParser(), true);
  // libxml2 prints its errors unless the thread has a handler.
  const absl::Cleanup restore = [context = xmlStructuredErrorContext,
                                 handler = xmlStructuredError] {
    xmlSetStructuredErrorFunc(context, handler);
  };
  XmlFault fault;
  xmlSetStructuredErrorFunc(&fault, [](void* first, auto* error) {
    auto& kept = *static_cast<XmlFault*>(first);
    if (error->level != XML_ERR_FATAL || !kept.message.empty()) return;
    const std::string_view message =
        error->message != nullptr ? error->message : "no memory";
    kept = {std::string(message.substr(0, message.find('\n'))), error->line,
            error->domain == XML_FROM_I18N ||
                Lower(message).find("encod") != std::string::npos ||
                message.find("UTF") != std::string_view::npos};
  });
  // Editors leave blank lines above the declaration, which XML forbids.
  const std::string_view text = Trim(document.text());
  const bool is_decoded = !document.left_to_xml_parser();
  xmlDoc* const xml =
      xmlReadMemory(text.data(), static_cast<int>(text.size()), nullptr,
                    is_decoded ? "UTF-8" : nullptr,
                    XML_PARSE_NONET | XML_PARSE_NOBLANKS | XML_PARSE_NOCDATA |
                        XML_PARSE_COMPACT | XML_PARSE_BIG_LINES |
                        (is_decoded ? XML_PARSE_IGNORE_ENC : 0));
  if (xml == nullptr)
    document.Fail(
        fault.line, "not valid XML: ", Printable(fault.message),
        fault.of_encoding ? "; name its encoding with --encoding" : "");
  return xml;
}

}  // namespace

std::string_view Tag(XmlNode node) {
  if (node->type != XML_ELEMENT_NODE) return "";
  const std::string_view name = View(node->name);
  return name.substr(name.find(':') + 1);
}

std::int64_t LineOf(XmlNode node) { return xmlGetLineNo(node); }

std::vector<XmlNode> Children(XmlNode parent, std::string_view tag) {
  std::vector<XmlNode> children;
  for (XmlNode child = parent->children; child != nullptr;
       child = child->next) {
    if (Tag(child) == tag) children.push_back(child);
  }
  return children;
}

std::string_view Attribute(XmlNode node, std::string_view name,
                           std::string_view otherwise) {
  for (const xmlAttr* at = node->properties; at != nullptr; at = at->next) {
    if (View(at->name) == name) return ValueOf(at);
  }
  return otherwise;
}

std::string_view TextIn(XmlNode node) {
  if (node->type == XML_TEXT_NODE) return Trim(View(node->content));
  for (XmlNode child = node->children; child != nullptr; child = child->next) {
    if (const std::string_view text = TextIn(child); !text.empty()) return text;
  }
  return "";
}

// networkx declares one key for a name's whole values and another for decimal
// ones.
void XmlKeys::Declare(XmlNode key, std::string_view name) {
  const std::string_view id = Attribute(key, "id");
  if (name.empty()) name = id;
  names_[id] = name;
  for (const XmlNode value : Children(key, "default")) {
    if (attributes_.MayUse(name)) {
      used_defaults_[Lower(name)] = TextIn(value);
    } else {
      unused_defaults_.emplace_back(name, TextIn(value));
    }
  }
}

std::string_view XmlKeys::NameOf(std::string_view id) const {
  const auto name = names_.find(id);
  return name != names_.end() ? name->second : id;
}

NamedValues XmlKeys::ValuesOf(XmlNode element, std::string_view known) {
  NamedValues values = std::exchange(unused_defaults_, {});
  values.insert(values.end(), used_defaults_.begin(), used_defaults_.end());
  for (const xmlAttr* at = element->properties; at != nullptr; at = at->next) {
    if (!IsOneOf(View(at->name), known))
      values.emplace_back(View(at->name), ValueOf(at));
  }
  return values;
}

XmlGraph::XmlGraph(const Document& document, const ReadOptions& options,
                   std::string_view root)
    : document_(document),
      builder_(document, options),
      xml_(ParseXml(document), xmlFreeDoc) {
  const XmlNode top = xmlDocGetRootElement(xml_.get());
  if (xml_->intSubset != nullptr && xml_->intSubset->entities != nullptr)
    document.Fail(LineOf(top), "entities that a file declares are not read");
  const auto graphs = Children(top, "graph");
  if (Tag(top) != root || graphs.empty())
    document.Fail(LineOf(top), "expected a <", root,
                  "> element with a <graph>");
  graph_ = graphs[0];
  if (graphs.size() > 1) document.Fail(LineOf(graphs[1]), kSecondGraph);
  Expect(top, "graph key data desc meta");
}

void XmlGraph::Expect(XmlNode parent, std::string_view known) const {
  for (XmlNode child = parent->children; child != nullptr;
       child = child->next) {
    const std::string_view tag = Tag(child);
    if (tag.empty() ? TextIn(child).empty() : IsOneOf(tag, known)) continue;
    if (IsOneOf(tag, "graph nodes") && IsOneOf(Tag(parent), "node edge"))
      document_.Fail(LineOf(child), "nested graphs are not supported");
    document_.Fail(LineOf(child),
                   tag.empty() ? "loose text" : "the element " + Quote(tag),
                   " is not understood, and could be part of the graph");
  }
}

void XmlGraph::AddNode(XmlNode node, const NamedValues& values) {
  builder_.NewlyNamed(Attribute(node, "id"), LineOf(node));
  for (const auto& [name, value] : values)
    builder_.attributes().OfVertex(builder_.vertex_count() - 1, name, value,
                                   LineOf(node));
}

void XmlGraph::AddEdge(XmlNode edge, const NamedValues& values,
                       GraphBuilder::Direction direction) {
  EdgeValues numbers;
  for (const auto& [name, value] : values)
    builder_.attributes().OfEdge(name, value, numbers);
  const std::int64_t line = LineOf(edge);
  builder_.Add(builder_.AlreadyNamed(Attribute(edge, "source"), line),
               builder_.AlreadyNamed(Attribute(edge, "target"), line), numbers,
               direction, line);
}

}  // namespace bix
