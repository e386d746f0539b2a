#ifndef BIX_SOLVE_LISTING_ANSWER_LIST_H_
#define BIX_SOLVE_LISTING_ANSWER_LIST_H_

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

// Takes the optimal answers that other methods find, and writes each once. It
// does no work of its own, but is saved with theirs, and brings other ranks'
// answers to rank 0.
class AnswerList final : public Method, public Telling {
 public:
  AnswerList(const Context& context, const Presolve& presolve, Value optimum)
      : Method("list", Role::kOutsider),
        context_(context),
        presolve_(presolve),
        optimum_(optimum) {}

  // From any thread. It passes over answers that are not optimal.
  void Take(Route answer);
  std::int64_t count() const {
    return file_ ? file_->lines().extent().lines : 0;
  }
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
  bool ListsTwoCycles() const;
  void Write(Verdict verdict);

  const Context& context_;
  const Presolve& presolve_;
  const Value optimum_;
  CountedMutex mutex_;
  // On rank 0. Saving has to write it out.
  mutable std::optional<ListFile> file_;
  // On the others.
  std::string news_;
};

}  // namespace bix

#endif  // BIX_SOLVE_LISTING_ANSWER_LIST_H_
