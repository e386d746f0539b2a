// Clp is the only part of bix that uses new[], so a fault planted there lands
// in Clp.
#include <gtest/gtest.h>

#include <CoinError.hpp>
#include <cstdlib>
#include <new>

#include "methods/branch_and_cut/linear_program.h"

namespace {

// The calls of new[] until one throws; none does while it is negative.
thread_local int arrays_until_failure = -1;
thread_local bool fails_with_coin_error = false;

}  // namespace

void* operator new[](std::size_t size) {
  if (arrays_until_failure < 0 || arrays_until_failure-- > 0)
    return operator new(size);
  if (fails_with_coin_error) throw CoinError("planted", "", "");
  throw std::bad_alloc();
}
void operator delete[](void* array) noexcept { operator delete(array); }
void operator delete[](void* array, std::size_t /*size*/) noexcept {
  operator delete(array);
}

namespace bix::branch_and_cut {
namespace {

// Returns whether the fault was reached.
bool SolveAndProbe(const Model& model, int arrays) {
  const Domain domain = model.Start();
  const Basis basis = Basis::Of(model);
  LinearProgram program(model);
  program.Load(domain, basis);
  arrays_until_failure = arrays;
  program.Load(domain, basis);
  if (program.Solve({}) == LinearProgram::Outcome::kOptimal)
    program.Probe(std::vector{0, 1});
  return std::exchange(arrays_until_failure, -1) < 0;
}

// It leaks on purpose, so it is not for the sanitizers.
TEST(SlowClp, MayFailAtAnyAllocation) {
  const Graph grid = Graph::grid(4, 4);
  const Problem problem = {Kind::kSnake};
  const Instance instance(grid, problem);
  const Model model(instance, SoundFor(instance.traits()), kNoAnswer);
  int faults = 0;
  for (fails_with_coin_error = true; SolveAndProbe(model, faults);) ++faults;
  EXPECT_GT(faults, 50);

  fails_with_coin_error = false;
  for (int arrays = 0; arrays < faults; ++arrays)
    EXPECT_THROW(SolveAndProbe(model, arrays), std::bad_alloc) << arrays;
}

}  // namespace
}  // namespace bix::branch_and_cut
