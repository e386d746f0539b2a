// Edge lists: two vertex names a row, and perhaps a weight or networkx's
// dictionary of attributes. io/rows.h splits the rows, io/headings.h finds any
// header, and io/edge_columns.h says what the columns are.

#include <algorithm>
#include <utility>

#include "io/formats/format.h"
#include "io/graph_builder.h"
#include "io/row_doubts.h"
#include "io/rows.h"

namespace bix {
namespace {

constexpr auto kNone = std::string::npos;

// What the comments at the top say, in the files of KONECT and SNAP.
struct Preamble {
  explicit Preamble(const Document& document) {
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
      directed |= words.size() >= 2 && words[0] == "Directed" &&
                  (words[1] == "graph" || words[1] == "graph:");
    }
  }

  bool directed = false;
  // Each column numbers vertices of its own.
  bool bipartite = false;
  std::optional<std::string_view> konect_weights;
};

// Whether `mark` splits the whole part of the number into thousands.
bool GroupsThousands(std::string_view number, char mark, char point) {
  const auto groups = Words(number.substr(0, number.find(point)), {&mark, 1});
  return groups.size() > 1 && groups[0].size() <= 3 &&
         !groups[0].starts_with('0') &&
         std::all_of(groups.begin() + 1, groups.end(),
                     [](auto g) { return g.size() == 3; });
}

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
    const char point = DecimalMark();
    std::int64_t rows = 0;
    ForEachRow([&](const Row& row) {
      AddEdge(row, point);
      ++rows;
    });
    if (rows == 0) document_.Fail(0, "the file has no edges");
    Remarks& remarks = builder_.remarks();
    if (!options_.header && !preamble_.konect_weights &&
        headings_.names.empty()) {
      CheckCounts(headings_, rows, builder_.vertex_count(), remarks);
      CheckNumberedHeader(headings_.body, remarks);
    }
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
      builder_.remarks().Warn(
          "column 3 counts edges, and is taken as the weight; use --weight 3 "
          "or --unweighted");
    return {.weight = kind == "unweighted" ? std::nullopt : std::optional(2),
            .most_fields = 4};
  }

  template <class Visit>
  void ForEachRow(Visit visit) const {
    RowReader reader = headings_.body;
    for (Row row; reader.Next(row);) visit(row);
  }

  static std::string_view Field(const Row& row,
                                std::optional<std::size_t> column) {
    return column && *column < row.fields.size() ? row.fields[*column]
                                                 : std::string_view();
  }

  // One weight that can be read only one way settles it for all. Failing that,
  // "1,250" is in doubt; so is "1.250" in a file with semicolons.
  char DecimalMark() const {
    if (options_.decimal_comma) return *options_.decimal_comma ? ',' : '.';
    const char separator = start_.separator();
    if ((options_.unweighted && !columns_.cost) ||
        (separator != ';' && document_.text().find(',') == kNone))
      return '.';
    char settled = 0;
    std::optional<std::pair<std::int64_t, std::string>> in_doubt;
    const auto look = [&](const Row& row, std::string_view weight) {
      const std::size_t last = weight.find_last_of(".,");
      if (settled != 0 || last == kNone || weight.starts_with('{')) return;
      const char mark = weight[last];
      const char other = mark == '.' ? ',' : '.';
      if (!GroupsThousands(weight, mark, other) ||
          weight.find(other) != kNone) {
        settled = mark;
      } else if (weight.find(mark) != last) {
        settled = other;
      } else if (!in_doubt && (mark == ',') != (separator == ';')) {
        in_doubt = {row.line, Quote(weight)};
      }
    };
    ForEachRow([&](const Row& row) {
      if (!options_.unweighted) look(row, Field(row, columns_.weight));
      look(row, Field(row, columns_.cost));
    });
    if (settled != 0) return settled;
    if (in_doubt) {
      document_.Fail(in_doubt->first, "the weight ", in_doubt->second,
                     " could have decimals or thousands; use --decimal-comma "
                     "or --decimal-point");
    }
    return separator == ';' ? ',' : '.';
  }

  static std::string PlainNumber(std::string_view field, char point) {
    std::string weight(field);
    const char thousands = point == '.' ? ',' : '.';
    if (weight.find(thousands) != kNone &&
        GroupsThousands(weight, thousands, point)) {
      std::erase(weight, thousands);
    }
    std::ranges::replace(weight, point, '.');
    return weight;
  }

  // A row of another shape could be part of an adjacency list, or have names
  // with spaces.
  void CheckShape(const Row& row) {
    const std::size_t count = row.fields.size();
    if (count <= std::max(columns_.source, columns_.target))
      document_.Fail(row.line, "an edge needs two vertices, but this row is ",
                     Quote(row.fields[0]));
    if (count > columns_.most_fields) {
      if (!options_.unweighted && options_.weight.empty() &&
          options_.cost.empty())
        document_.Fail(row.line, "this row has ", count,
                       " fields, and an edge has two or three",
                       AdviceOnColumns(count));
      PassOverFields(row, columns_.most_fields);
    } else if (options_.unweighted && count == 3 && headings_.names.empty() &&
               options_.source_column.empty() &&
               !row.fields[2].starts_with('{') &&
               !IsNumberOfAnyLocale(row.fields[2])) {
      PassOverFields(row, 2);
    }
  }

  void PassOverFields(const Row& row, std::size_t kept) {
    if (std::exchange(passed_over_, true)) return;
    builder_.remarks().PassOver(
        document_, row.line,
        Cat(Quote(row.fields[kept]), " and any other fields after the first ",
            kept),
        "if the first two are the ends, confirm it with --columns 1,2");
  }

  std::string AdviceOnColumns(std::size_t width) const {
    bool is_table = true;
    ForEachRow([&](const Row& row) { is_table &= row.fields.size() == width; });
    return is_table ? "; if the fields are columns, name those of the ends "
                      "with --columns A,B"
                    : "; a name with spaces needs double quotes";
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
    const bool is_arc =
        preamble_.directed || Lower(Field(row, columns_.type)) == "directed" ||
        IsOneOf(Lower(Field(row, columns_.directed)), "true yes 1");
    const std::string_view field = Field(row, columns_.weight);
    const std::string weight = PlainNumber(field, point);
    const std::string cost = PlainNumber(Field(row, columns_.cost), point);
    builder_.Add(u, v,
                 field.starts_with('{') ? builder_.attributes().OfEdge(field)
                                        : EdgeValues{weight, cost},
                 is_arc ? GraphBuilder::kArc : GraphBuilder::kRow, row.line);
  }

  const Document& document_;
  const ReadOptions& options_;
  const Preamble preamble_;
  GraphBuilder builder_;
  const RowReader start_;
  const Headings headings_;
  const EdgeColumns columns_;
  bool passed_over_ = false;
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
                          ReadEdgeList, /*names_lead=*/true};

}  // namespace bix
