#ifndef BIX_METHODS_SUBCUBES_LAYER_LIST_H_
#define BIX_METHODS_SUBCUBES_LAYER_LIST_H_

#include <cassert>
#include <cstdint>
#include <span>
#include <vector>

#include "methods/subcubes/bits.h"
#include "methods/subcubes/match.h"

namespace bix::subcubes {

// A set in a cube of dimension 5 or less, by how many neighbours each vertex
// has.
struct Layer {
  std::uint32_t vertices() const { return open | full; }

  // Fewer than two; two; and, among the open, none.
  std::uint32_t open;
  std::uint32_t full;
  std::uint32_t lone;
};

inline constexpr int kBitsInCount = 6;

// For each of five dimensions, the vertices of a set that are in its low facet.
// The first goes in the highest bits.
inline std::uint32_t FacetCounts(std::uint64_t set) {
  std::uint32_t counts = 0;
#pragma GCC unroll 5
  for (int i = 0; i < 5; ++i)
    counts += std::popcount(set & static_cast<std::uint64_t>(kLowFacet[i]))
              << (32 - kBitsInCount * (i + 1));
  return counts;
}

// Layers in order of size, then of the ends that each is sure to leave in the
// whole set, and then of open vertices. So those that can go with a given one
// are a few stretches of the list.
class LayerList {
 public:
  struct Key {
    int size;
    int ends;
    int open;
  };
  // Positions in the list.
  struct Stretch {
    int size() const { return end - first; }

    int first;
    int end;
  };

  // Keys go from `least_size` and 0 up to those of `most`.
  void Start(int least_size, Key most);
  void Add(Key key, Layer layer) {
    assert((layer.open & layer.full) == 0 && (layer.lone & ~layer.open) == 0);
    const int bucket = Bucket(key);
    ++starts_[bucket + 2];
    added_.push_back({layer, bucket});
  }
  // With `counted`, each layer's counts are its FacetCounts().
  void Finish(bool counted = false);

  std::int64_t bytes() const {
    return static_cast<std::int64_t>(added_.capacity() * sizeof(Added) +
                                     4 * open_.capacity() *
                                         sizeof(std::uint32_t));
  }
  int least_size() const { return least_size_; }
  const Key& most() const { return most_; }

  // Those with keys from `first` to `last`.
  Stretch Between(Key first, Key last) const {
    return {starts_[Bucket(first)], starts_[Bucket(last) + 1]};
  }

  SetColumns Columns(Stretch stretch) const {
    return {open_.data() + stretch.first, full_.data() + stretch.first,
            counts_.data() + stretch.first, stretch.end - stretch.first};
  }
  Layer operator[](int i) const { return {open_[i], full_[i], lone_[i]}; }

 private:
  struct Added {
    Layer layer;
    int bucket;
  };

  int Bucket(Key key) const {
    assert(least_size_ <= key.size && key.size <= most_.size &&
           key.ends <= most_.ends && key.open <= most_.open);
    return ((key.size - least_size_) * (most_.ends + 1) + key.ends) *
               (most_.open + 1) +
           key.open;
  }

  int least_size_ = 0;
  Key most_ = {};
  std::vector<Added> added_;
  std::vector<int> starts_;
  std::vector<std::uint32_t> open_;
  std::vector<std::uint32_t> full_;
  std::vector<std::uint32_t> lone_;
  std::vector<std::uint32_t> counts_;
};

inline constexpr int kTesseractDimension = 4;

// Every set of paths in a cube of that dimension or less, with only its size
// for a key. The lists are made on first use.
const LayerList& TesseractSets(int dimension);

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_LAYER_LIST_H_
