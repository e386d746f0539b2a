#ifndef BIX_LOCAL_CORE_H_
#define BIX_LOCAL_CORE_H_

#include <span>
#include <vector>

#include "model/instance.h"

namespace bix {

// The part of a graph that a worm keeps to: its largest block, and the blocks
// that lead there from a fixed end. Beyond a cut vertex the worm would be
// trapped, so each vertex has one branch there that a free end can take whole.
class Core {
 public:
  explicit Core(const Instance& instance);

  bool Contains(Vertex v) const { return inside_[v] != 0; }
  std::span<const Vertex> members() const { return members_; }

  Value BranchValue(Vertex v) const { return branches_[v].value; }
  // Extends the path from its last vertex.
  void AppendBranch(std::vector<Vertex>& path) const;

 private:
  struct Twig {
    Value value = 0;
    Vertex next = kNoVertex;
  };

  void AddBlocks(const Instance& instance);
  void FindBranches(const Instance& instance);
  void Add(Vertex v);

  std::vector<char> inside_;
  std::vector<Vertex> members_;
  std::vector<Twig> branches_;
};

}  // namespace bix

#endif  // BIX_LOCAL_CORE_H_
