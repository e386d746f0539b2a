// What GraphML and GEXF have in common. The parser expands no entities and
// loads no other files.
#ifndef BIX_IO_XML_H_
#define BIX_IO_XML_H_

#include <cstdint>
#include <pugixml.hpp>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "io/graph_builder.h"

namespace bix {

// Without any namespace prefix.
std::string_view Tag(const pugi::xml_node& node);
std::vector<pugi::xml_node> Children(const pugi::xml_node& parent,
                                     std::string_view tag);
// The first that it holds, at any depth.
std::string_view TextIn(const pugi::xml_node& node);

using NamedValues = std::vector<std::pair<std::string_view, std::string_view>>;

// The attributes that a file declares for its nodes, or for its edges.
class XmlKeys {
 public:
  void Declare(const pugi::xml_node& key, std::string_view name);
  std::string_view NameOf(std::string_view id) const;

  // The defaults, and then the element's own XML attributes, but for those in
  // `known`.
  NamedValues ValuesOf(const pugi::xml_node& element,
                       std::string_view known) const;

 private:
  absl::flat_hash_map<std::string_view, std::string_view> names_;
  NamedValues defaults_;
};

// Passes the nodes and edges of a file's first <graph> to a builder.
class XmlGraph {
 public:
  // Fails unless the document is XML with such a root, and a graph in it.
  XmlGraph(const Document& document, const ReadOptions& options,
           std::string_view root);

  pugi::xml_node graph() const { return graph_; }
  GraphBuilder& builder() { return builder_; }
  std::int64_t LineOf(const pugi::xml_node& node);

  // Passes over each child whose tag is not among the `known`.
  void Expect(const pugi::xml_node& parent, std::string_view known);
  void AddNode(const pugi::xml_node& node, const NamedValues& values);
  void AddEdge(const pugi::xml_node& edge, const NamedValues& values,
               bool directed);

 private:
  const Document& document_;
  GraphBuilder builder_;
  pugi::xml_document xml_;
  pugi::xml_node graph_;
  // Where LineOf() last was.
  std::size_t offset_ = 0;
  std::int64_t line_ = 1;
};

}  // namespace bix

#endif  // BIX_IO_XML_H_
