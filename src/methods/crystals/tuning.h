#ifndef BIX_METHODS_CRYSTALS_TUNING_H_
#define BIX_METHODS_CRYSTALS_TUNING_H_

namespace bix::crystals {

// Crystals are grown from nothing in these dimensions.
inline constexpr int kLeastBase = 6;
inline constexpr int kMostBase = 7;

}  // namespace bix::crystals

#endif  // BIX_METHODS_CRYSTALS_TUNING_H_
