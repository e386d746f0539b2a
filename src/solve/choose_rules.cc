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
// The prefix is four steps in different dimensions.
constexpr int kLeastCubeWithPrefix = 4;
// The user's prefix, up to so many steps, is sought in the answers of the whole
// cube, since their windows prune more than it would.
constexpr int kMostStepsSought = 5;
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
  return {.as_published = true,
          .blocks = false,
          .parity = false,
          .degree = false,
          .y_patterns = true,
          .bitboards = false,
          // Section 2.2: the open lists hold one simple path for each head and
          // set of visited vertices.
          .state_table = IsBestFirst(options.algorithm) && !instance.induced(),
          .coil_prefix = true,
          .tightest_first = false,
          .parity_of_ends = false};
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
  // The one root is at vertex 0, and an extension must see the true ends.
  if (instance.extension() != nullptr &&
      (instance.problem().from || instance.problem().to))
    wanted.one_cube_root = false;
  if (instance.Has(trait::kPrefix) &&
      (!instance.induced() || options.paper ||
       std::ssize(instance.problem().prefix) > kMostStepsSought + 1))
    wanted.one_cube_root = false;
  Rules rules =
      Applicable(Without(options.without, wanted), instance, instance.traits());
  // On bitboards, a look-up costs more than the few expansions that it saves.
  if (rules.bitboards) rules.state_table = false;
  return rules;
}

Rules Applicable(const Rules& wanted, const Instance& instance, Traits traits) {
  const Graph& graph = instance.graph();
  Rules rules = SoundFor(traits, wanted);

  // Each tree has its own rules, and its limit on size.
  rules.bitboards &= graph.dimension() <= kMaxBitboardDimension;
  const bool on_words = rules.bitboards || instance.is_code();
  rules.peeling &= rules.bitboards;
  rules.ordered_dimensions &= on_words;
  rules.windows &= on_words && rules.one_cube_root && rules.window > 0;
  rules.y_patterns &= !rules.bitboards;
  rules.automorphisms &= !rules.bitboards && !rules.one_cube_root &&
                         graph.vertex_count() <= Automorphisms::kMostVertices;
  rules.bit_sets &= !rules.bitboards && rules.blocks && !rules.y_patterns &&
                    graph.vertex_count() <= kMostBitSetVertices;

  // Windows and the prefix both fix a coil's first steps, so only one may.
  // Under either, what lies below a state depends on how it was reached, so no
  // table may merge states.
  rules.coil_prefix &= !rules.windows && rules.one_cube_root &&
                       graph.dimension() >= kLeastCubeWithPrefix;
  rules.state_table &= !rules.windows && !rules.coil_prefix;
  // Nor where the way to a state may or may not hold the user's prefix.
  rules.state_table &= !rules.one_cube_root || !instance.Has(trait::kPrefix);
  return rules;
}

}  // namespace bix
