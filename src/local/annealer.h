// Simulated annealing for induced paths. As in arXiv:2607.15270, the state is a
// set of snakes that do not touch, scored as vertices less a penalty for each
// piece. Nearly every move that can succeed is at the end of a piece, so that
// is where they are tried: an end grows, shrinks, joins another piece, or hooks
// onto the side of one and takes over half of it. Where loops are allowed, an
// end may also close one, and hooking onto a loop takes over all of it.
#ifndef BIX_LOCAL_ANNEALER_H_
#define BIX_LOCAL_ANNEALER_H_

#include <array>
#include <bit>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <optional>
#include <vector>

#include "base/job.h"
#include "base/random.h"
#include "local/adjacency.h"
#include "model/gap.h"

namespace bix {

// The effort of one trial move, which is what users count as a step.
inline constexpr Effort kEffortPerStep = 10;

struct Cooling {
  std::int64_t steps;
  double first_temperature;
  double last_temperature;
  // What a piece costs, in vertices.
  double penalty;
  // What a loop costs. By default none is made.
  double loop_penalty = std::numeric_limits<double>::infinity();
  // With a mould, a vertex is worth from 1 - pull to 1 + pull. Below 1.
  double first_pull = 0;
  double last_pull = 0;
};

// For each vertex, how much it is wanted: from 0 to kFullMould.
using Mould = std::vector<std::uint8_t>;
inline constexpr int kFullMould = 16;

class Annealer {
 public:
  // A wish for ends that differ in so many bits of their names.
  struct EndsApart {
    int Cost(Vertex end, Vertex other_end) const {
      return cost_of_a_bit *
             std::abs(std::popcount<unsigned>(end ^ other_end) - distance);
    }

    int distance;
    // In vertices.
    int cost_of_a_bit;
    std::span<const Vertex> names = {};
  };

  struct Best {
    // Its vertices, less any cost of its ends.
    int score = -1000;
    std::vector<Vertex> walk;
  };

  // `start` is a snakepit: a set of snakes and loops that do not touch. It
  // holds every stretch.
  Annealer(const Adjacency& graph, std::span<const Vertex> start,
           Random& random, std::optional<EndsApart> wish = {});

  void UseMould(Mould mould);
  // From now on, keeps the best of the whole states too.
  void WatchPits();

  Job Cool(Cooling cooling);

  // The best seen so far, in order. Of equals, a later one takes the place of
  // the start.
  const Best& best_snake() const { return best_snake_; }
  const Best& best_coil() const { return best_coil_; }
  // Its vertices are in no order, and its score allows for joining its pieces.
  const Best& best_pit() const { return best_pit_; }

 private:
  // A vertex's cell holds whether it is chosen, how many of its neighbours are,
  // and the sum of their numbers. One addition updates all three, and the sum
  // gives either neighbour along a snake from the other.
  static constexpr int kCountShift = 42;
  static constexpr std::uint64_t kOne = std::uint64_t{1} << kCountShift;
  static constexpr std::uint64_t kChosen = std::uint64_t{1} << 63;

  bool Chosen(Vertex v) const { return cells_[v] >= kChosen; }
  int Count(Vertex v) const {
    return static_cast<int>((cells_[v] & ~kChosen) >> kCountShift);
  }
  Vertex Sum(Vertex v) const {
    return static_cast<Vertex>(cells_[v] & (kOne - 1));
  }

  void SetChances(const Cooling& cooling, double progress);
  std::int64_t Run(std::int64_t steps);
  void MoveEnd();
  void Hook(Vertex end, Vertex bridge, bool coin);
  bool TryLoop(Vertex end, Vertex bridge, Vertex behind_target);
  bool MouldAllows(Vertex added, Vertex dropped);
  bool OnLoop(Vertex v);
  void DropIfShort(Vertex end);
  void Toggle(Vertex v, Vertex known_neighbor);
  void UpdateEnd(Vertex v);
  Vertex AnyChosenNeighbor(Vertex v) const;
  std::vector<Vertex> Piece(Vertex end, Vertex last) const;
  int Shortfall(Vertex end, Vertex other_end) const;
  void KeepIfBest();
  void KeepPit(int score);
  void KeepLongestPiece();

  // What follows from the temperature.
  struct Chances {
    // In 65,536ths, for each value of the mould.
    std::array<std::uint32_t, kFullMould + 1> shrink;
    // For each move of an end.
    double birth_rate;
    double cut;
    // Of a whole piece, and of a part that leaves the rest behind.
    double close;
    double split_off_loop;
  };

  const Adjacency& graph_;
  Random& random_;
  std::optional<EndsApart> wish_;
  Vertex first_stretch_;
  std::vector<int> lengths_;
  Mould mould_;
  Chances chances_ = {};
  std::vector<std::uint64_t> cells_;
  std::vector<Vertex> ends_;
  std::vector<int> place_in_ends_;
  int vertices_ = 0;
  // Those with ends, and those without.
  int pieces_ = 0;
  int loops_ = 0;
  int longest_dropped_ = 0;
  // Work beyond the trial moves themselves.
  Effort extra_effort_ = 0;
  Best best_snake_;
  Best best_coil_;
  Best best_pit_ = {std::numeric_limits<int>::max(), {}};
  // Whether a snake that is only as good as the best may replace it.
  bool takes_equal_ = false;
};

}  // namespace bix

#endif  // BIX_LOCAL_ANNEALER_H_
