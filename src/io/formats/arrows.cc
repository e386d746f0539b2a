// A row for each edge, "a -- b", or for each arc, "a -> b". A weight may
// follow, as in "a -> b 5" or "a->b:5", and the right side may be several names
// with commas between.

#include <optional>
#include <utility>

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
  if (text.find('-') == std::string_view::npos &&
      text.find("→") == std::string_view::npos)
    return std::nullopt;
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

// Only names stand on the left of an arrow, so they show how to split the
// right.
struct LeftNames {
  LeftNames(const Document& document, const ReadOptions& options) {
    LineReader reader(document);
    for (Line line; NextRow(reader, options, line);) {
      const std::optional<ArrowRow> row = SplitAtArrow(line.text);
      if (!row) continue;
      std::string_view name = row->left;
      have_colons |= name.find(':') != std::string_view::npos;
      have_spaces |= name.find(' ') != std::string_view::npos;
      are_numbers |= ParseDecimal(name).has_value();
      end_in_numbers |= have_spaces && !TakeWeight(name, " ").empty();
    }
  }

  // In "GO:1 -> GO:2" and "Room 1 -> Room 2", there is none.
  std::string_view TakeWeightFrom(std::string_view& text,
                                  bool after_colon) const {
    std::string_view name = text;
    const std::string_view weight =
        TakeWeight(name, after_colon && !have_colons ? " \t:" : " \t");
    if (std::string_view stem = name;
        end_in_numbers && TakeWeight(stem, " ").empty())
      return "";
    text = name;
    return weight;
  }

  bool Resemble(std::string_view name, bool is_listed) const {
    if (PlainValue(name).size() < name.size()) return true;
    return !name.starts_with('{') &&
           (have_spaces || name.find(' ') == std::string_view::npos) &&
           (are_numbers || !is_listed || !ParseDecimal(name));
  }

  bool have_colons = false;
  bool have_spaces = false;
  bool are_numbers = false;
  bool end_in_numbers = false;
};

LoadedGraph ReadArrows(const Document& document, const ReadOptions& options) {
  GraphBuilder builder(document, options);
  const LeftNames lefts(document, options);
  LineReader reader(document);
  for (Line line; NextRow(reader, options, line);) {
    const std::optional<ArrowRow> row = SplitAtArrow(line.text);
    if (!row || SplitAtArrow(row->right) || SplitAtArrow(row->left))
      document.Fail(line.number,
                    "expected one edge, as in 'a -- b' or 'a -> b', not ",
                    Quote(line.text));
    const bool backwards =
        row->arrow.front() == '<' && row->arrow.back() != '>';
    const Vertex u = builder.Named(PlainValue(row->left), line.number);
    const auto names = TopLevelParts(row->right, ',');
    // One weight after a list is for all of it.
    std::string_view last = names.size() < 2 ? "" : names.back();
    const std::string_view shared =
        lefts.TakeWeightFrom(last, /*after_colon=*/false);
    for (std::string_view name : names) {
      const std::string_view weight =
          lefts.TakeWeightFrom(name, /*after_colon=*/true);
      if (name.find('[') != std::string_view::npos)
        document.Fail(line.number,
                      "expected names with commas between, or one name and a "
                      "weight, not ",
                      Quote(row->right));
      if (!lefts.Resemble(name, names.size() > 1) &&
          options.numeric_names != false)
        builder.remarks().Doubt(
            line.number, Quote(name),
            " could be a name, but is like none on the left; put it in quotes, "
            "or take it as written with --text-names");
      const Vertex v = builder.Named(PlainValue(name), line.number);
      builder.AddUnnamed(backwards ? v : u, backwards ? u : v,
                         weight.empty() ? shared : weight,
                         row->arrow == "--"    ? GraphBuilder::kEdge
                         : row->arrow == "<->" ? GraphBuilder::kBothWays
                                               : GraphBuilder::kArc,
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

const Format kArrows = {"arrows", "", JudgeArrows, ReadArrows, "comments"};

}  // namespace bix
