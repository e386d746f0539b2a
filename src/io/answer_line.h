#ifndef BIX_IO_ANSWER_LINE_H_
#define BIX_IO_ANSWER_LINE_H_

#include <string>

#include "bix/graph.h"
#include "bix/problem.h"

namespace bix {

// One line of a list of answers.
std::string AnswerLine(const Graph& graph, const Route& route);

}  // namespace bix

#endif  // BIX_IO_ANSWER_LINE_H_
