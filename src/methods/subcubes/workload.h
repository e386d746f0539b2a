#ifndef BIX_METHODS_SUBCUBES_WORKLOAD_H_
#define BIX_METHODS_SUBCUBES_WORKLOAD_H_

#include <cstdint>
#include <deque>
#include <mutex>
#include <optional>
#include <vector>

#include "methods/subcubes/family.h"

namespace bix::subcubes {

// The facets that one rank has still to close. Take() and Add() are safe to
// call from any thread, and the rest only between turns.
class Workload {
 public:
  struct Piece {
    Family family;
    // Whether it is one facet, `family.first`; otherwise it must be listed.
    bool single;
  };

  std::optional<Piece> Take();
  void Add(const Family& family, std::vector<std::uint32_t> members);
  void Add(const std::vector<Family>& families);

  std::vector<Family> All() const;
  std::vector<Family> TakeHalf();
  void DropUpTo(Value length);

  std::int64_t families() const { return std::ssize(unlisted_); }
  std::int64_t facets() const;
  Value longest() const;

 private:
  struct Listed {
    Family family;
    // Taken from the back.
    std::vector<std::uint32_t> members;
  };

  std::mutex mutex_;
  std::vector<Family> unlisted_;
  std::deque<Listed> listed_;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_WORKLOAD_H_
