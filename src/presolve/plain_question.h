// Turns sets of ends, required vertices and vertex weights into edge weights
// and extra vertices. Each answer to the question is then one of a plain
// instance, with its value on a known scale, and nothing else reaches that
// scale.
//
// - A required vertex gets a bonus that is above the value of any answer. So
//   only answers with every bonus reach their sum, which goes into the offset.
// - An edge uv of weight w gets 2w + g(u) + g(v), where g is a vertex's weight
//   and bonus. That counts each vertex twice, but an end once. A fixed end's
//   other half is a constant, which also goes into the offset.
// - Any other end that matters becomes a new fixed end, a hub, with an edge to
//   each vertex v that could have been the end. That edge carries the other
//   g(v).
// - In a snake those edges would be chords, so each has a new vertex in its
//   middle. The snake holds only one of them, since all are next to the hub.
#ifndef BIX_PRESOLVE_PLAIN_QUESTION_H_
#define BIX_PRESOLVE_PLAIN_QUESTION_H_

#include <array>
#include <memory>
#include <vector>

#include "presolve/reduction.h"

namespace bix {

class PlainQuestion final : public ExactReduction {
 public:
  // A cycle has no end to hang a hub from.
  static constexpr Scope kScope = {trait::kOnLinks,
                                   trait::kPlain | trait::kEndSets |
                                       trait::kRequired |
                                       trait::kVertexWeights | trait::kLists,
                                   {trait::kClosed | trait::kEndSets}};

  // Null outside its scope, or if the new graph would be past the limits. A
  // set of ends must have two or more, and a fixed end must not be among `via`.
  static std::unique_ptr<PlainQuestion> Of(const Graph& graph,
                                           const Problem& problem);

  PlainQuestion(const Graph& graph, const Problem& problem, Value bonus);

  Route Lift(Route answer) const override;
  Route Lower(Route answer) const override;

 private:
  void AddHub(Side side, std::vector<Vertex> choices,
              const std::vector<Value>& gains, std::vector<Edge>& edges);

  Vertex old_count_;
  Vertex new_count_;
  // The vertices that each side's hub leads to. Any that are in the middle of
  // its edges follow the hub's own number, in this order.
  std::array<std::vector<Vertex>, 2> choices_;
};

}  // namespace bix

#endif  // BIX_PRESOLVE_PLAIN_QUESTION_H_
