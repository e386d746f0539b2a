#include "io/edge_columns.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_join.h"
#include "io/decimal.h"
#include "io/flags.h"
#include "io/unused.h"

namespace bix {
namespace {

constexpr std::size_t kSampledRows = 200;
constexpr std::size_t kAnyNumber = std::string::npos;

class ColumnFinder {
 public:
  ColumnFinder(const Document& document, ColumnNames names,
               std::vector<Row> sample, char separator,
               const ReadOptions& options, Remarks& remarks)
      : document_(document),
        options_(options),
        remarks_(remarks),
        names_(std::move(names)),
        sample_(std::move(sample)),
        spaced_(separator == ' ') {
    for (const Row& row : sample_) width_ = std::max(width_, row.fields.size());
    // R's write.table() has no name at all for its quoted row numbers.
    const auto numbered_by_r = [&](const Row& row) {
      return row.fields.size() == names_.size() + 1 && row.begins_with_quote &&
             ParseInteger(row.fields[0]);
    };
    if (names_.size() >= 2 && !sample_.empty() &&
        std::ranges::all_of(sample_, numbered_by_r))
      names_.insert(names_.begin(), "");
    const bool is_title = names_.size() != width_ &&
                          !PlainlyNamedEnds(names_) && !NamedWeight(names_) &&
                          options.source_column.empty() &&
                          options.weight.empty() && options.cost.empty();
    if (is_title) names_.clear();
  }

  EdgeColumns Find() {
    std::tie(columns_.source, columns_.target) = Ends();
    DoubtAlignment();
    FindNumbers();
    columns_.type = ColumnFor(names_, "type");
    columns_.directed = ColumnFor(names_, "directed");
    DoubtOneWays();
    columns_.most_fields = !options_.source_column.empty()
                               ? kAnyNumber
                               : std::max({names_.size(), std::size_t{3},
                                           columns_.weight.value_or(0) + 1,
                                           columns_.cost.value_or(0) + 1});
    // Rows that are too wide fail.
    if (width_ <= columns_.most_fields) ReportUnused();
    return columns_;
  }

 private:
  std::string Shown(std::size_t column) const {
    return ShownColumn(names_, column);
  }

  std::size_t Asked(const std::string& name) const {
    return AskedColumn(names_, width_, name, document_);
  }

  // Maps differ in whether they list a two-way street once or twice.
  void DoubtOneWays() {
    const auto column = ColumnFor(names_, "oneway");
    if (options_.directed || options_.undirected) return;
    for (const Row& row : sample_) {
      if (IsOneOf(Lower(row[column]), "true yes 1"))
        remarks_.Doubt(row.line,
                       "this edge is one-way; use --directed if each "
                       "way has a row of its own, or --undirected");
    }
  }

  // Spaces show no empty field, and may be part of a column's name.
  void DoubtAlignment() {
    const bool by_name = !options_.source_column.empty();
    if (names_.empty() || ParseInteger(options_.source_column)) return;
    if (names_.size() > width_ ? spaced_ && width_ > 2
                               : names_.size() < width_ && by_name)
      remarks_.Doubt(0, "the header has ", names_.size(),
                     " names, but the rows have ", width_,
                     " fields; number the columns, as in --columns 1,2");
  }

  // Whether the rows that have the column have only such values in it.
  template <class Test>
  bool Holds(std::size_t column, Test test) const {
    bool any = false;
    for (const Row& row : sample_) {
      if (column >= row.fields.size() || row.fields[column].empty()) continue;
      if (!test(row.fields[column])) return false;
      any = true;
    }
    return any;
  }

  EndColumns Ends() {
    if (!options_.source_column.empty()) {
      const EndColumns ends = {Asked(options_.source_column),
                               Asked(options_.target_column)};
      if (ends.first == ends.second)
        document_.Fail(0, "the two ends of an edge need two columns");
      return ends;
    }
    if (const auto ends = PlainlyNamedEnds(names_)) return *ends;
    if (const auto ends = ColumnsFor(names_, "u", "v")) return *ends;
    if (RowsAreNamedAsColumns())
      document_.Fail(0,
                     "this looks like an adjacency matrix with a fault, which "
                     "--format matrix names");
    const auto weight = NamedWeight(names_);
    std::vector<std::size_t> others;
    for (std::size_t i = 0; i < names_.size(); ++i) {
      if (i != weight && !IsIndexName(names_[i]) &&
          names_[i] != options_.weight && names_[i] != options_.cost)
        others.push_back(i);
    }
    const EndColumns ends = others.size() >= 2
                                ? EndColumns{others[0], others[1]}
                                : EndColumns{0, 1};
    // A named id may be that of a vertex, in a table of vertices and their
    // parents.
    const bool skips_a_name =
        ends.second > 1 && !names_[0].empty() && weight != 0;
    // "w" may be a vertex, beside "v".
    const bool is_one_end =
        !names_.empty() &&
        (IsOneOf(BareName(names_[ends.first]), kTargetWords) ||
         (weight == 1 && ends.second == 1 && names_[1].size() > 1));
    if (is_one_end)
      remarks_.Doubt(0, "the header has ", Shown(ends.first), " and ",
                     Shown(ends.second),
                     ", and not a source and a target; if those are the ends "
                     "of the edges, say so with --columns A,B");
    const bool more_names =
        others.size() > 3 ||
        (others.size() == 3 && !Holds(others[2], IsNumberOfAnyLocale));
    if (skips_a_name || more_names || (ends.first == 0 && CountsTheRows())) {
      remarks_.Doubt(0, "columns ", Shown(ends.first), " and ",
                     Shown(ends.second),
                     " could be the ends of the edges, but so could others; "
                     "name them with --columns A,B");
    }
    return ends;
  }

  bool RowsAreNamedAsColumns() const {
    return names_.size() > 2 &&
           std::ranges::count_if(sample_, [&](const Row& row) {
             return !ParseDecimal(row[0]) && !row[0].empty() &&
                    std::ranges::count(names_, row[0]) > 0;
           }) > 1;
  }

  // Whether the first column could be an index, and the next two the ends.
  bool CountsTheRows() const {
    if (spaced_ || sample_.size() < 3 || width_ < 3 || NamedWeight(names_) == 2)
      return false;
    const auto first = ParseInteger(sample_[0].fields[0]).value_or(-1);
    absl::flat_hash_set<std::string> seconds;
    bool is_chain = true;
    for (std::int64_t i = 0; i < std::ssize(sample_); ++i) {
      const auto& fields = sample_[i].fields;
      if (first < 0 || first > 1 || fields.size() < 3 ||
          ParseInteger(fields[0]) != first + i)
        return false;
      is_chain &= ParseInteger(fields[1]) == first + i + 1 ||
                  i + 1 == std::ssize(sample_);
      seconds.insert(fields[1]);
    }
    return !is_chain && std::ranges::any_of(sample_, [&](const Row& row) {
      return seconds.contains(row.fields[2]);
    });
  }

  bool IsEnd(std::size_t column) const {
    return column == columns_.source || column == columns_.target;
  }

  std::size_t AskedNumbers(const std::string& name) const {
    const std::size_t column = Asked(name);
    if (IsEnd(column))
      document_.Fail(
          0, "column ", Shown(column),
          " holds an end of the edges; name the ends with --columns A,B");
    return column;
  }

  std::optional<std::size_t> OnlyNumbers() const {
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < width_; ++i) {
      if (!IsEnd(i) && Holds(i, IsNumberOfAnyLocale) &&
          (i >= names_.size() || !IsIndexName(names_[i])))
        found.push_back(i);
    }
    return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
  }

  void DoubtWeight(std::size_t column) {
    if (!options_.unweighted)
      remarks_.Doubt(0, "column ", Shown(column),
                     " may or may not hold the weights; use --weight ",
                     column + 1, " or --unweighted");
  }

  void FindNumbers() {
    const std::size_t next = std::max(columns_.source, columns_.target) + 1;
    if (Holds(next, [](const std::string& field) {
          return field.starts_with('{');
        })) {
      columns_.weight = next;
      return;
    }
    // Unless a column has that name, "weight" stands for the only numbers.
    const auto asked = [&](const std::string& name) {
      const auto only = Lower(name) == "weight" && !ColumnFor(names_, "weight")
                            ? OnlyNumbers()
                            : std::nullopt;
      return only ? *only : AskedNumbers(name);
    };
    if (!options_.cost.empty()) columns_.cost = asked(options_.cost);
    columns_.weight = options_.weight.empty()
                          ? GuessWeight(next + (columns_.cost == next ? 1 : 0))
                          : asked(options_.weight);
  }

  // `next` is the first column after the ends that does not hold the costs.
  std::optional<std::size_t> GuessWeight(std::size_t next) {
    ColumnNames others = names_;
    if (columns_.cost && columns_.cost < others.size())
      others[*columns_.cost].clear();
    if (const auto named = NamedWeight(others); named && !IsEnd(*named))
      return named;
    const std::size_t end = next + (columns_.cost == next + 1 ? 2 : 1);
    if (width_ > end || names_.size() > end) return std::nullopt;
    if (names_.size() <= next) {
      if (!options_.source_column.empty() && !Holds(next, IsNumberOfAnyLocale))
        return std::nullopt;
      if (!names_.empty() && width_ > next) DoubtWeight(next);
      return next;
    }
    if (!Holds(next, IsNumberOfAnyLocale) || IsIndexName(names_[next]) ||
        IsOneOf(BareName(names_[next]), "timestamp date year directed"))
      return std::nullopt;
    if (!NamesAnAmount(names_[next])) DoubtWeight(next);
    return next;
  }

  void ReportUnused() {
    Unused unused;
    for (const Row& row : sample_) {
      for (std::size_t i = 0; i < row.fields.size(); ++i) {
        const bool is_index = i < names_.size()
                                  ? IsIndexName(names_[i])
                                  : i < columns_.source && i < columns_.target;
        if (!IsEnd(i) && i != columns_.weight && i != columns_.cost &&
            i != columns_.type && i != columns_.directed && !is_index)
          unused.Add(i < names_.size() ? names_[i] : Cat(i + 1), row.fields[i]);
      }
    }
    const bool chosen = options_.unweighted || !options_.weight.empty();
    unused.Report("column", chosen, kEdgeWeightAdvice, remarks_);
  }

  const Document& document_;
  const ReadOptions& options_;
  Remarks& remarks_;
  ColumnNames names_;
  std::vector<Row> sample_;
  bool spaced_;
  std::size_t width_ = 0;
  EdgeColumns columns_;
};

}  // namespace

std::size_t AskedColumn(const ColumnNames& names, std::size_t width,
                        const std::string& asked, const Document& document) {
  constexpr std::size_t kMostListed = 20;
  auto found = std::ranges::find(names, asked);
  if (found == names.end())
    found = std::ranges::find(names, BareName(asked), BareName);
  if (found != names.end()) return found - names.begin();
  const std::int64_t number = ParseInteger(asked).value_or(0);
  if (number >= 1 && number <= static_cast<std::int64_t>(width))
    return number - 1;
  std::vector<std::string> all;
  for (std::size_t i = 0;
       i < std::min(std::max(width, names.size()), kMostListed); ++i)
    all.push_back(ShownColumn(names, i));
  document.Fail(0, "there is no column ", Quote(asked), "; there are ",
                absl::StrJoin(all, ", "));
}

std::optional<bool> EdgeColumns::IsArc(const Row& row) const {
  const std::string kind = Lower(row[type]);
  const std::string said = Lower(row[directed]);
  if (kind == "directed" || IsOneOf(said, "true yes 1")) return true;
  if (IsOneOf(kind, "undirected mutual") || IsOneOf(said, "false no 0"))
    return false;
  return std::nullopt;
}

EdgeColumns FindEdgeColumns(const Headings& headings,
                            const ReadOptions& options, Remarks& remarks) {
  RowReader reader = headings.body;
  std::vector<Row> sample;
  for (Row row; sample.size() < kSampledRows && reader.Next(row);)
    sample.push_back(row);
  return ColumnFinder(reader.document(), headings.names, std::move(sample),
                      reader.separator(), options, remarks)
      .Find();
}

TableColumns find_columns(const std::vector<std::string>& names,
                          const std::vector<std::vector<std::string>>& rows,
                          const ReadOptions& options) {
  const Document document({"the table", ""});
  CheckFlags(document.name(), "table", "columns", options);
  std::vector<Row> sample;
  for (const std::vector<std::string>& fields : rows) {
    if (fields.size() < 2) document.Fail(0, "an edge needs two columns");
    sample.push_back({fields});
  }
  Remarks remarks;
  const EdgeColumns found =
      ColumnFinder(document, names, sample, ',', options, remarks).Find();
  if (std::ranges::any_of(rows, [&](const auto& row) {
        return row.size() > found.most_fields;
      }))
    document.Fail(0, "name the columns of the ends with --columns A,B");
  TableColumns columns = {found.source, found.target, found.weight, found.cost};
  // A file's rows may have more fields further down, but a table's do not.
  if (columns.weight >= (rows.empty() ? names.size() : rows[0].size()))
    columns.weight.reset();
  columns.directed = std::ranges::any_of(
      sample, [&](const Row& row) { return found.IsArc(row) == true; });
  std::vector<std::string> notes;
  remarks.Settle(document, notes, columns.warnings);
  return columns;
}

}  // namespace bix
