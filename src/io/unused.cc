#include "io/unused.h"

#include <algorithm>
#include <utility>

#include "absl/strings/str_join.h"
#include "io/decimal.h"

namespace bix {

void Unused::Add(std::string shown, std::string_view value) {
  constexpr std::size_t kMostListed = 6;
  if (value.empty() || std::ranges::count(numbers_, shown) > 0) return;
  // "12 km" is a number too.
  const bool is_number =
      IsNumberOfAnyLocale(std::string(value.substr(0, value.find(' '))));
  if (is_number) std::erase(texts_, shown);
  std::vector<std::string>& list = is_number ? numbers_ : texts_;
  if (list.size() < kMostListed && std::ranges::count(list, shown) == 0)
    list.push_back(std::move(shown));
}

std::string Unused::Numbers() const { return absl::StrJoin(numbers_, ", "); }

void Unused::Report(std::string_view where, bool chosen,
                    std::string_view advice, Remarks& remarks) const {
  if (!texts_.empty())
    remarks.Note("the text in ", where, " ", absl::StrJoin(texts_, ", "),
                 " is not used");
  if (numbers_.empty()) return;
  const std::string fact =
      Cat("the numbers in ", where, " ", Numbers(), " are not used");
  chosen ? remarks.Note(fact)
         : remarks.warnings.push_back(Cat(fact, "; ", advice));
}

}  // namespace bix
