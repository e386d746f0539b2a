#ifndef BIX_ERROR_H_
#define BIX_ERROR_H_

#include <stdexcept>

#pragma GCC visibility push(default)
namespace bix {

/// A graph, problem, option or file that bix cannot accept. `what()` is one
/// line that names the cause, with the file and line where there is one.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace bix
#pragma GCC visibility pop

#endif  // BIX_ERROR_H_
