#ifndef BIX_TESTS_SUPPORT_TUNED_H_
#define BIX_TESTS_SUPPORT_TUNED_H_

#include <type_traits>
#include <utility>

namespace bix {

// Gives a number of a tuning.h another value, for as long as it lives.
template <class Number>
class Tuned {
 public:
  Tuned(Number& number, std::type_identity_t<Number> value)
      : number_(number), usual_(std::exchange(number, value)) {}
  Tuned(const Tuned&) = delete;
  ~Tuned() { number_ = usual_; }

 private:
  Number& number_;
  Number usual_;
};

}  // namespace bix

#endif  // BIX_TESTS_SUPPORT_TUNED_H_
