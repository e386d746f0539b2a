#include "methods/bixdfbnb/share_of_tree.h"

#include <deque>
#include <utility>

#include "base/random.h"
#include "methods/bixdfbnb/tuning.h"

namespace bix::bixdfbnb {

Branches ShareOfTree(SearchSpace space, Value root_bound, WorkShare share,
                     Incumbent& incumbent) {
  space.table = nullptr;
  Incumbent any(space.instance, space.instance.scale().least() - 1,
                [&](Route answer) { incumbent.Offer(std::move(answer)); });
  const auto searcher = MakeSearcher(space, any);
  std::deque<Branch> fringe;
  const auto add = [&](const Branch& branch) {
    for (const OpenPair& pair : branch.open)
      fringe.push_back({branch.trail, {pair}});
  };
  add(AllRoots(space.roots, root_bound));
  // Each load enters its root again, which takes a pass over the graph.
  const Graph& graph = space.instance.graph();
  for (Effort effort = 0; !fringe.empty() && effort < kMostEffortOfFringe &&
                          std::ssize(fringe) < kPairsPerShare * share.count;
       fringe.pop_front()) {
    searcher->Load(fringe.front());
    effort += searcher->Run(1, kUnbounded).effort +
              (graph.vertex_count() + graph.edge_count()) *
                  (1 + std::ssize(fringe.front().trail));
    if (searcher->open_count() > 0) add(searcher->Unload());
  }
  Random(1).Shuffle(fringe);
  Branches own;
  for (auto i = share.index - 1; i < std::ssize(fringe); i += share.count)
    own.push_back(std::move(fringe[i]));
  return own;
}

}  // namespace bix::bixdfbnb
