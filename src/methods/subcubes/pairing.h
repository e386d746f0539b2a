#ifndef BIX_METHODS_SUBCUBES_PAIRING_H_
#define BIX_METHODS_SUBCUBES_PAIRING_H_

#include <algorithm>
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
    LayerList::Stretch low;
    LayerList::Stretch high;
    MatchLimits limits;
    // Of the set that each pair makes.
    int size;
  };

  explicit Pairing(MatchKernel* kernel)
      : kernel_(kernel), matches_(kMostFew * kMostMany) {}

  void Add(const Tile& tile) {
    if (tile.low.first < tile.low.end && tile.high.first < tile.high.end)
      tiles_.push_back(tile);
  }
  bool done() const { return tiles_.empty(); }
  void Clear() { tiles_.clear(); }

  // Gives up about half of the pairs that are left, unless they are few.
  std::vector<Tile> TakeHalf() {
    std::int64_t pairs = 0;
    for (const Tile& tile : tiles_)
      pairs += std::int64_t{tile.low.size()} * tile.high.size();
    std::vector<Tile> taken;
    if (pairs < kLeastPairsToShare) return taken;
    for (Tile& tile : tiles_) {
      const auto longer =
          tile.low.size() > tile.high.size() ? &Tile::low : &Tile::high;
      if ((tile.*longer).size() < 2) continue;
      LayerList::Stretch& given = taken.emplace_back(tile).*longer;
      given.first += given.size() / 2;
      (tile.*longer).end = given.first;
    }
    return taken;
  }

  // Calls `visit(size, low layer, high layer)` for the pairs of one tile that
  // fit.
  template <class Visit>
  Effort Next(const LayerList& low, const LayerList& high, Visit visit) {
    const Tile tile = TakeTile();
    const SetColumns lows = low.Columns(tile.low);
    const SetColumns highs = high.Columns(tile.high);
    const bool low_is_few = lows.size <= highs.size;
    const int count = low_is_few
                          ? kernel_(lows, highs, tile.limits, matches_.data())
                          : kernel_(highs, lows, tile.limits, matches_.data());
    for (const auto [few, many] : std::span(matches_).first(count)) {
      visit(tile.size, low[tile.low.first + (low_is_few ? few : many)],
            high[tile.high.first + (low_is_few ? many : few)]);
    }
    return 30 + lows.size * highs.size / 25 + 8 * count;
  }

 private:
  // Cuts one that is small enough off the last.
  Tile TakeTile() {
    Tile tile = tiles_.back();
    tiles_.pop_back();
    const auto cut = [&](LayerList::Stretch Tile::*side, int most) {
      if ((tile.*side).size() <= most) return;
      Tile& rest = tiles_.emplace_back(tile);
      (tile.*side).end = (rest.*side).first += most;
    };
    const bool low_is_few = tile.low.size() <= tile.high.size();
    cut(low_is_few ? &Tile::high : &Tile::low, kMostMany);
    cut(low_is_few ? &Tile::low : &Tile::high, kMostFew);
    return tile;
  }

  MatchKernel* kernel_;
  std::vector<Tile> tiles_;
  std::vector<Match> matches_;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_PAIRING_H_
