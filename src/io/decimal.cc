#include "io/decimal.h"

#include <algorithm>
#include <cmath>

#include "absl/strings/ascii.h"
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

bool AllDigits(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, [](char c) {
    return absl::ascii_isdigit(c);
  });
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
  std::int64_t exponent = 0;
  if (const std::size_t e = text.find_first_of("eE");
      e != std::string_view::npos) {
    std::string_view power = text.substr(e + 1);
    const bool shrinks = TakeSign(power);
    if (!AllDigits(power)) return std::nullopt;
    exponent =
        std::min(ParseInteger(power).value_or(kHugeExponent), kHugeExponent);
    if (shrinks) exponent = -exponent;
    text = text.substr(0, e);
  }
  std::string digits(text);
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    exponent -= static_cast<std::int64_t>(digits.size() - point);
  }
  if (!AllDigits(digits)) return std::nullopt;
  for (; !digits.empty() && digits.back() == '0'; ++exponent) digits.pop_back();
  if (digits.empty()) return Decimal{.digits = 0};
  auto value = ParseInteger(digits);
  const bool too_long = !value;
  if (too_long) {
    constexpr std::size_t kKept = 18;
    digits.erase(0, digits.find_first_not_of('0'));
    exponent += static_cast<std::int64_t>(digits.size() - kKept);
    value = ParseInteger(digits.substr(0, kKept)).value_or(0) +
            (digits[kKept] >= '5' ? 1 : 0);
  }
  return Decimal{
      value.value_or(0),
      static_cast<int>(std::clamp(exponent, -kHugeExponent, kHugeExponent)),
      negative, too_long};
}

std::optional<Weight> Scaled(Decimal number, int decimals, Rounding rounding) {
  Weight weight = number.digits;
  for (int i = number.exponent + decimals; i < 0 && weight > 0; ++i) {
    const bool up =
        rounding == Rounding::kUp
            ? weight % 10 > 0
            : rounding == Rounding::kNearest && i == -1 && weight % 10 >= 5;
    weight = weight / 10 + (up ? 1 : 0);
  }
  for (int i = 0; i < number.exponent + decimals; ++i) {
    if (weight > kMaxTotalWeight / 10) return std::nullopt;
    weight *= 10;
  }
  return weight;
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
