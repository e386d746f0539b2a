// What nauty's showg and listg print: "Graph 1, order 4.", or with -q only the
// number; and then lists "0 : 1 2;", which may run over lines, or a matrix (-a,
// -A), or the two counts and pairs of vertices (-e). With -t, a matrix or the
// lists have only the upper triangle.
#include <algorithm>
#include <array>
#include <span>

#include "io/formats/format.h"
#include "io/graph_builder.h"

namespace bix {
namespace {

// The N of "Graph K, order N.", or nothing.
std::string_view OrderInTitle(std::string_view line) {
  const auto words = Words(line, " ,.", 5);
  return words.size() == 4 && words[0] == "Graph" && words[2] == "order"
             ? words[3]
             : "";
}

class ShowgReader {
 public:
  ShowgReader(const Document& document, const ReadOptions& options)
      : document_(document), builder_(document, options) {}

  LoadedGraph Read() {
    LineReader reader(document_, "#%");
    Line title;
    reader.Next(title);
    for (Line line; reader.Next(line); lines_.push_back(line)) {
      if (!OrderInTitle(line.text).empty())
        document_.Fail(line.number,
                       "a second graph begins here; give bix the graph6 file "
                       "to solve them all");
    }
    std::string_view order = OrderInTitle(title.text);
    if (const auto counts = FirstWords(title.text);
        order.empty() && !counts.empty()) {
      order = counts[0];
      if (counts.size() > 1) lines_.insert(lines_.begin(), title);
    }
    order_ = static_cast<Vertex>(
        builder_.Count(order, kMaxVertices, "vertices", title.number));
    builder_.Declare(order_, 0);
    const std::string_view first = lines_.empty() ? "" : lines_[0].text;
    const auto words = FirstWords(first);
    if (first.find(':') != std::string_view::npos) {
      ReadLists();
    } else if (words.size() == 2 && words[0] == order && order_ > 1) {
      ReadPairs();
    } else {
      ReadMatrix();
    }
    return builder_.Finish();
  }

 private:
  struct Pair {
    std::string_view u;
    std::string_view v;
    std::int64_t line;
  };

  void ReadLists() {
    std::vector<Pair> pairs;
    std::string_view u;
    std::int64_t rows = 0;
    for (const Line& line : lines_) {
      const std::size_t colon = line.text.find(':');
      if ((colon == std::string_view::npos) == u.empty())
        document_.Fail(line.number, "expected 'VERTEX : NEIGHBOURS;', not ",
                       Quote(line.text));
      if (u.empty()) {
        u = Trim(line.text.substr(0, colon));
        if (rows++ == 0) NumberFrom(ParseInteger(u).value_or(0), line.number);
      }
      for (const std::string_view v :
           Words(line.text.substr(colon + 1), " \t;"))
        pairs.push_back({u, v, line.number});
      if (line.text.ends_with(';')) u = "";
    }
    builder_.CheckCount(order_, rows - (u.empty() ? 0 : 1), "whole rows", 0);
    Add(pairs, GraphBuilder::kNeighbor);
  }

  // A graph's pairs all rise. A digraph's may too, and then nothing shows it.
  void ReadPairs() {
    std::vector<Pair> pairs;
    std::int64_t highest = 0;
    for (const Line& line : std::span(lines_).subspan(1)) {
      const auto words = Words(line.text);
      if (words.size() % 2 != 0)
        document_.Fail(line.number, "the last edge has only one end");
      for (std::size_t i = 0; i < words.size(); ++i) {
        highest = std::max(highest, ParseInteger(words[i]).value_or(0));
        if (i % 2 == 1) pairs.push_back({words[i - 1], words[i], line.number});
      }
    }
    const Line& counts = lines_[0];
    builder_.CheckCount(builder_.Count(FirstWords(counts.text)[1],
                                       2 * kMaxEdges, "edges", counts.number),
                        std::ssize(pairs), "edges", counts.number);
    NumberFrom(std::max<std::int64_t>(highest - order_ + 1, 0), counts.number);
    Add(pairs, GraphBuilder::kRow);
  }

  void ReadMatrix() {
    const bool half = std::ssize(lines_) == order_ - 1 &&
                      (order_ < 2 || Bits(lines_[0]).size() == lines_.size());
    if (!half) builder_.CheckCount(order_, std::ssize(lines_), "rows", 0);
    for (Vertex u = 0; u < std::ssize(lines_); ++u) {
      const std::string bits = Bits(lines_[u]);
      const Vertex first = half ? u + 1 : 0;
      builder_.CheckCount(order_ - first, std::ssize(bits), "columns here",
                          lines_[u].number);
      for (Vertex v = first; v < order_; ++v) {
        if (bits[v - first] == '1')
          builder_.Add(u, v, {},
                       half ? GraphBuilder::kRow : GraphBuilder::kEntry,
                       lines_[u].number);
      }
    }
  }

  std::string Bits(const Line& line) const {
    if (line.text.find_first_not_of("01 \t") != std::string_view::npos)
      document_.Fail(line.number, "expected a row of 0 and 1, not ",
                     Quote(line.text));
    std::string bits(line.text);
    std::erase_if(bits, [](char c) { return c < '0'; });
    return bits;
  }

  // As -o sets it.
  void NumberFrom(std::int64_t first, std::int64_t line) {
    if (first < 0 || first > kMaxVertices)
      document_.Fail(line, "the vertices cannot be numbered from ", first);
    builder_.Declare(order_, static_cast<int>(first));
  }

  void Add(const std::vector<Pair>& pairs, GraphBuilder::Direction if_rising) {
    const bool rising = std::ranges::all_of(pairs, [](const Pair& pair) {
      return ParseInteger(pair.u) <= ParseInteger(pair.v);
    });
    for (const auto& [u, v, line] : pairs)
      builder_.Add(builder_.Numbered(u, line), builder_.Numbered(v, line), {},
                   rising ? if_rising : GraphBuilder::kEntry, line);
  }

  const Document& document_;
  GraphBuilder builder_;
  // Below the title.
  std::vector<Line> lines_;
  Vertex order_ = 0;
};

LoadedGraph ReadShowg(const Document& document, const ReadOptions& options) {
  return ShowgReader(document, options).Read();
}

std::array<Line, 2> FirstTwoLines(const Document& document) {
  LineReader reader(document, "#%");
  std::array<Line, 2> lines;
  for (Line& line : lines) {
    if (!reader.Next(line)) line = {};
  }
  return lines;
}

// Without a title, its lists, unspaced rows and pairs still look like nothing
// else.
Certainty JudgeShowg(const Document& document) {
  const auto [first, second] = FirstTwoLines(document);
  if (!OrderInTitle(first.text).empty()) return Certainty::kSure;
  const auto counts = FirstWords(first.text);
  const auto words = FirstWords(second.text);
  if (counts.empty() || counts.size() > 2 || !ParseInteger(counts[0]))
    return Certainty::kNo;
  const bool fits = counts.size() == 1
                        ? words.size() == 1 ||
                              second.text.find(" :") != std::string_view::npos
                        : words.size() > 3 && second.text.starts_with(Cat(
                                                  words[0], " ", words[1], "  ",
                                                  words[2], " ", words[3]));
  return SureIf(fits && ReadShowg(document, {}).graph.edge_count() > 0);
}

}  // namespace

bool HasShowgsTitle(const Document& document) {
  return !OrderInTitle(FirstTwoLines(document)[0].text).empty();
}

bool IsShowgsList(const Document& document) {
  return HasShowgsTitle(document) &&
         FirstTwoLines(document)[1].text.find(':') != std::string_view::npos;
}

const Format kShowg = {"showg", "listg", JudgeShowg, ReadShowg};

}  // namespace bix
