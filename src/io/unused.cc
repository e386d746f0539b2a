#include "io/unused.h"

#include <algorithm>

#include "absl/strings/str_join.h"
#include "io/decimal.h"

namespace bix {

std::string QuotedList(const std::vector<std::string>& names) {
  return absl::StrJoin(names, ", ", [](std::string* list, const auto& name) {
    *list += Quote(name);
  });
}

void Unused::Add(std::string_view name, std::string_view value) {
  constexpr std::size_t kMostListed = 6;
  if (value.empty() || std::ranges::count(numbers_, name) > 0) return;
  // "12 km" is a number too.
  const bool is_number =
      IsNumberOfAnyLocale(std::string(value.substr(0, value.find(' '))));
  if (is_number) std::erase(texts_, name);
  std::vector<std::string>& list = is_number ? numbers_ : texts_;
  if (list.size() < kMostListed && std::ranges::count(list, name) == 0)
    list.emplace_back(name);
}

void Unused::Report(std::string_view where, bool chosen,
                    std::string_view advice, Remarks& remarks) const {
  if (!texts_.empty())
    remarks.Note("the text in ", where, " ", QuotedList(texts_),
                 " is not used");
  if (numbers_.empty()) return;
  const std::string fact =
      Cat("the numbers in ", where, " ", QuotedList(numbers_), " are not used");
  chosen ? remarks.Note(fact)
         : remarks.warnings.push_back(Cat(fact, "; ", advice));
}

}  // namespace bix
