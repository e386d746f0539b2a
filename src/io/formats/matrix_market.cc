// NIST's Matrix Market exchange format, as an adjacency matrix. A "symmetric"
// matrix stores each edge once, and a "general" one stores arcs. A "coordinate"
// file lists entries; an "array" file lists every value, column by column, with
// zero for no edge.
#include <algorithm>
#include <utility>
#include <vector>

#include "io/formats/format.h"
#include "io/graph_builder.h"

namespace bix {
namespace {

struct Banner {
  bool array;
  bool pattern;
  GraphBuilder::Direction direction;
};

Certainty JudgeMatrixMarket(const Document& document) {
  // Network Repository writes a single percent sign.
  const std::string start = Lower(Trim(document.text()).substr(0, 14));
  return SureIf(start.starts_with("%%matrixmarket") ||
                start.starts_with("%matrixmarket"));
}

Banner ReadBanner(const Document& document) {
  Line line;
  const std::string text =
      Lower(LineReader(document).Next(line) ? line.text : "");
  const auto words = FirstWords(text);
  if (JudgeMatrixMarket(document) == Certainty::kNo || words.size() != 5 ||
      words[1] != "matrix" ||
      (words[2] != "coordinate" && words[2] != "array")) {
    document.Fail(line.number,
                  "expected '%%MatrixMarket matrix coordinate FIELD SYMMETRY'");
  }
  if (!IsOneOf(words[3], "pattern integer unsigned-integer real double")) {
    document.Fail(line.number, "a ", Quote(words[3]),
                  " matrix has no edge weights");
  }
  if (words[4] != "general" && words[4] != "symmetric") {
    document.Fail(line.number, "a ", Quote(words[4]),
                  " matrix is not an undirected graph");
  }
  return {
      words[2] == "array", words[3] == "pattern",
      words[4] == "general" ? GraphBuilder::kEntry : GraphBuilder::kSymmetric};
}

// A diagonal that is dropped may well be negative.
EdgeValues EntryValues(Vertex row, Vertex column, std::string_view text,
                       GraphBuilder& builder) {
  return builder.attributes().OfUnnamed(
      row == column && !builder.keeps_loops() ? "" : text);
}

// Both return the number of entries.
std::int64_t ReadCoordinates(const Document& document, const Banner& banner,
                             const ReadOptions& options, LineReader& reader,
                             GraphBuilder& builder) {
  const bool repeats_matter =
      builder.keeps_loops() || (!banner.pattern && !options.unweighted);
  std::vector<std::pair<Vertex, Vertex>> places;
  std::int64_t found = 0;
  for (Line line; reader.Next(line); ++found) {
    const auto words = FirstWords(line.text);
    if (words.size() != (banner.pattern ? 2U : 3U)) {
      document.Fail(line.number, "expected 'ROW COLUMN",
                    banner.pattern ? "'" : " VALUE'", ", not ",
                    Quote(line.text));
    }
    const Vertex u = builder.Numbered(words[0], line.number);
    const Vertex v = builder.Numbered(words[1], line.number);
    builder.Add(
        u, v,
        banner.pattern ? EdgeValues() : EntryValues(u, v, words[2], builder),
        banner.direction, line.number);
    const bool turned = banner.direction == GraphBuilder::kSymmetric && u < v;
    if (repeats_matter) places.emplace_back(turned ? v : u, turned ? u : v);
  }
  std::ranges::sort(places);
  if (const auto twice = std::ranges::adjacent_find(places);
      twice != places.end())
    document.Fail(0, "the entry ", twice->first + 1, " ", twice->second + 1,
                  " is repeated, which some programs sum and others do not; "
                  "list each once");
  return found;
}

std::int64_t ReadArray(Vertex count, const Banner& banner, LineReader& reader,
                       GraphBuilder& builder) {
  std::int64_t found = 0;
  Vertex row = 0;
  Vertex column = 0;
  for (Line line; reader.Next(line); ++found) {
    if (column == count) continue;
    if (ParseDecimal(line.text) != Decimal{.digits = 0}) {
      builder.Add(row, column, EntryValues(row, column, line.text, builder),
                  banner.direction, line.number);
    }
    if (++row < count) continue;
    ++column;
    row = banner.direction == GraphBuilder::kSymmetric ? column : 0;
  }
  return found;
}

LoadedGraph ReadMatrixMarket(const Document& document,
                             const ReadOptions& options) {
  const Banner banner = ReadBanner(document);
  GraphBuilder builder(document, options);
  LineReader reader(document, "%#");
  Line header;
  const auto sizes = FirstWords(reader.Next(header) ? header.text : "");
  if (sizes.size() != (banner.array ? 2U : 3U)) {
    document.Fail(header.number, "expected 'ROWS COLUMNS",
                  banner.array ? "'" : " ENTRIES'");
  }
  const std::int64_t count =
      builder.Count(sizes[0], kMaxVertices, "rows", header.number);
  if (builder.Count(sizes[1], kMaxVertices, "columns", header.number) !=
      count) {
    document.Fail(header.number, "an adjacency matrix must be square");
  }
  builder.Declare(count, 1);
  if (banner.array) {
    const bool half = banner.direction == GraphBuilder::kSymmetric;
    builder.CheckCount(
        half ? count * (count + 1) / 2 : count * count,
        ReadArray(static_cast<Vertex>(count), banner, reader, builder),
        "entries", header.number);
  } else {
    const std::int64_t promised =
        builder.Count(sizes[2], 2 * kMaxEdges, "entries", header.number);
    builder.CheckCount(
        promised, ReadCoordinates(document, banner, options, reader, builder),
        "entries", header.number);
  }
  return builder.Finish();
}

}  // namespace

const Format kMatrixMarket = {"matrix-market", "mtx mm", JudgeMatrixMarket,
                              ReadMatrixMarket};

}  // namespace bix
