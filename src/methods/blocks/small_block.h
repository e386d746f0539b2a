#ifndef BIX_METHODS_BLOCKS_SMALL_BLOCK_H_
#define BIX_METHODS_BLOCKS_SMALL_BLOCK_H_

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "base/effort.h"
#include "model/instance.h"
#include "search/bounds/block_tree.h"

namespace bix::blocks {

// One block at a time, searched on sets of bits. Its entry is vertex 0, and its
// members follow.
class SmallBlock {
 public:
  static constexpr int kMostVertices = 64;
  // For each vertex, what a path gains by beginning or ending there, or
  // kNoAnswer.
  using Gains = std::span<const Value>;

  explicit SmallBlock(const Instance& instance) : instance_(instance) {}

  void Load(const Block& block);
  std::span<const Vertex> vertices() const { return vertices_; }

  // Each returns the best value above `cutoff`, or else kNoAnswer, and leaves
  // that answer in path(). A path has one edge or more.
  Value BestPath(Gains before, Gains after, Value cutoff);
  Value BestCycle(bool through_entry, Value cutoff);
  std::span<const Vertex> path() const { return best_path_; }

  // Then its answers since Load() mean nothing.
  bool gave_up() const { return effort_ > most_effort_; }
  Effort effort() const { return effort_; }

 private:
  using Set = std::uint64_t;

  void Begin(Gains after, Value cutoff);
  void Extend(int head, Set usable, Value value, Value room);
  Value End() const { return best_path_.empty() ? kNoAnswer : best_; }

  const Instance& instance_;
  std::vector<Vertex> vertices_;
  std::array<Set, kMostVertices> neighbors_ = {};
  std::array<Set, kMostVertices> successors_ = {};
  std::array<std::array<Value, kMostVertices>, kMostVertices> weights_ = {};
  // No way into the vertex is heavier.
  std::array<Value, kMostVertices> heaviest_ = {};
  Value all_heaviest_ = 0;

  Gains after_;
  Value most_after_ = 0;
  // The vertices at which a path has to stop.
  Set stops_ = 0;
  std::vector<Vertex> path_;
  std::vector<Vertex> best_path_;
  Value best_ = kNoAnswer;
  Effort effort_ = 0;
  Effort most_effort_ = 0;
};

}  // namespace bix::blocks

#endif  // BIX_METHODS_BLOCKS_SMALL_BLOCK_H_
