#include "methods/blocks/method.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <utility>
#include <vector>

#include "methods/blocks/small_block.h"
#include "methods/blocks/tuning.h"
#include "portfolio/serial_method.h"

namespace bix::blocks {
namespace {

// Goes up the tree of blocks, from its leaves.
class Climber {
 public:
  explicit Climber(const Context& context)
      : instance_(context.instance),
        graph_(instance_.graph()),
        incumbent_(context.incumbent) {}

  // Unless it gives up, it offers the best answer of one edge or more, and sets
  // `bound` to its value. The incumbent starts with any other.
  Job Run(Value& bound) {
    const auto [from, to] = instance_.ends();
    branches_.resize(graph_.vertex_count());
    for (Vertex v = 0; v < graph_.vertex_count(); ++v)
      branches_[v] = {Branch{from.value_or(v) == v ? 0 : kNoAnswer},
                      Branch{to.value_or(v) == v ? 0 : kNoAnswer}};
    const Region all(graph_.vertex_count());
    BlockTree tree(graph_);
    SmallBlock small(instance_);
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
      const Vertex root = from.value_or(v);
      if (tree.EverReached(root)) continue;
      for (tree.Start(root, kNoVertex, BlockTree::Link::kAsInGraph);
           !tree.Continue(all, kStepsInSlice);) {
        if (tree.SeesBlockAbove(SmallBlock::kMostVertices)) co_return;
        co_yield 40 * kStepsInSlice;
      }
      if (std::ranges::any_of(tree.blocks(), [](const Block& block) {
            return block.members.size() >= SmallBlock::kMostVertices;
          }))
        co_return;
      for (const Block& block : tree.blocks()) {
        if ((&block - tree.blocks().data()) % kBlocksPrefetched == 0)
          Prefetch({&block, std::to_address(tree.blocks().end())});

        small.Load(block);
        instance_.cyclic() ? CloseIn(small) : Climb(small);
        if (small.gave_up()) co_return;
        co_yield small.effort();
      }
    }
    bound = best_.value;
    Route answer = {Assemble()};
    assert(answer.path.empty() || instance_.ValueOf(answer) == bound);
    incumbent_.Offer(std::move(answer));
  }

 private:
  // A path on which that side's head comes up to a vertex from below. Its last
  // stretch, within one block, is so many vertices of `stretches_`, the lowest
  // first.
  struct Branch {
    Value value = kNoAnswer;
    int first = 0;
    int size = 0;
  };
  // The best answer: some vertices, and a branch before the first and after the
  // last.
  struct Best {
    Value value = kNoAnswer;
    std::vector<Vertex> middle = {};
    std::array<Branch, 2> branches = {};
  };

  // The cache misses of a few blocks then overlap. GCC drops a call that only
  // prefetches.
  [[gnu::always_inline]] void Prefetch(std::span<const Block> blocks) const {
    for (const Block& block : blocks.first(
             std::min<std::size_t>(blocks.size(), kBlocksPrefetched))) {
      const Vertex v = block.members[0];
      __builtin_prefetch(&branches_[v]);
      __builtin_prefetch(&branches_[block.entry]);
      __builtin_prefetch(graph_.neighbors(v).data());
      if (graph_.weighted()) __builtin_prefetch(graph_.weights(v).data());
    }
  }

  void CloseIn(SmallBlock& block) {
    const std::optional<Vertex> through = instance_.problem().from;
    if (block.vertices().size() < 3 ||
        (through && through != block.vertices()[0]))
      return;
    const Value value = block.BestCycle(through.has_value(), best_.value);
    if (value != kNoAnswer)
      best_ = {value, {block.path().begin(), block.path().end()}};
  }

  // The members' branches are final, and the entry has those of its earlier
  // blocks.
  void Climb(SmallBlock& block) {
    const std::span<const Vertex> vertices = block.vertices();
    std::array<Branch, 2>& of_entry = branches_[vertices[0]];
    const auto gains = [&](Side side, Value at_entry, bool at_members) {
      gains_[side].resize(vertices.size());
      for (std::size_t i = 0; i < vertices.size(); ++i)
        gains_[side][i] = i == 0       ? at_entry
                          : at_members ? branches_[vertices[i]][side].value
                                       : kNoAnswer;
      return SmallBlock::Gains(gains_[side]);
    };
    const Value through = block.BestPath(
        gains(kForward, of_entry[kForward].value, true),
        gains(kBackward, of_entry[kBackward].value, true), best_.value);
    if (through != kNoAnswer) {
      const auto path = block.path();
      best_ = {through,
               {path.begin(), path.end()},
               {branches_[path.front()][kForward],
                branches_[path.back()][kBackward]}};
    }
    for (const Side side : {kForward, kBackward}) {
      const Value value = block.BestPath(
          gains(kForward, side == kForward ? kNoAnswer : 0, side == kForward),
          gains(kBackward, side == kForward ? 0 : kNoAnswer, side == kBackward),
          of_entry[side].value);
      if (value == kNoAnswer) continue;
      const auto path = block.path();
      of_entry[side] = {value, static_cast<int>(stretches_.size()),
                        static_cast<int>(path.size()) - 1};
      side == kForward
          ? stretches_.insert(stretches_.end(), path.begin(), path.end() - 1)
          : stretches_.insert(stretches_.end(), path.rbegin(), path.rend() - 1);
    }
  }

  std::vector<Vertex> Assemble() const {
    std::vector<Vertex> path = best_.middle;
    for (const Side side : {kBackward, kForward}) {
      for (Branch branch = best_.branches[side]; branch.size > 0;
           branch = branches_[path.back()][side]) {
        const auto stretch =
            std::span(stretches_).subspan(branch.first, branch.size);
        path.insert(path.end(), stretch.rbegin(), stretch.rend());
      }
      std::ranges::reverse(path);
    }
    return path;
  }

  const Instance& instance_;
  const Graph& graph_;
  Incumbent& incumbent_;
  std::vector<std::array<Branch, 2>> branches_;
  std::vector<Vertex> stretches_;
  std::array<std::vector<Value>, 2> gains_;
  Best best_;
};

class Blocks final : public SerialMethod {
 public:
  explicit Blocks(const Context& context)
      : SerialMethod(kMethod), context_(context) {}

  Footprint footprint() const override {
    return {140 * std::int64_t{context_.instance.graph().vertex_count()}};
  }

 private:
  Job Solve() override {
    Climber climber(context_);
    for (Job job = climber.Run(bound_); job.Resume();) co_yield job.effort();
  }

  const Context& context_;
};

bool Pays(const Instance& instance) {
  const Graph& graph = instance.graph();
  return !instance.on_whole_cube() && graph.vertex_count() >= kFewestVertices &&
         graph.edge_count() <=
             std::int64_t{SmallBlock::kMostVertices} * graph.vertex_count();
}

}  // namespace

const MethodKind kMethod = {"blocks",
                            {0, trait::kPlain & ~trait::kAnyConflicts},
                            Pays,
                            Make<Blocks>,
                            Role::kOpener};

}  // namespace bix::blocks
