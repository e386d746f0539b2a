// What GraphML and GEXF have in common. The parser loads no other files, and a
// file that declares entities is refused.
#ifndef BIX_IO_XML_H_
#define BIX_IO_XML_H_

#include <libxml/tree.h>

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "io/graph_builder.h"

namespace bix {

using XmlNode = const xmlNode*;

// Without any namespace prefix.
std::string_view Tag(XmlNode node);
std::int64_t LineOf(XmlNode node);
std::vector<XmlNode> Children(XmlNode parent, std::string_view tag);
std::string_view Attribute(XmlNode node, std::string_view name,
                           std::string_view otherwise = "");
// The first that it holds, at any depth.
std::string_view TextIn(XmlNode node);

using NamedValues = std::vector<std::pair<std::string_view, std::string_view>>;

// The attributes that a file declares for its nodes, or for its edges.
class XmlKeys {
 public:
  explicit XmlKeys(const Attributes& attributes) : attributes_(attributes) {}

  void Declare(XmlNode key, std::string_view name);
  std::string_view NameOf(std::string_view id) const;

  // The defaults, and then the element's own XML attributes, but for those in
  // `known`. Only the first element gets the defaults that go unused.
  NamedValues ValuesOf(XmlNode element, std::string_view known);

 private:
  const Attributes& attributes_;
  absl::flat_hash_map<std::string_view, std::string_view> names_;
  // By their names in lower case.
  std::map<std::string, std::string_view> used_defaults_;
  NamedValues unused_defaults_;
};

// Passes the nodes and edges of a file's <graph> to a builder.
class XmlGraph {
 public:
  // Fails unless the document is XML with such a root, and one graph in it.
  XmlGraph(const Document& document, const ReadOptions& options,
           std::string_view root);

  XmlNode graph() const { return graph_; }
  GraphBuilder& builder() { return builder_; }

  // Fails at a child whose tag is not among the `known`.
  void Expect(XmlNode parent, std::string_view known) const;
  void AddNode(XmlNode node, const NamedValues& values);
  void AddEdge(XmlNode edge, const NamedValues& values,
               GraphBuilder::Direction direction);

 private:
  const Document& document_;
  GraphBuilder builder_;
  std::unique_ptr<xmlDoc, void (*)(xmlDoc*)> xml_;
  XmlNode graph_;
};

}  // namespace bix

#endif  // BIX_IO_XML_H_
