// What the solver and the verifier both need to know of a Problem.
#ifndef BIX_GRAPH_QUESTION_H_
#define BIX_GRAPH_QUESTION_H_

#include <optional>
#include <vector>

#include "bix/graph.h"
#include "bix/problem.h"

namespace bix {

// The choices for one end, in ascending order. None means any vertex.
std::vector<Vertex> Choices(std::optional<Vertex> one,
                            std::vector<Vertex> more);

// The vertices that a free end may take.
std::vector<Vertex> Unblocked(const Graph& graph);

// Whether it has any of the options that a presolve deals with: a trail, a set
// of ends, a required vertex, a cap, or vertex weights.
bool IsExtended(const Graph& graph, const Problem& problem);

// Whether a list of answers has only one of those that a cube's symmetries map
// to each other.
bool CopiesCountAsOne(const Graph& graph, const Problem& problem);

// Whether two opposite arcs of the graph could be an answer of this kind.
bool HasTwoCycles(const Graph& graph, Kind kind);

// Throws InputError for a negative cap, and for a spread, a symmetry or a
// prefix that the problem cannot have.
void CheckQuestion(const Graph& graph, const Problem& problem);

}  // namespace bix

#endif  // BIX_GRAPH_QUESTION_H_
