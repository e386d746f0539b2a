// Open work as JSON, for checkpoints and for messages between ranks.
#ifndef BIX_SEARCH_DFS_BRANCH_JSON_H_
#define BIX_SEARCH_DFS_BRANCH_JSON_H_

#include <nlohmann/json.hpp>

#include "search/dfs/branch.h"

namespace bix {

// NOLINTBEGIN(readability-identifier-naming): the names that nlohmann looks for
inline void to_json(nlohmann::json& json, const Step& step) {
  json = {step.forward, step.backward};
}
inline void from_json(const nlohmann::json& json, Step& step) {
  step = {json.at(0), json.at(1)};
}

inline void to_json(nlohmann::json& json, const OpenPair& pair) {
  json = {pair.depth, pair.step.forward, pair.step.backward, pair.bound};
}
inline void from_json(const nlohmann::json& json, OpenPair& pair) {
  pair = {json.at(0), {json.at(1), json.at(2)}, json.at(3)};
}

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Branch, trail, open)
// NOLINTEND(readability-identifier-naming)

}  // namespace bix

#endif  // BIX_SEARCH_DFS_BRANCH_JSON_H_
