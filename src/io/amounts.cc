#include "io/amounts.h"

#include <algorithm>
#include <utility>

namespace bix {
namespace {

std::optional<std::vector<Weight>> UnitsIfTheyFit(
    std::span<const Decimal> numbers, int decimals, Rounding rounding) {
  std::vector<Weight> units;
  units.reserve(numbers.size());
  Weight room = kMaxTotalWeight;
  for (const Decimal& number : numbers) {
    room -= units.emplace_back(
        Scaled(number, decimals, rounding).value_or(kMaxTotalWeight + 1));
    if (room < 0) return std::nullopt;
  }
  return units;
}

}  // namespace

Decimal ParseAmount(std::string_view text, std::string_view what,
                    const Document& document, std::int64_t line) {
  const std::optional<Decimal> number = ParseDecimal(text);
  if (number && !number->negative) return *number;
  document.Fail(line, "the ", what, " ", Quote(text),
                number ? " is negative" : " is not a number");
}

Amounts ScaleForSum(std::span<const Decimal> numbers, std::string_view what,
                    const Document& document,
                    std::vector<std::string>& warnings, Rounding rounding) {
  int written = 0;
  for (const Decimal& number : numbers)
    written = std::max(written, -number.exponent);
  for (int decimals = std::min(written, kMaxDecimals); decimals >= 0;
       --decimals) {
    std::optional<std::vector<Weight>> units =
        UnitsIfTheyFit(numbers, decimals, rounding);
    if (!units) continue;
    if (decimals < written || std::ranges::any_of(numbers, &Decimal::too_long))
      warnings.push_back(Cat("the ", what, " are rounded to ", decimals,
                             " decimals, so as to be summed exactly"));
    return {std::move(*units), decimals};
  }
  document.Fail(0, "the ", what,
                " are too large: together they may sum to 2e18");
}

void WeighVertices(std::span<const std::optional<Decimal>> weights,
                   const Document& document, LoadedGraph& loaded) {
  const Graph& graph = loaded.graph;
  std::vector<Decimal> numbers;
  std::vector<Vertex> missing;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    numbers.push_back(weights[v].value_or(Decimal{.digits = 0}));
    if (!weights[v] && !graph.blocked(v)) missing.push_back(v);
  }
  if (!missing.empty()) {
    loaded.notes.push_back(
        Cat("vertex ", Quote(graph.name(missing[0])),
            missing.size() > 1 ? Cat(" and ", missing.size() - 1, " more have")
                               : " has",
            " no weight in ", document.name(), ", which counts as 0"));
  }
  try {
    // The edges share the scale, and the room.
    const auto links = graph.links();
    for (const Link& link : *links) {
      if (graph.weighted()) numbers.push_back({link.weight, -graph.decimals()});
    }
  } catch (const InputError& error) {
    document.Fail(0, error.what());
  }
  auto [units, decimals] =
      ScaleForSum(numbers, "weights", document, loaded.warnings);
  units.resize(graph.vertex_count());
  loaded.graph = graph.with_vertex_weights(std::move(units), decimals);
}

}  // namespace bix
