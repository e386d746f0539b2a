#ifndef BIX_METHODS_ELIMINATION_BACK_STEP_H_
#define BIX_METHODS_ELIMINATION_BACK_STEP_H_

#include <cstdint>
#include <vector>

#include "methods/elimination/shapes.h"
#include "methods/elimination/shortfalls.h"

namespace bix::elimination {

// Works out the shortfalls of the shapes before a vertex is settled, from those
// after it. The vertex changes only a few digits, so the work is on whole runs
// of the others.
class BackStep {
 public:
  BackStep(const Bucket& bucket, const Shapes& before, const Shapes& after,
           Value unit);

  // The most that settling the vertex can gain. Shortfalls count from that.
  Value gain() const { return gain_; }
  std::int64_t chunks() const { return chunks_; }
  Effort effort_of_chunk() const;
  Effort effort_to_make() const;

  // Takes `least` off each shortfall that it reads, and returns the least that
  // it writes. Different chunks may run at once.
  int Run(std::int64_t chunk, const Shortfalls& after, int least,
          Shortfalls& before) const;

 private:
  // A difference in the numbers of shapes, before the vertex and after it.
  struct Offset {
    std::int64_t before;
    std::int64_t after;
  };
  struct Move {
    Offset offset;
    int loss;
    // Whether it is the first from its shape.
    bool first;
  };
  struct OuterDigit {
    int radix;
    Offset stride;
  };

  void ListMoves(const Bucket& bucket, const Shapes& before,
                 const Shapes& after, Value unit);
  template <int kWidth, class Shortfall>
  int Apply(const Shortfall* after, Shortfall least, Shortfall* before) const;

  Value gain_ = 0;
  std::vector<Move> moves_;
  // The other digits, from the lowest: those of a run, which is contiguous;
  // those that give the runs of a chunk; and those that give the chunk.
  std::int64_t run_ = 1;
  std::vector<Offset> runs_ = {{0, 0}};
  std::vector<OuterDigit> outer_;
  std::int64_t chunks_ = 1;
};

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_BACK_STEP_H_
