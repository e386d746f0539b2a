#ifndef BIX_METHODS_ELIMINATION_BUCKET_H_
#define BIX_METHODS_ELIMINATION_BUCKET_H_

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "absl/container/inlined_vector.h"
#include "methods/elimination/table.h"
#include "model/instance.h"

namespace bix::elimination {

// The rules for eliminating one vertex: how the rows of the tables that wait at
// it combine, and how its remaining edges can then be chosen.
class Bucket {
 public:
  struct Slotted {
    Vertex vertex;
    int slot;
  };
  using Neighbors = absl::InlinedVector<Slotted, Frontier::kSlots>;

  // `later` are the vertex's neighbours that are eliminated after it.
  Bucket(const Instance& instance, Slotted vertex, Neighbors later);

  // The vertex's slot, and those of its later neighbours, as a mask.
  unsigned slots() const { return neighbor_slots_ | 1U << own_.slot; }

  // Two rows can combine only if the claims of one miss the bans of the other.
  static std::uint64_t Claims(const Frontier& frontier);
  static std::uint64_t Bans(std::uint64_t claims) {
    return std::rotl(claims, 32);
  }

  // Adds the fragments of another part. Returns whether they can be one path.
  bool Combine(Frontier& frontier, const Frontier& other) const;

  // The ways to settle the vertex: up to two of its edges to later ones.
  std::size_t options() const { return choices_.size(); }
  Value weight(std::size_t option) const { return choices_[option].weight; }
  // Returns whether that one is possible. If so, the vertex's slot is left
  // free.
  bool Settle(Frontier& frontier, std::size_t option) const;
  // Adds a row for each that is possible.
  void Settle(const TableRow& row, int shift, TableBuilder::Writer& out) const;
  void AppendEdges(int option, std::vector<Edge>& edges) const;

 private:
  struct Choice {
    // The slots at the edges' far ends, as a mask.
    unsigned slots;
    Value weight;
  };

  bool Link(Frontier& frontier, int a, int b) const;
  bool Take(const Choice& choice, Frontier& frontier) const;
  bool Leave(const Choice& choice, Frontier& frontier) const;

  Slotted own_;
  Neighbors later_;
  unsigned neighbor_slots_ = 0;
  absl::InlinedVector<Choice, 16> choices_;
  bool cyclic_;
  bool induced_;
  int most_ends_;
  bool required_;
};

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_BUCKET_H_
