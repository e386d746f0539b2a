#include "search/trees/code_tree.h"

#include <algorithm>

namespace bix {

// A root's own steps may break the rules, so they are made one by one.
void CodeTree::OpenRoot(Node& node) {
  const Root root = roots_[node.step.forward];
  const bool meets = root.phase == Phase::kMeeting;
  const bool fixed_ends = meets && !cyclic_;
  const Vertex first = root.backward.empty() || fixed_ends
                           ? root.forward[0]
                           : root.backward[0] ^ root.shift;
  Node made = Start(root.phase, first, CubeMap::Shift(root.shift), cyclic_,
                    fixed_ends ? root.backward[0] : kNoVertex);
  made.bound = std::min(made.bound, node.bound);
  symmetry() = {.ordered_dimensions = ordered_dimensions_,
                .apart = meets ? first ^ root.backward[0] : 0,
                .window_number = root.window_number,
                .mirrored = root.mirrored};
  LookAround(made);
  std::vector<Vertex> window = {first};
  for (const Vertex v : root.forward) {
    if (v == first || made.bound == kNoAnswer) continue;
    Walk(made, v);
    window.push_back(v);
  }
  if (windows_ && root.window_number >= 0 && made.bound != kNoAnswer) {
    const Windows* const windows = symmetry().windows = roots_.windows();
    made.history[kForward] = windows->HistoryOf<std::uint64_t>(window);
    std::ranges::reverse(window);
    made.history[kBackward] = windows->HistoryOf<std::uint64_t>(window);
  }
  made.depth = 0;
  made.step = node.step;
  LookAround(made);
  node = made;
}

}  // namespace bix
