#ifndef BIX_SEARCH_SYMMETRY_AUTOMORPHISMS_H_
#define BIX_SEARCH_SYMMETRY_AUTOMORPHISMS_H_

#include <cstdint>
#include <span>
#include <vector>

#include "model/instance.h"
#include "search/symmetry/generators.h"

namespace bix {

// A few of the graph's own symmetries. One that keeps in place every vertex
// that the heads have visited, and maps the root's usable vertices onto
// themselves, turns each completion into another as long. So a successor that
// it maps to a lower one need not be tried.
//
// It maps a state to itself, so each subtree still reaches its state's best
// value, and the state table stays sound.
class Automorphisms {
 public:
  static constexpr Vertex kMostVertices = 4096;

  // A bit for each.
  using Some = std::uint64_t;

  // None.
  Automorphisms() = default;
  // It favours those that keep the start of `base` in place.
  Automorphisms(const Instance& instance, std::span<const Vertex> base);

  bool empty() const { return all_.empty(); }
  // The lowest vertex that `v` is known to be like.
  Vertex Lowest(Vertex v) const { return empty() ? v : lowest_[v]; }

  Some all() const { return empty() ? 0 : ~Some{0} >> (64 - all_.size()); }
  Some Fixing(const Root& root) const;
  Some Fixing(Some some, Vertex v) const {
    return some == 0 ? 0 : some & fixing_[v];
  }
  bool Lowers(Some some, Vertex v) const {
    return some != 0 && (some & lowering_[v]) != 0;
  }

 private:
  void FindOrbits(const std::vector<Permutation>& generators);
  void AddSome(const std::vector<Permutation>& generators, std::size_t most);

  std::vector<Permutation> all_;
  std::vector<Vertex> lowest_;
  std::vector<Some> fixing_;
  std::vector<Some> lowering_;
};

}  // namespace bix

#endif  // BIX_SEARCH_SYMMETRY_AUTOMORPHISMS_H_
