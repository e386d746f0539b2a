#include "methods/subcubes/layer_list.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <numeric>
#include <span>

namespace bix::subcubes {
namespace {

LayerList ListTesseracts(int dimension) {
  // Taking a vertex from a set of paths leaves one, so each is grown from
  // another.
  std::vector<Layer> tesseracts = {{0, 0}};
  for (Vertex v = 0; v < 1 << dimension; ++v) {
    const auto around = static_cast<std::uint32_t>(Touching(Only(v)).one);
    for (std::size_t i = 0, count = tesseracts.size(); i < count; ++i) {
      const std::uint32_t open = tesseracts[i].open;
      const std::uint32_t full = tesseracts[i].full();
      const std::uint32_t lone = tesseracts[i].lone();
      const int neighbors = std::popcount(open & around);
      if ((full & around) != 0 || neighbors > 2 ||
          (neighbors == 2 && !IsPaths(open | full | Only(v))))
        continue;
      const std::uint32_t own = 1U << v;
      const std::uint32_t filled =
          (open & around & ~lone) | (neighbors == 2 ? own : 0);
      tesseracts.push_back(
          Layer::Of((open | own) & ~filled, full | filled,
                    (lone & ~around) | (neighbors == 0 ? own : 0)));
    }
  }
  LayerList list;
  list.Start(0, {1 << dimension, 0, 0});
  for (const Layer& tesseract : tesseracts)
    list.Add({std::popcount(tesseract.vertices()), 0, 0}, tesseract);
  list.Sort();
  list.Slice(SubcubeKernelsFor(Kernel::kPortable).slice);
  return list;
}

template <class T>
void GrowTo(std::size_t size, std::vector<T>& vector) {
  if (vector.size() < size) vector.resize(size + size / 4);
}

}  // namespace

void LayerList::Start(int least_size, Key most) {
  least_size_ = least_size;
  most_ = most;
  size_ = 0;
  counts_.assign(most.size < least_size ? 0 : Bucket(most) + 1, 0);
}

Columns LayerList::Reserve(int count) {
  for (auto* column : {&open_, &marked_, &buckets_})
    GrowTo(size_ + count + kSlack, *column);
  return {&open_[size_], &marked_[size_], &buckets_[size_]};
}

void LayerList::Commit(int count) {
  for (const std::uint32_t bucket : std::span(buckets_).subspan(size_, count)) {
    assert(bucket < counts_.size());
    ++counts_[bucket];
  }
  size_ += count;
}

void LayerList::Add(Key key, Layer layer) {
  const Columns next = Reserve(1);
  *next.open = layer.open;
  *next.marked = layer.marked;
  *next.bucket = Bucket(key);
  Commit(1);
}

// A counting sort, which moves each bucket's start up to the next one's place.
void LayerList::Sort() {
  starts_.assign(counts_.size() + 2, 0);
  std::partial_sum(counts_.begin(), counts_.end(), starts_.begin() + 2);
  GrowTo(size_ + Planes::kBlockBits, layers_);
  for (int i = 0, size = size_; i < size; ++i)
    layers_[starts_[buckets_[i] + 1]++] = Unsorted(i);
}

void LayerList::Slice(SliceKernel* kernel) {
  // An odd length spreads the planes over the sets of the cache.
  const int blocks_in_plane = (size_ / Planes::kBlockBits + 1) | 1;
  GrowTo(2 * Layer::kPlaces * blocks_in_plane, blocks_);
  planes_ = {blocks_.front().words.data(), kWordsInBlock * blocks_in_plane};
  kernel(layers_.data(), size_, planes_);
}

std::int64_t LayerList::bytes() const {
  return static_cast<std::int64_t>(
      3 * open_.capacity() * sizeof(std::uint32_t) +
      layers_.capacity() * sizeof(Layer) + blocks_.capacity() * sizeof(Block));
}

const LayerList& TesseractSets(int dimension) {
  static const std::array<LayerList, kTesseractDimension + 1> kLists = {
      ListTesseracts(0), ListTesseracts(1), ListTesseracts(2),
      ListTesseracts(3), ListTesseracts(4)};
  return kLists.at(dimension);
}

}  // namespace bix::subcubes
