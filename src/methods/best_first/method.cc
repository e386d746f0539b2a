#include "methods/best_first/method.h"

#include <algorithm>

#include "base/require.h"
#include "methods/best_first/open_lists.h"
#include "portfolio/state.h"
#include "search/dfs/search_setup.h"

namespace bix::best_first {
namespace {

class BestFirst final : public Method, public Saving {
 public:
  BestFirst(const MethodKind& kind, const Context& context)
      : Method(kind),
        incumbent_(context.incumbent),

        context_(context),
        holding_(context.memory),
        setup_(context),
        lists_(setup_.space(), /*bidirectional=*/&kind == &kXmm, incumbent_) {
    const Cluster* const cluster = context.options.cluster;
    Require(
        cluster == nullptr || cluster->size() == 1,
        "astar and xmm run in one process; xdfbnb and bixdfbnb run in several");
  }

  Value pruned_up_to() const override { return incumbent_.cutoff(); }

  void Begin() override { lists_.OpenRoots(setup_.root_bound()); }

  Work Run(const Turn& turn) override {
    const Effort start = lists_.effort();
    const std::int64_t most =
        turn.round.limits().expansions.value_or(kUnbounded);
    while (CanGoOn() &&
           !(lists_.between_expansions() && lists_.expansions() >= most) &&
           !turn.round.Over(lists_.effort() - start)) {
      lists_.Advance();
    }
    return {lists_.effort() - start, lists_.TakeExpansions()};
  }

  MethodStatus Synchronize() override {
    if (StateTable* table = setup_.space().table) table->GiveWay();
    return {lists_.upper_bound(), CanGoOn() ? 1 : 0};
  }

  State Save() const override {
    return {{"rules", setup_.SavedRules()}, {"entries", lists_.Save()}};
  }

  void Load(const State& part) override {
    setup_.CheckRules(part.at("rules"));
    lists_.Load(part.at("entries"));
  }

 private:
  bool CanGoOn() {
    // Entries are numbered with an int.
    constexpr std::int64_t kMostBytes = std::int64_t{1} << 37;
    holding_.Set(context_.WithCopy(lists_.bytes()));
    return !lists_.between_expansions() ||
           (lists_.upper_bound() > incumbent_.cutoff() &&
            !context_.memory.overdrawn() && lists_.bytes() < kMostBytes);
  }

  Incumbent& incumbent_;

  const Context& context_;
  Holding holding_;
  SearchSetup setup_;
  OpenLists lists_;
};

template <const MethodKind& kKind>
std::unique_ptr<Method> MakeBestFirst(const Context& context) {
  return std::make_unique<BestFirst>(kKind, context);
}

}  // namespace

const MethodKind kAstar = {.name = "astar",
                           .scope = {0, trait::kPlain},
                           .pays = Never,
                           .make = MakeBestFirst<kAstar>,
                           .algorithm = Algorithm::kAstar};

// It joins two halves, each of which must stand for a path in either direction.
const MethodKind kXmm = {
    .name = "xmm",
    .scope = {0, trait::kPlain &
                     ~(trait::kFreeEnd | trait::kArcs | trait::kAnyConflicts)},
    .pays = Never,
    .make = MakeBestFirst<kXmm>,
    .algorithm = Algorithm::kXmm};

}  // namespace bix::best_first
