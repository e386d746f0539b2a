// Adjacency lists: a row for each vertex, "a: b c" or "a: b, c"; or "a b c", as
// networkx writes them.

#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "io/escapes.h"
#include "io/formats/format.h"
#include "io/graph_builder.h"
#include "io/python.h"
#include "io/rows.h"

namespace bix {
namespace {

// A vertex, and then its neighbours.
using ListRow = std::vector<std::string_view>;

// Where a colon ends the first name, or npos. "GO:01" is a name.
std::size_t ColonIn(std::string_view text) {
  const std::size_t colon = text.find(':');
  const bool ends_name = colon != std::string_view::npos && colon > 0 &&
                         (colon + 1 == text.size() ||
                          std::string_view(" \t[").find(text[colon + 1]) !=
                              std::string_view::npos);
  return ends_name ? colon : std::string_view::npos;
}

// networkx writes the program, and then the time.
bool IsFromNetworkx(const Document& document) {
  LineReader reader(document);
  Line line;
  return reader.Next(line) && line.text[0] == '#' && reader.Next(line) &&
         line.text.starts_with("# GMT ");
}

// A tuple, or a name in quotes, is one name.
ListRow SplitNames(std::string_view text, std::string_view separators) {
  constexpr std::size_t kLongestTuple = 200;
  ListRow names;
  while (!(text = Trim(text)).empty()) {
    const std::size_t whole =
        text[0] == '"' || text[0] == '\''
            ? text.substr(0, kLongestTuple).find(text[0], 1) + 1
            : BracketedLength(text.substr(0, kLongestTuple));
    const std::size_t end =
        std::min(text.find_first_of(separators, whole), text.size());
    if (end > 0) names.push_back(Trim(text.substr(0, end)));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return names;
}

class Lists {
 public:
  Lists(const Document& document, const ReadOptions& options)
      : document_(document),
        options_(options),
        is_networkx_(IsFromNetworkx(document)) {
    LineReader reader = Start();
    Line line;
    colons_ = !is_networkx_ && NextRow(reader, options, line) &&
              ColonIn(line.text) != std::string_view::npos;
    // networkx gives every vertex a row, which shows its delimiter.
    for (const std::string_view separators : {" \t", "\t", ",", ";", "|", ""}) {
      if (!is_networkx_) break;
      separators_ = separators;
      if (Survey().closed) break;
    }
  }

  bool colons() const { return colons_; }
  bool is_networkx() const { return is_networkx_; }

  template <class Visit>
  void ForEach(Visit visit) const {
    LineReader reader = Start();
    for (Line line; NextRow(reader, options_, line);)
      visit(Split(line), line.number);
  }

  // Whether some neighbours have rows of their own, and whether all do.
  struct Rows {
    bool linked = false;
    bool closed = true;
  };
  Rows Survey() const {
    absl::flat_hash_set<std::string_view> listed;
    Rows rows;
    LineReader reader = Start();
    for (Line line; NextRow(reader, options_, line);) {
      rows.closed &= listed.insert(Split(line)[0]).second;
      // A table is soon told from a list.
      if (!rows.closed && !colons_) return rows;
    }
    ForEach([&](const ListRow& row, std::int64_t) {
      rows.closed &= row.size() <= listed.size() + 1;
      for (std::size_t i = 1; i < row.size(); ++i) {
        rows.linked |= listed.contains(row[i]);
        rows.closed &= listed.contains(row[i]);
      }
    });
    rows.closed &= rows.linked;
    return rows;
  }

 private:
  LineReader Start() const {
    LineReader reader(document_);
    if (Line program; is_networkx_) reader.Next(program);
    return reader;
  }

  ListRow Split(const Line& line) const {
    const std::size_t colon = ColonIn(line.text);
    if (colons_ && colon == std::string_view::npos)
      document_.Fail(line.number, "expected 'VERTEX: NEIGHBOURS', not ",
                     Quote(line.text));
    std::string_view list =
        colons_ ? Trim(line.text.substr(colon + 1)) : line.text;
    if (list.ends_with(';') || list.ends_with(','))
      list = Trim(list.substr(0, list.size() - 1));
    if (colons_ && list.starts_with('[') &&
        BracketedLength(list) == list.size())
      list = list.substr(1, list.size() - 2);
    if (list.find('{') != std::string_view::npos)
      document_.Fail(line.number,
                     "an adjacency list has no attributes; write an edge list");
    ListRow names = SplitNames(list, separators_.empty() ? "," : separators_);
    if (separators_.empty() && names.size() == 1)
      names = SplitNames(list, " \t");
    if (colons_) names.insert(names.begin(), Trim(line.text.substr(0, colon)));
    if (names.empty()) document_.Fail(line.number, "this row names no vertex");
    return names;
  }

  const Document& document_;
  const ReadOptions& options_;
  const bool is_networkx_;
  bool colons_ = false;
  // If none, commas where a row has them, and otherwise spaces.
  std::string_view separators_;
};

// networkx lists an edge once, at the end whose row comes first.
GraphBuilder::Direction DirectionInNetworkxs(const Lists& lists,
                                             const GraphBuilder& builder) {
  bool looks_back = false;
  lists.ForEach([&](const ListRow& row, std::int64_t) {
    const std::optional<Vertex> u = builder.Find(Unescaped(row[0]));
    for (const std::string_view name : row)
      looks_back |= builder.Find(Unescaped(name)) < u;
  });
  return looks_back ? GraphBuilder::kArc : GraphBuilder::kEdge;
}

LoadedGraph ReadAdjacencyList(const Document& document,
                              const ReadOptions& options) {
  if (HasShowgsTitle(document)) return kShowg.read(document, options);
  GraphBuilder builder(document, options);
  const Lists lists(document, options);
  lists.ForEach([&](const ListRow& row, std::int64_t line) {
    const Vertex known = builder.vertex_count();
    if (builder.Named(Unescaped(row[0]), line) < known &&
        options.format.empty())
      builder.remarks().Doubt(
          line, Quote(row[0]),
          " has a second row; if another graph begins here, give it a file of "
          "its own, or else join the rows with --format adjacency-list");
  });
  const Vertex listed = builder.vertex_count();
  const auto direction = lists.is_networkx()
                             ? DirectionInNetworkxs(lists, builder)
                             : GraphBuilder::kNeighbor;
  lists.ForEach([&](const ListRow& row, std::int64_t line) {
    const Vertex u = builder.Named(Unescaped(row[0]), line);
    const auto add = [&](std::string_view name) {
      builder.Add(u, builder.Named(Unescaped(name), line), {}, direction, line);
    };
    // With no comma to show it, one name may still hold spaces.
    const std::string_view whole =
        row.size() < 3 ? "" : std::string_view(row[1].data(), row.back().end());
    if (builder.Find(whole)) return add(whole);
    std::for_each(row.begin() + 1, row.end(), add);
  });
  if (lists.is_networkx() && builder.vertex_count() > listed)
    document.Fail(
        0,
        "some neighbours have no row, so names with spaces may have been "
        "split; write the list with another delimiter");
  return builder.Finish();
}

// An edge list has two fields in every row, or three.
bool HasUnevenRows(const Document& document) {
  constexpr int kRowsToLookAt = 200;
  LineReader reader(document);
  Line line;
  std::size_t width = 0;
  for (int i = 0; i < kRowsToLookAt && NextRow(reader, {}, line); ++i) {
    const std::size_t words = Words(line.text, " \t,", 4).size();
    if (words > 3 || (std::exchange(width, words) != words && i > 0))
      return true;
  }
  return false;
}

Certainty JudgeAdjacencyList(const Document& document) {
  if (IsFromNetworkx(document) || IsShowgsList(document))
    return Certainty::kSure;
  LineReader reader(document);
  Line line;
  if (!NextRow(reader, {}, line)) return Certainty::kNo;
  const ReadOptions options;
  const Lists lists(document, options);
  if (!lists.colons())
    return HasUnevenRows(document) && lists.Survey().closed &&
                   Judge(kEdgeList, document) == Certainty::kNo
               ? Certainty::kPossible
               : Certainty::kNo;
  const std::string_view vertex = line.text.substr(0, ColonIn(line.text));
  if (vertex.find_first_of(",;\t{", BracketedLength(vertex)) !=
      std::string_view::npos)
    return Certainty::kNo;
  return lists.Survey().linked ? Certainty::kSure : Certainty::kPossible;
}

}  // namespace

const Format kAdjacencyList = {"adjacency-list", "adjlist adj",
                               JudgeAdjacencyList, ReadAdjacencyList,
                               "comments"};

}  // namespace bix
