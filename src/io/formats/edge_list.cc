// Edge lists: two vertex names a row, and perhaps a weight or networkx's
// dictionary of attributes. io/rows.h splits the rows, and io/edge_columns.h
// finds any header.
#include <algorithm>

#include "io/edge_columns.h"
#include "io/formats/format.h"
#include "io/graph_builder.h"
#include "io/rows.h"

namespace bix {
namespace {

constexpr auto kNone = std::string::npos;

// The weight in a Python dictionary such as "{'weight': 2.5}", or nothing.
std::string WeightAttribute(std::string_view attributes) {
  std::size_t key = attributes.find("'weight':");
  if (key == kNone) key = attributes.find("\"weight\":");
  if (key == kNone) return "";
  std::string_view value = attributes.substr(attributes.find(':', key) + 1);
  value = value.substr(0, value.find_first_of(",})"));
  // NumPy 2 writes "np.float64(2.5)".
  return std::string(Trim(value.substr(value.find('(') + 1)));
}

// Whether `mark` splits the whole part of the number into thousands.
bool GroupsThousands(std::string_view number, char mark, char point) {
  const auto groups = Words(number.substr(0, number.find(point)), {&mark, 1});
  return groups.size() > 1 && groups[0].size() <= 3 &&
         !groups[0].starts_with('0') &&
         std::all_of(groups.begin() + 1, groups.end(),
                     [](auto g) { return g.size() == 3; });
}

class Reader {
 public:
  Reader(const Document& document, const ReadOptions& options)
      : document_(document),
        options_(options),
        columns_(FindEdgeColumns(document, options)),
        builder_(document, options) {}

  LoadedGraph Read() {
    for (const std::string& note : columns_.notes) builder_.Note(note);
    const char point = DecimalMark();
    bool any = false;
    ForEachRow([&](const Row& row) {
      AddEdge(row, point);
      any = true;
    });
    if (!any) document_.Fail(0, "the file has no edges");
    return builder_.Finish();
  }

 private:
  template <class Visit>
  void ForEachRow(Visit visit) const {
    RowReader reader(document_);
    for (Row row; reader.Next(row);) {
      if (row.line > columns_.last_heading_line) visit(row);
    }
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
    const char separator = RowReader(document_).separator();
    if (options_.unweighted ||
        (separator != ';' && document_.text().find(',') == kNone))
      return '.';
    char settled = 0;
    std::optional<Row> in_doubt;
    ForEachRow([&](const Row& row) {
      const std::string_view weight = Field(row, columns_.weight);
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
        in_doubt = row;
      }
    });
    if (settled != 0) return settled;
    if (in_doubt) {
      document_.Fail(in_doubt->line, "the weight ",
                     Quote(Field(*in_doubt, columns_.weight)),
                     " could have decimals or thousands; use --decimal-comma "
                     "or --decimal-point");
    }
    return separator == ';' ? ',' : '.';
  }

  static std::string PlainWeight(std::string_view field, char point) {
    if (field.starts_with('{')) return WeightAttribute(field);
    std::string weight(field);
    const char thousands = point == '.' ? ',' : '.';
    if (weight.find(thousands) != kNone &&
        GroupsThousands(weight, thousands, point)) {
      std::erase(weight, thousands);
    }
    std::ranges::replace(weight, point, '.');
    return weight;
  }

  void AddEdge(const Row& row, char point) {
    const std::size_t count = row.fields.size();
    if (count <= std::max(columns_.source, columns_.target)) {
      document_.Fail(row.line, "an edge needs two vertices, but this row is ",
                     Quote(row.fields[0]));
    }
    if (count > std::max<std::size_t>(columns_.header_width, 3) &&
        !options_.unweighted) {
      document_.Fail(row.line, "this row has ", count,
                     " fields, and an edge has two or three",
                     " (--unweighted reads only the first two; --format names "
                     "another format)");
    }
    const Vertex u = builder_.Named(row.fields[columns_.source], row.line);
    const Vertex v = builder_.Named(row.fields[columns_.target], row.line);
    const bool directed =
        options_.directed || Lower(Field(row, columns_.type)) == "directed";
    builder_.Add(u, v, PlainWeight(Field(row, columns_.weight), point),
                 directed ? GraphBuilder::kArc : GraphBuilder::kEdge, row.line);
  }

  const Document& document_;
  const ReadOptions& options_;
  EdgeColumns columns_;
  GraphBuilder builder_;
};

LoadedGraph Read(const Document& document, const ReadOptions& options) {
  return Reader(document, options).Read();
}

bool Recognises(const Document& document) {
  try {
    Read(document, {});
    return true;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

const Format kEdgeList = {"edges", "edges edgelist el csv tsv", Recognises,
                          Read};

}  // namespace bix
