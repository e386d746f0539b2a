#include "io/decimal.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

#include "absl/strings/numbers.h"
#include "base/text.h"
#include "bix/read.h"
#include "bix/write.h"

namespace bix {
namespace {

// Removes any sign, and returns whether it was a minus.
bool TakeSign(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

constexpr std::array<std::uint64_t, 20> kPowersOfTen = [] {
  std::array<std::uint64_t, 20> powers = {1};
  for (std::size_t i = 1; i < powers.size(); ++i)
    powers[i] = 10 * powers[i - 1];
  return powers;
}();

std::string_view TakeDigits(std::string_view& text) {
  std::size_t size = 0;
  while (size < text.size() && text[size] >= '0' && text[size] <= '9') ++size;
  return std::exchange(text, text.substr(size)).substr(0, size);
}

// Returns how many digits did not fit, and were rounded off.
std::int64_t AppendDigits(std::string_view whole, std::string_view fraction,
                          Decimal& number) {
  constexpr std::int64_t kMostWithRoom =
      std::numeric_limits<std::int64_t>::max() / 10 - 1;
  std::int64_t left_out = 0;
  for (const std::string_view part : {whole, fraction}) {
    for (const char c : part) {
      if (number.digits <= kMostWithRoom && left_out == 0) {
        number.digits = 10 * number.digits + (c - '0');
        continue;
      }
      number.digits += left_out++ == 0 && c >= '5' ? 1 : 0;
      number.too_long |= c != '0';
    }
  }
  return left_out;
}

std::optional<Weight> ParseLimit(std::string_view text, int decimals,
                                 Rounding rounding) {
  const std::optional<Decimal> number = ParseDecimal(text);
  if (!number || number->negative || number->too_long) return std::nullopt;
  return Scaled(*number, decimals, rounding).value_or(kMaxTotalWeight + 1);
}

}  // namespace

std::optional<Decimal> ParseDecimal(std::string_view text) {
  // Far past any weight, and far short of overflow.
  constexpr std::int64_t kHugeExponent = 1 << 20;
  const bool negative = TakeSign(text);
  const std::string_view whole = TakeDigits(text);
  const bool has_point = text.starts_with('.');
  text.remove_prefix(has_point ? 1 : 0);
  const std::string_view fraction = TakeDigits(text);
  if (whole.empty() && fraction.empty()) return std::nullopt;
  std::int64_t exponent = 0;
  if (text.starts_with('e') || text.starts_with('E')) {
    text.remove_prefix(1);
    const bool shrinks = TakeSign(text);
    const std::string_view power = TakeDigits(text);
    if (power.empty()) return std::nullopt;
    exponent =
        (shrinks ? -1 : 1) *
        std::min(ParseInteger(power).value_or(kHugeExponent), kHugeExponent);
  }
  if (!text.empty()) return std::nullopt;

  Decimal number = {.digits = 0, .negative = negative};
  exponent += AppendDigits(whole, fraction, number) - std::ssize(fraction);
  if (number.digits == 0) return Decimal{.digits = 0};
  for (; number.digits % 10 == 0; ++exponent) number.digits /= 10;
  number.exponent =
      static_cast<int>(std::clamp(exponent, -kHugeExponent, kHugeExponent));
  return number;
}

std::optional<Weight> Scaled(Decimal number, int decimals, Rounding rounding) {
  const int shift = number.exponent + decimals;
  if (shift == 0 || number.digits == 0) return number.digits;
  if (std::abs(shift) >= std::ssize(kPowersOfTen))
    return shift > 0 ? std::nullopt
                     : std::optional<Weight>(rounding == Rounding::kUp ? 1 : 0);
  const std::uint64_t power = kPowersOfTen[std::abs(shift)];
  const auto digits = static_cast<std::uint64_t>(number.digits);
  if (shift > 0) {
    Weight weight = 0;
    return __builtin_mul_overflow(digits, power, &weight) ||
                   weight > kMaxTotalWeight
               ? std::nullopt
               : std::optional(weight);
  }
  const std::uint64_t more = rounding == Rounding::kUp        ? power - 1
                             : rounding == Rounding::kNearest ? power / 2
                                                              : 0;
  return static_cast<Weight>(digits / power +
                             (digits % power >= power - more ? 1 : 0));
}

std::optional<double> ParseReal(std::string_view text) {
  double number = 0;
  return absl::SimpleAtod({text.data(), text.size()}, &number) &&
                 std::isfinite(number)
             ? std::optional(number)
             : std::nullopt;
}

std::optional<std::int64_t> ParseWhole(std::string_view text) {
  const std::optional<Decimal> number = ParseDecimal(text);
  if (!number || number->exponent < 0 || number->too_long) return std::nullopt;
  const std::optional<Weight> size = Scaled(*number, 0);
  return size && number->negative ? -*size : size;
}

std::optional<Weight> parse_weight(const Graph& graph, std::string_view text) {
  return ParseLimit(text, graph.decimals(), Rounding::kUp);
}

std::optional<Weight> parse_budget(const Graph& graph, std::string_view text) {
  return ParseLimit(text, graph.cost_decimals(), Rounding::kDown);
}

std::string format_cost(const Graph& graph, Weight cost) {
  return FormatDecimal(cost, graph.cost_decimals());
}

std::string format_weight(const Graph& graph, Weight weight) {
  return FormatDecimal(weight, graph.decimals());
}

}  // namespace bix
