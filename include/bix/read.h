// Reading graphs and conflicts; docs/formats.md has the formats.
// Every function throws InputError, naming the source and line, for input that
// is unreadable, malformed, ambiguous or past the limits.
#ifndef BIX_READ_H_
#define BIX_READ_H_

#include <cstdint>
#include <filesystem>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "bix/graph.h"
#include "bix/problem.h"
#include "bix/result.h"
#include "bix/solution.h"

#pragma GCC visibility push(default)
namespace bix {

/// Of a packed file, once it is unpacked.
inline constexpr std::int64_t kMaxFileBytes = std::int64_t{1} << 30;
/// Of a row in an edge list, adjacency list or matrix.
inline constexpr std::int64_t kMaxRowBytes = 1 << 20;

/// The bytes of a file, in any encoding, and the name that messages call it
/// by. The name's extension helps to detect the format.
struct Source {
  std::string name;
  std::string bytes;

  static Source from_file(const std::filesystem::path& path);
  static Source from_stream(std::istream& stream, std::string name);
};

struct ReadOptions {
  /// One of graph_formats(), or empty to detect it.
  std::string format = {};
  /// Ignore the file's weights.
  bool unweighted = false;
  /// Take arcs as edges. An arc and an equal reverse are one edge.
  bool undirected = false;
  /// For edge lists that leave it in doubt: whether the first row is a header,
  /// and whether "1,250" has a decimal comma.
  std::optional<bool> header = {};
  std::optional<bool> decimal_comma = {};
  /// Take each edge as an arc, in the order of its ends. A file that has arcs
  /// of its own needs no option, and keeps any edges beside them.
  bool directed = false;
  /// The column or attribute that holds the weights, and an edge list's columns
  /// for the two ends. A column has a name, or a number from 1.
  std::string weight = {};
  std::string source_column = {};
  std::string target_column = {};
  /// For files that leave it in doubt: whether "2.0" names the vertex 2, and
  /// whether a row such as "#a,b" is a comment.
  std::optional<bool> numeric_names = {};
  std::optional<bool> comments = {};
  /// Keep loops and repeated edges in Graph::links(), in the order read. Set it
  /// for a problem that uses_links().
  bool multigraph = false;
  /// The column or attribute that holds the links' costs. It sets `multigraph`,
  /// and is taken for the weights only if `weight` names it too. Numbers that
  /// a format gives no name are called "weight".
  std::string cost = {};
  /// The attribute that holds the vertices' weights.
  std::string vertex_weight = {};
  /// Such as "windows-1252", or empty for UTF-8 or what a byte-order mark says.
  std::string encoding = {};
  /// The options are also for a file of conflicts or of vertex weights. Without
  /// this, read_graph() refuses any that the graph's format has no use for.
  bool side_files = false;
  /// For load_vertex_weights(): the column that holds them.
  std::string vertex_weight_column = {};
};

struct LoadedGraph {
  Graph graph;
  std::string format;
  std::int64_t loops_dropped = 0;
  std::int64_t repeats_dropped = 0;
  /// What the reader skipped or assumed, for the user to see.
  std::vector<std::string> notes;
  /// Numbers that go unused, or are rounded. Each is a sentence, which names
  /// any flag that settles it.
  std::vector<std::string> warnings = {};
  /// Whether the file had arcs, which were taken as edges because each had a
  /// reverse.
  bool arcs_paired = false;
  /// What an orienteering file asks of an answer; see problem_for().
  std::optional<Vertex> depot = {};
  std::optional<Weight> budget = {};
};

/// The problem, with the conditions that the file states. The answer starts at
/// the depot, or visits it if it has another start. A budget of the problem's
/// own replaces the file's.
Problem problem_for(const LoadedGraph& loaded, Problem problem);

/// The graph's warnings, and any reason why this result may be a surprise.
std::vector<std::string> warnings_for(const LoadedGraph& loaded,
                                      const Result& result);

std::vector<std::string> graph_formats();

LoadedGraph read_graph(const Source& source, const ReadOptions& options = {});

/// The graphs that are made from "NAME:RxC", such as "grid" and "knight".
std::vector<std::string> board_names();

/// Whether `spec` begins as "cube:D" or a board's "NAME:RxC" does.
bool is_built_in(std::string_view spec);

/// Takes one of those names, or the path of a file.
LoadedGraph load_graph(const std::string& spec,
                       const ReadOptions& options = {});

/// Numbers, to be taken as a file's are. A floating-point one stands for the
/// shortest decimal that gives it back, so 0.1 is a tenth. An empty text is no
/// number.
using Column = std::variant<std::vector<std::string>, std::vector<std::int64_t>,
                            std::vector<double>, std::vector<float>>;

/// An edge list in memory. Each column is empty, or has a row for every edge.
struct EdgeTable {
  std::int64_t vertex_count = 0;
  std::vector<Vertex> sources = {};
  std::vector<Vertex> targets = {};
  Column weights = {};
  Column costs = {};
  /// The rows are a matrix's entries, and so are arcs unless it is symmetric.
  bool matrix = false;
};

/// As read_graph() would read it, under `directed`, `undirected`, `unweighted`
/// and `multigraph`. Errors count the rows from 1.
LoadedGraph make_graph(const EdgeTable& table, const ReadOptions& options = {});

/// Where a table has its edges, in columns from 0.
struct TableColumns {
  std::size_t source = 0;
  std::size_t target = 1;
  std::optional<std::size_t> weight = {};
  std::optional<std::size_t> cost = {};
  /// Whether a column says that the rows are arcs.
  bool directed = false;
  std::vector<std::string> warnings = {};
};

/// As read_graph() would find them, from a header and the first rows.
TableColumns find_columns(const std::vector<std::string>& names,
                          const std::vector<std::vector<std::string>>& rows,
                          const ReadOptions& options = {});

/// An edge's or a vertex's attributes, each a name and a value.
using AttributeList = std::vector<std::pair<std::string, std::string>>;

/// What becomes of attributes that are no weight or cost.
struct OtherAttributes {
  /// Of numbers that go unused.
  std::vector<std::string> edge_warnings = {};
  std::vector<std::string> vertex_warnings = {};
  /// One for each vertex, or none.
  std::vector<Position> positions = {};
};

/// As read_graph() would treat them.
OtherAttributes read_attributes(const std::vector<AttributeList>& edges,
                                const std::vector<AttributeList>& vertices);

/// Gives the graph a weight for each vertex.
LoadedGraph weigh_vertices(LoadedGraph loaded, const Column& weights);

/// A file that may hold many graphs, one to a line, in graph6, sparse6 or
/// digraph6. It keeps little more than a line in memory, and has no limit on
/// their number. Any other file is one graph.
class GraphStream {
 public:
  explicit GraphStream(const std::filesystem::path& path);
  /// The stream must outlive it.
  GraphStream(std::istream& stream, std::string name);
  GraphStream(const GraphStream&) = delete;
  GraphStream& operator=(const GraphStream&) = delete;
  ~GraphStream();

  /// Whether it holds more than one graph.
  bool several() const;
  /// The next graph, for read_graph(), which any thread may then call.
  std::optional<Source> next();

 private:
  class Lines;
  std::unique_ptr<Lines> lines_;
};

/// Reads two vertex names a line: the earlier, then the later.
std::vector<Conflict> read_conflicts(const Source& source, const Graph& graph);

struct LoadedConflicts {
  std::vector<Conflict> conflicts;
  std::vector<std::string> notes;
  std::vector<std::string> warnings;
};

/// The same, under `header`, `comments`, `numeric_names` and `encoding` of the
/// options.
LoadedConflicts load_conflicts(const Source& source, const Graph& graph,
                               const ReadOptions& options);

/// Gives the graph the weights in a table of vertices, under the same options,
/// `decimal_comma` and `vertex_weight_column`. Any other vertex weighs 0.
LoadedGraph load_vertex_weights(const Source& source, LoadedGraph loaded,
                                const ReadOptions& options = {});

/// The least weight of this graph that is not below a decimal such as "12.5";
/// or nothing, if the text is not a number from 0 up.
std::optional<Weight> parse_weight(const Graph& graph, std::string_view text);
/// Likewise, the greatest cost that is not above it.
std::optional<Weight> parse_budget(const Graph& graph, std::string_view text);

}  // namespace bix
#pragma GCC visibility pop

#endif  // BIX_READ_H_
