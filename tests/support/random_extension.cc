#include "support/random_extension.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <utility>

#include "base/random.h"

namespace bix {

std::uint64_t RandomExtension::Hash(std::uint64_t a, std::uint64_t b) const {
  return Random(Random(seed_, a).Bits(), b).Bits();
}

// Every symmetry of a graph keeps the degrees.
std::uint64_t RandomExtension::HashOfStep(Vertex from, Vertex to) const {
  if (!Sees(trait::kSeesSymmetry)) {
    from = static_cast<Vertex>(graph_.neighbors(from).size());
    to = static_cast<Vertex>(graph_.neighbors(to).size());
  }
  if (!Sees(trait::kSeesDirection) && from > to) std::swap(from, to);
  return Hash(from, to);
}

bool RandomExtension::Bars(Vertex from, Vertex to) const {
  return Sees(trait::kConstraint) && HashOfStep(from, to) % 8 == 0;
}

bool RandomExtension::Bars(const Move& move) const {
  return move.from && (move.head == Head::kForward ? Bars(*move.from, move.to)
                                                   : Bars(move.to, *move.from));
}

bool RandomExtension::TakesWhole(std::span<const Vertex> path) const {
  if (!Sees(trait::kSeesHistory)) return true;
  std::uint64_t sum = Hash(path.size());
  for (std::size_t i = is_cyclic(kind_) ? 0 : 1; i < path.size(); ++i)
    sum += HashOfStep(path[(i + path.size() - 1) % path.size()], path[i]) *
           (Sees(trait::kSeesDirection) ? i + 1 : 1);
  // So few that a cycle often has no more than one reading that will do.
  return Hash(sum) % (Sees(trait::kSeesDirection) ? 12 : 3) == 0;
}

bool RandomExtension::Takes(std::span<const Vertex> path) const {
  for (std::size_t i = is_cyclic(kind_) ? 0 : 1; i < path.size(); ++i) {
    if (Bars(path[(i + path.size() - 1) % path.size()], path[i])) return false;
  }
  return TakesWhole(path);
}

std::optional<Weight> RandomExtension::bound(const SearchNode& node) {
  ExpectAt(node);
  if (graph_.weighted() || is_trail(kind_) || seed_ % 2 == 0)
    return std::nullopt;
  Weight most = node.must_meet() ? 1 : 0;
  for (Vertex v = -1; v <= graph_.vertex_count(); ++v)
    most += node.usable(v) ? 1 : 0;
  return most;
}

bool RandomExtension::allows(const SearchNode& node) {
  ExpectAt(node);
  return barred_steps_ == 0;
}

std::optional<Head> RandomExtension::choose_head(const SearchNode& node) {
  ExpectAt(node);
  const auto choice = Hash(node.forward().back(), node.backward().back()) % 4;
  return choice < 3 ? std::optional(static_cast<Head>(choice)) : std::nullopt;
}

double RandomExtension::priority(const SearchNode& node, Head head,
                                 Vertex next) {
  ExpectAt(node);
  if (!node.may_move(head)) ADD_FAILURE() << "that head cannot move";
  return static_cast<double>(Hash(next) % 3);
}

void RandomExtension::push(const Move& move) {
  std::vector<Vertex>& piece = pieces_.at(static_cast<int>(move.head));
  const bool seen = std::ranges::count(pieces_[0], move.to) +
                        std::ranges::count(pieces_[1], move.to) >
                    0;
  if (move.revisits != seen ||
      move.from != (piece.empty() ? std::nullopt : std::optional(piece.back())))
    ADD_FAILURE() << "a move does not follow from those before it";
  piece.push_back(move.to);
  barred_steps_ += Bars(move) ? 1 : 0;
}

void RandomExtension::pop(const Move& move) {
  pieces_.at(static_cast<int>(move.head)).pop_back();
  barred_steps_ -= Bars(move) ? 1 : 0;
}

Promises RandomExtension::promises() const {
  return {!Sees(trait::kConstraint), !Sees(trait::kSeesDirection),
          !Sees(trait::kSeesSymmetry), !Sees(trait::kSeesHistory)};
}

void RandomExtension::ExpectAt(const SearchNode& node) const {
  if (!std::ranges::equal(node.forward(), pieces_[0]) ||
      !std::ranges::equal(node.backward(), pieces_[1]))
    ADD_FAILURE() << "the node is not what the moves have made";
}

std::vector<Traits> EveryConstraint() {
  using namespace trait;
  std::vector<Traits> all;
  for (const Traits sees :
       {Traits{0}, kSeesSymmetry, kSeesSymmetry | kSeesDirection})
    all.insert(all.end(),
               {kConstraint | sees, kConstraint | sees | kSeesHistory});
  return all;
}

}  // namespace bix
