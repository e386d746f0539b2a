// Simulated annealing for induced paths. As in arXiv:2607.15270, the state is a
// set of snakes that do not touch, scored as vertices less a penalty for each
// piece. Nearly every move that can succeed is at the end of a piece, so that
// is where they are tried: an end grows, shrinks, joins another piece, or hooks
// onto the side of one and takes over half of it.
#ifndef BIX_IMPROVE_ANNEALER_H_
#define BIX_IMPROVE_ANNEALER_H_

#include <cstdint>
#include <vector>

#include "base/job.h"
#include "base/random.h"
#include "improve/adjacency.h"
#include "method/incumbent.h"

namespace bix {

// The effort of one trial move, which is what users count as a step.
inline constexpr Effort kEffortPerStep = 10;

// The hottest that it pays to reheat. A network's pieces are harder to join.
inline constexpr double kCubeHeat = 0.9;
inline constexpr double kNetworkHeat = 2;

struct Cooling {
  // For a state that is already good. No one setting suits every such state, so
  // they are drawn at random from the ranges that did best in trials.
  static Cooling Reheating(const Adjacency& graph, double hottest,
                           Random& random);

  std::int64_t steps;
  double first_temperature;
  double last_temperature;
  // What a piece costs, in vertices.
  double penalty;
};

class Annealer {
 public:
  // `start` is a set of snakes that do not touch.
  Annealer(const Adjacency& graph, std::span<const Vertex> start,
           Random& random);

  Job Cool(Cooling cooling);

  // The longest seen so far, in order.
  const std::vector<Vertex>& best_snake() const { return best_snake_; }
  // Offers the best snake or the best coil, whichever is wanted.
  void OfferBest(Incumbent& incumbent) const;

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
  void Toggle(Vertex v, Vertex known_neighbor);
  void UpdateEnd(Vertex v);
  Vertex AnyChosenNeighbor(Vertex v) const;
  std::vector<Vertex> Piece(Vertex end, Vertex last) const;
  void KeepIfBest();

  const Adjacency& graph_;
  Random& random_;
  std::vector<std::uint64_t> cells_;
  std::vector<Vertex> ends_;
  std::vector<int> place_in_ends_;
  int vertices_ = 0;
  int pieces_ = 0;
  // Work beyond the trial moves themselves.
  Effort extra_effort_ = 0;
  std::vector<Vertex> best_snake_;
  std::vector<Vertex> best_coil_;
};

}  // namespace bix

#endif  // BIX_IMPROVE_ANNEALER_H_
