#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "absl/strings/str_join.h"
#include "bix/read.h"
#include "io/amounts.h"
#include "io/column_names.h"
#include "io/decimal_mark.h"
#include "io/doubts.h"
#include "io/graph_builder.h"
#include "io/rows.h"

namespace bix {
namespace {

class VertexTable {
 public:
  VertexTable(const Document& document, const Graph& graph,
              const ReadOptions& options, Remarks& remarks)
      : document_(document),
        graph_(graph),
        options_(options),
        remarks_(remarks),
        body_(document, {.comments = options.comments.value_or(true)}) {
    SkipHeadings();
    RowReader reader = body_;
    for (Row row; Next(reader, row); rows_.push_back(row)) {
      if (std::ssize(rows_) == graph.vertex_count() + 1) break;
      width_ = std::max(width_, row.fields.size());
    }
    if (rows_.empty()) document.Fail(0, "the file has no weights");
    // R has no name for its row numbers. Any other mismatch is a title.
    if (names_.size() + 1 == width_ && rows_[0].begins_with_quote)
      names_.insert(names_.begin(), "");
    if (names_.size() < width_) names_.clear();
  }

  std::vector<std::optional<Decimal>> Weights() {
    const auto [vertices, numbers] = Columns();
    const char mark =
        graph_.has_cells() && !options_.decimal_comma && names_.empty()
            ? '.'
            : FindDecimalMark(body_, {numbers}, options_, remarks_);
    std::vector<std::optional<Decimal>> weights(graph_.vertex_count());
    for (const Row& row : rows_) {
      if (row[numbers].empty() ||
          (names_.empty() && row.fields.size() != width_))
        document_.Fail(row.line, "a row is a vertex and its weight");
      const std::string name = Quote(row[vertices]);
      const std::optional<Vertex> v = Find(row[vertices]);
      if (!v) document_.Fail(row.line, "the graph has no vertex ", name);
      if (weights[*v])
        document_.Fail(row.line, "vertex ", name, " already has a weight");
      weights[*v] = ParseAmount(PlainNumber(row[numbers], mark), "weight",
                                document_, row.line);
    }
    return weights;
  }

 private:
  std::optional<Vertex> Find(std::string_view name) const {
    return graph_.find(options_.numeric_names == true ? NumericName(name)
                                                      : std::string(name));
  }

  // In "2,3 9" and "2,3,9", the first comma belongs to a cell's name.
  bool Next(RowReader& reader, Row& row) const {
    if (!reader.Next(row)) return false;
    if (!graph_.has_cells()) return true;
    const std::string joined = absl::StrJoin(row.fields, " ");
    if (const auto words = FirstWords(joined);
        words.size() == 3 && Find(Cat(words[0], ",", words[1])))
      row.fields = {Cat(words[0], ",", words[1]), std::string(words[2])};
    return true;
  }

  // A heading begins with no vertex, and ends with no number.
  void SkipHeadings() {
    constexpr int kMostHeadingRows = 8;
    RowReader rest = body_;
    Row row;
    for (int i = 0;
         i < kMostHeadingRows && options_.header != false && Next(rest, row);
         ++i, body_ = rest) {
      const auto& fields = row.fields;
      const bool is_heading =
          !Find(fields[0]) && (std::none_of(fields.begin() + 1, fields.end(),
                                            IsNumberOfAnyLocale) ||
                               fields == ColumnNames{"", "0"});
      if (!is_heading && (i > 0 || !options_.header)) return;
      remarks_.Note("line ", row.line, " of ", document_.name(),
                    " is taken as a heading");
      names_ = fields;
    }
  }

  // The columns that hold nothing else, of those that are not `taken`.
  template <class Test>
  std::vector<std::size_t> Holding(Test test,
                                   std::optional<std::size_t> taken) const {
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < width_; ++i) {
      if (i != taken && std::ranges::all_of(rows_, [&](const Row& row) {
            return test(std::string(row[i]));
          }))
        found.push_back(i);
    }
    return found;
  }

  // Of the vertices, and of their weights.
  std::pair<std::size_t, std::size_t> Columns() {
    std::optional<std::size_t> numbers =
        options_.vertex_weight_column.empty()
            ? ColumnFor(names_, "weight weights")
            : AskedColumn(names_, width_, options_.vertex_weight_column,
                          document_);
    if (width_ <= 2) return numbers == 0 ? std::pair(1, 0) : std::pair(0, 1);
    const auto is_index = [&](std::size_t i) {
      return i < names_.size() && IsIndexName(names_[i]);
    };
    std::vector<std::size_t> named =
        Holding([&](const std::string& name) { return Find(name).has_value(); },
                numbers);
    // The row numbers of pandas and R may pass for vertices.
    if (named.size() > 1 && !names_.empty() && names_[named[0]].empty() &&
        !NamesAnAmount(names_[named[1]]))
      named.erase(named.begin());
    const std::size_t vertices = named.empty() ? 0 : named[0];
    if (numbers) return {vertices, *numbers};
    std::vector<std::size_t> amounts = Holding(IsNumberOfAnyLocale, vertices);
    std::erase_if(amounts, is_index);
    if (amounts.size() > 1)
      remarks_.Doubt(0, "the weights could be in column ",
                     ShownColumn(names_, amounts[0]), " or ",
                     ShownColumn(names_, amounts[1]),
                     "; choose with --vertex-weight NAME");
    return {vertices, amounts.empty() ? vertices + 1 : amounts[0]};
  }

  const Document& document_;
  const Graph& graph_;
  const ReadOptions& options_;
  Remarks& remarks_;
  RowReader body_;
  ColumnNames names_;
  // Up to one more than the graph has vertices, which is then a fault.
  std::vector<Row> rows_;
  std::size_t width_ = 0;
};

}  // namespace

LoadedGraph load_vertex_weights(const Source& source, LoadedGraph loaded,
                                const ReadOptions& options) {
  const Document document(source, options.encoding);
  Remarks remarks;
  const auto weights =
      VertexTable(document, loaded.graph, options, remarks).Weights();
  DoubtComments(document, options, loaded.graph, remarks);
  remarks.Settle(document, loaded.notes, loaded.warnings);
  std::erase_if(loaded.warnings, [](const std::string& warning) {
    return warning.ends_with(kVertexWeightAdvice);
  });
  WeighVertices(weights, document, loaded);
  return loaded;
}

}  // namespace bix
