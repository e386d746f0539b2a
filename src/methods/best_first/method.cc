#include "methods/best_first/method.h"

#include <algorithm>

#include "base/require.h"
#include "methods/best_first/open_lists.h"
#include "portfolio/state.h"
#include "search/dfs/search_setup.h"

namespace bix::best_first {
namespace {

class BestFirst final : public Method {
 public:
  explicit BestFirst(const Context& context)
      : incumbent_(context.incumbent),
        bidirectional_(context.options.algorithm == Algorithm::kXmm),
        context_(context),
        holding_(context.memory),
        setup_(context),
        lists_(setup_.space(), bidirectional_, incumbent_) {
    const Cluster* const cluster = context.options.cluster;
    Require(
        cluster == nullptr || cluster->size() == 1,
        "astar and xmm run in one process; xdfbnb and bixdfbnb run in several");
  }

  std::string_view name() const override {
    return bidirectional_ ? "xmm" : "astar";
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

  std::optional<Estimate> EstimateProof(const Turn& /*turn*/) override {
    throw InputError("astar and xmm have no estimate; xdfbnb and bixdfbnb do");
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
  bool bidirectional_;
  const Context& context_;
  Holding holding_;
  SearchSetup setup_;
  OpenLists lists_;
};

}  // namespace

const MethodKind kAstar = {
    "astar", {0, trait::kPlain}, Always, Make<BestFirst>};

// It joins two halves, each of which must stand for a path in either direction.
const MethodKind kXmm = {"xmm",
                         {0, trait::kPlain & ~(trait::kFreeEnd | trait::kArcs |
                                               trait::kAnyConflicts)},
                         Always,
                         Make<BestFirst>};

}  // namespace bix::best_first
