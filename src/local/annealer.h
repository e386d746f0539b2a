// Simulated annealing for induced paths. As in arXiv:2607.15270, the state is a
// set of snakes that do not touch, scored as vertices less a penalty for each
// piece. Nearly every move that can succeed is at the end of a piece, so that
// is where they are tried: an end grows, shrinks, joins another piece, or hooks
// onto the side of one and takes over half of it.
#ifndef BIX_LOCAL_ANNEALER_H_
#define BIX_LOCAL_ANNEALER_H_

#include <bit>
#include <cstdint>
#include <cstdlib>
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
};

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

  // `start` is a set of snakes that do not touch, and holds every stretch.
  Annealer(const Adjacency& graph, std::span<const Vertex> start,
           Random& random, std::optional<EndsApart> wish = {});

  Job Cool(Cooling cooling);

  // The best seen so far, in order. Of equals, a later one takes the place of
  // the start.
  const Best& best_snake() const { return best_snake_; }
  const Best& best_coil() const { return best_coil_; }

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

  std::int64_t Run(std::int64_t steps, double temperature, double penalty);
  void MoveEnd(std::uint32_t shrink_chance);
  void Hook(Vertex end, Vertex bridge, bool coin);
  void DropIfShort(Vertex end);
  void Toggle(Vertex v, Vertex known_neighbor);
  void UpdateEnd(Vertex v);
  Vertex AnyChosenNeighbor(Vertex v) const;
  std::vector<Vertex> Piece(Vertex end, Vertex last) const;
  int Shortfall(Vertex end, Vertex other_end) const;
  void KeepIfBest();
  void KeepLongestPiece();

  const Adjacency& graph_;
  Random& random_;
  std::optional<EndsApart> wish_;
  Vertex first_stretch_;
  std::vector<int> lengths_;
  std::vector<std::uint64_t> cells_;
  std::vector<Vertex> ends_;
  std::vector<int> place_in_ends_;
  int vertices_ = 0;
  int pieces_ = 0;
  int longest_dropped_ = 0;
  // Work beyond the trial moves themselves.
  Effort extra_effort_ = 0;
  Best best_snake_;
  Best best_coil_;
  // Whether a snake that is only as good as the best may replace it.
  bool takes_equal_ = false;
};

}  // namespace bix

#endif  // BIX_LOCAL_ANNEALER_H_
