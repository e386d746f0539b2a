#ifndef BIX_METHODS_CRYSTALS_SUBCUBE_GRAPH_H_
#define BIX_METHODS_CRYSTALS_SUBCUBE_GRAPH_H_

#include <span>
#include <vector>

#include "local/adjacency.h"
#include "methods/crystals/crystal.h"

namespace bix::crystals {

// A subcube of a folded cube, as a small graph to anneal. Snakes stay as they
// are outside it, where each stretch shrinks to its two last vertices. So a
// step costs the same in any dimension, and the rest of a crystal cannot melt.
class SubcubeGraph {
 public:
  // The subcube has `dimensions`, which include all that the twists change, and
  // holds `centre`. The snakes must outlive the subcube. `frozen` is two or
  // more vertices in a row of one of them, which stay as if they were outside.
  SubcubeGraph(std::span<const Twist> twists, std::span<const Snake> snakes,
               Vertex dimensions, Vertex centre,
               std::span<const Vertex> frozen = {});

  const Adjacency& graph() const { return graph_; }
  // The snakes, in the graph's vertices.
  const std::vector<Vertex>& start() const { return start_; }
  // The cube's vertex for each of the graph's.
  const std::vector<Vertex>& names() const { return names_; }

  // A snake or coil of the graph, in the whole cube.
  Snake Expand(std::span<const Vertex> walk) const;

 private:
  // One end of a stretch, with the vertices that it stands for.
  struct Outside {
    std::span<const Vertex> vertices;
    // Its neighbours, or kNoVertex.
    Vertex inside;
    Vertex other_end;
  };

  Vertex Local(Vertex v) const;
  void AddSnake(const Snake& snake, std::span<const Vertex> frozen);
  void AddEdges(std::span<const Twist> twists);

  Vertex dimensions_;
  Vertex corner_;
  Vertex size_;
  std::vector<Outside> outside_;
  // Vertices next to a stretch that they cannot join.
  std::vector<bool> barred_;
  std::vector<Vertex> names_;
  std::vector<Vertex> start_;
  Adjacency graph_;
};

}  // namespace bix::crystals

#endif  // BIX_METHODS_CRYSTALS_SUBCUBE_GRAPH_H_
