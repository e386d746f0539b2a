#ifndef BIX_IO_ANSWER_LINE_H_
#define BIX_IO_ANSWER_LINE_H_

#include <string>

#include "bix/graph.h"
#include "bix/problem.h"

namespace bix {

// One line of a list of answers.
std::string AnswerLine(const Graph& graph, const Route& route);
// Its inverse. The path is empty for other text.
Route RouteOfLine(const Graph& graph, const std::string& line);

}  // namespace bix

#endif  // BIX_IO_ANSWER_LINE_H_
