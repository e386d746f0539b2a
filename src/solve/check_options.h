#ifndef BIX_SOLVE_CHECK_OPTIONS_H_
#define BIX_SOLVE_CHECK_OPTIONS_H_

#include "bix/options.h"
#include "model/instance.h"

namespace bix {

// Throws InputError for an option out of range, or for two that do not go
// together. Each method checks what only it cannot take.
void CheckOptions(const Instance& instance, const Options& options);

}  // namespace bix

#endif  // BIX_SOLVE_CHECK_OPTIONS_H_
