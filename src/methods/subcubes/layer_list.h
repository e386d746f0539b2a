#ifndef BIX_METHODS_SUBCUBES_LAYER_LIST_H_
#define BIX_METHODS_SUBCUBES_LAYER_LIST_H_

#include <cassert>
#include <cstdint>
#include <span>
#include <vector>

#include "methods/subcubes/bits.h"
#include "methods/subcubes/kernels.h"

namespace bix::subcubes {

// Layers in order of size, then of a count of ends, and then of open vertices.
// So those that can go with a given one are a few stretches of the list.
class LayerList {
 public:
  struct Key {
    int size;
    int ends;
    int open;
  };
  struct Entry {
    Layer layer;
    int bucket;
  };

  // Keys go from `least_size` and 0 up to those of `most`.
  void Start(int least_size, Key most);
  int Bucket(Key key) const {
    return ((key.size - least_size_) * (most_.ends + 1) + key.ends) *
               (most_.open + 1) +
           key.open;
  }
  // Room for so many entries, of which Commit() then adds those before `end`.
  Entry* Reserve(std::size_t count);
  void Commit(const Entry* end);
  void Add(Key key, Layer layer) {
    Entry* const entry = Reserve(1);
    *entry = {layer, Bucket(key)};
    Commit(entry + 1);
  }
  // These two hold both before and after Finish().
  std::span<const Entry> entries() const { return {entries_.data(), size_}; }
  bool Has(Key key) const { return counts_[Bucket(key)] > 0; }
  // Sorts and slices the list, for all that follows.
  void Finish();

  std::int64_t bytes() const;
  int least_size() const { return least_size_; }
  const Key& most() const { return most_; }

  // Those with keys from `first` to `last`.
  Stretch Between(Key first, Key last) const {
    return {starts_[Bucket(first)], starts_[Bucket(last) + 1]};
  }
  const Layer& operator[](int i) const { return layers_[i]; }
  Planes planes() const {
    return {blocks_.front().words.data(), kWordsInBlock * blocks_in_plane_};
  }

 private:
  static constexpr int kWordsInBlock = Planes::kBlockBits / 64;
  struct alignas(64) Block {
    std::array<std::uint64_t, kWordsInBlock> words;
  };

  void Slice();

  int least_size_ = 0;
  Key most_ = {};
  // The vectors never shrink, so that they need not be filled again.
  std::size_t size_ = 0;
  std::vector<Entry> entries_;
  std::vector<int> counts_;
  std::vector<int> starts_;
  std::vector<Layer> layers_;
  std::vector<Block> blocks_;
  std::ptrdiff_t blocks_in_plane_ = 0;
};

inline constexpr int kTesseractDimension = 4;

// Every set of paths in a cube of that dimension or less, with only its size
// for a key. The lists are made on first use.
const LayerList& TesseractSets(int dimension);

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_LAYER_LIST_H_
