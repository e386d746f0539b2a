// A row for each edge, "a -- b", or for each arc, "a -> b". A weight may
// follow, as in "a -> b 5" or "a->b:5", and the right side may be several names
// with commas between.

#include <optional>

#include "io/formats/format.h"
#include "io/graph_builder.h"
#include "io/python.h"
#include "io/rows.h"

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

// Then a colon on the right is part of a name too, as in "GO:1 -> GO:2".
bool NamesHaveColons(const Document& document, const ReadOptions& options) {
  if (document.text().find(':') == std::string_view::npos) return false;
  LineReader reader(document);
  for (Line line; NextRow(reader, options, line);) {
    const std::optional<ArrowRow> row = SplitAtArrow(line.text);
    if (row && row->left.find(':') != std::string_view::npos) return true;
  }
  return false;
}

// Takes a number off the end of the text, if one of the marks is before it.
std::string_view TakeWeight(std::string_view& text, std::string_view marks) {
  const std::size_t gap = text.find_last_of(marks);
  if (gap == std::string_view::npos || !ParseDecimal(text.substr(gap + 1)))
    return "";
  const std::string_view weight = text.substr(gap + 1);
  text = Trim(text.substr(0, gap));
  if (text.ends_with(':')) text = Trim(text.substr(0, text.size() - 1));
  return weight;
}

LoadedGraph ReadArrows(const Document& document, const ReadOptions& options) {
  GraphBuilder builder(document, options);
  const std::string_view marks =
      NamesHaveColons(document, options) ? " \t" : " \t:";
  LineReader reader(document);
  for (Line line; NextRow(reader, options, line);) {
    const std::optional<ArrowRow> row = SplitAtArrow(line.text);
    if (!row || SplitAtArrow(row->right) || SplitAtArrow(row->left))
      document.Fail(line.number,
                    "expected one edge, as in 'a -- b' or 'a -> b', not ",
                    Quote(line.text));
    const bool forwards = row->arrow.front() != '<' && row->arrow != "--";
    const bool backwards =
        row->arrow.front() == '<' && row->arrow.back() != '>';
    const Vertex u = builder.Named(PlainValue(row->left), line.number);
    const auto names = TopLevelParts(row->right, ',');
    // One weight after a list is for all of it.
    std::string_view last = names.empty() ? "" : names.back();
    const std::string_view shared = TakeWeight(last, " \t");
    for (std::string_view name : names) {
      const auto words = FirstWords(name);
      const std::string_view weight = TakeWeight(name, marks);
      if (name.find('[') != std::string_view::npos ||
          (words.size() > 2 && ParseDecimal(words[0]) &&
           ParseDecimal(words[1])))
        document.Fail(line.number,
                      "expected names with commas between, or one name and a "
                      "weight, not ",
                      Quote(row->right));
      const Vertex v = builder.Named(PlainValue(name), line.number);
      builder.Add(
          backwards ? v : u, backwards ? u : v,
          {weight.empty() ? shared : weight},
          forwards || backwards ? GraphBuilder::kArc : GraphBuilder::kEdge,
          line.number);
    }
  }
  return builder.Finish();
}

// Names may hold "--" too, but then each row would have a separator as well.
Certainty JudgeArrows(const Document& document) {
  LineReader reader(document);
  bool spaced = true;
  bool plain = true;
  bool any = false;
  for (Line line; NextRow(reader, {}, line); any = true) {
    const std::optional<ArrowRow> row = SplitAtArrow(line.text);
    if (!row)
      return any && spaced && plain ? Certainty::kLikely : Certainty::kNo;
    const bool is_in_tuple = IsOneOf(row->left.substr(0, 1), "( [") &&
                             BracketedLength(row->left) == 0;
    if (is_in_tuple) return Certainty::kNo;
    const bool is_spaced =
        row->left.data() + row->left.size() + row->arrow.size() + 2 <=
        row->right.data();
    spaced &= is_spaced;
    plain &=
        row->left.find_first_of(",;\t|") == std::string_view::npos &&
        (is_spaced || (row->arrow != "--" && line.text.find_first_of(" \t") ==
                                                 std::string_view::npos));
  }
  return !any    ? Certainty::kNo
         : plain ? Certainty::kSure
                 : Certainty::kPossible;
}

}  // namespace

const Format kArrows = {"arrows", "", JudgeArrows, ReadArrows,
                        /*names_lead=*/true};

}  // namespace bix
