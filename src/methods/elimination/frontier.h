#ifndef BIX_METHODS_ELIMINATION_FRONTIER_H_
#define BIX_METHODS_ELIMINATION_FRONTIER_H_

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cstdint>
#include <cstring>
#include <span>

namespace bix::elimination {

// A set of chosen edges forms fragments of a path. This is all that the rest of
// the graph needs to know of them: what they do at each vertex of the frontier
// between the two parts. Vertices are named by slots, which they keep
// for as long as they are on any frontier.
class Frontier {
 public:
  static constexpr int kSlots = 23;
  // In place of a slot: an end of the whole path.
  static constexpr int kEnd = kSlots;

  // From the bytes of one that had fewer slots.
  static Frontier Widened(std::span<const std::uint8_t> bytes) {
    const std::size_t slots = bytes.size() - 1;
    Frontier wide;
    std::ranges::replace_copy(bytes.first(slots), wide.code_.begin(),
                              kFirstMate + slots, kFirstMate + kEnd);
    wide.AddEnds(bytes[slots]);
    return wide;
  }

  bool Untouched(int slot) const { return code_[slot] == kUntouched; }
  // One edge chosen: a fragment ends here.
  bool Open(int slot) const { return code_[slot] >= kFirstMate; }
  // One edge chosen, or two.
  bool Used(int slot) const { return code_[slot] >= kInner; }
  // No more edges may be chosen here.
  bool Closed(int slot) const {
    return code_[slot] == kInner || code_[slot] == kBarred;
  }
  // The other end of the fragment that is open at `slot`.
  int Mate(int slot) const { return code_[slot] - kFirstMate; }
  // The same tests of all slots at once, with a bit for each.
  unsigned open_slots() const { return SlotsFrom(kFirstMate); }
  unsigned used_slots() const { return SlotsFrom(kInner); }
  unsigned closed_slots() const { return SlotsFrom(kBarred) & ~open_slots(); }

  // The free ends that have been placed. A closed cycle counts as one.
  int ends() const { return code_[kSlots]; }
  void AddEnds(int count) { code_[kSlots] += count; }

  // Keeps an unused vertex off the path.
  void Bar(int slot) { code_[slot] = kBarred; }
  // Gives an untouched slot two edges, of a fragment that is not recorded.
  void PassThrough(int slot) { code_[slot] = kInner; }
  // Takes over what another frontier says of a slot that is closed there.
  void CloseLike(const Frontier& other, int slot) {
    code_[slot] = other.code_[slot];
  }

  // Joins two slots that are not closed, by an edge or a whole fragment; `b`
  // may be kEnd. Returns false if that closes a cycle.
  bool Link(int a, int b) {
    assert(!Closed(a) && (b == kEnd || !Closed(b)));
    const int far_a = Open(a) ? Mate(a) : a;
    const int far_b = b != kEnd && Open(b) ? Mate(b) : b;
    if (far_a != a) code_[a] = kInner;
    if (far_b != b) code_[b] = kInner;
    if (far_a == b && b != kEnd) return false;
    if (far_a != kEnd) code_[far_a] = kFirstMate + far_b;
    if (far_b != kEnd) code_[far_b] = kFirstMate + far_a;
    return true;
  }

  // Frees a slot that is not open, for another vertex.
  void Clear(int slot) {
    assert(!Open(slot));
    code_[slot] = kUntouched;
  }

  bool operator==(const Frontier& other) const {
    return std::memcmp(&code_, &other.code_, sizeof(code_)) == 0;
  }

  // Unlike absl::Hash, the same in every process, so that runs repeat.
  std::uint64_t Hash() const {
    const auto [low, middle, high] = Words();
    const std::uint64_t mixed =
        (low ^ std::rotl(middle * 0xbf58476d1ce4e5b9, 29) ^
         std::rotl(high * 0xd6e8feb86659fd93, 43)) *
        0x9e3779b97f4a7c15;
    return (mixed ^ mixed >> 32) * 0x94d049bb133111eb;
  }

  // Whether each open slot names an end of the path, or a slot that names it
  // back.
  bool MatesAgree() const {
    for (int slot = 0; slot < kSlots; ++slot) {
      if (!Open(slot) || Mate(slot) == kEnd) continue;
      if (Mate(slot) > kEnd || Mate(slot) == slot || Mate(Mate(slot)) != slot)
        return false;
    }
    return true;
  }

 private:
  enum Code : std::uint8_t { kUntouched, kBarred, kInner, kFirstMate };

  // Those whose code is `least` or more. A sum carries that into the high bit
  // of each byte, and a product gathers the eight bits of a word.
  unsigned SlotsFrom(Code least) const {
    constexpr std::uint64_t kEachByte = 0x0101010101010101;
    constexpr std::uint64_t kGather = 0x0002040810204081;
    unsigned slots = 0;
    for (int first = 0; const std::uint64_t word : Words()) {
      const std::uint64_t high_bits =
          (word + (0x80 - least) * kEachByte) & 0x80 * kEachByte;
      slots |= static_cast<unsigned>(high_bits * kGather >> 56) << first;
      first += 8;
    }
    return slots & ((1U << kSlots) - 1);
  }

  std::array<std::uint64_t, 3> Words() const {
    return std::bit_cast<std::array<std::uint64_t, 3>>(code_);
  }

  std::array<std::uint8_t, kSlots + 1> code_ = {};
};

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_FRONTIER_H_
