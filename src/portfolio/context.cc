#include "portfolio/context.h"

namespace bix {

Random Context::RandomFor(std::string_view name, int lane) const {
  std::uint64_t seed = options.seed;
  for (const char letter : name) seed = Random(seed, letter).Bits();
  return {Random(seed, earlier_runs).Bits(),
          (static_cast<std::uint64_t>(rank) << 32) + lane};
}

}  // namespace bix
