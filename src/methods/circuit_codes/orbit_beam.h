#ifndef BIX_METHODS_CIRCUIT_CODES_ORBIT_BEAM_H_
#define BIX_METHODS_CIRCUIT_CODES_ORBIT_BEAM_H_

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "base/random.h"
#include "methods/circuit_codes/code.h"
#include "methods/circuit_codes/orbits.h"

namespace bix::circuit_codes {

// Grows one period of a symmetric coil, by beam search. Of the stretches of
// each length, it keeps those that shade the fewest orbits, and so leave most
// room. Orbits near the start count for more, or there would be no way back to
// it.
class OrbitBeam {
 public:
  // What each stretch in a beam takes, if it grows to so many vertices.
  static double BytesOfStretch(double orbits, double length);

  // There must be a usable orbit.
  OrbitBeam(const Instance& instance, Orbits& orbits, int width, Random random);

  // Until no stretch can grow.
  Job Run();
  // The longest that it could close.
  std::optional<Code> Coil() const;

 private:
  using Word = Orbits::Word;
  // A few vertices in a row, of which some may be images.
  using Window = std::array<Vertex, 3 * kMaxDimension>;
  struct Stretch {
    // The last spread - 1 vertices, and then as many first ones, all backwards.
    // Later vertices may come near these.
    Window loose;
    int step;
  };
  struct Extension {
    // What it shades, and a random fraction.
    double rank;
    int stretch;
    Vertex next;
  };
  struct Step {
    Vertex vertex;
    int previous;
  };
  // The head is joined to the start's image under a power of the symmetry.
  struct Closure {
    int step;
    int power;
    std::vector<Vertex> between;
  };

  // Each stretch has two sets: the shade of all but its first loose vertices,
  // and then that of those that are not loose at all.
  std::size_t SetsOf(int stretch) const {
    return std::size_t{2} * stretch * orbits_.words();
  }
  int loose() const { return std::min(length_, 2 * spread_ - 2); }
  bool IsLit(int stretch, Vertex v) const;
  bool KeepsSpread(Vertex v, int place, const Window& window, int first,
                   int end) const;
  void ListExtensions(int stretch);
  void TryToClose(int stretch);
  bool Bridge(int stretch, Window& window, int place);
  void Extend(const Extension& extension);

  const int dimension_;
  const int spread_;
  Orbits& orbits_;
  const int width_;
  Random random_;
  std::vector<Word> near_start_;
  const double weight_near_start_;

  // Of each stretch, in vertices.
  int length_ = 1;
  std::vector<Stretch> stretches_;
  std::vector<Word> sets_;
  std::vector<Extension> extensions_;
  std::vector<Stretch> longer_;
  std::vector<Word> longer_sets_;
  std::vector<Step> steps_;
  std::optional<Closure> closure_;
  int closed_at_ = 0;
  Effort effort_ = 0;
};

}  // namespace bix::circuit_codes

#endif  // BIX_METHODS_CIRCUIT_CODES_ORBIT_BEAM_H_
