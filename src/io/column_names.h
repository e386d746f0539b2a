// What the words in a table's header mean.

#ifndef BIX_IO_COLUMN_NAMES_H_
#define BIX_IO_COLUMN_NAMES_H_

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "io/document.h"

namespace bix {

using ColumnNames = std::vector<std::string>;

// In lower case, and without spacing.
inline std::string BareName(std::string_view name) {
  std::string bare = Lower(name);
  std::erase_if(bare, [](char c) {
    return c == ' ' || c == '_' || c == '-' || c == '.' || c == ':';
  });
  return bare;
}

// The column for the first of the words that has one.
inline std::optional<std::size_t> ColumnFor(const ColumnNames& names,
                                            std::string_view words) {
  for (const std::string_view word : Words(words)) {
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (BareName(names[i]) == word) return i;
    }
  }
  return std::nullopt;
}

using EndColumns = std::pair<std::size_t, std::size_t>;

inline std::optional<EndColumns> ColumnsFor(const ColumnNames& names,
                                            std::string_view sources,
                                            std::string_view targets) {
  const auto source = ColumnFor(names, sources);
  const auto target = ColumnFor(names, targets);
  return source && target && source != target
             ? std::optional(EndColumns{*source, *target})
             : std::nullopt;
}

// Names that a vertex would seldom have.
inline constexpr std::string_view kSourceWords =
    "source src from start origin tail node1 nodea vertex1 vertexa sourceid "
    "sourcenode fromnode fromnodeid fromid id1 earlier";
inline constexpr std::string_view kTargetWords =
    "target dst dest destination to end head node2 nodeb vertex2 vertexb "
    "targetid targetnode tonode tonodeid toid id2 later";

inline std::optional<EndColumns> PlainlyNamedEnds(const ColumnNames& names) {
  return ColumnsFor(names, kSourceWords, kTargetWords);
}

inline std::optional<std::size_t> NamedWeight(const ColumnNames& names) {
  return ColumnFor(names, "weight weights w cost length distance value");
}

// Whether a word in it says that a column's numbers can be added up.
inline bool NamesAnAmount(std::string_view name) {
  const std::string lower = Lower(name);
  return std::ranges::any_of(Words(lower, " _-.()[]"), [](auto word) {
    return IsOneOf(word,
                   "weight weights wt cost length len distance dist value km "
                   "miles metres meters score prize profit points duration "
                   "seconds minutes hours days");
  });
}

// Numbers for rows, as pandas, R and databases name them.
inline bool IsIndexName(const std::string& name) {
  const std::string bare = BareName(name);
  return bare.empty() || bare.starts_with("unnamed") ||
         IsOneOf(bare,
                 "id index idx row rowid edgeid linkid fid key osmid # no");
}

// By its name, or its number from 1 to `width`. Fails if there is none.
std::size_t AskedColumn(const ColumnNames& names, std::size_t width,
                        const std::string& asked, const Document& document);

// As a message shows it.
inline std::string ShownColumn(const ColumnNames& names, std::size_t column) {
  return column < names.size() && !names[column].empty() ? Quote(names[column])
                                                         : Cat(column + 1);
}

}  // namespace bix

#endif  // BIX_IO_COLUMN_NAMES_H_
