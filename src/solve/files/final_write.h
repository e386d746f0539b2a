#ifndef BIX_SOLVE_FILES_FINAL_WRITE_H_
#define BIX_SOLVE_FILES_FINAL_WRITE_H_

#include <functional>
#include <optional>
#include <stdexcept>
#include <string>

#include "bix/result.h"

namespace bix {

// Writes a file at the end of a run. `write` says why if it keeps the old one.
// The result is still to be returned, so a failure is only noted in it.
inline void FinalWrite(
    Result& result, const std::function<std::optional<std::string>()>& write) {
  try {
    if (const std::optional<std::string> kept = write())
      result.kept.push_back(*kept);
  } catch (const std::runtime_error& error) {
    result.unsaved.emplace_back(error.what());
  }
}

}  // namespace bix

#endif  // BIX_SOLVE_FILES_FINAL_WRITE_H_
