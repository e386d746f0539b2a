#ifndef BIX_SHARE_H_
#define BIX_SHARE_H_

#pragma GCC visibility push(default)
namespace bix {

inline constexpr int kMaxShares = 1 << 16;

/// One of `count` shares of a proof or an audit, counted from 1. Shares never
/// talk to each other, so each can be a job of its own.
struct WorkShare {
  bool operator==(const WorkShare&) const = default;

  int index = 1;
  int count = 1;
};

}  // namespace bix
#pragma GCC visibility pop

#endif  // BIX_SHARE_H_
