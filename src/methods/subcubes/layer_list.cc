#include "methods/subcubes/layer_list.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <numeric>

#include "base/fast_bits.h"

namespace bix::subcubes {
namespace {

LayerList ListTesseracts(int dimension) {
  // Taking a vertex from a set of paths leaves one, so each is grown from
  // another.
  std::vector<Layer> tesseracts = {{0, 0, 0}};
  for (Vertex v = 0; v < 1 << dimension; ++v) {
    const auto around = static_cast<std::uint32_t>(Touching(Only(v)).one);
    for (std::size_t i = 0, count = tesseracts.size(); i < count; ++i) {
      const auto [open, full, lone] = tesseracts[i];
      const int neighbors = std::popcount(open & around);
      if ((full & around) != 0 || neighbors > 2 ||
          (neighbors == 2 && !IsPaths(open | full | Only(v))))
        continue;
      const std::uint32_t own = 1U << v;
      const std::uint32_t filled =
          (open & around & ~lone) | (neighbors == 2 ? own : 0);
      tesseracts.push_back({(open | own) & ~filled, full | filled,
                            (lone & ~around) | (neighbors == 0 ? own : 0)});
    }
  }
  LayerList list;
  list.Start(0, {1 << dimension, 0, 0});
  for (const Layer& tesseract : tesseracts)
    list.Add({std::popcount(tesseract.vertices()), 0, 0}, tesseract);
  list.Finish();
  return list;
}

template <class T>
void GrowTo(std::size_t size, std::vector<T>& vector) {
  if (vector.size() < size) vector.resize(size + size / 4);
}

// Several squares of 64 by 64 bits, one in each lane.
using Rows [[gnu::vector_size(32)]] = std::uint64_t;
constexpr int kSquares = sizeof(Rows) / sizeof(std::uint64_t);

// Exchanges ever smaller corners, as in Warren's "Hacker's Delight", 7-3.
void Transpose(std::array<Rows, 64>& rows) {
#pragma GCC unroll 6
  for (int i = 0; i < 6; ++i) {
    const int width = 1 << i;
    for (int first = 0; first < 64; first += 2 * width) {
      for (int row = first; row < first + width; ++row) {
        const Rows moved = (rows[row] >> width ^ rows[row + width]) &
                           static_cast<std::uint64_t>(kLowFacet[i]);
        rows[row] ^= moved << width;
        rows[row + width] ^= moved;
      }
    }
  }
}

}  // namespace

void LayerList::Start(int least_size, Key most) {
  least_size_ = least_size;
  most_ = most;
  size_ = 0;
  counts_.assign(most.size < least_size ? 0 : Bucket(most) + 1, 0);
}

LayerList::Entry* LayerList::Reserve(std::size_t count) {
  GrowTo(size_ + count, entries_);
  return entries_.data() + size_;
}

void LayerList::Commit(const Entry* end) {
  for (const Entry* entry = entries_.data() + size_; entry != end; ++entry) {
    assert((entry->layer.open & entry->layer.full) == 0 &&
           entry->bucket < std::ssize(counts_));
    ++counts_[entry->bucket];
  }
  size_ = end - entries_.data();
}

// A counting sort, which moves each bucket's start up to the next one's place.
void LayerList::Finish() {
  starts_.assign(counts_.size() + 2, 0);
  std::partial_sum(counts_.begin(), counts_.end(), starts_.begin() + 2);
  GrowTo(size_ + Planes::kBlockBits, layers_);
  for (const auto& [layer, bucket] : entries())
    layers_[starts_[bucket + 1]++] = layer;
  // An odd length spreads the planes over the sets of the cache.
  blocks_in_plane_ =
      static_cast<std::ptrdiff_t>((size_ / Planes::kBlockBits + 1) | 1);
  GrowTo(2 * Layer::kPlaces * blocks_in_plane_, blocks_);
  WithFastBits([this] { Slice(); });
}

void LayerList::Slice() {
  std::array<Rows, 64> rows;
  for (std::size_t word = 0; 64 * word < size_; word += kSquares) {
    for (int k = 0; k < kSquares; ++k) {
      for (int row = 0; row < 64; ++row) {
        const Layer& layer = layers_[64 * (word + k) + row];
        rows[row][k] = layer.vertices() | std::uint64_t{layer.full}
                                              << Layer::kPlaces;
      }
    }
    Transpose(rows);
    for (int plane = 0; plane < 64; ++plane) {
      Block& block = blocks_[plane * blocks_in_plane_ + word / kWordsInBlock];
      std::memcpy(&block.words[word % kWordsInBlock], &rows[plane],
                  sizeof(Rows));
    }
  }
}

std::int64_t LayerList::bytes() const {
  return static_cast<std::int64_t>(entries_.capacity() * sizeof(Entry) +
                                   layers_.capacity() * sizeof(Layer) +
                                   blocks_.capacity() * sizeof(Block));
}

const LayerList& TesseractSets(int dimension) {
  static const std::array<LayerList, kTesseractDimension + 1> kLists = {
      ListTesseracts(0), ListTesseracts(1), ListTesseracts(2),
      ListTesseracts(3), ListTesseracts(4)};
  return kLists.at(dimension);
}

}  // namespace bix::subcubes
