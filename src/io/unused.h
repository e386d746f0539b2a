#ifndef BIX_IO_UNUSED_H_
#define BIX_IO_UNUSED_H_

#include <string>
#include <string_view>
#include <vector>

#include "io/document.h"

namespace bix {

inline constexpr std::string_view kEdgeWeightAdvice =
    "choose with --weight NAME, or use --unweighted";
inline constexpr std::string_view kVertexWeightAdvice =
    "choose with --vertex-weight NAME, or use --unweighted";

std::string QuotedList(const std::vector<std::string>& names);

// The attributes or columns that a file has, and its graph does not use.
class Unused {
 public:
  void Add(std::string_view name, std::string_view value);

  // The first few that have numbers.
  const std::vector<std::string>& numbers() const { return numbers_; }

  // Numbers could be weights, so they are a warning, unless the user has
  // `chosen`. The rest are a note.
  void Report(std::string_view where, bool chosen, std::string_view advice,
              Remarks& remarks) const;

 private:
  // The first few of each.
  std::vector<std::string> numbers_;
  std::vector<std::string> texts_;
};

}  // namespace bix

#endif  // BIX_IO_UNUSED_H_
