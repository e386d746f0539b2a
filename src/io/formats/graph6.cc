// nauty's graph6, digraph6 and sparse6 (formats.txt, by Brendan McKay). Each
// character is 63 plus six bits. After the number of vertices, graph6 has the
// upper triangle of the adjacency matrix, column by column, digraph6 all of it,
// row by row, and sparse6 has a list of edges.
#include <algorithm>
#include <bit>

#include "io/formats/format.h"
#include "io/graph_builder.h"

namespace bix {
namespace {

bool AllSixBit(std::string_view text) {
  return !text.empty() &&
         std::ranges::all_of(text, [](char c) { return c >= '?' && c <= '~'; });
}

class SixBits {
 public:
  explicit SixBits(std::string_view text) : text_(text) {}

  std::int64_t left() const { return 6 * std::ssize(text_) - position_; }

  // From a whole character on.
  std::int64_t ones_left() const {
    std::int64_t ones = 0;
    for (const char c : text_.substr(position_ / 6))
      ones += std::popcount<unsigned>(c - '?');
    return ones;
  }

  // Past the end, every bit is zero.
  std::int64_t Take(int count) {
    std::int64_t value = 0;
    for (int i = 0; i < count; ++i, ++position_) {
      value =
          2 * value +
          (left() > 0 ? (text_[position_ / 6] - '?') >> (5 - position_ % 6) & 1
                      : 0);
    }
    return value;
  }

  std::int64_t TakeVertexCount() {
    const int marks = text_.starts_with("~~")  ? 2
                      : text_.starts_with('~') ? 1
                                               : 0;
    Take(6 * marks);
    return Take(marks == 0 ? 6 : 18 * marks);
  }

 private:
  std::string_view text_;
  std::int64_t position_ = 0;
};

// The first line, without the optional header.
Line FirstGraph(const Document& document) {
  Line line;
  LineReader reader(document, "#%");
  reader.Next(line);
  line.text = WithoutNautyHeader(line.text);
  if (line.text.empty()) reader.Next(line);
  return line;
}

// Checks that the file holds one graph, and reads its number of vertices.
SixBits Open(const Document& document, const Line& line, std::string_view data,
             GraphBuilder& builder, std::int64_t& count) {
  if (!AllSixBit(data))
    document.Fail(line.number, "expected characters from '?' to '~'");
  LineReader reader(document, "#%");
  for (Line other; reader.Next(other);) {
    if (other.number > line.number) {
      document.Fail(other.number,
                    "the file holds more than one graph, and only a solve in "
                    "one process takes several");
    }
  }
  SixBits bits(data);
  count = builder.Count(Cat(bits.TakeVertexCount()), kMaxVertices, "vertices",
                        line.number);
  if (bits.left() < 0)
    document.Fail(line.number, "the number of vertices is cut short");
  builder.Declare(count, 0);
  return bits;
}

bool Fits(const SixBits& bits, std::int64_t count, bool directed) {
  return count <= kMaxVertices &&
         bits.left() ==
             ((directed ? count * count : count * (count - 1) / 2) + 5) / 6 * 6;
}

bool IsMatrix(std::string_view text, bool directed) {
  if (!AllSixBit(text)) return false;
  SixBits bits(text);
  const std::int64_t count = bits.TakeVertexCount();
  return Fits(bits, count, directed);
}

bool IsSparse6(std::string_view text) {
  return text.starts_with(':') && AllSixBit(text.substr(1));
}
bool IsDigraph6(std::string_view text) {
  return text.starts_with('&') && IsMatrix(text.substr(1), true);
}

Certainty JudgeGraph6(const Document& document) {
  const Line line = FirstGraph(document);
  if (!IsMatrix(line.text, false)) return Certainty::kNo;
  // A one-word title can pass for a graph, but the lines below it cannot.
  LineReader reader(document, "#%");
  for (Line other; reader.Next(other);) {
    if (other.number > line.number && !AllSixBit(other.text))
      return Certainty::kNo;
  }
  return Certainty::kSure;
}

Certainty JudgeDigraph6(const Document& document) {
  return SureIf(IsDigraph6(FirstGraph(document).text));
}

template <bool kDirected>
LoadedGraph ReadSixBitMatrix(const Document& document,
                             const ReadOptions& options) {
  GraphBuilder builder(document, options);
  const Line line = FirstGraph(document);
  if (kDirected && !line.text.starts_with('&'))
    document.Fail(line.number, "digraph6 begins with '&'");
  std::int64_t count = 0;
  SixBits bits =
      Open(document, line, line.text.substr(kDirected ? 1 : 0), builder, count);
  if (!Fits(bits, count, kDirected))
    document.Fail(line.number, "the line has the wrong length for ", count,
                  " vertices");
  builder.Count(Cat(bits.ones_left()), (kDirected ? 2 : 1) * kMaxEdges, "edges",
                line.number);
  for (Vertex u = 0; u < count; ++u) {
    for (Vertex v = 0; v < (kDirected ? count : u); ++v) {
      if (bits.Take(1) != 0)
        builder.Add(u, v, {},
                    kDirected ? GraphBuilder::kArc : GraphBuilder::kSymmetric,
                    line.number);
    }
  }
  return builder.Finish();
}

Certainty JudgeSparse6(const Document& document) {
  return SureIf(IsSparse6(FirstGraph(document).text));
}

LoadedGraph ReadSparse6(const Document& document, const ReadOptions& options) {
  GraphBuilder builder(document, options);
  const Line line = FirstGraph(document);
  if (!line.text.starts_with(':'))
    document.Fail(line.number, "sparse6 begins with ':'");
  std::int64_t count = 0;
  SixBits bits = Open(document, line, line.text.substr(1), builder, count);
  const int width = static_cast<int>(
      std::bit_width<std::uint64_t>(std::max<std::int64_t>(count - 1, 0)));
  // Padding either is too short for an entry, or moves past the last vertex.
  for (std::int64_t v = 0; bits.left() > width;) {
    v += bits.Take(1);
    const std::int64_t u = bits.Take(width);
    if (u > v) {
      v = u;
    } else if (v < count) {
      builder.Add(static_cast<Vertex>(u), static_cast<Vertex>(v), {},
                  GraphBuilder::kSymmetric, line.number);
    }
  }
  return builder.Finish();
}

}  // namespace

std::string_view WithoutNautyHeader(std::string_view line) {
  for (const std::string_view header :
       {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
    if (line.starts_with(header)) line.remove_prefix(header.size());
  }
  return line;
}

bool IsNautyGraph(std::string_view line) {
  return IsMatrix(line, false) || IsSparse6(line) || IsDigraph6(line);
}

const Format kDigraph6 = {"digraph6", "d6 digraph6", JudgeDigraph6,
                          ReadSixBitMatrix<true>};
const Format kGraph6 = {"graph6", "g6 graph6", JudgeGraph6,
                        ReadSixBitMatrix<false>};
const Format kSparse6 = {"sparse6", "s6 sparse6", JudgeSparse6, ReadSparse6};

}  // namespace bix
