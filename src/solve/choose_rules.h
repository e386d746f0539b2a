#ifndef BIX_SOLVE_CHOOSE_RULES_H_
#define BIX_SOLVE_CHOOSE_RULES_H_

#include "bix/options.h"
#include "model/instance.h"
#include "model/rules.h"

namespace bix {

// The rules that the options ask for, and that pay on this instance.
// Checkpoints record them, so a default that changes must stay available.
Rules ChooseRules(const Instance& instance, const Options& options);

// Switches off those that are not sound for these traits, which are the
// instance's or its list's; or that cannot apply, or would be unsound together.
Rules Applicable(const Rules& wanted, const Instance& instance, Traits traits);

}  // namespace bix

#endif  // BIX_SOLVE_CHOOSE_RULES_H_
