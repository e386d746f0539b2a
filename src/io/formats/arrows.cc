// A row for each edge, "a -- b", or for each arc, "a -> b". A weight may
// follow, and the right side may be several names with commas between.

#include <optional>

#include "io/formats/format.h"
#include "io/graph_builder.h"
#include "io/python.h"

namespace bix {
namespace {

struct ArrowRow {
  std::string_view left;
  std::string_view arrow;
  std::string_view right;
};

std::optional<ArrowRow> SplitAtArrow(std::string_view text) {
  if (text.ends_with(';')) text.remove_suffix(1);
  for (const std::string_view arrow :
       {"<->", "-->", "<--", "->", "<-", "--", "→"}) {
    const std::size_t place = text.find(arrow);
    if (place == std::string_view::npos) continue;
    const ArrowRow row = {Trim(text.substr(0, place)), arrow,
                          Trim(text.substr(place + arrow.size()))};
    return row.left.empty() || row.right.empty() ? std::nullopt
                                                 : std::optional(row);
  }
  return std::nullopt;
}

LoadedGraph ReadArrows(const Document& document, const ReadOptions& options) {
  GraphBuilder builder(document, options);
  LineReader reader(document, "#%/");
  for (Line line; reader.NextShort(line);) {
    const std::optional<ArrowRow> row = SplitAtArrow(line.text);
    if (!row || SplitAtArrow(row->right) || SplitAtArrow(row->left))
      document.Fail(line.number,
                    "expected one edge, as in 'a -- b' or 'a -> b', not ",
                    Quote(line.text));
    std::string_view names = row->right;
    std::string_view weight;
    if (const std::size_t gap = names.find_last_of(" \t");
        gap != std::string_view::npos && ParseDecimal(names.substr(gap + 1)) &&
        names[gap - 1] != ',') {
      weight = names.substr(gap + 1);
      names = Trim(names.substr(0, gap));
      if (names.ends_with(':')) names = Trim(names.substr(0, names.size() - 1));
    }
    const bool forwards = row->arrow.front() != '<' && row->arrow != "--";
    const bool backwards =
        row->arrow.front() == '<' && row->arrow.back() != '>';
    const Vertex u = builder.Named(PlainValue(row->left), line.number);
    for (const std::string_view name : TopLevelParts(names, ',')) {
      const auto words = FirstWords(name);
      if (name.find('[') != std::string_view::npos ||
          (words.size() > 1 && ParseDecimal(words[0]) &&
           ParseDecimal(words[1])))
        document.Fail(line.number,
                      "expected names with commas between, or one name and a "
                      "weight, not ",
                      Quote(row->right));
      const Vertex v = builder.Named(PlainValue(name), line.number);
      builder.Add(
          backwards ? v : u, backwards ? u : v, {weight},
          forwards || backwards ? GraphBuilder::kArc : GraphBuilder::kEdge,
          line.number);
    }
  }
  return builder.Finish();
}

// Names may hold "--" too, but then each row would have a separator as well.
Certainty JudgeArrows(const Document& document) {
  LineReader reader(document, "#%/");
  bool spaced = true;
  bool any = false;
  for (Line line; reader.NextShort(line); any = true) {
    const std::optional<ArrowRow> row = SplitAtArrow(line.text);
    if (!row) return any && spaced ? Certainty::kLikely : Certainty::kNo;
    spaced &= row->left.data() + row->left.size() + row->arrow.size() + 2 <=
                  row->right.data() &&
              row->left.find_first_of(",;\t|") == std::string_view::npos;
  }
  return !any     ? Certainty::kNo
         : spaced ? Certainty::kSure
                  : Certainty::kPossible;
}

}  // namespace

const Format kArrows = {"arrows", "", JudgeArrows, ReadArrows,
                        /*names_lead=*/true};

}  // namespace bix
