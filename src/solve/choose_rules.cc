#include "solve/choose_rules.h"

#include "bix/solve.h"
#include "model/bit_set.h"
#include "model/cube_set.h"
#include "search/symmetry/automorphisms.h"
#include "search/symmetry/windows.h"

namespace bix {
namespace {

// Longer windows prune no better, and on smaller cubes they do not pay.
constexpr int kWindowSteps = 8;
constexpr int kLeastCoilWithWindows = 6;
constexpr int kLeastSnakeWithWindows = 7;
// A code's windows are made just long enough to number this many; or this few,
// if its search ends sooner than many would be made.
constexpr int kManyCodeWindows = 2000;
constexpr int kFewCodeWindows = 20;
// That is so in a cube with fewer dimensions than this beyond the spread.
constexpr int kRoomForManyWindows = 5;
// A graph this small is solved before its symmetries are found.
constexpr Vertex kMostVerticesWithoutAutomorphisms = 20;

int WindowSteps(const Instance& instance) {
  const int dimension = instance.graph().dimension();
  if (!instance.is_code()) {
    const int least =
        instance.cyclic() ? kLeastCoilWithWindows : kLeastSnakeWithWindows;
    return dimension >= least ? kWindowSteps : 0;
  }
  // Each window of a symmetric coil has a root for each shift.
  const int spread = instance.problem().spread;
  const bool symmetric = instance.problem().symmetric;
  if (dimension >
      (symmetric ? kMaxBitboardDimension : Windows::kMostDimensions))
    return 0;
  const bool few = symmetric || dimension < spread + kRoomForManyWindows;
  const int steps = Windows::StepsFor(dimension, spread,
                                      few ? kFewCodeWindows : kManyCodeWindows);
  return steps > spread ? steps : 0;
}

Rules AsPublished(const Instance& instance, const Options& options) {
  return {.blocks = false,
          .parity = false,
          .degree = false,
          .y_patterns = true,
          .bitboards = false,
          // Section 2.2: the open lists hold one simple path for each head and
          // set of visited vertices.
          .state_table = IsBestFirst(options.algorithm) && !instance.induced(),
          .coil_prefix = true,
          .tightest_first = false};
}

// There are four kinds of tree. Each starts from what all of them take, and
// adds the rules that it implements.
Rules ForAnyTree(const Rules& wanted, const Instance& instance) {
  return {.blocks = wanted.blocks,
          .parity = wanted.parity,
          .degree = wanted.degree,
          .bitboards = false,
          .peeling = false,
          .kernel = wanted.kernel,
          .state_table = false,
          .one_cube_root = wanted.one_cube_root && instance.on_symmetric_cube(),
          .ordered_dimensions = false,
          .tightest_first = wanted.tightest_first,
          .bit_sets = false};
}

Rules ForCodes(const Rules& wanted, const Instance& instance) {
  Rules rules = ForAnyTree(wanted, instance);
  rules.ordered_dimensions = wanted.ordered_dimensions;
  if (rules.one_cube_root) rules.window = wanted.window;
  return rules;
}

Rules ForBitboards(const Rules& wanted, const Instance& instance) {
  Rules rules = ForCodes(wanted, instance);
  rules.bitboards = true;
  rules.peeling = wanted.peeling;
  return rules;
}

Rules ForGraphs(const Rules& wanted, const Instance& instance) {
  const Vertex size = instance.graph().vertex_count();
  Rules rules = ForAnyTree(wanted, instance);
  rules.y_patterns = wanted.y_patterns && instance.induced();
  rules.automorphisms = wanted.automorphisms && !rules.one_cube_root &&
                        size <= Automorphisms::kMostVertices;
  rules.bit_sets = wanted.bit_sets && size <= kMostBitSetVertices &&
                   !instance.directed() && rules.blocks && !rules.y_patterns;
  return rules;
}

// A cap or a required vertex makes a state's past matter, and breaks the
// graph's symmetries. Only twin links are left.
Rules ForNetworks(const Rules& wanted, const Instance& instance) {
  Rules rules = ForAnyTree(wanted, instance);
  rules.twin_links = wanted.twin_links;
  return rules;
}

bool FitsBitboards(const Instance& instance) {
  const int dimension = instance.graph().dimension();
  return dimension > 0 && dimension <= kMaxBitboardDimension &&
         instance.induced() && !instance.has_conflicts();
}

}  // namespace

Rules ChooseRules(const Instance& instance, const Options& options) {
  const bool best_first = IsBestFirst(options.algorithm);
  Rules wanted = options.paper ? AsPublished(instance, options) : Rules();
  wanted.kernel = options.kernel.value_or(best_kernel());
  wanted.window = WindowSteps(instance);
  wanted.twin_links = options.symmetry;
  if (best_first || options.front_to_end)
    wanted.bitboards = wanted.bit_sets = false;
  if (!options.symmetry) {
    wanted.state_table = wanted.one_cube_root = wanted.ordered_dimensions =
        false;
  } else if (!options.paper && !best_first) {
    wanted.automorphisms =
        instance.graph().vertex_count() > kMostVerticesWithoutAutomorphisms;
  }
  Rules rules = Applicable(wanted, instance);
  // On bitboards, a look-up costs more than the few expansions that it saves.
  if (rules.bitboards) rules.state_table = false;
  return rules;
}

Rules Applicable(const Rules& wanted, const Instance& instance) {
  if (instance.is_code()) return ForCodes(wanted, instance);
  if (instance.network() != nullptr) return ForNetworks(wanted, instance);
  Rules rules = wanted.bitboards && FitsBitboards(instance)
                    ? ForBitboards(wanted, instance)
                    : ForGraphs(wanted, instance);
  // Windows and the prefix both fix a coil's first steps, so only one may.
  // Under either, what lies below a state depends on how it was reached, so no
  // table may merge states.
  if (rules.window > 0) return rules;
  rules.coil_prefix = wanted.coil_prefix && rules.one_cube_root &&
                      instance.problem().kind == Kind::kCoil &&
                      instance.graph().dimension() >= 4;
  rules.state_table = wanted.state_table && !rules.coil_prefix;
  return rules;
}

// The state table and the graph's symmetries keep one of several equal answers.
// A cube's symmetries do too, but with free ends those count as one.
Rules ForListing(Rules rules, const Instance& instance) {
  rules.state_table = rules.automorphisms = rules.twin_links = false;
  if (!instance.copies_count_as_one())
    rules.one_cube_root = rules.ordered_dimensions = false;
  return Applicable(rules, instance);
}

}  // namespace bix
