#ifndef BIX_TESTS_SUPPORT_LISTS_H_
#define BIX_TESTS_SUPPORT_LISTS_H_

#include <filesystem>
#include <set>
#include <utility>
#include <vector>

#include "support/cases.h"

namespace bix {

// Paths and edges, in standard form.
using AnswerSet =
    std::set<std::pair<std::vector<Vertex>, std::vector<std::int64_t>>>;

// By brute force.
AnswerSet AnswersFrom(Weight least, const Graph& graph, const Problem& problem);

// The test fails if a line is not valid, or comes twice.
AnswerSet AnswersIn(const std::filesystem::path& list, const Graph& graph,
                    const Problem& problem);

// Of each kind in turn, with cycles of two arcs.
Case AnyCaseToList(int seed);

}  // namespace bix

#endif  // BIX_TESTS_SUPPORT_LISTS_H_
