#include "search/bounds/gap_bound.h"

#include <algorithm>

#include "search/bounds/degree.h"
#include "search/bounds/parity.h"
#include "search/bounds/weights.h"
#include "search/bounds/y_patterns.h"

namespace bix {

constexpr Effort kEffortPerVertex = 15;
constexpr Effort kEffortPerArc = 3;

GapBound::GapBound(const Instance& instance, const Rules& rules)
    : instance_(instance),
      graph_(instance.graph()),
      rules_(rules),
      tree_(graph_),
      sums_(instance, rules),
      inside_(graph_.vertex_count()),
      on_chain_(graph_.vertex_count()) {}

Value GapBound::Evaluate(const Region& region, Phase phase, const Heads& heads,
                         bool joined) {
  meeting_ = phase == Phase::kMeeting;
  const Value bound =
      meeting_ ? Meeting(region, heads, joined) : Onward(region, phase, heads);
  // Each bound reads a member's list at most once more.
  effort_ += kEffortPerVertex * tree_.reached_count() +
             kEffortPerArc * tree_.scanned();
  return bound;
}

bool GapBound::Useful(Vertex v) const {
  return meeting_ ? on_chain_.Contains(v) : tree_.Reached(v);
}

int GapBound::useful_count() const {
  return meeting_ ? static_cast<int>(chain_.size()) + 1 : tree_.reached_count();
}

Value GapBound::OfWholeGraph() {
  std::vector<Vertex> vertices;
  for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
    if (!graph_.neighbors(v).empty()) vertices.push_back(v);
  }
  Value most = std::ssize(vertices);
  if (instance_.induced() && rules_.degree) {
    Mark(vertices);
    // A coil less one vertex is an induced path.
    most = std::min(most, DegreeBound(graph_, vertices, inside_, 2) +
                              (instance_.cyclic() ? 1 : 0));
  }
  const Value edges = instance_.cyclic() ? most : std::max<Value>(most - 1, 0);
  return Weigh({kNoVertex, vertices, kNoVertex}, edges);
}

Value GapBound::Meeting(const Region& region, const Heads& heads, bool joined) {
  const auto [from, to] = heads;
  chain_.clear();
  on_chain_.Clear();
  on_chain_.Add(from);
  if (from == to) return 0;
  tree_.Build(region, from, to,
              joined ? BlockTree::Link::kIgnored : BlockTree::Link::kAsInGraph);
  if (!tree_.Reached(to)) return kNoAnswer;

  Value sum = 0;
  for (const Block& block : tree_.blocks()) {
    if (block.exit == kNoVertex) continue;
    chain_.insert(chain_.end(), block.members.begin(), block.members.end());
    if (rules_.blocks) {
      sum += sums_.Across(*this, block,
                          joined && block.entry == from && block.exit == to);
    }
  }
  for (const Vertex v : chain_) on_chain_.Add(v);
  return rules_.blocks ? sum
                       : sums_.Across(*this, Block{from, chain_, to}, joined);
}

Value GapBound::Onward(const Region& region, Phase phase, const Heads& heads) {
  const bool both = phase == Phase::kOutward;
  tree_.Build(region,
              heads[phase == Phase::kBackwardOnly ? kBackward : kForward],
              both ? heads[kBackward] : kNoVertex,
              both ? BlockTree::Link::kAdded : BlockTree::Link::kAsInGraph);
  return sums_.Onward(*this, tree_.blocks());
}

Value GapBound::Interior(const Block& block, int ends) {
  Mark(block.members);
  const auto remove = [&](Vertex v) { inside_.Remove(v); };
  effort_ += ForEachNextToEntry(graph_, block, remove);
  if (block.exit != kNoVertex) {
    remove(block.exit);
    std::ranges::for_each(graph_.neighbors(block.exit), remove);
  }
  Value most = rules_.degree
                   ? DegreeBound(graph_, block.members, inside_, ends)
                   : std::ranges::count_if(block.members, [&](Vertex v) {
                       return inside_.Contains(v);
                     });
  if (rules_.y_patterns) {
    most = std::min(most, YBound(graph_, block.members, inside_));
  }
  return most;
}

std::optional<Colours> GapBound::ColoursOf(const Block& block) const {
  if (!tree_.Bipartite(block)) return std::nullopt;
  const auto differs = [&](Vertex v) {
    return tree_.Colour(v) != tree_.Colour(block.entry);
  };
  const Value other = std::ranges::count_if(block.members, differs);
  return Colours{Size(block) - other, other,
                 block.exit == kNoVertex ? std::nullopt
                                         : std::optional(differs(block.exit))};
}

Value GapBound::Weigh(const Block& block, Value edges) {
  if (!instance_.weighted() || edges == 0) return edges;
  if (Size(block) == 1)
    return instance_.Heaviest(block.entry, block.members[0]);
  Mark(block.members);
  WeightBudget budget;
  if (block.entry != kNoVertex) {
    TopTwo top;
    effort_ += ForEachNextToEntry(graph_, block, [&](Vertex v) {
      if (inside_.Contains(v)) top.Add(instance_.Heaviest(v, block.entry));
    });
    budget.Add(top, /*is_end=*/true);
    inside_.Add(block.entry);
  }
  for (const Vertex v : block.members) {
    TopTwo top;
    const auto around = graph_.neighbors(v);
    for (std::size_t i = 0; i < around.size(); ++i) {
      if (inside_.Contains(around[i])) top.Add(graph_.weights(v)[i]);
    }
    budget.Add(top, v == block.exit);
  }
  return budget.Most(edges);
}

void GapBound::Mark(std::span<const Vertex> vertices) {
  inside_.Clear();
  for (const Vertex v : vertices) inside_.Add(v);
}

}  // namespace bix
