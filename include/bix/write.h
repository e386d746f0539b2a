// Results as text and pictures, and files that are never half written.
#ifndef BIX_WRITE_H_
#define BIX_WRITE_H_

#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "bix/graph.h"
#include "bix/options.h"
#include "bix/result.h"

#pragma GCC visibility push(default)
namespace bix {

/// One JSON object on one line, with the keys in docs/results.md.
std::string to_json(const Graph& graph, const Result& result);

/// A weight of this graph as an exact decimal, such as "12.5".
std::string format_weight(const Graph& graph, Weight weight);
std::string format_cost(const Graph& graph, Weight cost);

/// The answer's names, with spaces between. A name that could be mistaken, or
/// could command a terminal, is written as a JSON string.
std::string format_path(const Graph& graph, const Result& result);

/// Any text, made safe for a terminal: controls and the like become \uXXXX.
std::string printable(std::string_view text);

/// The coordinate that each step of a valid answer on a cube flips.
std::vector<int> transitions(const Result& result);

/// The same as one word, in base 36: "0" to "9", and then "a" for 10.
std::string packed_transitions(const Result& result);

/// The header of the record tables' CSV, and the row of a valid answer.
inline constexpr std::string_view kRecordsHeader = "n,length,actions,vertices";
std::string to_records_row(const Graph& cube, Kind kind,
                           std::span<const Vertex> path);

/// A grid in the Moving AI map format. Throws InputError for other graphs.
std::string to_map(const Graph& grid);

/// A grid and its answer in box-drawing characters, two columns to a cell.
/// Throws InputError for other graphs.
std::string to_text_art(const Graph& grid, const Result& result);

/// Throws InputError, naming the limit, if the graph is too large to draw.
void check_drawable(const Graph& graph);

/// The answer drawn on its graph. Throws as check_drawable() does.
std::string to_svg(const Graph& graph, const Result& result);

struct PictureOptions {
  /// A line with the graph's name, the answer's length and the upper bound.
  bool caption = true;
  /// By default, something like "the 7-cube" or "a graph of 34 vertices".
  std::string graph_name = {};
};

/// As to_svg(), with options.
std::string draw(const Graph& graph, const Result& result,
                 const PictureOptions& options);

/// Throws InputError if the name promises another format, as "x.png" does.
void check_svg_name(const std::filesystem::path& path);

/// Throws InputError if replace_file() could not write there, or the file is
/// read-only. Leaves any file at `path` as it is.
void check_writable(const std::filesystem::path& path);

/// The same, and also if the file is one that a solve
/// with these options uses, or holds a checkpoint or a ledger.
void check_output(const NamedFile& output, const Options& options);

/// Whether `path` leads to a regular file or to nothing yet, and not to a pipe,
/// a device, or an open descriptor such as /dev/stdout.
bool is_replaceable(const std::filesystem::path& path);

/// Replaces the file in one step, so that after a crash it holds either the
/// old contents or the new. On failure it throws std::system_error, and the old
/// contents stay. Links and permissions are kept. What is not replaceable is
/// written to.
void replace_file(const std::filesystem::path& path, std::string_view contents);

}  // namespace bix
#pragma GCC visibility pop

#endif  // BIX_WRITE_H_
