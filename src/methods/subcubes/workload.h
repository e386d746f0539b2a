#ifndef BIX_METHODS_SUBCUBES_WORKLOAD_H_
#define BIX_METHODS_SUBCUBES_WORKLOAD_H_

#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <variant>
#include <vector>

#include "absl/container/btree_map.h"
#include "methods/subcubes/family.h"

namespace bix::subcubes {

// Something for one thread to do: a family to list, or a part to close.
using Piece = std::variant<Family, Part>;

inline int LengthOf(const Piece& piece) {
  return static_cast<int>(
      std::visit([](const auto& each) { return each.length; }, piece));
}

// Work on its way to a checkpoint, or to another rank.
struct Pieces {
  void Add(const Family& family) { families.push_back(family); }
  void Add(const Part& part) { parts.push_back(part); }

  std::vector<Family> families;
  std::vector<Part> parts;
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
  // A few more parts of that length, the next one last; fewer as work runs out.
  std::vector<Part> TakeHand(Value length);
  void Add(const std::vector<Family>& families);
  // `members` are all that the parent has, in or out of the family's range.
  void Add(const Family& family, std::vector<std::uint32_t> members);
  void Add(const Part& part);

  Pieces All() const;
  Pieces TakeHalf();
  void DropUpTo(Value length);

  std::int64_t size() const { return size_; }
  Value longest() const;
  Tally& tally(Value length) { return levels_[length].tally; }
  Tally tally(Value length) const;
  double ClassesLeft(Value length) const;

 private:
  // The members from `first` to before `end` are open, and taken from the back.
  struct Listed {
    Family Between(std::size_t from, std::size_t to) const {
      return {family.length, family.parent, members[from], members[to - 1]};
    }

    Family family;
    std::vector<std::uint32_t> members;
    std::size_t first;
    std::size_t end;
  };
  struct OfLevel {
    std::int64_t size() const;

    std::vector<Family> unlisted;
    std::deque<Listed> listed;
    std::vector<Part> parts;
    Tally tally;
  };

  std::optional<Piece> TakeFrom(OfLevel& level) const;
  static Part TakePart(OfLevel& level);
  void Recount();

  int threads_;
  absl::btree_map<Value, OfLevel, std::greater<>> levels_;
  std::int64_t size_ = 0;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_WORKLOAD_H_
