// The formats of the DIMACS and PACE challenges: "p edge N M" or "p N M" with
// lines "e U V [W]", "p sp N M" with arcs "a U V W", and "p tw N M" and the
// like with bare lines "U V". Vertices count from 1, and "c" is a comment.

#include "io/formats/format.h"
#include "io/graph_builder.h"

namespace bix {
namespace {

constexpr std::string_view kComments = "cC#%";

constexpr std::string_view kPaceProblems = "tw td tdp tww cep ds vc";

Certainty JudgeDimacs(const Document& document) {
  LineReader reader(document, kComments);
  Line line;
  const auto words = FirstWords(reader.Next(line) ? line.text : "");
  if (words.size() < 3 || Lower(words[0]) != "p" || !ParseInteger(words[2]))
    return Certainty::kNo;
  if (words.size() > 3) return SureIf(words.size() == 4);
  // "p 4 3" could also be an edge.
  const auto next = FirstWords(reader.Next(line) ? line.text : "");
  return SureIf(ParseInteger(words[1]) &&
                (next.size() == 2 || next.size() == 4 ||
                 (next.size() == 3 && next[0] == "e")));
}

// "n" gives a vertex its weight, and "v" its position: "v [V] X Y", in order.
// "d" and "x" say how the graph was made.
void ReadDescriptor(const std::string& kind,
                    const std::vector<std::string_view>& words,
                    std::int64_t line, Vertex& placed, const Document& document,
                    GraphBuilder& builder) {
  const std::int64_t number =
      words.size() > 1 ? ParseInteger(words[1]).value_or(0) : 0;
  if (kind == "n" && words.size() == 3 && number >= 1 &&
      number <= builder.vertex_count()) {
    builder.attributes().OfVertex(static_cast<Vertex>(number - 1), "weight",
                                  words[2], line);
  } else if (kind == "v" && words.size() >= 3 &&
             placed < builder.vertex_count()) {
    const std::size_t x = words.size() == 4 && number == placed + 1 ? 2 : 1;
    builder.attributes().OfVertex(placed, "x", words[x], line);
    builder.attributes().OfVertex(placed++, "y", words[x + 1], line);
  } else if (kind == "n" || kind == "v") {
    document.Fail(line, "this line '", kind, "' fits no vertex");
  }
}

LoadedGraph ReadDimacs(const Document& document, const ReadOptions& options) {
  GraphBuilder builder(document, options);
  LineReader reader(document, kComments);
  Line header;
  auto problem = FirstWords(reader.Next(header) ? header.text : "");
  const bool untyped = problem.size() == 3;
  if (untyped) problem.insert(problem.begin() + 1, "edge");
  const std::string type =
      problem.size() == 4 && Lower(problem[0]) == "p" ? Lower(problem[1]) : "";
  const bool bare_lines = untyped || IsOneOf(type, kPaceProblems);
  if (!IsOneOf(type, "edge edges col sp") && !IsOneOf(type, kPaceProblems))
    document.Fail(header.number,
                  "expected 'p edge N M', 'p sp N M', 'p tw N M' or 'p N M'");
  builder.Declare(
      builder.Count(problem[2], kMaxVertices, "vertices", header.number), 1);
  const std::int64_t promised =
      builder.Count(problem[3], 2 * kMaxEdges, "edges", header.number);

  std::int64_t found = 0;
  Vertex placed = 0;
  for (Line line; reader.Next(line);) {
    auto words = FirstWords(line.text);
    if (bare_lines && words.size() == 2) words.insert(words.begin(), "e");
    const std::string kind = Lower(words[0]);
    if (IsOneOf(kind, "n v d x")) {
      ReadDescriptor(kind, words, line.number, placed, document, builder);
      continue;
    }
    if ((kind != "e" && kind != "a") || words.size() < 3 || words.size() > 4) {
      document.Fail(line.number, "expected 'e U V' or 'a U V WEIGHT', not ",
                    Quote(line.text));
    }
    builder.AddUnnamed(builder.Numbered(words[1], line.number),
                       builder.Numbered(words[2], line.number),
                       words.size() == 4 ? words[3] : "",
                       kind == "a" ? GraphBuilder::kArc : GraphBuilder::kEdge,
                       line.number);
    ++found;
  }
  builder.ListsEdgesTwice();
  LoadedGraph loaded = builder.Finish();
  // Some published files list each edge twice and count it once.
  const bool listed_twice =
      found == 2 * promised && loaded.graph.edge_count() == promised;
  if (!listed_twice)
    builder.CheckCount(promised, found, "edges", header.number);
  return loaded;
}

}  // namespace

const Format kDimacs = {"dimacs", "dimacs col clq gr", JudgeDimacs, ReadDimacs};

}  // namespace bix
