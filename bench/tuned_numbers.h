// The numbers of the tuning.h files are variables, so that a benchmark can set
// them without a rebuild. The library itself never writes to them.
#ifndef BIX_BENCH_TUNED_NUMBERS_H_
#define BIX_BENCH_TUNED_NUMBERS_H_

#include <functional>
#include <map>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

#include "base/random.h"
#include "methods/crystals/tuning.h"
#include "methods/local_search/tuning.h"

namespace bix {

// NOLINTBEGIN(readability-identifier-naming): the names that nlohmann looks for
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Range, low, high)
namespace crystals {
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Mending, steps_per_vertex, heat, cold)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Parts, recast, remelt)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Melting, steps_per_vertex, heat, heat_left,
                                   pull, pull_left, penalty_per_heat)
}  // namespace crystals
namespace local_search {
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Neighbourhood, longest_stretch,
                                   most_new_vertices, most_expansions)
}  // namespace local_search
// NOLINTEND(readability-identifier-naming)

struct TunedNumber {
  std::function<nlohmann::json()> get;
  std::function<void(const nlohmann::json&)> set;
};

template <class Number>
TunedNumber AccessTo(Number& number) {
  return {[&number] { return nlohmann::json(number); },
          [&number](const nlohmann::json& value) { value.get_to(number); }};
}

// By names such as "crystals::kTemperShare". CMake writes this function.
std::map<std::string, TunedNumber> TunedNumbers();

// Takes "NAME=JSON", and returns the setting that undoes it. No solve may be
// running. Throws InputError if there is no such name, or the value does not
// fit.
std::string Tune(std::string_view setting);

}  // namespace bix

#endif  // BIX_BENCH_TUNED_NUMBERS_H_
