#ifndef BIX_IO_ATTRIBUTES_H_
#define BIX_IO_ATTRIBUTES_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "bix/read.h"
#include "io/decimal.h"
#include "io/document.h"

namespace bix {

// Ends the warning that a file's vertex weights are not used.
inline constexpr std::string_view kVertexWeightAdvice =
    " are not used; choose with --vertex-weight NAME";

// An edge's numbers as written. Each is empty if the file gives none.
struct EdgeValues {
  std::string_view weight = {};
  std::string_view cost = {};
};

// Picks, from the named values of edges and vertices, those that the options
// ask for, and reports the other numbers.
class Attributes {
 public:
  Attributes(const Document& document, const ReadOptions& options)
      : document_(document), options_(options) {}

  void OfEdge(std::string_view key, std::string_view value, EdgeValues& values);
  // From a Python dictionary such as "{'weight': 2.5}".
  EdgeValues OfEdge(std::string_view dictionary);
  void OfVertex(Vertex v, std::string_view key, std::string_view value,
                std::int64_t line);

  // Fails if no edge had a value that was asked for.
  void CheckEdges(bool weighted, bool costed, Remarks& remarks) const;
  // Gives the graph any vertex weights that were asked for, or fails.
  void ApplyToVertices(LoadedGraph& loaded);

 private:
  const Document& document_;
  const ReadOptions& options_;
  std::vector<std::optional<Decimal>> vertex_weights_;
  // The first few keys, in quotes.
  std::vector<std::string> unused_of_edges_;
  std::vector<std::string> unused_of_vertices_;
  bool unused_vertex_weights_ = false;
};

}  // namespace bix

#endif  // BIX_IO_ATTRIBUTES_H_
