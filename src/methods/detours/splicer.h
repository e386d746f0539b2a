#ifndef BIX_METHODS_DETOURS_SPLICER_H_
#define BIX_METHODS_DETOURS_SPLICER_H_

#include <span>
#include <utility>
#include <vector>

#include "absl/container/btree_map.h"
#include "base/effort.h"
#include "methods/detours/draft.h"
#include "portfolio/incumbent.h"

namespace bix::detours {

// Spends a budget to its last digit, which is a subset-sum problem. It keeps
// the ways by which recent drafts, kept or not, came to some vertices, and
// joins each new way onward to the one that fills the budget best. So n drafts
// try about n^2 routes.
class Splicer {
 public:
  explicit Splicer(Incumbent& incumbent)
      : incumbent_(incumbent), instance_(incumbent.instance()) {}

  // Returns the effort.
  Effort Try(const Draft& draft);

 private:
  // The first `links` of the draft that begins at `start` in `drafts_`.
  struct Way {
    Value value;
    Vertex first;
    int start;
    int links;
  };

  Effort Splice(const Way& way, std::span<const int> onward);

  Incumbent& incumbent_;
  const Instance& instance_;
  // Their links, end to end.
  std::vector<int> drafts_;
  // By the vertex that each leads to, and its cost. Only one vertex in
  // `stride_` has any.
  absl::btree_map<std::pair<Vertex, Weight>, Way> ways_;
  int stride_ = 1;
};

}  // namespace bix::detours

#endif  // BIX_METHODS_DETOURS_SPLICER_H_
