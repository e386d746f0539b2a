#ifndef BIX_METHODS_SUBCUBES_WORKER_H_
#define BIX_METHODS_SUBCUBES_WORKER_H_

#include <optional>
#include <vector>

#include "methods/subcubes/closer.h"
#include "methods/subcubes/ledger.h"
#include "methods/subcubes/workload.h"
#include "portfolio/method.h"

namespace bix::subcubes {

// Does one piece of work at a time, in slices. It may go on from any thread.
class Worker {
 public:
  explicit Worker(const Context& context);

  // This does none of the work, since all threads wait for it.
  void Start(const Piece& piece, std::vector<Part> hand);
  const Piece& piece() const { return piece_; }
  bool busy() const { return fresh_ || !listing_.done() || closer_.busy(); }
  // A part that costs more than `allowance`, or for which memory is short, is
  // only divided.
  Work Advance(Round& round, Effort allowance);
  // Once it is not busy: starts the next part of its hand, unless there is none
  // or the piece has given rise to work.
  bool GoOn();
  // Gives back its hand, and records what it has searched. If it is not busy,
  // adds the work that the piece has given rise to.
  void Report(Workload& workload, std::optional<Ledger>& ledger);
  void Abandon();

  Extender& extender() { return closer_.extender(); }

 private:
  void SetUp();
  bool HoldsTooMuch() const;
  void Finish(Workload& workload, std::optional<Ledger>& ledger);

  const Instance& instance_;
  const std::optional<WorkShare> share_;
  Closer closer_;
  Holding holding_;
  std::optional<Level> level_;
  Piece piece_;
  std::vector<Part> hand_;
  std::vector<std::pair<Part, HalvesSum>> closed_;
  bool fresh_ = false;
  std::vector<Pattern> patterns_;
  std::vector<std::uint32_t> members_;
  Job listing_;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_WORKER_H_
