#ifndef BIX_SOLVE_FILES_RESULT_FILE_H_
#define BIX_SOLVE_FILES_RESULT_FILE_H_

#include <optional>
#include <string>

#include "presolve/presolve.h"

namespace bix {

// Options::output, which any number of jobs may share.
class ResultFile {
 public:
  ResultFile(const Presolve& presolve, const Options& options)
      : graph_(presolve.graph()),
        problem_(presolve.problem()),
        presolve_(presolve),
        options_(options) {}

  // Whether the file holds an answer to this question, and no other.
  bool HoldsOneAnswer();

  // Writes the result, or else says why the file stays. Throws
  // std::system_error.
  std::optional<std::string> Offer(const Result& result);

 private:
  // What a file has for this question.
  struct Worth {
    Value answer = kNoAnswer;
    // It counts only if the file names this question.
    Value bound = kUnbounded;
    std::int64_t solutions = 1;
  };

  void Refresh();
  Worth WorthOf(const Source& source) const;
  std::optional<std::string> ReasonToKeep(const Worth& offered) const;

  const Graph& graph_;
  const Problem& problem_;
  const Presolve& presolve_;
  const Options& options_;
  // As it was last read or written. Reading is quick, and verifying is not.
  std::string bytes_;
  Worth held_;
};

}  // namespace bix

#endif  // BIX_SOLVE_FILES_RESULT_FILE_H_
