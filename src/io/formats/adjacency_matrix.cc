// Adjacency matrices, bare or with labels, as NumPy, pandas and R write them.
// Row u has the arcs from u. Zero is no edge, and a matrix of zeros and ones
// has no weights. Without labels, vertices count from 0.

#include <algorithm>
#include <utility>

#include "io/formats/format.h"
#include "io/graph_builder.h"
#include "io/rows.h"

namespace bix {
namespace {

bool MeansNoEdge(const std::string& entry) {
  return ParseDecimal(entry) == Decimal{.digits = 0} || entry.empty() ||
         IsOneOf(Lower(entry), "false inf nan na - .");
}

bool MeansOne(const std::string& entry) {
  return ParseDecimal(entry) == Decimal() || Lower(entry) == "true";
}

bool IsEntry(const std::string& entry) {
  return ParseDecimal(entry) || MeansNoEdge(entry) || MeansOne(entry);
}

// The length of the last line, if it is like "0110"; or else 0.
std::size_t PackedWidth(const Document& document) {
  const std::string_view text = Trim(document.text());
  const std::string_view last = Trim(text.substr(text.rfind('\n') + 1));
  return last.size() > 2 &&
                 last.find_first_not_of("01") == std::string_view::npos
             ? last.size()
             : 0;
}

bool EndsWithBracket(const Document& document) {
  const std::string_view text = document.text();
  const std::size_t last = text.find_last_not_of(", \t\n");
  return last != std::string_view::npos && text[last] == ']';
}

// Gives a matrix a row at a time, without its labels.
class MatrixRows {
 public:
  MatrixRows(const Document& document, const ReadOptions& options)
      : document_(document),
        reader_(document),
        decimal_comma_(
            options.decimal_comma.value_or(reader_.separator() == ';')),
        packed_width_(PackedWidth(document)) {
    Row first;
    RowReader ahead = reader_;
    Take(ahead, first);
    // Some files begin with a title, or with the number of vertices.
    for (int i = 0; i < 3 && first.fields.size() == 1; ++i) {
      const RowReader rest = ahead;
      const Row title = first;
      if (!Take(ahead, first)) break;
      reader_ = rest;
      titles_.push_back(title);
    }
    const RowReader below = ahead;
    std::size_t rows = 0;
    std::size_t widest = 0;
    for (Row row; rows <= first.fields.size() && Take(ahead, row); ++rows)
      widest = std::max(widest, row.fields.size());
    size_ = rows + 1;
    if (first.fields.size() == size_ &&
        std::ranges::all_of(first.fields, IsEntry) && !first.fields[0].empty())
      return;
    // The first row is labels, perhaps after a corner.
    size_ = rows;
    if (rows == 0 ||
        (first.fields.size() != rows && first.fields.size() != rows + 1))
      document.Fail(first.line,
                    "an adjacency matrix must be square, but this row has ",
                    first.fields.size(), " fields");
    labels_.assign(first.fields.end() - static_cast<std::ptrdiff_t>(rows),
                   first.fields.end());
    row_labels_ = widest > rows || first.fields.size() > rows;
    reader_ = below;
  }

  std::size_t size() const { return size_; }
  const std::vector<std::string>& labels() const { return labels_; }
  bool row_labels() const { return row_labels_; }
  const std::vector<Row>& titles() const { return titles_; }

  bool Next(Row& row) {
    if (!Take(reader_, row)) return false;
    if (row_labels_) {
      // R puts an X or a V before a column's number.
      const std::string& label = labels_[done_];
      if (Lower(row.fields[0]) != Lower(label) &&
          row.fields[0] != label.substr(label.empty() ? 0 : 1))
        document_.Fail(row.line, "this row is for ", Quote(row.fields[0]),
                       ", but column ", done_ + 1, " is for ", Quote(label));
      row.fields.erase(row.fields.begin());
    }
    // Only a label shows that a row's last cells are blank.
    if (row.fields.size() > size_ ||
        (row.fields.size() < size_ &&
         (!row_labels_ || reader_.separator() == ' ')))
      document_.Fail(row.line, "this row has ", row.fields.size(),
                     " entries, not ", size_);
    row.fields.resize(size_);
    for (std::string& entry : row.fields) {
      if (decimal_comma_) std::ranges::replace(entry, ',', '.');
      if (!IsEntry(entry))
        document_.Fail(row.line, "the entry ", Quote(entry),
                       " is not a number");
    }
    ++done_;
    return true;
  }

 private:
  // Without the brackets that Python and NumPy print.
  bool Take(RowReader& reader, Row& row) const {
    while (reader.Next(row)) {
      auto& fields = row.fields;
      if (bracketed_) {
        fields[0].erase(0, fields[0].find_first_not_of("[ "));
        fields.back().erase(fields.back().find_last_not_of("] ") + 1);
      }
      if (reader.separator() == ' ' || fields.size() == 1)
        std::erase(fields, "");
      if (fields.size() == 1 && packed_width_ > 0 &&
          fields[0].size() == packed_width_) {
        const std::string bits = std::exchange(fields, {})[0];
        for (const char bit : bits) fields.emplace_back(1, bit);
      }
      if (!fields.empty()) return true;
    }
    return false;
  }

  const Document& document_;
  RowReader reader_;
  bool decimal_comma_;
  std::size_t packed_width_;
  bool bracketed_ = EndsWithBracket(document_);
  std::size_t size_ = 0;
  std::vector<std::string> labels_;
  std::vector<Row> titles_;
  bool row_labels_ = false;
  std::size_t done_ = 0;
};

LoadedGraph ReadAdjacencyMatrix(const Document& document,
                                const ReadOptions& options) {
  if (HasShowgsTitle(document)) return kShowg.read(document, options);
  GraphBuilder builder(document, options);
  const MatrixRows start(document, options);
  for (const Row& title : start.titles()) {
    if (const auto count = ParseInteger(title.fields[0])) {
      builder.CheckCount(*count, static_cast<std::int64_t>(start.size()),
                         "vertices", title.line);
    } else {
      builder.remarks().Note("line ", title.line, " is taken as a title");
    }
  }
  const bool has_header = !start.labels().empty() || !start.titles().empty();
  if (options.header == !has_header && !options.side_files)
    document.Fail(0, "the matrix is square only with", has_header ? "" : "out",
                  " a header, so --", has_header ? "no-" : "",
                  "header does not apply");
  if (start.labels().empty())
    builder.Declare(static_cast<std::int64_t>(start.size()), 0);
  for (const std::string& label : start.labels()) builder.NewlyNamed(label, 1);
  const auto for_each_arc = [&](auto visit) {
    MatrixRows rows = start;
    Row row;
    for (Vertex u = 0; rows.Next(row); ++u) {
      for (Vertex v = 0; v < std::ssize(row.fields); ++v) {
        if (!MeansNoEdge(row.fields[v]))
          visit(u, v, u == v && !builder.keeps_loops() ? "1" : row.fields[v],
                row.line);
      }
    }
  };
  bool weighted = !options.weight.empty() || !options.cost.empty();
  bool loops = false;
  for_each_arc([&](Vertex u, Vertex v, const std::string& entry, std::int64_t) {
    weighted |= !MeansOne(entry);
    loops |= u == v;
  });
  if (loops && !weighted && start.labels().empty() && options.format.empty())
    builder.remarks().Doubt(
        0,
        "this has ones on its diagonal, and could be a matrix or a grid; "
        "use --format matrix, or --format map if 1 is an open cell");
  for_each_arc(
      [&](Vertex u, Vertex v, const std::string& entry, std::int64_t line) {
        builder.AddUnnamed(u, v,
                           !weighted         ? ""
                           : MeansOne(entry) ? "1"
                                             : std::string_view(entry),
                           GraphBuilder::kEntry, line);
      });
  return builder.Finish();
}

// A few edges with weights can make a square too, but seldom one like these.
Certainty JudgeAdjacencyMatrix(const Document& document) {
  MatrixRows rows(document, {});
  bool hollow = true;
  bool binary = true;
  bool even_diagonal = true;
  std::string corner;
  Row row;
  for (std::size_t i = 0; rows.Next(row); ++i) {
    if (i == 0) corner = row.fields[0];
    hollow &= MeansNoEdge(row.fields[i]);
    even_diagonal &= row.fields[i] == corner;
    binary &= std::ranges::all_of(row.fields, [](const std::string& entry) {
      return MeansNoEdge(entry) || MeansOne(entry);
    });
  }
  if (rows.row_labels())
    return rows.size() >= 3 || (rows.size() == 2 && hollow) ? Certainty::kSure
                                                            : Certainty::kNo;
  const bool fits = rows.size() > 3 ? hollow || binary || even_diagonal
                                    : rows.size() == 3 && hollow;
  return fits ? Certainty::kLikely : Certainty::kNo;
}

}  // namespace

const Format kAdjacencyMatrix = {"matrix", "mat", JudgeAdjacencyMatrix,
                                 ReadAdjacencyMatrix, "header decimal-comma"};

}  // namespace bix
