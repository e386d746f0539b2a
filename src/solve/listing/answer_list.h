#ifndef BIX_SOLVE_LISTING_ANSWER_LIST_H_
#define BIX_SOLVE_LISTING_ANSWER_LIST_H_

#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "base/contention.h"
#include "portfolio/method.h"
#include "portfolio/saving.h"
#include "presolve/presolve.h"
#include "solve/listing/list_file.h"

namespace bix {

// Takes the answers that other methods find, and writes each once that is long
// enough. It does no work of its own, but is saved with theirs, and brings
// other ranks' answers to rank 0.
class AnswerList final : public Method, public Telling {
 public:
  // `least` is on the instance's scale.
  AnswerList(const Context& context, const Presolve& presolve, Value least);

  // From any thread.
  void Take(Route answer);
  // The same, before the file is open; and it counts for best() even if short.
  void Remember(Route answer);

  std::int64_t count() const {
    return file_ ? file_->lines().extent().lines - short_lines_ : 0;
  }
  // On any rank, as of the last meeting. Not valid if there is none.
  const Verdict& best() const { return best_; }
  // As ListFile::Conclude().
  std::optional<std::string> ConcludeFile(bool complete) {
    return file_ ? file_->Conclude(complete) : std::nullopt;
  }

  void Begin() override;
  Work Run(const Turn& /*turn*/) override { return {}; }
  MethodStatus Synchronize() override;
  State Save() const override;
  void Load(const State& part) override;
  State TakeNews() override;

 private:
  bool IsLongEnough(Weight weight) const;
  void Open(const LineFile::Extent& kept);
  void Hear(const State& news);
  void AddLines(std::string_view lines);
  Verdict InStandardForm(Verdict verdict) const;
  void Write(Verdict verdict);
  void KeepIfBest(const Verdict& verdict);

  const Context& context_;
  const Presolve& presolve_;
  const Value least_;
  std::vector<Verdict> two_cycles_;
  CountedMutex mutex_;
  Verdict best_;
  bool best_is_news_ = false;
  // On rank 0. Saving has to write it out.
  mutable std::optional<ListFile> file_;
  // Those of an earlier run with a lower target.
  std::int64_t short_lines_ = 0;
  // Lines that wait: for the next meeting, or for the file to be opened.
  std::string news_;
};

}  // namespace bix

#endif  // BIX_SOLVE_LISTING_ANSWER_LIST_H_
