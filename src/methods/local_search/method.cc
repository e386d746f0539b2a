#include "methods/local_search/method.h"

#include "local/improver.h"
#include "methods/local_search/improve.h"
#include "methods/local_search/tuning.h"

namespace bix::local_search {
namespace {

class LocalSearch final : public Improver {
 public:
  explicit LocalSearch(const Context& context) : Improver(kMethod, context) {}

  // With a free end, one vertex is usually an answer, and on a large graph
  // better ones soon follow.
  void Begin() override {
    if (context().instance.size_past_large() == 0 ||
        context().instance.free_ends() == 0 ||
        context().incumbent.value() == kNoAnswer)
      Improver::Begin();
  }

  // The arrays of the annealer, the worm or an auction.
  Footprint footprint() const override {
    const Graph& graph = context().instance.graph();
    return {(64 << 10) + (context().instance.induced()
                              ? 80 * std::int64_t{graph.vertex_count()} +
                                    16 * graph.edge_count()
                              : 200 * std::int64_t{graph.vertex_count()} +
                                    24 * graph.edge_count())};
  }

 private:
  Effort warm_up() const override {
    return kWarmUpPerElement * context().instance.size_past_large();
  }

  Job MakeJob(Random random) override {
    return Improve(context().instance, random, context().incumbent);
  }
};

bool Pays(const Instance& instance) {
  return instance.graph().vertex_count() > 0;
}

}  // namespace

const MethodKind kMethod = {
    "local_search", {0, trait::kPlain}, Pays, Make<LocalSearch>, Role::kFinder};

}  // namespace bix::local_search
