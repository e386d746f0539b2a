#ifndef BIX_SOLVE_CHECKPOINT_H_
#define BIX_SOLVE_CHECKPOINT_H_

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "bix/problem.h"
#include "portfolio/state.h"

namespace bix {

struct SavedMethod {
  std::string name;
  // One from each rank that had work.
  std::vector<State> parts = {};
  // The parts leave out answers that are no better than this.
  Value cutoff = kNoAnswer;
  // For the schedule: the effort that it has had.
  Effort effort = 0;
};

// What is known of the optimum.
struct Knowledge {
  Route best = {};
  Value upper_bound = kUnbounded;
  // The method that proved it.
  std::string bounded_by = {};
};

// A solve in progress.
struct Snapshot {
  Knowledge known = {};
  std::int64_t expansions = 0;
  std::int64_t runs = 0;
  std::vector<SavedMethod> methods = {};
  // What the user should know of one that was read, in words that can follow
  // its name.
  std::string warning = {};
};

// Whether the file begins as one does.
bool IsCheckpoint(const std::filesystem::path& path);

// The file that holds the snapshots of one solve; see docs/results.md.
class CheckpointFile {
 public:
  // `share` is a ShareKey().
  CheckpointFile(std::filesystem::path path, const Instance& instance,
                 const State& share = {});

  // Calls `resume` if there is a file. Throws InputError, and leaves the file
  // as it is, unless it is a whole checkpoint of this problem and `resume`
  // takes it.
  void Load(const std::function<void(Snapshot)>& resume) const;

  // Throws std::system_error, and leaves the last file in place, on failure.
  void Save(Snapshot snapshot) const;

 private:
  Snapshot Parse(std::string_view bytes) const;

  std::filesystem::path path_;
  const Instance& instance_;
  State problem_;
};

}  // namespace bix

#endif  // BIX_SOLVE_CHECKPOINT_H_
