#ifndef BIX_TESTS_SUPPORT_RANDOM_EXTENSION_H_
#define BIX_TESTS_SUPPORT_RANDOM_EXTENSION_H_

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "bix/bix.h"
#include "model/traits.h"

namespace bix {

// A random constraint, policy and order, and a bound that rests on usable(). It
// depends on all that its traits allow, and promises the rest. The test fails
// if a node is ever not what the moves have made.
class RandomExtension final : public Extension {
 public:
  RandomExtension(const Graph& graph, Kind kind, Traits traits,
                  std::uint64_t seed)
      : graph_(graph), kind_(kind), traits_(traits), seed_(seed) {}

  // The constraint, for brute force.
  bool Takes(std::span<const Vertex> path) const;

  std::optional<Weight> bound(const SearchNode& node) override;
  bool allows(const SearchNode& node) override;
  bool accepts(std::span<const Vertex> path) override {
    return TakesWhole(path);
  }
  std::optional<Head> choose_head(const SearchNode& node) override;
  double priority(const SearchNode& node, Head head, Vertex next) override;
  void push(const Move& move) override;
  void pop(const Move& move) override;
  Promises promises() const override;

 private:
  bool Sees(Traits trait) const { return (traits_ & trait) != 0; }
  std::uint64_t Hash(std::uint64_t a, std::uint64_t b = 0) const;
  std::uint64_t HashOfStep(Vertex from, Vertex to) const;
  bool Bars(Vertex from, Vertex to) const;
  bool Bars(const Move& move) const;
  bool TakesWhole(std::span<const Vertex> path) const;
  void ExpectAt(const SearchNode& node) const;

  const Graph& graph_;
  Kind kind_;
  Traits traits_;
  std::uint64_t seed_;
  std::array<std::vector<Vertex>, 2> pieces_;
  int barred_steps_ = 0;
};

// Each set of traits that a constraint can have.
std::vector<Traits> EveryConstraint();

}  // namespace bix

#endif  // BIX_TESTS_SUPPORT_RANDOM_EXTENSION_H_
