#ifndef BIX_SUPPORT_READING_H_
#define BIX_SUPPORT_READING_H_

#include <gmock/gmock.h>

#include <string>

#include "bix/read.h"

namespace bix {

// The edges by name, in order, as in "a-b:1.5 b-c:2"; or the arcs, as in "a>b".
std::string Edges(const Graph& graph);

// "format: edges", with " ! " before each warning; or else the error.
std::string Read(const std::string& text, const ReadOptions& options = {},
                 const std::string& name = "f");

// Matches an error of Read() that has all these words.
template <class... Words>
auto RefusedFor(const Words&... words) {
  return testing::AllOf(testing::StartsWith("f"), testing::HasSubstr(words)...);
}

std::string Gzipped(const std::string& text);

}  // namespace bix

#endif  // BIX_SUPPORT_READING_H_
