#ifndef BIX_METHODS_ELIMINATION_HISTORY_H_
#define BIX_METHODS_ELIMINATION_HISTORY_H_

#include <cstdint>
#include <deque>
#include <functional>
#include <span>
#include <vector>

#include "methods/elimination/table.h"
#include "portfolio/method.h"
#include "portfolio/saving.h"
#include "portfolio/turn.h"

namespace bix::elimination {

// How each table was made, so that the edges of any row can be worked out.
//
// A pass makes each new row from an old one and an option: a choice of edges,
// or a row of another table. It shifts the option's number into the row's
// `choices`. Only when those 64 bits run out are they stored, and replaced by
// the row's number. So the history costs a few bits for each row and pass.
class History {
 public:
  // Each makes room in `table` for the bits of a pass, records the pass, and
  // returns by how many bits it must shift.
  int AddSettling(Table& table, Vertex vertex, std::size_t options,
                  const Turn& turn);
  int AddJoin(Table& table, int other_history,
              std::span<const TableRow> options, const Turn& turn);

  // Calls `visit` with each settled vertex of a row, and the option taken
  // there.
  void Trace(int history, std::uint64_t choices,
             const std::function<void(Vertex, int option)>& visit) const;

  int size() const { return static_cast<int>(passes_.size()); }
  std::int64_t bytes() const;

  State Save() const;
  void Load(const State& saved, Vertex vertex_count);

 private:
  static constexpr int kNone = -1;

  struct Pass {
    // For a join: where the other table's `choices` are stored, and its
    // history.
    std::int64_t first_stored;
    std::int32_t other;
    // The vertex settled, or kNoVertex for a join.
    Vertex vertex;
    std::int32_t previous;
    std::int32_t bits;
  };

  int Add(Table& table, Pass pass, std::size_t options, const Turn& turn);
  void Renumber(Table& table, const Turn& turn);
  // Returns the new list, which is to have so many.
  std::vector<std::uint64_t>& Store(std::size_t count);
  std::uint64_t Stored(std::int64_t index) const;
  std::int64_t stored_count() const { return ends_.empty() ? 0 : ends_.back(); }

  std::vector<Pass> passes_;
  // One long list, in pieces that threads can fill, by where each piece ends.
  std::deque<std::vector<std::uint64_t>> stored_;
  std::vector<std::int64_t> ends_;
};

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_HISTORY_H_
