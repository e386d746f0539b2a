// Edges as Python prints them: "(1, 2)", "('a', 'b', 2.5)" or "[1, 2]", on
// lines of their own or in one list.

#include <algorithm>

#include "io/escapes.h"
#include "io/formats/format.h"
#include "io/graph_builder.h"
#include "io/python.h"

namespace bix {
namespace {

// Calls `visit` with each outermost pair of brackets, and its line.
template <class Visit>
void ForEachTuple(const Document& document, Visit visit) {
  Line first;
  if (!LineReader(document, "#/").Next(first)) return;
  std::string_view rest =
      Trim(document.text().substr(first.text.data() - document.text().data()));
  const bool in_a_list = rest.starts_with('[') &&
                         BracketedLength(rest) == rest.size() &&
                         BracketedLength(Trim(rest.substr(1))) > 0;
  if (in_a_list) rest = rest.substr(1, rest.size() - 2);
  for (std::int64_t line = first.number; !rest.empty();) {
    std::size_t length = 1;
    if (rest[0] == '#') {
      length = std::min(rest.find('\n'), rest.size());
    } else if (std::string_view(", \t\n").find(rest[0]) ==
               std::string_view::npos) {
      length = rest[0] == '{' ? 0 : BracketedLength(rest);
      if (length == 0)
        document.Fail(line, "expected an edge such as '(1, 2)', not ",
                      Quote(rest));
      document.CheckLength(length, line);
      visit(rest.substr(0, length), line, in_a_list);
    }
    line += std::ranges::count(rest.substr(0, length), '\n');
    rest.remove_prefix(length);
  }
}

LoadedGraph ReadTuples(const Document& document, const ReadOptions& options) {
  GraphBuilder builder(document, options);
  ForEachTuple(document, [&](std::string_view tuple, std::int64_t line,
                             bool /*in_a_list*/) {
    const auto items = ItemsOf(tuple);
    if (items.size() < 2 || items.size() > 3)
      document.Fail(
          line, "an edge has two vertices and perhaps a weight, but this is ",
          Quote(tuple));
    const Vertex u = builder.Named(Unescaped(items[0]), line);
    const Vertex v = builder.Named(Unescaped(items[1]), line);
    builder.Add(u, v,
                items.size() == 2 ? EdgeValues()
                : items[2].starts_with('{')
                    ? builder.attributes().OfEdge(items[2])
                    : builder.attributes().OfUnnamed(PlainValue(items[2])),
                GraphBuilder::kRow, line);
  });
  return builder.Finish();
}

// Two on every line are an edge list whose vertices are tuples.
Certainty JudgeTuples(const Document& document) {
  std::int64_t last_line = 0;
  int on_line = 2;
  bool in_pairs = true;
  bool edges = true;
  bool like_a_matrix = true;
  ForEachTuple(
      document, [&](std::string_view tuple, std::int64_t line, bool in_a_list) {
        if (std::exchange(last_line, line) != line)
          in_pairs &= std::exchange(on_line, 0) == 2;
        ++on_line;
        in_pairs &= !in_a_list;
        like_a_matrix &= tuple[0] == '[' && ItemsOf(tuple).size() == 3;
        edges &= ItemsOf(tuple).size() == 2 || ItemsOf(tuple).size() == 3;
      });
  if (!edges || (in_pairs && on_line == 2)) return Certainty::kNo;
  return like_a_matrix ? Certainty::kLikely : Certainty::kSure;
}

}  // namespace

const Format kTuples = {"tuples", "", JudgeTuples, ReadTuples};

}  // namespace bix
