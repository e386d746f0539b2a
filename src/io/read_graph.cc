#include <algorithm>

#include "bix/read.h"
#include "graph/edges.h"
#include "io/attributes.h"
#include "io/detect.h"
#include "io/doubts.h"

namespace bix {
namespace {

LoadedGraph ReadAs(const Format& format, const Document& document,
                   const ReadOptions& options) {
  Remarks remarks;
  LoadedGraph loaded = format.read(document, options);
  if (&format == &kGridMap) CheckNoAttributes(document.name(), options);
  loaded.format = format.name;
  DoubtGraph(document, options, loaded, remarks);
  if (format.names_lead && !options.comments)
    DoubtComments(
        document,
        [&](std::string_view name) {
          return loaded.graph.find(name).has_value();
        },
        remarks);
  remarks.MoveTo(loaded);
  return loaded;
}

// A flag is advised only if it has been tried, and gave a graph with no doubts.
std::string Advice(const Format& format, const Document& document,
                   const ReadOptions& options) {
  // An error in a large file should not take many readings.
  constexpr std::size_t kMostBytesToTry = 16 << 20;
  if (document.text().size() > kMostBytesToTry) return "";
  const auto reads = [&](const Format& as, const ReadOptions& with) {
    try {
      const LoadedGraph loaded = ReadAs(as, document, with);
      // A misreading tends to give edges that do not meet.
      return loaded.warnings.empty() &&
             HighestDegree(loaded.graph) >=
                 std::clamp<std::int64_t>(loaded.graph.edge_count(), 1, 2);
    } catch (const InputError&) {
      return false;
    }
  };
  for (const Format* other : Alternatives(document, format)) {
    if (reads(*other, options))
      return Cat("; it can be read with --format ", other->name);
  }
  ReadOptions changed = options;
  changed.comments = false;
  if (!options.comments && reads(format, changed))
    return "; it can be read with --no-comments";
  // A matrix may have -1 for no edge.
  if (&format == &kAdjacencyMatrix) return "";
  changed = options;
  changed.unweighted = true;
  return options.weight.empty() && !options.unweighted && reads(format, changed)
             ? "; it can be read without weights, with --unweighted"
             : "";
}

}  // namespace

LoadedGraph read_graph(const Source& source, const ReadOptions& options) {
  const Document document(source);
  if (Trim(document.text()).empty()) document.Fail(0, "the file is empty");
  if (options.source_column.empty() != options.target_column.empty())
    throw InputError("name the columns of both ends, or of neither");
  Remarks remarks = document.remarks();
  // Only an edge list has columns to name.
  const Format& format = !options.format.empty() ? FormatNamed(options.format)
                         : !options.source_column.empty()
                             ? kEdgeList
                             : Detect(document, remarks);
  try {
    LoadedGraph loaded = ReadAs(format, document, options);
    remarks.MoveTo(loaded);
    return loaded;
  } catch (const InputError& error) {
    throw InputError(error.what() + Advice(format, document, options));
  }
}

}  // namespace bix
