#ifndef BIX_METHODS_SUBCUBES_LAYER_LIST_H_
#define BIX_METHODS_SUBCUBES_LAYER_LIST_H_

#include <array>
#include <cstdint>
#include <vector>

#include "methods/subcubes/kernels.h"
#include "model/cube_bits.h"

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

  // Keys go from `least_size` and 0 up to those of `most`.
  void Start(int least_size, Key most);
  int Bucket(Key key) const {
    return ((key.size - least_size_) * (most_.ends + 1) + key.ends) *
               (most_.open + 1) +
           key.open;
  }
  // Room for so many layers, of which Commit() then adds the first few.
  Columns Reserve(int count);
  void Commit(int count);
  void Add(Key key, Layer layer);
  // These hold both before and after Sort().
  int size() const { return size_; }
  Layer Unsorted(int i) const { return {open_[i], marked_[i]}; }
  bool Has(Key key) const { return counts_[Bucket(key)] > 0; }

  // For all that follows, and then for planes().
  void Sort();
  void Slice(SliceKernel* kernel);

  std::int64_t bytes() const;
  int least_size() const { return least_size_; }
  const Key& most() const { return most_; }

  // Those with keys from `first` to `last`.
  Stretch Between(Key first, Key last) const {
    return {starts_[Bucket(first)], starts_[Bucket(last) + 1]};
  }
  const Layer& operator[](int i) const { return layers_[i]; }
  Planes planes() const { return planes_; }

 private:
  static constexpr int kWordsInBlock = Planes::kBlockBits / 64;
  struct alignas(64) Block {
    std::array<std::uint64_t, kWordsInBlock> words;
  };

  int least_size_ = 0;
  Key most_ = {};
  // The vectors never shrink, so that they need not be filled again.
  int size_ = 0;
  std::vector<std::uint32_t> open_;
  std::vector<std::uint32_t> marked_;
  std::vector<std::uint32_t> buckets_;
  std::vector<int> counts_;
  std::vector<int> starts_;
  std::vector<Layer> layers_;
  std::vector<Block> blocks_;
  Planes planes_ = {};
};

inline constexpr int kTesseractDimension = 4;

// Every set of paths in a cube of that dimension or less, with only its size
// for a key. The lists are made on first use.
const LayerList& TesseractSets(int dimension);

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_LAYER_LIST_H_
