#include "portfolio/state.h"

#include <string>

#include "base/text.h"

namespace bix {

void CheckSame(const State& expected, const State& found,
               const char* otherwise) {
  std::string keys;
  for (const auto& [key, value] : expected.items()) {
    if (!found.contains(key) || found.at(key) != value)
      keys += Cat(keys.empty() ? "" : ", ", key);
  }
  if (!keys.empty())
    throw InputError(Cat("is for ", otherwise, " (it differs in: ", keys, ")"));
}

}  // namespace bix
