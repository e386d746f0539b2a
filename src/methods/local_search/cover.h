#ifndef BIX_METHODS_LOCAL_SEARCH_COVER_H_
#define BIX_METHODS_LOCAL_SEARCH_COVER_H_

#include <array>
#include <cassert>
#include <vector>

#include "model/gap.h"

namespace bix::local_search {

// One path from a fixed origin, the strand, and any number of cycles, no two of
// which share a vertex. Its weights only guide, and so are floats.
struct Cover {
  struct Tie {
    Vertex to = kNoVertex;
    float weight = 0;
  };
  struct Cell {
    // With arcs, the one that enters comes first. An end of the strand has one.
    std::array<Tie, 2> ties = {};
    // See Auction.
    double price = 0;
  };

  bool Covers(Vertex v) const {
    return v == origin || cells[v].ties[0].to != kNoVertex ||
           cells[v].ties[1].to != kNoVertex;
  }
  // The vertex after `v`, for one who has come from `behind`.
  const Tie& Onward(Vertex behind, Vertex v) const {
    return cells[v].ties[directed || cells[v].ties[0].to == behind ? 1 : 0];
  }

  void Join(Vertex from, Vertex to, float weight) {
    Tie& out =
        cells[from]
            .ties[directed || cells[from].ties[1].to == kNoVertex ? 1 : 0];
    Tie& in =
        cells[to].ties[directed || cells[to].ties[0].to == kNoVertex ? 0 : 1];
    assert(out.to == kNoVertex && in.to == kNoVertex);
    out = {to, weight};
    in = {from, weight};
  }
  void Part(Vertex from, Vertex to) {
    Tie& out = cells[from].ties[cells[from].ties[1].to == to ? 1 : 0];
    Tie& in = cells[to].ties[cells[to].ties[0].to == from ? 0 : 1];
    assert(out.to == to && in.to == from);
    out = in = {};
  }

  double Weight() const {
    double twice = 0;
    for (const Cell& cell : cells)
      twice += cell.ties[0].weight + cell.ties[1].weight;
    return twice / 2;
  }

  std::vector<Vertex> Strand() const {
    std::vector<Vertex> strand = {origin};
    for (Vertex behind = kNoVertex, next = 0;
         (next = Onward(behind, strand.back()).to) != kNoVertex;
         strand.push_back(next))
      behind = strand.back();
    return strand;
  }

  bool directed;
  Vertex origin;
  std::vector<Cell> cells;
};

}  // namespace bix::local_search

#endif  // BIX_METHODS_LOCAL_SEARCH_COVER_H_
