#ifndef BIX_SEARCH_TREES_ROOTS_H_
#define BIX_SEARCH_TREES_ROOTS_H_

#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "model/gap.h"
#include "model/instance.h"
#include "model/rules.h"
#include "search/symmetry/automorphisms.h"
#include "search/symmetry/windows.h"

namespace bix {

// Reduces every variant of the problem to a list of gaps. Each answer of one
// edge or more, or a symmetric copy of it, lies below one of them.
//
// Checkpoints name roots by number, so their order is part of that format.
class Roots {
 public:
  Roots(const Instance& instance, const Rules& rules);

  int size() const {
    return static_cast<int>(listed_.size() + edges_.size() + firsts_.size());
  }
  Root operator[](int index) const;

  // No answer that this root alone accounts for is longer.
  Value Cap(int index) const;
  bool has_caps() const { return short_root_ < size(); }

  // Whether the root has its edge in a thinned graph.
  bool LiesIn(int index, const Graph& graph) const {
    return edges_.empty() || graph.leads_to(edges_[index].u, edges_[index].v);
  }

  const Automorphisms& automorphisms() const { return automorphisms_; }
  // Null without window symmetry.
  const Windows* windows() const { return windows_ ? &*windows_ : nullptr; }

  // Fills in a node of depth 0, and returns its root.
  Root Open(NodeBase& node) const;

  // The answer made by the steps of a trail, the first of which names a root.
  Route Assemble(std::span<const Step> trail) const;

 private:
  void ListCubeRoots(const Rules& rules);
  void ListPrefixRoot();
  void ListCodeRoots();
  void ListLinkRoots();
  void ListShiftedRoots();
  void ListEdgeRoots();
  void CapLastRoot(Value cap);
  void FindSymmetries();
  bool IsCopy(int index) const;

  const Instance& instance_;
  // A constraint may take a cycle only from one vertex, and one way round. Then
  // no root can leave an answer to another.
  bool every_reading_ = instance_.Has(trait::kSeesDirection);
  std::vector<Root> listed_;
  // Along links there may be a root for each of these, made on demand.
  std::span<const Vertex> firsts_;
  std::optional<Windows> windows_;
  Automorphisms automorphisms_;
  // Whether every snake has a copy that ends at the first vertex.
  bool from_an_end_ = false;
  // It and all after it are only for short answers.
  int short_root_ = std::numeric_limits<int>::max();
  Value short_cap_ = 0;
  // There is one root for each edge, made on demand. The answers through the
  // first vertex of `order_` come first, then those that avoid it, and so on.
  std::vector<Edge> edges_;
  std::vector<Vertex> order_;
  std::vector<int> place_;
};

}  // namespace bix

#endif  // BIX_SEARCH_TREES_ROOTS_H_
