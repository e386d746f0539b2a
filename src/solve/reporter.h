#ifndef BIX_SOLVE_REPORTER_H_
#define BIX_SOLVE_REPORTER_H_

#include <optional>

#include "solve/files/result_file.h"

namespace bix {

// Passes a solve's results on to the caller, and to Options::output.
class Reporter {
 public:
  // Of several ranks, only one `writes`.
  Reporter(const Presolve& presolve, const Options& options, bool writes);

  bool listens() const { return file_ || options_.on_progress; }
  void Update(Progress progress);
  void Finish(Result& result);

 private:
  void Label(Result& result) const;

  const Options& options_;
  const StatedQuestion question_;
  std::optional<ResultFile> file_;
  // Whether the file has been offered the best answer.
  bool current_ = false;
  bool warned_ = false;
};

}  // namespace bix

#endif  // BIX_SOLVE_REPORTER_H_
