#include "io/decimal_mark.h"

#include <algorithm>

namespace bix {
namespace {

// Whether `mark` splits the whole part of the number into thousands.
bool GroupsThousands(std::string_view number, char mark, char point) {
  const auto groups = Words(number.substr(0, number.find(point)), {&mark, 1});
  return groups.size() > 1 && groups[0].size() <= 3 &&
         !groups[0].starts_with('0') &&
         std::all_of(groups.begin() + 1, groups.end(),
                     [](auto g) { return g.size() == 3; });
}

}  // namespace

char FindDecimalMark(RowReader body,
                     const std::vector<std::optional<std::size_t>>& columns,
                     const ReadOptions& options, Remarks& remarks) {
  constexpr auto kNone = std::string_view::npos;
  if (options.decimal_comma) return *options.decimal_comma ? ',' : '.';
  const bool semicolons = body.separator() == ';';
  if (!semicolons && body.document().text().find(',') == kNone) return '.';
  Remarks unless_settled;
  for (Row row; body.Next(row);) {
    for (const auto& column : columns) {
      const std::string_view number = row[column];
      const std::size_t last = number.find_last_of(".,");
      if (last == kNone || number.starts_with('{')) continue;
      const char mark = number[last];
      const char other = mark == '.' ? ',' : '.';
      if (!GroupsThousands(number, mark, other) || number.find(other) != kNone)
        return mark;
      if (number.find(mark) != last) return other;
      if ((mark == ',') != semicolons)
        unless_settled.Doubt(row.line, "the weight ", Quote(number),
                             " could have decimals or thousands; use "
                             "--decimal-comma or --decimal-point");
    }
  }
  if (!remarks.doubt) remarks.doubt = unless_settled.doubt;
  return semicolons ? ',' : '.';
}

std::string PlainNumber(std::string_view field, char mark) {
  std::string number(field);
  const char thousands = mark == '.' ? ',' : '.';
  if (number.find(thousands) != std::string::npos &&
      GroupsThousands(number, thousands, mark))
    std::erase(number, thousands);
  std::ranges::replace(number, mark, '.');
  return number;
}

}  // namespace bix
