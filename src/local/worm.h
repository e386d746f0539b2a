// A simple cycle that has been opened at one edge, and whose head wanders. A
// path is a cycle through one more vertex, the depot. The head may
//
//   grow     to a free neighbour,
//   retract, or
//   hook     onto a visited neighbour, which gives up one of its edges.
//
// Giving up the edge towards the head is Posa's rotation, and a chain of those
// is a Lin-Kernighan move. With arcs, a hook splits off a loop, which a later
// hook takes in somewhere else: an Or-opt move, which keeps every direction.

#ifndef BIX_LOCAL_WORM_H_
#define BIX_LOCAL_WORM_H_

#include <array>
#include <span>
#include <utility>
#include <vector>

#include "base/effort.h"
#include "base/random.h"
#include "local/core.h"
#include "local/sequences.h"

namespace bix {

// For each vertex, up to two neighbours that a worm goes on to at once. With
// arcs, only the second counts.
using Guide = std::vector<std::array<Vertex, 2>>;

class Worm {
 public:
  struct Params {
    // A move that loses this much is taken with a chance of 1/e.
    double temperature;
    // Each step makes the head's place less appealing, by this part of that. So
    // the head gets out of hollows, as in Wang and Landau's sampling (2001).
    double visit_penalty;
  };

  Worm(const Instance& instance, Random& random);

  const Core& core() const { return core_; }
  int size() const { return size_; }

  // Starts again with only the vertices that every answer has, or else with
  // `anchor`, and follows the guide. The core must not be empty.
  void Begin(Vertex anchor, Guide guide = {});
  // Takes on the part of an answer that lies in the core, or else begins again.
  void Adopt(std::span<const Vertex> answer);

  // Tries one move of the head.
  void Step(const Params& params);

  // Of the answer that joining head and tail would give, or kNoAnswer.
  Value value() const {
    const Value closing = Closing();
    return closing == kNoAnswer || has_loop_ || size_ < 3 ? kNoAnswer
                                                          : length_ + closing;
  }
  // These need a value().
  std::vector<Vertex> Answer();
  void OpenAnywhere();
  void OpenAtAnEnd() { Open(depot_); }
  bool open_at_an_end() const { return tail_ == depot_; }

  // Rewind() undoes all steps since the last Keep(), or the last opening.
  void Keep() { log_.clear(); }
  void Rewind();

  Effort TakeEffort() { return std::exchange(effort_, 0); }

 private:
  struct Link {
    Vertex to = kNoVertex;
    Value weight = 0;
  };
  struct Cell {
    // With arcs, the one that enters comes first.
    std::array<Link, 2> links = {};
    // Of the step from here to the tail, if there is one.
    Value closing = kNoAnswer;
    // The vertices of the worm that it is in conflict with.
    int conflicts = 0;
    // What a move gains by bringing the head here.
    double appeal = 0;
    bool visited = false;
  };
  // The head is to go to `link.to`, which gives up `cut` if it is visited. With
  // no link, it retracts.
  struct Move {
    Link link = {};
    Vertex cut = kNoVertex;
  };

  // Each link has its reverse, and their weights add up to the length.
  bool LinksAgree() const;
  Value Closing() const;
  Link Propose();
  void TryHook(Link link, double allowed_loss);
  void FollowGuide();
  // Returns the move that undoes it.
  Move Apply(Move move);
  void Reorder(Vertex target, Vertex cut);
  void Open(Vertex tail);
  void Restart(Vertex first);
  void SetTail(Vertex tail);
  void Visit(Vertex v, bool visited);
  void Tie(Vertex from, Link link);
  Value Untie(Vertex u, Vertex v);
  Link To(Vertex v) const;
  bool Free(Vertex v) const;
  bool Fixed(Vertex v) const;
  bool Locked(Vertex u, Vertex v) const;

  const Instance& instance_;
  const Graph& graph_;
  Random& random_;
  const Core core_;
  const Vertex depot_;
  std::vector<Cell> cells_;
  Sequences order_;
  Guide guide_;
  Vertex head_ = kNoVertex;
  Vertex tail_ = kNoVertex;
  int size_ = 0;
  Value length_ = 0;
  bool has_loop_ = false;
  std::vector<Move> log_;
  Effort effort_ = 0;
};

}  // namespace bix

#endif  // BIX_LOCAL_WORM_H_
