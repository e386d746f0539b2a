#ifndef BIX_METHODS_SUBCUBES_PAIRING_H_
#define BIX_METHODS_SUBCUBES_PAIRING_H_

#include <algorithm>
#include <span>
#include <vector>

#include "base/effort.h"
#include "methods/subcubes/layer_list.h"
#include "methods/subcubes/tuning.h"

namespace bix::subcubes {

// Runs the match kernel over stretches of two lists, in tiles that fit the
// processor's nearest cache.
class Pairing {
 public:
  struct Tile {
    Stretch low;
    Stretch high;
    int least_met;
  };

  // The pairs of one tile that fit, and perhaps meet too seldom.
  struct Found {
    // Calls `visit(low layer, high layer)`.
    template <class Visit>
    void ForEach(Visit visit) const {
      if (low_is_few) {
        for (const Match pair : matches) visit(few[pair.few], many[pair.many]);
      } else {
        for (const Match pair : matches) visit(many[pair.many], few[pair.few]);
      }
    }

    Tile tile;
    bool low_is_few;
    const Layer* few;
    const Layer* many;
    std::span<const Match> matches;
    Effort effort;
  };

  explicit Pairing(const Kernels& kernels)
      : kernels_(&kernels), matches_(kMostFew * kMostMany) {}

  const Kernels& kernels() const { return *kernels_; }

  void Add(const Tile& tile) {
    if (tile.low.first < tile.low.end && tile.high.first < tile.high.end)
      tiles_.push_back(tile);
  }
  bool done() const { return tiles_.empty(); }
  void Clear() { tiles_.clear(); }

  std::int64_t pairs_left() const {
    std::int64_t pairs = 0;
    for (const Tile& tile : tiles_)
      pairs += std::int64_t{tile.low.size()} * tile.high.size();
    return pairs;
  }

  Found Next(const LayerList& low, const LayerList& high) {
    const Tile tile = TakeTile();
    return tile.low.size() <= tile.high.size()
               ? Run(tile, true, &low[tile.low.first], high)
               : Run(tile, false, &high[tile.high.first], low);
  }

  // One layer, as the low one, against a stretch of any length.
  Found Fitting(const Layer& layer, const LayerList& list, Stretch stretch) {
    return Run({{0, 1}, stretch, 0}, true, &layer, list);
  }

 private:
  Found Run(const Tile& tile, bool low_is_few, const Layer* few,
            const LayerList& sliced) {
    const int size = (low_is_few ? tile.low : tile.high).size();
    const Stretch many = low_is_few ? tile.high : tile.low;
    const int count = kernels_->match(few, size, sliced.planes(), many,
                                      tile.least_met, matches_.data());
    return {tile,
            low_is_few,
            few,
            &sliced[many.first],
            std::span(matches_).first(count),
            60 + size * (8 + many.size() / 64) + 7 * count};
  }

  // Cuts one that is small enough off the last.
  Tile TakeTile() {
    Tile tile = tiles_.back();
    tiles_.pop_back();
    const bool low_is_few = tile.low.size() <= tile.high.size();
    const auto cut = [&](Stretch Tile::*side, int end) {
      if ((tile.*side).end <= end) return;
      (tiles_.emplace_back(tile).*side).first = end;
      (tile.*side).end = end;
    };
    const auto [few, many] = low_is_few ? std::pair(&Tile::low, &Tile::high)
                                        : std::pair(&Tile::high, &Tile::low);
    cut(many, (tile.*many).first / Planes::kBlockBits * Planes::kBlockBits +
                  kMostMany);
    cut(few, (tile.*few).first + kMostFew);
    return tile;
  }

  const Kernels* kernels_;
  std::vector<Tile> tiles_;
  std::vector<Match> matches_;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_PAIRING_H_
