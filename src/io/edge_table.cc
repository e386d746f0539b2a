// Graphs from columns of numbers in memory, under the rules of the readers.
#include <array>
#include <charconv>
#include <utility>

#include "bix/read.h"
#include "io/amounts.h"
#include "io/flags.h"
#include "io/graph_builder.h"

namespace bix {
namespace {

// A column's numbers, as a file would have them.
class Texts {
 public:
  Texts(const Column& column, std::size_t rows, const char* what)
      : column_(column),
        size_(std::visit([](const auto& numbers) { return numbers.size(); },
                         column)) {
    if (size_ != 0 && size_ != rows)
      throw InputError(Cat("there are ", size_, " ", what, ", and not ", rows));
  }

  bool empty() const { return size_ == 0; }

  // Until the next call.
  std::string_view operator[](std::size_t row) {
    return empty()
               ? ""
               : std::visit(
                     [&](const auto& numbers) { return Text(numbers[row]); },
                     column_);
  }

 private:
  static std::string_view Text(const std::string& text) { return text; }

  template <class Number>
  std::string_view Text(Number number) {
    return {
        digits_.data(),
        std::to_chars(digits_.data(), digits_.data() + digits_.size(), number)
            .ptr};
  }

  const Column& column_;
  std::size_t size_;
  std::array<char, 32> digits_ = {};
};

}  // namespace

LoadedGraph make_graph(const EdgeTable& table, const ReadOptions& options) {
  const std::size_t rows = table.sources.size();
  if (table.targets.size() != rows)
    throw InputError(
        Cat("there are ", table.targets.size(), " targets, and not ", rows));
  Texts weights(table.weights, rows, "weights");
  Texts costs(table.costs, rows, "costs");
  const ReadOptions rules = {.unweighted = options.unweighted,
                             .undirected = options.undirected,
                             .directed = options.directed,
                             .multigraph = options.multigraph,
                             .cost = costs.empty() ? "" : "cost"};
  const Document document({"edges", ""});
  CheckFlags(document.name(), "table", "", rules);
  GraphBuilder builder(document, rules);
  builder.Declare(
      builder.Count(Cat(table.vertex_count), kMaxVertices, "vertices", 0), 0);
  builder.Reserve(rows);
  for (std::size_t row = 0; row < rows; ++row) {
    const auto [low, high] =
        std::minmax(table.sources[row], table.targets[row]);
    const auto line = static_cast<std::int64_t>(row + 1);
    if (low < 0 || high >= table.vertex_count)
      document.Fail(line, "the graph has no vertex ", low < 0 ? low : high);
    builder.Add(table.sources[row], table.targets[row],
                {weights[row], costs[row]},
                table.matrix ? GraphBuilder::kEntry : GraphBuilder::kRow, line);
  }
  LoadedGraph loaded = builder.Finish();
  loaded.format = "table";
  return loaded;
}

LoadedGraph weigh_vertices(LoadedGraph loaded, const Column& weights) {
  const Document document({"the vertex weights", ""});
  std::vector<std::optional<Decimal>> numbers(loaded.graph.vertex_count());
  Texts texts(weights, numbers.size(), "vertex weights");
  for (std::int64_t v = 0; v < std::ssize(numbers); ++v) {
    if (const std::string_view text = texts[v]; !text.empty())
      numbers[v] = ParseAmount(text, "weight", document, v + 1);
  }
  WeighVertices(numbers, document, loaded);
  return loaded;
}

}  // namespace bix
