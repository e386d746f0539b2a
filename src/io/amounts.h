// Weights and costs, from decimals as written to whole numbers that can be
// summed exactly.
#ifndef BIX_IO_AMOUNTS_H_
#define BIX_IO_AMOUNTS_H_

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "bix/read.h"
#include "io/decimal.h"
#include "io/document.h"

namespace bix {

// Fails unless the text is a number from 0 up. `what` names it in the error.
Decimal ParseAmount(std::string_view text, std::string_view what,
                    const Document& document, std::int64_t line);

struct Amounts {
  // In units of 10^-decimals.
  std::vector<Weight> units;
  int decimals = 0;
};

// With all their decimals if their sum then fits, or else with as many as do,
// and a warning.
Amounts ScaleForSum(std::span<const Decimal> numbers, std::string_view what,
                    const Document& document,
                    std::vector<std::string>& warnings,
                    Rounding rounding = Rounding::kNearest);

// `weights` has a place for each vertex. Those that are empty count as 0.
void WeighVertices(std::span<const std::optional<Decimal>> weights,
                   const Document& document, LoadedGraph& loaded);

}  // namespace bix

#endif  // BIX_IO_AMOUNTS_H_
