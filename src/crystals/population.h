#ifndef BIX_CRYSTALS_POPULATION_H_
#define BIX_CRYSTALS_POPULATION_H_

#include <array>
#include <memory>
#include <mutex>
#include <vector>

#include "crystals/crystal.h"

namespace bix {

// The best crystals of every level and shape. Safe to use from any number of
// threads.
class Population {
 public:
  struct Member {
    std::shared_ptr<const Crystal> crystal;
    // Its vertices, less any penalty.
    int score = 0;
    // How often it has been doubled, and annealed as it is.
    int doublings = 0;
    int polishes = 0;
  };

  // Keeps it if it is as good as the one of its line, or more promising than
  // the worst. If it is better and `news`, other ranks will hear of it.
  void Offer(const Member& member, bool news);

  // The most promising, or null. Some crystals are too rigid ever to gain, so
  // each try counts against one.
  std::shared_ptr<const Crystal> Pick(int level, Shape shape,
                                      int Member::*tries);
  // One of the best snakes of a level, or null.
  std::shared_ptr<const Crystal> AnyOfTheBest(int level, Random& random) const;

  std::vector<Member> All() const;
  // The best few of each pool that have come since the last call.
  std::vector<Member> TakeNews();

 private:
  static constexpr int kShapes = 3;

  struct Pool {
    std::vector<Member> members;
    std::vector<Member> news;
  };

  static int Index(int level, Shape shape) {
    return level * kShapes + static_cast<int>(shape);
  }

  mutable std::mutex mutex_;
  std::array<Pool, (kMaxDimension + 1) * kShapes> pools_;
};

}  // namespace bix

#endif  // BIX_CRYSTALS_POPULATION_H_
