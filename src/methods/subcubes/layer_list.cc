#include "methods/subcubes/layer_list.h"

#include <algorithm>
#include <array>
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

}  // namespace

void LayerList::Start(int least_size, Key most) {
  least_size_ = least_size;
  most_ = most;
  added_.clear();
  starts_.assign(most.size < least_size ? 2 : Bucket(most) + 3, 0);
}

// A counting sort, which leaves each bucket's start where its count was begun.
void LayerList::Finish(bool counted) {
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  for (auto* column : {&open_, &full_, &lone_, &counts_})
    column->resize(std::max(column->size(), added_.size() + kMatchSlack));
  for (const auto& [layer, bucket] : added_) {
    const int place = starts_[bucket + 1]++;
    open_[place] = layer.open;
    full_[place] = layer.full;
    lone_[place] = layer.lone;
  }
  if (!counted) return;
  WithFastBits([&] {
    for (std::size_t i = 0; i < added_.size(); ++i)
      counts_[i] = FacetCounts(open_[i] | full_[i]);
  });
}

const LayerList& TesseractSets(int dimension) {
  static const std::array<LayerList, kTesseractDimension + 1> kLists = {
      ListTesseracts(0), ListTesseracts(1), ListTesseracts(2),
      ListTesseracts(3), ListTesseracts(4)};
  return kLists.at(dimension);
}

}  // namespace bix::subcubes
