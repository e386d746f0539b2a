#include "search/dfs/search_setup.h"

#include "base/digest.h"
#include "portfolio/state.h"
#include "search/bounds/gap_bound.h"
#include "search/dfs/follow_planted.h"

namespace bix {
namespace {

// A larger table would spare few expansions, and miss the cache more often.
constexpr std::int64_t kMostTableBytes = std::int64_t{1} << 30;
constexpr std::int64_t kMoreForEachThread = 64 << 20;

// Elsewhere, roots take the best bound that is known at the start.
constexpr Scope kRootsBoundedAlone = {
    trait::kCube, trait::kPlain | trait::kCodes | trait::kPrefix};

std::int64_t TableBytes(const Context& context) {
  const bool shares =
      context.automatic() || IsBestFirst(context.options.algorithm);
  return std::min(context.memory.limit() / (shares ? 2 : 1),
                  kMostTableBytes + kMoreForEachThread * (context.threads - 1));
}

// Guards against a later version that numbers or orders the roots differently.
std::string RootsDigest(const Roots& roots) {
  Digest digest;
  digest.Add(roots.size());
  if (roots.windows() == nullptr) return digest.Finish();
  for (const auto& window : roots.windows()->all()) {
    for (const Vertex v : window.path) digest.Add(v);
    digest.Add(window.number);
  }
  return digest.Finish();
}

}  // namespace

Mover MoverOf(const Options& options) {
  if (options.algorithm == Algorithm::kXdfbnb) return Mover::kForwardHead;
  switch (options.policy.value_or(options.paper ? Policy::kSimultaneous
                                                : Policy::kFewest)) {
    case Policy::kSimultaneous:
      return Mover::kSimultaneous;
    case Policy::kAlternating:
      return Mover::kAlternating;
    case Policy::kGreedy:
      return Mover::kGreedy;
    case Policy::kFewest:
      break;
  }
  return Mover::kFewest;
}

SearchSetup::SearchSetup(const Context& context)
    : roots_(context.instance, context.rules),
      table_(context.rules.state_table
                 ? std::make_unique<StateTable>(TableBytes(context),
                                                context.threads, context.memory)
                 : nullptr),
      space_{context.instance, context.rules, roots_, MoverOf(context.options),
             context.options.front_to_end, table_.get(),
             // Interleaving would spoil a state table's locality.
             /*interleaved=*/!table_ && !context.options.paper,
             context.options.count_prunes},
      root_bound_(kRootsBoundedAlone.Admits(context.instance.traits())
                      ? GapBound(context.instance,
                                 ForFirstBound(context.instance.traits(),
                                               context.rules))
                            .OfWholeGraph()
                      : context.incumbent.upper_bound()),
      traits_(context.traits()) {
  if (const PlantedAnswer* const planted = context.incumbent.planted())
    FollowPlanted(space_, *planted);
}

Footprint SearchSetup::footprint() const {
  // The bound's arrays, and a stack of open pairs as deep as a long path.
  const Graph& graph = space_.instance.graph();
  return {.for_each_thread = (64 << 10) +
                             160 * std::int64_t{graph.vertex_count()} +
                             40 * graph.edge_count(),
          .shared = 16 * (graph.vertex_count() + graph.edge_count())};
}

State SearchSetup::SavedRules() const {
  const Rules& rules = space_.rules;
  return {{"bitboards", rules.bitboards},
          {"blocks", rules.blocks},
          {"coil_prefix", rules.coil_prefix},
          {"degree", rules.degree},
          {"front_to_end", space_.front_to_end},
          {"one_cube_root", rules.one_cube_root},
          {"ordered_dimensions", rules.ordered_dimensions},
          {"parity", rules.parity},
          {"peeling", rules.peeling},
          {"roots", RootsDigest(roots_)},
          {"state_table", rules.state_table},
          {"twin_links", rules.twin_links},
          {"window", rules.windows ? rules.window : 0},
          {"y_patterns", rules.y_patterns}};
}

// For a question that it has no effect on, a rule may be saved as on, or left
// out.
void SearchSetup::CheckRules(State saved) const {
  saved.emplace("twin_links", false);
  for (const Rule& rule : AllRules()) {
    if (saved.contains(rule.name) && !rule.scope.Admits(traits_))
      saved[std::string(rule.name)] = false;
  }
  CheckSame(SavedRules(), saved, "other pruning rules");
}

}  // namespace bix
