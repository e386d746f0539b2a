#ifndef BIX_BASE_SUGGESTION_H_
#define BIX_BASE_SUGGESTION_H_

#include <string>
#include <string_view>

namespace bix {

// Finds the name that a mistyped word most likely stands for.
class Suggestion {
 public:
  explicit Suggestion(std::string_view typed);

  void Consider(std::string_view name);

  // "; did you mean 'NAME'?", or nothing if no name came close.
  std::string Text() const;

 private:
  std::string typed_;
  // A name must take fewer edits than this.
  int edits_;
  std::string best_;
};

}  // namespace bix

#endif  // BIX_BASE_SUGGESTION_H_
