// TSPLIB's Hamiltonian cycle problems (Reinelt, 1995): lines "KEY : VALUE", and
// then an EDGE_LIST of pairs or an ADJ_LIST, whose lists each end with -1.
// Another -1 ends them all. Vertices count from 1.

#include "io/formats/format.h"
#include "io/graph_builder.h"

#include <utility>

namespace bix {
namespace {

// "KEY : VALUE", in lower case.
std::pair<std::string, std::string> KeyAndValue(std::string_view text) {
  const std::size_t colon = std::min(text.find(':'), text.size());
  return {Lower(Trim(text.substr(0, colon))),
          Lower(Trim(text.substr(std::min(colon + 1, text.size()))))};
}

Certainty JudgeHcp(const Document& document) {
  LineReader reader(document, "#%");
  for (Line line; reader.NextShort(line);) {
    const auto [key, value] = KeyAndValue(line.text);
    if (key == "dimension") return SureIf(ParseInteger(value).has_value());
    if (!IsOneOf(key, "name type comment edge_data_format edge_weight_type"))
      break;
  }
  return Certainty::kNo;
}

// Reads up to the edges, and returns whether they come as lists.
bool ReadSpecification(const Document& document, LineReader& reader,
                       GraphBuilder& builder) {
  bool lists = false;
  for (Line line; reader.NextShort(line);) {
    const auto [key, value] = KeyAndValue(line.text);
    if (key == "edge_data_section") return lists;
    if (key == "dimension")
      builder.Declare(
          builder.Count(value, kMaxVertices, "vertices", line.number), 1);
    if (key == "edge_data_format") lists = value == "adj_list";
    if (key == "type" && value != "hcp")
      document.Fail(line.number, "of TSPLIB's types only HCP is read, not ",
                    Quote(value), "; write the distances as a matrix");
  }
  document.Fail(0, "there is no EDGE_DATA_SECTION");
}

LoadedGraph ReadHcp(const Document& document, const ReadOptions& options) {
  GraphBuilder builder(document, options);
  LineReader reader(document, "#%");
  const bool lists = ReadSpecification(document, reader, builder);
  if (lists) builder.ListsEdgesTwice();
  std::optional<Vertex> from;
  bool ended = false;
  for (Line line; !ended && reader.NextShort(line);) {
    for (const std::string_view word : Words(line.text)) {
      if (word == "-1" || word == "EOF") {
        if (from && !lists)
          document.Fail(line.number, "the last edge has only one end");
        ended = !std::exchange(from, std::nullopt) || word == "EOF";
      } else if (!from) {
        from = builder.Numbered(word, line.number);
      } else {
        builder.Add(*from, builder.Numbered(word, line.number), {},
                    GraphBuilder::kEdge, line.number);
        if (!lists) from.reset();
      }
    }
  }
  if (!ended)
    document.Fail(0,
                  "the edges do not end with -1, so the file may be cut short");
  if (document.text().find("FIXED_EDGES") != std::string_view::npos)
    builder.remarks().Warn(
        "the file's FIXED_EDGES are ignored, so the answer need not use them");
  return builder.Finish();
}

}  // namespace

const Format kHcp = {"hcp", "hcp", JudgeHcp, ReadHcp};

}  // namespace bix
