// Edge lists: two vertex names a row, and perhaps a weight or networkx's
// dictionary of attributes. io/rows.h splits the rows, io/headings.h finds any
// header, and io/edge_columns.h says what the columns are.

#include <algorithm>
#include <utility>

#include "io/decimal_mark.h"
#include "io/edge_columns.h"
#include "io/formats/format.h"
#include "io/graph_builder.h"
#include "io/rows.h"

namespace bix {
namespace {

// What the comments at the top say, in the files of KONECT, SNAP and PrefLib.
struct Preamble {
  explicit Preamble(const Document& document) {
    constexpr std::size_t kLongest = 200;
    LineReader reader(document);
    for (Line line;
         reader.Next(line) && (line.text[0] == '#' || line.text[0] == '%');) {
      const auto words = FirstWords(line.text.substr(1));
      if (line.text[0] == '%' && !words.empty() && words.size() <= 2 &&
          IsOneOf(words[0], "sym asym bip")) {
        konect_weights = words.size() == 2 ? words[1] : "";
        directed = words[0] == "asym";
        bipartite = words[0] == "bip";
      }
      const std::string text = Lower(line.text.substr(0, kLongest));
      const auto said = Words(text, " \t#%:=,.()");
      const auto says = [&](std::string_view some) {
        return std::ranges::any_of(
            said, [&](std::string_view word) { return IsOneOf(word, some); });
      };
      directed |= text.starts_with("# directed graph") ||
                  said == Words("data type wmd");
      if (says("directed digraph dag") && !says("undirected not no false 0"))
        line_that_hints_at_arcs = line.number;
    }
  }

  bool directed = false;
  std::int64_t line_that_hints_at_arcs = 0;
  // Each column numbers vertices of its own.
  bool bipartite = false;
  std::optional<std::string_view> konect_weights;
};

class EdgeListReader {
 public:
  EdgeListReader(const Document& document, const ReadOptions& options)
      : document_(document),
        options_(options),
        preamble_(document),
        builder_(document, options),
        start_(document, {.comments = options.comments.value_or(true)}),
        headings_(preamble_.konect_weights
                      ? Headings{start_}
                      : FindHeadings(start_, options, builder_.remarks())),
        columns_(
            preamble_.konect_weights && options.weight.empty() &&
                    options.cost.empty() && options.source_column.empty()
                ? KonectColumns()
                : FindEdgeColumns(headings_, options, builder_.remarks())) {}

  LoadedGraph Read() {
    Remarks& remarks = builder_.remarks();
    const char point = FindDecimalMark(
        headings_.body,
        {options_.unweighted ? std::nullopt : columns_.weight, columns_.cost},
        options_, remarks);
    std::int64_t rows = 0;
    Row row;
    for (RowReader reader = headings_.body; reader.Next(row); ++rows)
      AddEdge(row, point);
    if (rows == 0)
      document_.Fail(
          0, "the file has no edges",
          Trim(document_.text()).starts_with('#') && !options_.comments
              ? "; if names begin with '#', use --no-comments"
              : "");
    if (!options_.header && !preamble_.konect_weights &&
        headings_.names.empty())
      CheckFirstRows(headings_, rows, builder_.vertex_count(), remarks);
    if (preamble_.line_that_hints_at_arcs > 0 && !preamble_.directed &&
        !options_.directed && !options_.undirected)
      remarks.Doubt(preamble_.line_that_hints_at_arcs,
                    "this comment suggests arcs; use --directed or "
                    "--undirected");
    return builder_.Finish();
  }

 private:
  // The third column is a weight or a multiplicity, and the fourth a time.
  EdgeColumns KonectColumns() {
    Row first;
    RowReader(start_).Next(first);
    const std::string_view kind = preamble_.konect_weights.value_or("");
    if (first.fields.size() > 2 && !options_.unweighted &&
        IsOneOf(kind, "positive dynamic"))
      builder_.remarks().Doubt(
          0,
          "column 3 counts edges, and may or may not be their weight; use "
          "--weight 3 or --unweighted");
    return {.weight = kind == "unweighted" ? std::nullopt : std::optional(2),
            .most_fields = 4};
  }

  // A row of another shape could be part of an adjacency list, or have names
  // with spaces.
  void CheckShape(const Row& row) {
    const std::size_t count = row.fields.size();
    if (count <= std::max(columns_.source, columns_.target))
      document_.Fail(row.line, "an edge needs two vertices, but this row is ",
                     Quote(row.fields[0]));
    const bool has_a_word =
        options_.unweighted && count == 3 && headings_.names.empty() &&
        options_.source_column.empty() && !row.fields[2].starts_with('{') &&
        !IsNumberOfAnyLocale(row.fields[2]);
    if (count > columns_.most_fields || has_a_word)
      document_.Fail(row.line, "this row has ", count,
                     " fields, and an edge has two names and perhaps a weight",
                     AdviceOnColumns(count));
  }

  std::string AdviceOnColumns(std::size_t width) const {
    Row row;
    for (RowReader reader = headings_.body; reader.Next(row);) {
      if (row.fields.size() != width)
        return "; a name with spaces needs double quotes";
    }
    return "; if the fields are columns, name those of the ends with --columns "
           "A,B";
  }

  void AddEdge(const Row& row, char point) {
    CheckShape(row);
    const auto vertex = [&](std::size_t column, const char* side) {
      return builder_.Named(
          preamble_.bipartite ? side + row.fields[column] : row.fields[column],
          row.line);
    };
    const Vertex u = vertex(columns_.source, "L");
    const Vertex v = vertex(columns_.target, "R");
    const std::optional<bool> is_arc =
        preamble_.directed ? true : columns_.IsArc(row);
    const std::string_view field = row[columns_.weight];
    const std::string weight = PlainNumber(field, point);
    const std::string cost = PlainNumber(row[columns_.cost], point);
    builder_.Add(u, v,
                 field.starts_with('{') ? builder_.attributes().OfEdge(field)
                                        : EdgeValues{weight, cost},
                 !is_arc   ? GraphBuilder::kRow
                 : *is_arc ? GraphBuilder::kArc
                           : GraphBuilder::kEdge,
                 row.line);
  }

  const Document& document_;
  const ReadOptions& options_;
  const Preamble preamble_;
  GraphBuilder builder_;
  const RowReader start_;
  const Headings headings_;
  const EdgeColumns columns_;
};

LoadedGraph ReadEdgeList(const Document& document, const ReadOptions& options) {
  return EdgeListReader(document, options).Read();
}

Certainty JudgeEdgeList(const Document& document) {
  ReadEdgeList(document, {});
  return Certainty::kPossible;
}

}  // namespace

const Format kEdgeList = {"edges", "edges edgelist el csv tsv", JudgeEdgeList,
                          ReadEdgeList,
                          "columns header decimal-comma comments"};

}  // namespace bix
