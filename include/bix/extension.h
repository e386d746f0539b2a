// Your own bound, constraint, policy or order, inside the parallel search.
// docs/extensions.md has examples.
#ifndef BIX_EXTENSION_H_
#define BIX_EXTENSION_H_

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "bix/graph.h"

#pragma GCC visibility push(default)
namespace bix {

enum class Head {
  kForward,
  kBackward,
  kBoth,  ///< Only for Extension::choose_head().
};

/// A part of an answer. It is valid only during the call that it is passed to.
class SearchNode {
 public:
  /// The two pieces so far. Each ends at its head, and the backward one runs
  /// against the answer's direction. One may be empty. They share their first
  /// vertex on a cycle, and where a path grows outwards from its middle. They
  /// share their last once the heads have met. So every edge so far joins two
  /// vertices that follow each other in one piece.
  virtual std::span<const Vertex> forward() const = 0;
  virtual std::span<const Vertex> backward() const = 0;

  /// Whether a completion may still add `v`. But for a trail, that is false for
  /// the vertices of the pieces.
  virtual bool usable(Vertex v) const = 0;

  /// Of both pieces, in units of 10^-Graph::decimals(). Without weights, it is
  /// the number of their edges.
  virtual Weight weight() const = 0;

  /// Whether a completion joins the heads. If not, each head that may move goes
  /// on for any number of steps, or none.
  virtual bool must_meet() const = 0;
  virtual bool may_move(Head head) const = 0;

 protected:
  ~SearchNode() = default;
};

/// One piece gains a vertex.
struct Move {
  Head head = Head::kForward;
  /// Where the head was. It is empty if the piece was.
  std::optional<Vertex> from = {};
  Vertex to = 0;
  /// Whether `to` was on a piece already, as it is where the two touch.
  bool revisits = false;
};

/// What an extension's constraint does not depend on. Each promise lets more of
/// bix's pruning stay on, and a false one can give a false "optimal".
struct Promises {
  /// There is no constraint: allows() and accepts() are always true. That
  /// implies the other promises, and lets every other method run.
  bool accepts_all = false;
  /// A path is judged as its reverse is, and a cycle alike from each of its
  /// vertices, either way round.
  bool ignores_direction = false;
  /// An answer is judged as its image is, under any symmetry of the graph. That
  /// helps only together with `ignores_direction`.
  bool ignores_symmetry = false;
  /// Which completions are accepted depends only on the heads that may still
  /// move, and not on the rest of any pieces that allows() has passed.
  bool ignores_history = false;
};

/// Each function has a default that changes nothing. One object is never called
/// from two threads at once. What it throws comes out of solve().
class Extension {
 public:
  virtual ~Extension() = default;

  /// The most that a completion can add to the node's weight(), if that is
  /// known. Only completions that are answers, and that add only usable
  /// vertices, need be counted. A bound below 0 says that there is none.
  virtual std::optional<Weight> bound(const SearchNode& /*node*/) {
    return std::nullopt;
  }

  /// False if no answer holds both pieces.
  virtual bool allows(const SearchNode& /*node*/) { return true; }

  /// Whether a whole path is an answer. A cycle does not repeat its first
  /// vertex. It is asked only once allows() has passed the whole as a node.
  virtual bool accepts(std::span<const Vertex> /*path*/) { return true; }

  /// Which head moves, where the two must meet; or nothing, to leave that to
  /// Options::policy.
  virtual std::optional<Head> choose_head(const SearchNode& /*node*/) {
    return std::nullopt;
  }

  /// Successors of higher priority are searched first, and a pair has the sum
  /// of its two. Of equals, the one with the higher bound is.
  virtual double priority(const SearchNode& /*node*/, Head /*head*/,
                          Vertex /*next*/) {
    return 0;
  }

  /// For state of your own. Whenever another function is called, the moves that
  /// have been pushed and not popped make just the pieces that it is asked
  /// about. Moves are popped in the reverse of their order.
  virtual void push(const Move& /*move*/) {}
  virtual void pop(const Move& /*move*/) {}

  /// For results and checkpoints; by default, the name of the class. Put into
  /// it any parameter that changes the constraint or the bound.
  virtual std::string name() const;

  virtual Promises promises() const { return {}; }
};

/// Makes a new object, which behaves as all the others do. It is called from
/// any thread, but from one at a time.
using ExtensionFactory = std::function<std::unique_ptr<Extension>()>;

}  // namespace bix
#pragma GCC visibility pop

#endif  // BIX_EXTENSION_H_
