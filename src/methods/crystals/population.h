#ifndef BIX_METHODS_CRYSTALS_POPULATION_H_
#define BIX_METHODS_CRYSTALS_POPULATION_H_

#include <deque>
#include <memory>
#include <vector>

#include "base/random.h"
#include "local/pool.h"
#include "methods/crystals/crystal.h"

namespace bix::crystals {

// The best crystals of every dimension and shape. Safe to use from any number
// of threads.
class Population {
 public:
  // Its score is its vertices, less any penalty.
  using Member = Pool<Crystal>::Member;
  enum Use { kDoubling, kPolishing };

  Population();

  // These are as in a Pool.
  void Offer(const Member& member, bool news);
  std::shared_ptr<const Crystal> Pick(int dimension, Shape shape, Use use);
  std::vector<Member> TakeNews();
  int BestScore(int dimension, Shape shape) const;

  // The best of a sample, which is that part of the pool's size; or null.
  std::shared_ptr<const Crystal> BestOfSome(int dimension, Shape shape,
                                            double part, Random& random) const;
  std::vector<Member> All() const;

 private:
  static constexpr int kShapes = 5;

  static int Index(int dimension, Shape shape) {
    return dimension * kShapes + static_cast<int>(shape);
  }

  std::deque<Pool<Crystal>> pools_;
};

}  // namespace bix::crystals

#endif  // BIX_METHODS_CRYSTALS_POPULATION_H_
