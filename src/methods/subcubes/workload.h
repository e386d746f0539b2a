#ifndef BIX_METHODS_SUBCUBES_WORKLOAD_H_
#define BIX_METHODS_SUBCUBES_WORKLOAD_H_

#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <vector>

#include "absl/container/btree_map.h"
#include "methods/subcubes/family.h"

namespace bix::subcubes {

// Something for one thread to do.
struct Piece {
  enum class Kind { kFamily, kClass, kShare };

  // A family is to be listed. Otherwise `family.first` is the one member to
  // close.
  Kind kind;
  Family family;
  Extender::Share share = {};
};

// For a forecast of one length.
struct Tally {
  Effort effort = 0;
  std::int64_t families_listed = 0;
  std::int64_t classes_listed = 0;
  std::int64_t classes_begun = 0;
};

// The work of one rank that no thread holds. The longest length comes first.
class Workload {
 public:
  explicit Workload(int threads) : threads_(threads) {}

  std::optional<Piece> Take();
  void Add(const std::vector<Family>& families);
  void Add(const Family& family, std::vector<std::uint32_t> members);
  void Add(Piece piece);

  // A class of which a share is left counts as open in whole.
  std::vector<Family> All() const;
  std::vector<Family> TakeHalf();
  void DropUpTo(Value length);

  std::int64_t size() const { return size_; }
  Value longest() const;
  Tally& tally(Value length) { return levels_[length].tally; }
  Tally tally(Value length) const;
  double ClassesLeft(Value length) const;

 private:
  struct Listed {
    Family family;
    // Taken from the back.
    std::vector<std::uint32_t> members;
  };
  struct OfLevel {
    std::int64_t size() const;

    std::vector<Family> unlisted;
    std::deque<Listed> listed;
    std::vector<Piece> begun;
    Tally tally;
  };

  std::optional<Piece> TakeFrom(OfLevel& level) const;
  void Recount();

  int threads_;
  absl::btree_map<Value, OfLevel, std::greater<>> levels_;
  std::int64_t size_ = 0;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_WORKLOAD_H_
