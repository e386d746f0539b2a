#include "io/edge_columns.h"

#include <algorithm>
#include <tuple>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_join.h"
#include "io/decimal.h"
#include "io/unused.h"

namespace bix {
namespace {

constexpr std::size_t kSampledRows = 200;
constexpr std::size_t kAnyNumber = std::string::npos;

// Numbers for rows, as pandas, R and databases name them.
bool IsIndexName(const std::string& name) {
  const std::string bare = BareName(name);
  return bare.empty() || bare.starts_with("unnamed") ||
         IsOneOf(bare,
                 "id index idx row rowid edgeid linkid fid key osmid # no");
}

class ColumnFinder {
 public:
  ColumnFinder(const Headings& headings, const ReadOptions& options,
               Remarks& remarks)
      : document_(headings.body.document()),
        options_(options),
        remarks_(remarks),
        names_(headings.names) {
    RowReader reader = headings.body;
    for (Row row; sample_.size() < kSampledRows && reader.Next(row);) {
      width_ = std::max(width_, row.fields.size());
      sample_.push_back(row);
    }
    // R's write.table() has no name at all for its quoted row numbers.
    const auto numbered_by_r = [&](const Row& row) {
      return row.fields.size() == names_.size() + 1 && row.begins_with_quote &&
             ParseInteger(row.fields[0]);
    };
    if (names_.size() >= 2 && std::ranges::all_of(sample_, numbered_by_r))
      names_.insert(names_.begin(), "");
    const bool is_title = names_.size() != width_ &&
                          !PlainlyNamedEnds(names_) && !NamedWeight(names_) &&
                          options.source_column.empty() &&
                          options.weight.empty() && options.cost.empty();
    if (is_title) names_.clear();
  }

  EdgeColumns Find() {
    std::tie(columns_.source, columns_.target) = Ends();
    FindNumbers();
    columns_.type = ColumnFor(names_, "type");
    columns_.directed = ColumnFor(names_, "directed");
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
    return column < names_.size() && !names_[column].empty()
               ? Quote(names_[column])
               : Cat(column + 1);
  }

  std::size_t Asked(const std::string& name) const {
    auto found = std::ranges::find(names_, name);
    if (found == names_.end())
      found = std::ranges::find(names_, BareName(name), BareName);
    if (found != names_.end()) return found - names_.begin();
    const std::int64_t number = ParseInteger(name).value_or(0);
    if (number >= 1 && number <= static_cast<std::int64_t>(width_))
      return number - 1;
    std::vector<std::string> all;
    for (std::size_t i = 0;
         i < std::min<std::size_t>(std::max(width_, names_.size()), 20); ++i)
      all.push_back(Shown(i));
    document_.Fail(0, "there is no column ", Quote(name), "; there are ",
                   absl::StrJoin(all, ", "));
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
    const bool more_names =
        others.size() > 3 ||
        (others.size() == 3 && !Holds(others[2], IsNumberOfAnyLocale));
    if (skips_a_name || more_names || (ends.first == 0 && CountsTheRows())) {
      remarks_.Warn("columns ", Shown(ends.first), " and ", Shown(ends.second),
                    " are taken as the ends of the edges, but others could be; "
                    "name them with --columns A,B",
                    others.size() > 3 ? ", or try --format matrix" : "");
    }
    return ends;
  }

  // Whether the first column could be an index, and the next two the ends.
  bool CountsTheRows() const {
    if (sample_.size() < 3 || width_ < 3 || NamedWeight(names_) == 2)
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

  void FindNumbers() {
    const std::size_t next = std::max(columns_.source, columns_.target) + 1;
    if (Holds(next, [](const std::string& field) {
          return field.starts_with('{');
        })) {
      columns_.weight = next;
      return;
    }
    if (!options_.cost.empty()) columns_.cost = AskedNumbers(options_.cost);
    columns_.weight = options_.weight.empty()
                          ? GuessWeight(next + (columns_.cost == next ? 1 : 0))
                          : AskedNumbers(options_.weight);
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
      if (!names_.empty() && width_ > next && !options_.unweighted)
        remarks_.Warn("column ", next + 1,
                      " has no name, and is taken as the weight; confirm it "
                      "with --weight, or use --unweighted");
      return next;
    }
    if (!Holds(next, IsNumberOfAnyLocale) || IsIndexName(names_[next]) ||
        IsOneOf(BareName(names_[next]), "timestamp date year directed"))
      return std::nullopt;
    if (!options_.unweighted)
      remarks_.Warn("column ", Shown(next),
                    " is taken as the weight; confirm it with --weight, or use "
                    "--unweighted");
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
          unused.Add(Shown(i), row.fields[i]);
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
  std::size_t width_ = 0;
  EdgeColumns columns_;
};

}  // namespace

EdgeColumns FindEdgeColumns(const Headings& headings,
                            const ReadOptions& options, Remarks& remarks) {
  return ColumnFinder(headings, options, remarks).Find();
}

}  // namespace bix
