#include "base/suggestion.h"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "base/text.h"

namespace bix {
namespace {

// Longer words are pasted, not typed, and would be slow to compare.
constexpr int kLongestTyped = 60;
// So many letters may hold one slip, up to the most that are forgiven.
constexpr int kLettersPerSlip = 3;
constexpr int kMostSlips = 3;

// The fewest letters to insert, delete, replace or swap, or `limit` if that is
// less.
int EditDistance(std::string_view a, std::string_view b, int limit) {
  const auto width = static_cast<int>(b.size());
  std::array<std::array<int, kLongestTyped + 1>, 3> rows = {};
  for (int j = 0; j <= width; ++j) rows[0][j] = j;
  for (int i = 1; i <= std::ssize(a); ++i) {
    auto& row = rows[i % 3];
    const auto& above = rows[(i + 2) % 3];
    int least = row[0] = i;
    for (int j = 1; j <= width; ++j) {
      row[j] = std::min({row[j - 1] + 1, above[j] + 1,
                         above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        row[j] = std::min(row[j], rows[(i + 1) % 3][j - 2] + 1);
      least = std::min(least, row[j]);
    }
    if (least >= limit) return limit;
  }
  return rows[a.size() % 3][width];
}

}  // namespace

Suggestion::Suggestion(std::string_view typed)
    : typed_(Lower(typed)),
      edits_(
          typed.size() > kLongestTyped
              ? 0
              : 1 + std::min(static_cast<int>(typed.size()) / kLettersPerSlip,
                             kMostSlips)) {}

void Suggestion::Consider(std::string_view name) {
  if (std::abs(std::ssize(name) - std::ssize(typed_)) >= edits_) return;
  const int edits = EditDistance(Lower(name), typed_, edits_);
  if (edits >= edits_) return;
  edits_ = edits;
  best_ = name;
}

std::string Suggestion::Text() const {
  return best_.empty() ? "" : Cat("; did you mean ", Quote(best_), "?");
}

}  // namespace bix
