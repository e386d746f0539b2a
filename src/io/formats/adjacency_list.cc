// Adjacency lists: a row for each vertex, "a: b c" or "a: b, c"; or "a b c", as
// networkx writes them, which only its comments or a name can show.

#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "io/formats/format.h"
#include "io/graph_builder.h"
#include "io/python.h"

namespace bix {
namespace {

struct ListRow {
  std::string_view vertex;
  std::vector<std::string_view> neighbors;
  std::int64_t line;
};

// Where a colon ends the first name, or npos. "GO:01" is a name.
std::size_t ColonIn(std::string_view text) {
  const std::size_t colon = text.find(':');
  const bool ends_name = colon != std::string_view::npos && colon > 0 &&
                         (colon + 1 == text.size() ||
                          std::string_view(" \t[").find(text[colon + 1]) !=
                              std::string_view::npos);
  return ends_name ? colon : std::string_view::npos;
}

// nauty's showg and listg begin with "Graph 1, order 4."
bool IsNautyTitle(const Line& line) {
  return line.text.starts_with("Graph 1, order ");
}

template <class Visit>
void ForEachList(const Document& document, Visit visit) {
  LineReader reader(document, "#%");
  std::optional<bool> colons;
  for (Line line; reader.NextShort(line);) {
    if (!colons && IsNautyTitle(line)) continue;
    const std::size_t colon = ColonIn(line.text);
    if (!colons) colons = colon != std::string_view::npos;
    if (*colons && colon == std::string_view::npos)
      document.Fail(line.number, "expected 'VERTEX: NEIGHBOURS', not ",
                    Quote(line.text));
    std::string_view list =
        *colons ? Trim(line.text.substr(colon + 1)) : line.text;
    if (list.ends_with(';') || list.ends_with(','))
      list = Trim(list.substr(0, list.size() - 1));
    if (*colons && list.starts_with('[') &&
        BracketedLength(list) == list.size())
      list = list.substr(1, list.size() - 2);
    if (list.find('{') != std::string_view::npos)
      document.Fail(line.number,
                    "an adjacency list has no attributes; write an edge list");
    auto names = list.find(',') != std::string_view::npos ? Words(list, ",")
                                                          : Words(list);
    if (*colons) names.insert(names.begin(), line.text.substr(0, colon));
    if (names.empty()) document.Fail(line.number, "this row names no vertex");
    for (std::string_view& name : names) name = PlainValue(Trim(name));
    visit(ListRow{names[0], {names.begin() + 1, names.end()}, line.number});
  }
}

LoadedGraph ReadAdjacencyList(const Document& document,
                              const ReadOptions& options) {
  GraphBuilder builder(document, options);
  ForEachList(document,
              [&](const ListRow& row) { builder.Named(row.vertex, row.line); });
  ForEachList(document, [&](const ListRow& row) {
    const Vertex u = builder.Named(row.vertex, row.line);
    const auto add = [&](std::string_view name) {
      builder.Add(u, builder.Named(name, row.line), {}, GraphBuilder::kNeighbor,
                  row.line);
    };
    // With no comma to show it, one name may still hold spaces.
    const std::string_view whole =
        row.neighbors.size() < 2 ? ""
                                 : std::string_view(row.neighbors[0].data(),
                                                    row.neighbors.back().end());
    if (builder.Find(whole)) return add(whole);
    std::ranges::for_each(row.neighbors, add);
  });
  return builder.Finish();
}

Certainty JudgeAdjacencyList(const Document& document) {
  Line line;
  // networkx writes the program, and then the time.
  if (LineReader reader(document); reader.Next(line) && line.text[0] == '#' &&
                                   reader.Next(line) &&
                                   line.text.starts_with("# GMT "))
    return Certainty::kSure;
  if (!LineReader(document, "#%").Next(line)) return Certainty::kNo;
  if (IsNautyTitle(line)) return Certainty::kSure;
  if (line.text.substr(0, ColonIn(line.text)).find_first_of(",;\t{") !=
          std::string_view::npos ||
      ColonIn(line.text) == std::string_view::npos)
    return Certainty::kNo;
  absl::flat_hash_set<std::string_view> listed;
  ForEachList(document, [&](const ListRow& row) { listed.insert(row.vertex); });
  bool linked = false;
  ForEachList(document, [&](const ListRow& row) {
    linked |= std::ranges::any_of(row.neighbors, [&](std::string_view name) {
      return listed.contains(name);
    });
  });
  return linked ? Certainty::kSure : Certainty::kPossible;
}

}  // namespace

const Format kAdjacencyList = {"adjacency-list", "adjlist adj",
                               JudgeAdjacencyList, ReadAdjacencyList,
                               /*names_lead=*/true};

}  // namespace bix
