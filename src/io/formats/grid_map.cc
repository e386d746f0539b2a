// Grid maps: Moving AI's, with a header of "type", "height", "width" and "map",
// or bare rows. Moving AI's ground ('.', 'G') and swamp ('S') are open. Its
// water ('W') cannot be entered from them, so it is blocked like '@', 'O', 'T'.
// Puzzles add spaces and 'E', which are open, and the one-way cells "<>^v". In
// a grid of 0 and 1, spaced or not, 1 is open.
#include <algorithm>
#include <array>

#include "bix/write.h"
#include "io/flags.h"
#include "io/formats/format.h"
#include "io/graph_builder.h"

namespace bix {
namespace {

constexpr std::string_view kOpenCells = ".GSE <>^v";
constexpr std::string_view kCells = ".GSE <>^v#@OTW";

bool AllCells(std::string_view text) {
  return text.find_first_not_of(kCells) == std::string_view::npos;
}
bool HasSpace(const Line& line) {
  return line.text.find(' ') != std::string_view::npos;
}
bool IsBits(const Line& line) {
  return line.text.find_first_not_of("01 \t,;[]") == std::string_view::npos;
}
std::size_t Indent(const Line& line) {
  return line.text.data() - line.untrimmed.data();
}
std::size_t Reach(const Line& line) { return Indent(line) + line.text.size(); }

// A '#' is a wall, so a line is a comment only if it could not be a row.
bool IsMapComment(const Line& line, bool spaces_are_cells) {
  return line.text[0] == '%' || (line.text[0] == '#' && HasSpace(line) &&
                                 !(spaces_are_cells && AllCells(line.text)));
}

// They are if one of the widest rows has some.
bool SpacesAreCells(const Document& document) {
  std::pair<std::size_t, bool> widest = {0, false};
  LineReader reader(document);
  for (Line line; reader.Next(line);) {
    if (AllCells(line.text))
      widest = std::max(widest, {Reach(line), HasSpace(line)});
  }
  return widest.second;
}

Certainty JudgeMap(const Document& document) {
  LineReader reader(document);
  int rows = 0;
  bool walls = false;
  for (Line line; reader.Next(line);) {
    if (IsMapComment(line, true)) continue;
    if (rows == 0 &&
        Words(Lower(line.text.substr(0, 30))) == Words("type octile"))
      return Certainty::kSure;
    // Rules of '#' alone are how other formats frame a comment.
    if (!AllCells(line.text)) return Certainty::kNo;
    if (line.text.find('.') != std::string_view::npos && !HasSpace(line))
      return Certainty::kSure;
    walls |= line.text.find_first_of("#.") != std::string_view::npos &&
             line.text.size() > 2;
    ++rows;
  }
  return walls && rows > 1 ? Certainty::kLikely : Certainty::kNo;
}

class MapReader {
 public:
  MapReader(const Document& document, const ReadOptions& options)
      : document_(document),
        options_(options),
        builder_(document, options),
        spaces_(SpacesAreCells(document)) {}

  LoadedGraph Read() {
    LineReader reader(document_);
    std::vector<Line> lines;
    for (Line line; reader.Next(line);) {
      if (!IsMapComment(line, spaces_) && (!lines.empty() || !ReadHeader(line)))
        lines.push_back(line);
    }
    if (lines.empty()) document_.Fail(0, "the map has no rows");
    for (std::size_t i = 1; i < lines.size(); ++i) {
      const char* const end = std::to_address(lines[i - 1].untrimmed.end());
      if (lines[i].number > lines[i - 1].number + 1 &&
          Trim({end, lines[i].untrimmed.data()}).empty())
        document_.Fail(lines[i].number - 1,
                       "a blank line parts the map; remove it, or give each "
                       "map a file of its own");
    }
    std::ranges::all_of(lines, IsBits) ? ReadBits(lines) : ReadCells(lines);
    builder_.CheckCount(height_.value_or(lines.size()), std::ssize(lines),
                        "rows", height_line_);

    std::vector<Vertex> blocked;
    for (Vertex v = 0; v < std::ssize(cells_); ++v) {
      if (kOpenCells.find(cells_[v]) == std::string_view::npos)
        blocked.push_back(v);
    }
    const auto rows = static_cast<int>(lines.size());
    const int columns = static_cast<int>(cells_.size()) / rows;
    const std::vector<Edge> barred =
        options_.undirected ? std::vector<Edge>() : Barred(columns);
    if (options_.directed && barred.empty()) document_.Fail(0, kNoDirections);
    LoadedGraph loaded;
    if (is_octile_)
      loaded.notes.emplace_back(
          "a cell has four neighbours here, though Moving AI's maps have "
          "eight");
    loaded.graph = barred.empty()
                       ? Graph::grid(rows, columns, blocked)
                       : Graph::one_way_grid(rows, columns, blocked, barred);
    return loaded;
  }

 private:
  bool ReadHeader(const Line& line) {
    const std::string text = Lower(line.text.substr(0, 60));
    const auto words = Words(text);
    is_octile_ |= words == Words("type octile");
    if (words.size() == 2 && words[0] == "height") {
      height_ = builder_.Count(words[1], kMaxVertices, "rows",
                               height_line_ = line.number);
    } else if (words.size() == 2 && words[0] == "width") {
      width_ = builder_.Count(words[1], kMaxVertices, "columns", line.number);
    }
    return IsOneOf(words[0],
                   words.size() == 2 ? "height width type" : "type map");
  }

  void ReadCells(const std::vector<Line>& lines) {
    const std::size_t indent = Indent(std::ranges::min(lines, {}, Indent));
    const std::int64_t width = width_.value_or(
        spaces_ ? Reach(std::ranges::max(lines, {}, Reach)) - indent
                : lines[0].text.size());
    bool spread_out = spaces_;
    for (const Line& line : lines) {
      std::string row(spaces_
                          ? line.untrimmed.substr(indent, Reach(line) - indent)
                          : line.text);
      if (!AllCells(row))
        document_.Fail(line.number, "column ",
                       row.find_first_not_of(kCells) + 1,
                       " is not a map cell; '.' is open, '#' or '@' blocked");
      // Editors strip the spaces from a row's end.
      if (spaces_ && std::ssize(row) < width) row.resize(width, ' ');
      AddRow(row, width, line.number);
      for (std::size_t i = 0; i < row.size(); ++i)
        spread_out &= (row[i] == ' ') == (i % 2 == 1);
    }
    // As in ". . #", where the spaces only part the cells.
    if (spread_out) std::erase(cells_, ' ');
  }

  void ReadBits(const std::vector<Line>& lines) {
    for (const Line& line : lines) {
      std::string row;
      for (const char c : line.text) {
        if (c == '0' || c == '1') row += c == '1' ? '.' : '#';
      }
      if (row.empty()) document_.Fail(line.number, "this row has no cells");
      width_ = width_.value_or(std::ssize(row));
      AddRow(row, *width_, line.number);
    }
  }

  void AddRow(const std::string& row, std::int64_t width, std::int64_t line) {
    if (std::ssize(cells_) + width > kMaxVertices)
      document_.Fail(line, "the map has more than the limit of ", kMaxVertices,
                     " cells");
    if (std::ssize(row) != width)
      document_.Fail(line, "this row has ", row.size(), " cells, not ", width);
    cells_ += row;
  }

  // A one-way cell is left only as its arrow points, and never entered against
  // it.
  std::vector<Edge> Barred(int columns) const {
    std::vector<Edge> barred;
    const std::array steps = {-1, 1, -columns, columns};
    for (Vertex v = 0; v < std::ssize(cells_); ++v) {
      const std::size_t way = std::string_view("<>^v").find(cells_[v]);
      if (way == std::string_view::npos) continue;
      barred.push_back({v + steps[way], v});
      for (const int step : steps) {
        if (step != steps[way]) barred.push_back({v, v + step});
      }
    }
    return barred;
  }

  const Document& document_;
  const ReadOptions& options_;
  GraphBuilder builder_;
  const bool spaces_;
  std::optional<std::int64_t> height_;
  std::optional<std::int64_t> width_;
  std::int64_t height_line_ = 0;
  bool is_octile_ = false;
  std::string cells_;
};

LoadedGraph ReadMap(const Document& document, const ReadOptions& options) {
  CheckNoAttributes(document.name(), options);
  return MapReader(document, options).Read();
}

}  // namespace

const Format kGridMap = {"map", "map", JudgeMap, ReadMap};

std::string to_map(const Graph& grid) {
  if (grid.rows() == 0 || grid.directed())
    throw InputError(
        "only a grid with no one-way steps can be written as a map");
  std::string map = Cat("type octile\nheight ", grid.rows(), "\nwidth ",
                        grid.columns(), "\nmap\n");
  for (Vertex v = 0; v < grid.vertex_count(); ++v) {
    map += grid.blocked(v) ? '@' : '.';
    if ((v + 1) % grid.columns() == 0) map += '\n';
  }
  return map;
}

}  // namespace bix
