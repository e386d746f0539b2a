// The words for the public enumerations.
#include <array>

#include "bix/read.h"
#include "bix/solve.h"

namespace bix {
namespace {

template <class Enum, class... Names>
std::string_view NameOf(Enum value, Names... names) {
  return std::array{std::string_view(names)...}.at(
      static_cast<std::size_t>(value));
}

}  // namespace

std::string_view to_string(Kind kind) {
  return NameOf(kind, "path", "snake", "cycle", "coil", "trail", "circuit");
}

std::string_view to_string(Status status) {
  return NameOf(status, "optimal", "feasible", "infeasible", "unknown");
}

std::string_view to_string(StopReason reason) {
  return NameOf(reason, "running", "finished", "time_limit", "expansion_limit",
                "step_limit", "memory_limit", "interrupted", "decided",
                "exhausted");
}

std::string_view to_string(Kernel kernel) {
  return NameOf(kernel, "portable", "avx2", "avx512");
}

std::string_view to_string(Algorithm algorithm) {
  return NameOf(algorithm, "auto", "bixdfbnb", "xdfbnb", "astar", "xmm",
                "subcubes", "census");
}

std::string_view to_string(Policy policy) {
  return NameOf(policy, "simultaneous", "alternating", "greedy", "fewest");
}

std::string_view to_string(Notation notation) {
  return NameOf(notation, "detect", "vertices", "binary", "transitions",
                "packed");
}

}  // namespace bix
