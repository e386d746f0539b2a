#ifndef BIX_METHODS_CIRCUIT_CODES_ORBITS_H_
#define BIX_METHODS_CIRCUIT_CODES_ORBITS_H_

#include <cstdint>
#include <vector>

#include "base/job.h"
#include "search/trees/code_walk.h"

namespace bix::circuit_codes {

// The cube folded by a symmetry. An orbit is a vertex with its images, and is
// usable if those keep the spread among themselves. Sets of them are bits.
class Orbits {
 public:
  using Word = std::uint64_t;
  static constexpr int kUnusable = -1;

  // It remembers shadows, up to so many bytes of them.
  Orbits(const Instance& instance, const CubeMap& symmetry,
         std::int64_t cache_bytes);
  // To be done first.
  Job Number();

  int count() const { return static_cast<int>(members_.size()); }
  int words() const { return count() / 64 + 1; }
  int Of(Vertex v) const { return orbit_of_[v]; }
  Vertex member(int orbit) const { return members_[orbit]; }
  Vertex Image(Vertex v) const { return images_.Image(v); }
  const CubeMap& symmetry() const { return symmetry_; }
  int order() const { return images_.copies(); }

  // The orbits that come nearer to this one than the spread. It is valid until
  // the next call.
  const Word* Shadow(int orbit, Effort& effort);

 private:
  const int dimension_;
  const int spread_;
  const std::int64_t cache_bytes_;
  const CubeMap symmetry_;
  CodeWalk images_;
  std::vector<int> orbit_of_;
  std::vector<Vertex> members_;
  // The sets of fewer dimensions than the spread.
  std::vector<Vertex> ball_;
  // The first is for any that there is no room to remember.
  std::vector<Word> shadows_;
  std::vector<int> shadow_of_;
};

}  // namespace bix::circuit_codes

#endif  // BIX_METHODS_CIRCUIT_CODES_ORBITS_H_
