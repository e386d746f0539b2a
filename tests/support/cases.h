#ifndef BIX_TESTS_SUPPORT_CASES_H_
#define BIX_TESTS_SUPPORT_CASES_H_

#include <gtest/gtest.h>

#include <optional>
#include <string>

#include "base/random.h"
#include "bix/bix.h"
#include "planned_solve.h"

namespace bix {

struct Case {
  // Finds the optimum by brute force. Only a whole solve finds cycles of two
  // arcs, so by default they are no answers.
  Case(Graph graph, Problem problem, bool two_cycles = false);

  Graph graph;
  Problem problem;
  std::optional<Weight> optimum;
};

// Of every kind: with free, equal, adjacent or unconnected ends; sparse, dense
// or a grid; with arcs; with weights, zero or huge; and with conflicts.
Case RandomCase(int seed);

// The same, on a graph that has symmetries.
Case RandomSymmetricCase(int seed);

// Trails too, on a multigraph, a grid or a cube, with any mix of sets of ends,
// required vertices, caps, vertex weights and conflicts.
Case RandomQuestion(int seed);

// A snake or coil, with each end fixed or free.
Problem RandomCubeEnds(const Graph& cube, Random& random);

// A snake or coil in a cube of dimension 3 to 8, with so many vertices blocked
// that brute force can finish. Some are blocked symmetrically.
Case RandomCubeCase(int seed);

// `count` in a plain build, and fewer under a sanitizer.
int Seeds(int count);

std::optional<Weight> ValueOf(const Result& result);

// Whether the result proves the optimum, or that there is none.
testing::AssertionResult Proves(const Case& c, const Result& result);
// Whether it reaches the target or refutes it, and says no more than is true.
testing::AssertionResult Decides(const Case& c, Weight target,
                                 const Result& result);
// One target below the optimum, one at it, and one above it.
std::vector<Weight> TargetsAround(const Case& c, Random random);
// Whether its answer is valid, and answer <= optimum <= upper bound.
testing::AssertionResult Brackets(const Case& c, const Result& result);

// The message of the InputError that `action` throws, or "no error".
std::string ErrorOf(const std::function<void()>& action);

}  // namespace bix

#endif  // BIX_TESTS_SUPPORT_CASES_H_
