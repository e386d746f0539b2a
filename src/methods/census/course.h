#ifndef BIX_METHODS_CENSUS_COURSE_H_
#define BIX_METHODS_CENSUS_COURSE_H_

#include <array>
#include <memory>
#include <optional>
#include <vector>

#include "methods/census/pool.h"
#include "methods/census/sweep.h"

namespace bix::census {

// Multipliers, and a score that an exact sweep has found no pattern above.
struct Proof {
  Scoring scoring;
  Score highest;
  Value bound = scoring.Bound(highest);
};

// What a sweep is to do.
struct Pass {
  Scoring scoring;
  Sought sought;
};

// The search for good multipliers, with ever larger subcubes.
//
// Where patterns are few, one sweep lists them all, and a linear program
// finds the best multipliers. Where they are many, hasty sweeps and fits take
// turns: one finds the patterns that score highest, and the other brings those
// down, under an ever sharper soft maximum. Only an exact sweep proves.
class Course {
 public:
  // All that it carries from one sweep to the next.
  struct Standing {
    double sharpness = 1;
    // That of the last exact sweep.
    double proved_at = 0;
    // Of the patterns in the pool, under the multipliers of the sweep.
    double highest = 0;
    std::vector<Pattern> pool = {};
    // How many fits in a row have only mended.
    int mendings = 0;
  };

  Course(Cube cube, int spread, int last_subcube, std::size_t most_in_pool)
      : cube_(cube),
        spread_(spread),
        last_subcube_(last_subcube),
        most_in_pool_(most_in_pool) {}

  Cube cube() const { return cube_; }
  int last_subcube() const { return last_subcube_; }
  static bool HasManyPatterns(int subcube, int spread) {
    return subcube == kMostSubcube && spread == 2;
  }
  std::shared_ptr<const Catalogue> CatalogueOf(int subcube);

  // One that lists every pattern.
  Pass Begin(int subcube);
  // Learns from a complete sweep, and sets the pass that is to follow, if any.
  // Until the job ends, standing() stays as it is.
  Job Follow(const Sweep& sweep, Crew& crew, std::optional<Pass>& next);

  const std::optional<Proof>& best() const { return best_; }
  void Keep(Proof proof);
  Standing& standing() { return standing_; }
  const Standing& standing() const { return standing_; }

 private:
  Job FollowFew(const Sweep& sweep, Crew& crew, std::optional<Pass>& next);
  Job FollowMany(const Sweep& sweep, Crew& crew, std::optional<Pass>& next);
  Job Enlarge(const Pool& pool, int subcube, Crew& crew,
              std::optional<Pass>& next);
  std::vector<Pattern> PatternsWith(const Sweep& sweep) const;
  Scoring Rounded(int subcube, const Reals& multipliers);
  Pass PassFor(Scoring scoring, double haste) const;

  Cube cube_;
  int spread_;
  int last_subcube_;
  std::size_t most_in_pool_;
  std::array<std::shared_ptr<const Catalogue>, kMostSubcube + 1> catalogues_;
  Standing standing_;
  std::optional<Proof> best_;
};

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_COURSE_H_
