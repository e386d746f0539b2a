// Window symmetry. A window is a stretch of a fixed number of steps of a snake
// or coil. Windows that differ only by a renaming of dimensions or by direction
// form a class, and the classes are numbered.
//
// Every answer that is long enough has a window of lowest number, and a
// symmetry of the cube carries that window onto the representative of its
// class. So one search from each representative finds a copy of every answer,
// even though it rejects any step that completes a window of lower number than
// its own.
//
// Whether a step is rejected depends on the steps before it, so this rule must
// not be combined with the state table.
#ifndef BIX_SEARCH_SYMMETRY_WINDOWS_H_
#define BIX_SEARCH_SYMMETRY_WINDOWS_H_

#include <bit>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "bix/graph.h"
#include "model/cube_set.h"

namespace bix {

class Windows {
 public:
  struct Window {
    // From vertex 0, using the dimensions in order.
    std::vector<Vertex> path;
    int number;
    // Whether it is the reverse of its class's representative.
    bool reversed;
  };

  // A head's last steps. Naming each dimension by how recently it was used
  // makes them the same under every renaming, so a small table knows them all.
  template <class Nibbles>
  struct HistoryIn {
    // The dimensions, four bits each, with the most recent lowest.
    Nibbles recency;
    // The row of the table for the last `steps` - 1 steps.
    std::uint32_t row;
  };
  // For cubes up to dimensions 8 and 16.
  using History = HistoryIn<std::uint32_t>;
  using WideHistory = HistoryIn<std::uint64_t>;

  static constexpr int kMostDimensions = 16;
  static constexpr int kMostSteps = 15;

  // `steps` is 2 or more.
  Windows(int dimension, int steps, int spread, bool cyclic);

  // The fewest steps that give so many windows, or else the most that they can.
  static int StepsFor(int dimension, int spread, std::size_t count);

  int steps() const { return steps_; }
  // Every induced path of that many steps, up to renaming, in order of number.
  const std::vector<Window>& all() const { return windows_; }

  // Of a head that has just walked `path`, which is a window.
  template <class Nibbles>
  HistoryIn<Nibbles> HistoryOf(std::span<const Vertex> path) const {
    return {static_cast<Nibbles>(RecencyAfter(path)), RowOf(path.subspan(1))};
  }

  // The dimension of the last step has age 0.
  template <class Nibbles>
  static int DimensionOfAge(HistoryIn<Nibbles> history, int age) {
    return static_cast<int>(history.recency >> (4 * age) & 15);
  }

  // The number of the window that a step along that dimension completes.
  template <class Nibbles>
  int Number(HistoryIn<Nibbles> history, int age) const {
    return table_[history.row + age].number;
  }

  // The same for every age at once. Those past the cube's mean nothing.
  std::span<const int, kMostDimensions> NumbersByAge(
      WideHistory history) const {
    return std::span(numbers_).subspan(history.row).first<kMostDimensions>();
  }

  template <class Nibbles>
  HistoryIn<Nibbles> After(HistoryIn<Nibbles> history, int dimension) const {
    const int age = Age(history.recency, dimension);
    return {MoveToFront(history.recency, dimension, age),
            table_[history.row + age].next_row};
  }

 private:
  struct Entry {
    int number = -1;
    std::uint32_t next_row = 0;
  };

  // The place of `dimension` in `recency`: the lowest nibble that matches.
  template <class Nibbles>
  static int Age(Nibbles recency, int dimension) {
    constexpr Nibbles kEachNibble = ~Nibbles{0} / 15;
    const Nibbles others = recency ^ (kEachNibble * dimension);
    return __builtin_ctzll((others - kEachNibble) & ~others &
                           (8 * kEachNibble)) /
           4;
  }

  template <class Nibbles>
  static Nibbles MoveToFront(Nibbles recency, int dimension, int age) {
    const Nibbles moved = (Nibbles{16} << (4 * age)) - 1;
    return (recency & ~moved) | ((recency << 4) & moved) | dimension;
  }

  static std::uint64_t RecencyAfter(std::span<const Vertex> path);
  void NumberWindows(
      std::vector<std::vector<Vertex>> paths,
      const std::function<int(const std::vector<Vertex>&)>& cost);
  void BuildTable(int dimension);
  std::uint32_t RowOf(std::span<const Vertex> path) const;

  int steps_;
  int row_size_;
  std::vector<Window> windows_;
  // The shape that each row stands for, in ascending order.
  std::vector<std::uint64_t> row_shapes_;
  std::vector<Entry> table_;
  // Those of the table, side by side.
  std::vector<int> numbers_;
};

}  // namespace bix

#endif  // BIX_SEARCH_SYMMETRY_WINDOWS_H_
