#ifndef BIX_IO_ATTRIBUTES_H_
#define BIX_IO_ATTRIBUTES_H_

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "bix/read.h"
#include "io/decimal.h"
#include "io/document.h"
#include "io/unused.h"

namespace bix {

// An edge's numbers as written. Each is empty if the file gives none.
struct EdgeValues {
  std::string_view weight = {};
  std::string_view cost = {};
};

// Thrown if the costs are to be "weight", and the edges' only numbers have this
// other name. The file is then read again.
struct OnlyNumbersAre {
  std::string name;
};

// Takes every named value of the edges and vertices. It keeps the weights and
// costs that the options ask for, and the vertices' labels and positions, and
// reports the rest.
class Attributes {
 public:
  // The attributes "label" and "name".
  enum Label : std::uint8_t { kLabel, kName };

  Attributes(const Document& document, const ReadOptions& options);

  // False if the key's values are at most reported.
  bool MayUse(std::string_view key) const;

  void OfEdge(std::string_view key, std::string_view value, EdgeValues& values);
  // Of a number that the format gives no name, and so is called "weight".
  EdgeValues OfUnnamed(std::string_view number);
  // From a Python dictionary such as "{'weight': 2.5}".
  EdgeValues OfEdge(std::string_view dictionary);
  void OfVertex(Vertex v, std::string_view key, std::string_view value,
                std::int64_t line);

  // Empty unless each of so many vertices has one of its own.
  std::vector<std::string> TakeLabels(Label label, Vertex count,
                                      Remarks& remarks);

  // Fails if no edge had a value that was asked for.
  void CheckEdges(bool weighted, bool costed, Remarks& remarks) const;
  // Gives the graph its positions, its other labels as aliases, and any vertex
  // weights that were asked for, or fails.
  void ApplyToVertices(LoadedGraph& loaded);

 private:
  void Place(Vertex v, double Position::*axis, std::string_view value);

  const Document& document_;
  const ReadOptions& options_;
  // In lower case, or empty.
  const std::string cost_;
  const std::string weight_;
  std::vector<std::optional<Decimal>> vertex_weights_;
  std::array<std::vector<std::string>, 2> labels_;
  // NaN where there is none.
  std::vector<Position> positions_;
  bool has_costs_ = false;
  Unused unused_of_edges_;
  Unused unused_of_vertices_;
};

}  // namespace bix

#endif  // BIX_IO_ATTRIBUTES_H_
