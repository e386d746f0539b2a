#ifndef BIX_IO_DECIMAL_H_
#define BIX_IO_DECIMAL_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "bix/graph.h"

namespace bix {

// A number exactly as written: `digits` times 10 to the `exponent`. It has no
// trailing zeros, so equal numbers are equal field by field.
struct Decimal {
  bool operator==(const Decimal&) const = default;

  std::int64_t digits = 1;
  int exponent = 0;
  bool negative = false;
  // Whether `digits` could not hold them all, and are rounded.
  bool too_long = false;
};

// Reads forms such as "3", "-0.25", ".5" and "1.5e3".
std::optional<Decimal> ParseDecimal(std::string_view text);

// The nearest double, if it is finite.
std::optional<double> ParseReal(std::string_view text);

enum class Rounding { kNearest, kDown, kUp };

// In units of 10^-decimals; empty if too large.
std::optional<Weight> Scaled(Decimal number, int decimals,
                             Rounding rounding = Rounding::kNearest);

// Whatever its marks for decimals and thousands are.
inline bool IsNumberOfAnyLocale(std::string text) {
  std::erase(text, ',');
  return ParseDecimal(text).has_value();
}

// Also reads "3.0", as spreadsheets and pandas write it.
std::optional<std::int64_t> ParseWhole(std::string_view text);

}  // namespace bix

#endif  // BIX_IO_DECIMAL_H_
