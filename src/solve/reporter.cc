#include "solve/reporter.h"

#include <string>
#include <system_error>
#include <utility>

#include "bix/write.h"
#include "solve/files/final_write.h"

namespace bix {

Reporter::Reporter(const Presolve& presolve, const Options& options,
                   bool writes)
    : options_(options), question_(presolve.question()) {
  if (writes && !options.output.empty()) file_.emplace(presolve, options);
}

void Reporter::Update(Progress progress) {
  Label(progress.result);
  current_ &= !progress.improved;
  // A pipe or a log gets only the last result.
  if (file_ && !current_ && is_replaceable(options_.output)) {
    try {
      file_->Offer(progress.result);
      current_ = true;
    } catch (const std::system_error& error) {
      if (!std::exchange(warned_, true) && options_.on_warning)
        options_.on_warning(error.what());
    }
  }
  if (options_.on_progress) options_.on_progress(progress);
}

void Reporter::Finish(Result& result) {
  Label(result);
  if (file_) FinalWrite(result, [&] { return file_->Offer(result); });
  for (const std::string& error : result.unsaved) {
    if (options_.on_warning) options_.on_warning(error);
  }
}

void Reporter::Label(Result& result) const {
  result.question = question_;
  result.seed = options_.seed;
  if (options_.annotate) options_.annotate(result);
}

}  // namespace bix
