#ifndef BIX_IO_ANSWER_LINE_H_
#define BIX_IO_ANSWER_LINE_H_

#include <string>
#include <vector>

#include "bix/graph.h"

namespace bix {

// One line of a list of answers.
std::string AnswerLine(const Graph& graph, const std::vector<Vertex>& path);

}  // namespace bix

#endif  // BIX_IO_ANSWER_LINE_H_
