#ifndef BIX_SEARCH_DFS_EXPLORER_H_
#define BIX_SEARCH_DFS_EXPLORER_H_

#include <memory>
#include <vector>

#include "search/dfs/branch.h"
#include "search/dfs/search_space.h"
#include "search/trees/tree.h"

namespace bix {

// Any kind of tree, for those who inspect it and need no speed.
class Explorer {
 public:
  virtual ~Explorer() = default;

  // Makes a pair current: a root, or a child of a node on the way to the last
  // current one. All that follows is about the current node.
  virtual NodeBase Enter(const OpenPair& pair) = 0;

  // A free end is an answer wherever it is.
  virtual Meet Answer() = 0;
  virtual Route Assemble() = 0;
  // Only for a tree that is Extendable.
  virtual bool Usable(Vertex v) = 0;
  // The successor pairs whose bound, at its tightest, is above `cutoff`.
  virtual std::vector<OpenPair> Expand(Mover mover, Value cutoff) = 0;
};

// With the extension if there is one, and without.
std::unique_ptr<Explorer> MakeExplorer(const SearchSpace& space);
std::unique_ptr<Explorer> MakePlainExplorer(const SearchSpace& space);

}  // namespace bix

#endif  // BIX_SEARCH_DFS_EXPLORER_H_
