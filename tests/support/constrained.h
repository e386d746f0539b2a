#ifndef BIX_TESTS_SUPPORT_CONSTRAINED_H_
#define BIX_TESTS_SUPPORT_CONSTRAINED_H_

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "bix/bix.h"

namespace bix {

using PathTest = std::function<bool(std::span<const Vertex>)>;

// By brute force.
struct ConstrainedOptima {
  ConstrainedOptima(const Graph& graph, const Problem& problem,
                    const PathTest& takes);

  std::optional<Weight> value;
  // Each reading that the constraint takes.
  std::vector<Route> routes;
};

template <class Derived, class... Arguments>
ExtensionFactory FactoryOf(Arguments... arguments) {
  return [=] { return std::make_unique<Derived>(arguments...); };
}

}  // namespace bix

#endif  // BIX_TESTS_SUPPORT_CONSTRAINED_H_
