#ifndef BIX_SEARCH_TREES_CODE_MOVES_H_
#define BIX_SEARCH_TREES_CODE_MOVES_H_

#include <array>
#include <span>
#include <string_view>
#include <vector>

#include "base/effort.h"
#include "search/symmetry/code_symmetry.h"
#include "search/trees/code_walk.h"

namespace bix {

// All of a SearchTree of circuit codes but its roots. Codes are snakes and
// coils with a spread, and coils that a symmetry of the cube turns on by a part
// of their length. Such a coil is one stretch and its images, so each step is
// made in all of them, and the forward head has to meet the image of the
// backward one.
//
// A step is free if it ends as far from every vertex as it would have to on an
// answer of any length. Any other step brings two vertices too near, unless a
// shortest path across the gap joins them. That is the front-to-front bound
// here: the heads must then close the gap in as many steps as they differ in
// bits.
class CodeMoves {
 public:
  struct Node : NodeBase {
    std::array<CodeSymmetry::History, 2> history;
    CodeWalk::Steps steps;
    // Sets of dimensions: those that either head has stepped along, those along
    // which each has no free step, and those that each is to try.
    Vertex used;
    std::array<Vertex, 2> blocked;
    std::array<Vertex, 2> moves;
    bool closing;
  };

  // Does nothing at a root.
  void Enter(Node& node);
  void Tighten(Node& /*node*/) const {}
  // The heads always go on to an exact meet.
  static bool Adjacent(const Node& /*node*/) { return false; }

  static int Successors(const Node& node, Side side, Vertex* out) {
    int count = 0;
    for (Vertex rest = node.moves[side]; rest != 0; rest &= rest - 1)
      out[count++] = node.heads[side] ^ (rest & -rest);
    return count;
  }
  int Partners(const Node& node, Vertex forward, Vertex* out);
  int max_successors() const { return dimension_; }

  void Evaluate(const Node& parent, std::span<const Step> steps, Value cutoff,
                std::vector<Node>& open);
  Node Child(const Node& parent, Step step);

  Route Assemble(std::span<const Step> /*trail*/) const {
    return {walk_.Assemble()};
  }
  static std::string_view Key(const Node& /*node*/) { return {}; }
  Effort effort() const { return effort_; }

 protected:
  explicit CodeMoves(const Instance& instance);

  // A root is made in these steps. The first gives the node of one vertex, or
  // of two fixed ends, with no symmetry rules.
  Node Start(Phase phase, Vertex first, const CubeMap& symmetry, bool cyclic,
             Vertex far_end = kNoVertex);
  // Steps the forward head: by the rules, or along a stretch known to be free.
  void Walk(Node& node, Vertex next);
  void Retrace(Node& node, Vertex next);
  // Works out the node's moves afresh. Each child then changes them a little.
  void LookAround(Node& node);

  CodeSymmetry& symmetry() { return symmetry_; }

 private:
  void Put(const Node& node, Side side) {
    walk_.Put(node.steps, side, node.heads[side]);
  }
  Vertex Blocked(const Node& node, Side side, int size);
  Vertex MovesOf(const Node& node, Side side) const;
  void Move(Node& node, Side side, Vertex next);
  void Close(Node& node, Side side);

  const int dimension_;
  const int spread_;
  CodeWalk walk_;
  CodeSymmetry symmetry_;
  // From the last Evaluate(). Cutoffs only rise.
  Value cutoff_ = kNoAnswer;
  Effort effort_ = 0;
};

}  // namespace bix

#endif  // BIX_SEARCH_TREES_CODE_MOVES_H_
