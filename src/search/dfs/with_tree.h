#ifndef BIX_SEARCH_DFS_WITH_TREE_H_
#define BIX_SEARCH_DFS_WITH_TREE_H_

#include <cassert>

#include "search/dfs/extended_tree.h"
#include "search/dfs/search_space.h"
#include "search/trees/bit_tree.h"
#include "search/trees/code_tree.h"
#include "search/trees/cube_tree.h"
#include "search/trees/front_to_end_tree.h"
#include "search/trees/graph_tree.h"
#include "search/trees/route_tree.h"

namespace bix {

// Calls `function.operator()<Tree>()` with the kind of tree that fits, apart
// from any extension.
template <class Function>
auto WithPlainTree(const SearchSpace& space, Function function) {
  if (space.instance.is_code()) return function.template operator()<CodeTree>();
  if (space.instance.on_links())
    return function.template operator()<RouteTree>();
  if (space.front_to_end) return function.template operator()<FrontToEndTree>();
  if (space.rules.bit_sets) {
    const Vertex size = space.instance.graph().vertex_count();
    if (size <= BitSet<1>::kCapacity)
      return function.template operator()<BitTree<1>>();
    if (size <= BitSet<2>::kCapacity)
      return function.template operator()<BitTree<2>>();
    if (size <= BitSet<4>::kCapacity)
      return function.template operator()<BitTree<4>>();
    return function.template operator()<BitTree<8>>();
  }
  if (!space.rules.bitboards) return function.template operator()<GraphTree>();
  if (space.instance.graph().dimension() <= CubeSet<2>::kDimension) {
    return function.template operator()<CubeTree<2>>();
  }
  return function.template operator()<CubeTree<4>>();
}

// The same, with the extension if there is one.
template <class Function>
auto WithTree(const SearchSpace& space, Function function) {
  return WithPlainTree(space, [&]<class Tree>() {
    if constexpr (Extendable<Tree>) {
      if (space.instance.extension() != nullptr)
        return function.template operator()<ExtendedTree<Tree>>();
    }
    assert(space.instance.extension() == nullptr);
    return function.template operator()<Tree>();
  });
}

}  // namespace bix

#endif  // BIX_SEARCH_DFS_WITH_TREE_H_
