#include "solve/files/result_file.h"

#include <algorithm>
#include <utility>

#include "base/file/file_lock.h"
#include "base/file/read_file.h"
#include "base/text.h"
#include "bix/error.h"
#include "bix/write.h"
#include "graph/stated_question.h"

namespace bix {

bool ResultFile::HoldsOneAnswer() {
  Refresh();
  return held_.answer != kNoAnswer && held_.solutions == 1;
}

std::optional<std::string> ResultFile::Offer(const Result& result) {
  std::string line = to_json(graph_, result) + "\n";
  if (!is_replaceable(options_.output)) {
    replace_file(options_.output, line);
    return std::nullopt;
  }
  const Worth offered = {
      result.weight.value_or(result.length.value_or(kNoAnswer)),
      result.upper_bound.value_or(kNoAnswer)};
  const FileLock lock(options_.output, FileLock::IfHeld::kWait);
  if (!options_.overwrite) {
    Refresh();
    if (const auto reason = ReasonToKeep(offered))
      return Cat("kept ", options_.output.string(), ", which ", *reason,
                 "; --overwrite would replace it");
  }
  replace_file(options_.output, line);
  bytes_ = std::move(line);
  held_ = offered;
  return std::nullopt;
}

void ResultFile::Refresh() {
  try {
    Source source = {options_.output, ReadFile(options_.output, kMaxFileBytes)};
    if (source.bytes == bytes_) return;
    held_ = WorthOf(source);
    bytes_ = std::move(source.bytes);
  } catch (const InputError&) {
    // There is no file yet, or it holds no solution.
    bytes_.clear();
    held_ = {};
  }
}

ResultFile::Worth ResultFile::WorthOf(const Source& source) const {
  const std::vector<Solution> solutions = read_solutions(
      source, graph_, Notation::kDetect, problem_.from.value_or(0));
  Worth worth = {.solutions = std::ssize(solutions)};
  for (const Solution& solution : solutions) {
    const Claims& claims = solution.claims;
    const bool named = !claims.question.empty();
    if (named &&
        !DifferingKeys(claims.question, graph_, presolve_.question()).empty())
      continue;
    const Verdict verdict = verify_solution(graph_, problem_, solution);
    if (verdict.valid && presolve_.extension() != nullptr &&
        !presolve_.extension()->Accepts(verdict.route.path, verdict.weight))
      continue;
    if (verdict.valid) worth.answer = std::max(worth.answer, verdict.weight);
    if (named && (verdict.valid || solution.path.empty()))
      worth.bound =
          claims.status == to_string(Status::kInfeasible)
              ? kNoAnswer
              : parse_weight(graph_, claims.upper_bound).value_or(kUnbounded);
  }
  return worth;
}

std::optional<std::string> ResultFile::ReasonToKeep(
    const Worth& offered) const {
  const auto text = [&](Value value) {
    return value == kNoAnswer ? "none" : format_weight(graph_, value);
  };
  if (held_.answer < offered.answer) return std::nullopt;
  if (held_.answer > offered.answer)
    return Cat("has an answer of ", text(held_.answer), ", where this run has ",
               text(offered.answer));
  if (held_.bound < offered.bound)
    return "has as good an answer as this run, and a lower bound";
  if (held_.solutions > 1 && held_.answer != kNoAnswer)
    return "has as good an answer as this run, among others";
  return std::nullopt;
}

}  // namespace bix
