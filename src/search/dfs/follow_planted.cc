#include "search/dfs/follow_planted.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "model/steps.h"
#include "search/dfs/explorer.h"

namespace bix {
namespace {

// The edges of an answer, or the links if it names them.
class OwnSteps {
 public:
  OwnSteps(const Instance& instance, const Route& answer)
      : instance_(instance), links_(answer.edges.begin(), answer.edges.end()) {
    const std::vector<Vertex>& path = answer.path;
    // The roots of a code with no fixed vertex all start at 0.
    const auto [from, to] = instance.ends();
    const Vertex shift = instance.is_code() && !from && !to ? path[0] : 0;
    for (std::size_t i = instance.cyclic() ? 0 : 1; i < path.size(); ++i) {
      const Vertex before = path[(i + path.size() - 1) % path.size()];
      edges_.insert(std::minmax({before ^ shift, path[i] ^ shift}));
    }
  }

  bool Hold(const NodeBase& parent, const NodeBase& child) const {
    return std::ranges::all_of(std::array{kForward, kBackward}, [&](Side side) {
      if (child.step[side] == Step::kStay) return true;
      return uses_links(instance_.problem())
                 ? links_.contains(child.step[side])
                 : edges_.contains(
                       std::minmax({parent.heads[side], child.heads[side]}));
    });
  }

 private:
  const Instance& instance_;
  absl::flat_hash_set<std::int64_t> links_;
  absl::flat_hash_set<std::pair<Vertex, Vertex>> edges_;
};

bool Reaches(Value value, const OwnSteps& steps, const SearchSpace& space,
             Explorer& explorer, const OpenPair& pair) {
  const NodeBase node = explorer.Enter(pair);
  if (node.bound < value) return false;
  const Meet meet = explorer.Answer();
  if (meet.value >= value) return true;
  return !meet.final &&
         std::ranges::any_of(
             explorer.Expand(space.mover, value - 1),
             [&](const OpenPair& next) {
               NodeBase child = node;
               return Follow(space.instance, next.step, child) &&
                      steps.Hold(node, child) &&
                      Reaches(value, steps, space, explorer, next);
             });
}

}  // namespace

void FollowPlanted(const SearchSpace& space, const PlantedAnswer& planted) {
  // No root holds an answer without an edge.
  if (planted.route().path.size() == 1) return;
  const Instance& instance = space.instance;
  const Rules rules = KeepingEveryCopy(space.rules);
  const Roots roots(instance, rules);
  const SearchSpace plain = {instance, rules, roots, space.mover,
                             space.front_to_end};
  const OwnSteps steps(instance, planted.route());
  const auto explorer = MakePlainExplorer(plain);
  planted.Check("the search's bounds",
                std::ranges::any_of(AllRoots(roots, kUnbounded).open,
                                    [&](const OpenPair& root) {
                                      return Reaches(planted.value(), steps,
                                                     plain, *explorer, root);
                                    }));
}

}  // namespace bix
