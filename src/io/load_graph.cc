// Graphs that are made from a name, such as cube:7.
#include <algorithm>
#include <array>

#include "base/text.h"
#include "bix/error.h"
#include "bix/read.h"
#include "io/flags.h"

namespace bix {
namespace {

struct Board {
  std::string_view name;
  Graph (*make)(int rows, int columns);
};

constexpr std::array<Board, 4> kBoards = {
    {{"grid", [](int rows, int columns) { return Graph::grid(rows, columns); }},
     {"torus", Graph::torus},
     {"king", Graph::king},
     {"knight", Graph::knight}}};

const Board* BoardIn(std::string_view spec) {
  const auto* board = std::ranges::find_if(kBoards, [&](const Board& each) {
    return spec.starts_with(Cat(each.name, ":"));
  });
  return board == kBoards.end() ? nullptr : board;
}

int SizeIn(const std::string& spec, std::string_view text) {
  const auto size = ParseInteger(text);
  if (size && *size >= 0 && *size <= kMaxVertices)
    return static_cast<int>(*size);
  const std::string_view board = BoardIn(spec) ? BoardIn(spec)->name : "grid";
  throw InputError(Cat(Quote(spec), " must be cube:D or ", board,
                       ":RxC, such as cube:7 or ", board, ":6x8, with up to ",
                       kMaxVertices, " vertices"));
}

}  // namespace

std::vector<std::string> board_names() {
  std::vector<std::string> names;
  names.reserve(kBoards.size());
  for (const Board& board : kBoards) names.emplace_back(board.name);
  return names;
}

bool is_built_in(std::string_view spec) {
  return spec.starts_with("cube:") || BoardIn(spec) != nullptr;
}

LoadedGraph load_graph(const std::string& spec, const ReadOptions& options) {
  if (!is_built_in(spec)) return read_graph(Source::from_file(spec), options);
  LoadedGraph loaded;
  loaded.format = spec.substr(0, spec.find(':'));
  const std::string_view size =
      std::string_view(spec).substr(loaded.format.size() + 1);
  if (const Board* board = BoardIn(spec)) {
    const std::size_t x = std::min(size.find_first_of("xX"), size.size());
    const int rows = SizeIn(spec, size.substr(0, x));
    loaded.graph = board->make(
        rows, SizeIn(spec, size.substr(std::min(x + 1, size.size()))));
  } else {
    loaded.graph = Graph::cube(SizeIn(spec, size));
  }
  CheckFlags(spec, loaded.format, "", options);
  CheckNoAttributes(spec, options);
  if (options.directed) throw InputError(Cat(spec, ": ", kNoDirections));
  if (!options.format.empty() ||
      (!options.encoding.empty() && !options.side_files))
    throw InputError(Cat(spec, " is no file, so it has no --",
                         options.format.empty() ? "encoding" : "format"));
  return loaded;
}

}  // namespace bix
