#include "method/incumbent.h"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

namespace bix {
namespace {

// Moves the walk to start at vertex 0 and use the dimensions in order, as
// snakes are published, and then to the end that the problem fixes.
void PlaceOnCube(const Problem& problem, std::vector<Vertex>& path) {
  std::array<Vertex, kMaxDimension> new_bit = {};
  int used = 0;
  Vertex previous = std::exchange(path[0], 0);
  for (std::size_t i = 1; i < path.size(); ++i) {
    Vertex& bit = new_bit[std::countr_zero<unsigned>(previous ^ path[i])];
    if (bit == 0) bit = 1 << used++;
    previous = std::exchange(path[i], path[i - 1] ^ bit);
  }
  const Vertex shift =
      problem.to ? *problem.to ^ path.back() : problem.from.value_or(0);
  for (Vertex& v : path) v ^= shift;
}

}  // namespace

Incumbent::Answer Incumbent::best() const {
  const std::lock_guard lock(mutex_);
  return best_;
}

std::int64_t Incumbent::writes() const {
  const std::lock_guard lock(mutex_);
  return writes_;
}

void Incumbent::Offer(std::vector<Vertex> path, std::int64_t expansions) {
  if (path.empty()) return;
  if (sink_) return sink_(std::move(path));
  const Problem& problem = instance_.problem();
  if (instance_.on_symmetric_cube()) {
    PlaceOnCube(problem, path);
  } else if (instance_.cyclic() && problem.from) {
    std::ranges::rotate(path, std::ranges::find(path, *problem.from));
  }
  Adopt(std::move(path), expansions);
}

void Incumbent::Adopt(std::vector<Vertex> path, std::int64_t expansions) {
  if (path.empty()) return;
  const Value offered = instance_.ValueOf(path);
  if (offered <= value()) return;
  const std::lock_guard lock(mutex_);
  ++writes_;
  if (offered <= value()) return;
  best_ = {offered, std::move(path), expansions_ + expansions,
           stopwatch_.seconds()};
  value_.store(offered, std::memory_order_relaxed);
  floor_.store(std::max(offered, floor()), std::memory_order_relaxed);
}

void Incumbent::LowerCeiling(Value ceiling) {
  const std::lock_guard lock(mutex_);
  if (ceiling < this->ceiling())
    ceiling_.store(ceiling, std::memory_order_relaxed);
}

void Incumbent::SetExpansions(std::int64_t expansions) {
  const std::lock_guard lock(mutex_);
  expansions_ = expansions;
}

}  // namespace bix
