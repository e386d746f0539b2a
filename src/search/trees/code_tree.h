#ifndef BIX_SEARCH_TREES_CODE_TREE_H_
#define BIX_SEARCH_TREES_CODE_TREE_H_

#include "search/trees/code_moves.h"
#include "search/trees/roots.h"

namespace bix {

// The SearchTree that holds a copy of every circuit code, for a proof.
class CodeTree : public CodeMoves {
 public:
  CodeTree(const Instance& instance, const Rules& rules, const Roots& roots)
      : CodeMoves(instance),
        roots_(roots),
        cyclic_(instance.cyclic()),
        ordered_dimensions_(rules.ordered_dimensions),
        windows_(rules.windows) {}

  void Enter(Node& node) {
    if (node.depth == 0) return OpenRoot(node);
    CodeMoves::Enter(node);
  }

 private:
  void OpenRoot(Node& node);

  const Roots& roots_;
  bool cyclic_;
  bool ordered_dimensions_;
  bool windows_;
};

}  // namespace bix

#endif  // BIX_SEARCH_TREES_CODE_TREE_H_
