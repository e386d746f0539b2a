#ifndef BIX_SEARCH_TREES_CODE_TREE_H_
#define BIX_SEARCH_TREES_CODE_TREE_H_

#include <array>
#include <span>
#include <string_view>
#include <vector>

#include "base/effort.h"
#include "base/random.h"
#include "model/cube_map.h"
#include "search/trees/roots.h"

namespace bix {

// The SearchTree of circuit codes: snakes and coils with a spread, and coils
// that a symmetry of the cube turns on by a part of their length. Such a coil
// is one stretch and its images, so each step is made in all of them, and the
// forward head has to meet the image of the backward one.
//
// A step is free if it ends as far from every vertex as it would have to on an
// answer of any length. Any other step brings two vertices too near, unless a
// shortest path across the gap joins them. That is the front-to-front bound
// here: the heads must then close the gap in as many steps as they differ in
// bits.
class CodeTree {
 public:
  struct Node : NodeBase {
    std::array<Windows::WideHistory, 2> history;
    // The steps of each head, counted from where the two set out.
    std::array<int, 2> steps;
    // Sets of dimensions: those that either head has stepped along, those along
    // which each has no free step, and those that each is to try.
    Vertex used;
    std::array<Vertex, 2> blocked;
    std::array<Vertex, 2> moves;
    bool closing;
  };

  CodeTree(const Instance& instance, const Rules& rules, const Roots& roots);
  // For local search, which plants its own roots, and tries moves in random
  // order.
  CodeTree(const Instance& instance, Random* random);

  // A root whose heads are at the ends of `stretch`, or of its first image. If
  // that has several vertices, it must be free. A snake grows only from its
  // last.
  Node Plant(std::span<const Vertex> stretch, const CubeMap& symmetry,
             bool cyclic);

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

  std::vector<Vertex> Assemble(std::span<const Step> trail) const;
  static std::string_view Key(const Node& /*node*/) { return {}; }
  Effort effort() const { return effort_; }

 private:
  // Where a vertex of the stretch lies: so many steps out on that side.
  struct Place {
    Side side;
    int steps;
  };

  void OpenRoot(Node& node);
  Node Start(Phase phase, Vertex first, const CubeMap& symmetry, bool cyclic);
  int CountOf(const Node& node) const {
    return node.steps[0] + node.steps[1] + (two_starts_ ? 2 : 1);
  }
  void Put(const Node& node, Side side);
  Vertex Blocked(Vertex head, Windows::WideHistory history, int count);
  Value CapOnTurning(const Node& node) const;
  Vertex MovesOf(const Node& node, Side side) const;
  void LookAround(Node& node);
  void Move(Node& node, Side side, Vertex next);
  bool FarFromItsImages(Vertex v) const;
  void Close(Node& node, Side side);
  Vertex Image(Vertex v) const {
    return images_[0][v & 127] ^ images_[1][v >> 7 & 127] ^ images_[2][v >> 14];
  }

  const int dimension_;
  const int spread_;
  const Roots* roots_ = nullptr;
  bool ordered_dimensions_ = false;
  Random* random_ = nullptr;

  // These belong to the current root.
  bool cyclic_ = false;
  // Whether the heads set out from two fixed ends, with nothing between.
  bool two_starts_ = false;
  int copies_ = 1;
  std::array<std::array<Vertex, 128>, 3> images_ = {};
  // The bits in which the heads differed at the start.
  Vertex apart_ = 0;
  const Windows* windows_ = nullptr;
  int window_number_ = -1;
  bool mirrored_ = false;

  // The vertices on the way to the current node, each followed by its images.
  std::vector<Vertex> vertices_;
  std::vector<Place> places_;
  int count_ = 0;
  // From the last Evaluate(). Cutoffs only rise.
  Value cutoff_ = kNoAnswer;
  Effort effort_ = 0;
};

}  // namespace bix

#endif  // BIX_SEARCH_TREES_CODE_TREE_H_
