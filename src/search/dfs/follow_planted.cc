#include "search/dfs/follow_planted.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "search/dfs/expander.h"
#include "search/dfs/with_tree.h"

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

template <class Tree>
bool Reaches(Value value, const OwnSteps& steps, Expander<Tree>& expander,
             typename Tree::Node node) {
  expander.tree().Enter(node);
  expander.tree().Tighten(node);
  if (node.bound < value) return false;
  const Meet meet = expander.Meeting(node);
  const bool may_stop = !JudgesAnswers<Tree> && node.phase != Phase::kMeeting;
  if ((may_stop ? node.length : meet.value) >= value) return true;
  std::vector<typename Tree::Node> children;
  if (!meet.final) expander.Expand(node, value - 1, children);
  return std::ranges::any_of(children, [&](const auto& child) {
    return steps.Hold(node, child) && Reaches(value, steps, expander, child);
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
  planted.Check("the search's bounds", WithTree(plain, [&]<class Tree>() {
                  Expander<Tree> expander(plain);
                  return std::ranges::any_of(
                      AllRoots(roots, kUnbounded).open,
                      [&](const OpenPair& root) {
                        return Reaches(planted.value(), steps, expander,
                                       expander.Restore({}, root));
                      });
                }));
}

}  // namespace bix
