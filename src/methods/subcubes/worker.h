#ifndef BIX_METHODS_SUBCUBES_WORKER_H_
#define BIX_METHODS_SUBCUBES_WORKER_H_

#include <optional>
#include <vector>

#include "methods/subcubes/closer.h"
#include "methods/subcubes/workload.h"
#include "portfolio/method.h"

namespace bix::subcubes {

// Does one piece of work at a time, in slices. It may go on from any thread.
class Worker {
 public:
  explicit Worker(const Context& context);

  void Start(Piece piece);
  // Null unless it has a piece.
  const Piece* piece() const { return piece_ ? &*piece_ : nullptr; }
  bool busy() const { return closer_.busy(); }
  Work Advance(Round& round);
  std::optional<Piece> Split();
  // Once it is not busy: adds the members of a family that it has listed.
  void Finish(Workload& workload);
  // Returns the piece undone.
  Piece Abandon();

  // Whether it is listing quarters, with the budget overdrawn.
  bool overdraws() const {
    return closer_.extender().listing() && holding_.budget().overdrawn();
  }

  Extender& extender() { return closer_.extender(); }

 private:
  const Instance& instance_;
  Closer closer_;
  Holding holding_;
  std::optional<Level> level_;
  std::optional<Piece> piece_;
  std::vector<Bits> facets_;
  std::vector<std::uint32_t> members_;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_WORKER_H_
