#include "methods/local_search/merger.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <tuple>
#include <utility>
#include <vector>

#include "methods/local_search/tuning.h"

namespace bix::local_search {
namespace {

class Merger {
 public:
  Merger(const Instance& instance, Cover& cover)
      : instance_(instance), graph_(instance.graph()), cover_(cover) {}

  // Each round numbers the pieces afresh, and allows a greater loss.
  Job Run(double typical_weight) {
    for (double most_loss = kFirstLoss * typical_weight;;
         most_loss *= kLossGrowth) {
      for (const auto stage :
           {&Merger::ListPieces, &Merger::ListBridges, &Merger::PairBridges}) {
        for (Job job = (this->*stage)(); job.Resume();) co_yield job.effort();
      }
      if (pairings_.empty()) co_return;
      most_loss = std::max(most_loss, pairings_[0].loss);
      int merged = 0;
      for (const Pairing& pairing : pairings_) {
        if (pairing.loss > most_loss) break;
        merged += TryToMerge(pairing) ? 1 : 0;
        if (effort_ > kSlice) co_yield std::exchange(effort_, 0);
      }
      if (merged == 0 && most_loss >= pairings_.back().loss) co_return;
    }
  }

 private:
  // The strand is piece 0. Each has a run of `order_`.
  struct Piece {
    int first;
    int size;
    double weight;
    // Of a union-find forest.
    int parent;
  };
  // For a vertex that is not covered, the piece and place are of the one that
  // it is reached from.
  struct Spot {
    int piece = -1;
    int place = 0;
    Vertex parent = kNoVertex;
    float gain = 0;
  };
  // Its ends are places in `order_`, the larger piece's first.
  struct Bridge {
    std::array<int, 2> pieces;
    std::array<int, 2> places;
    // Its last step.
    Vertex from;
    Vertex to;
    float gain;
  };
  // On each piece, the edges from one place up to the other go.
  struct Pairing {
    double loss;
    std::array<int, 2> bridges = {};
    std::array<std::pair<int, int>, 2> stretches = {};
  };

  Job ListPieces() {
    spots_.assign(graph_.vertex_count(), {});
    pieces_.clear();
    order_.clear();
    distances_.clear();
    for (Vertex i = -1; i < graph_.vertex_count(); ++i) {
      const Vertex first = i < 0 ? cover_.origin : i;
      if (spots_[first].piece >= 0 || !cover_.Covers(first)) continue;
      const auto number = static_cast<int>(pieces_.size());
      Piece piece = {static_cast<int>(order_.size()), 0, 0, number};
      for (Vertex v = first,
                  behind = i < 0 ? kNoVertex : cover_.cells[v].ties[0].to;
           v != kNoVertex && spots_[v].piece < 0; ++piece.size) {
        spots_[v] = {number, static_cast<int>(order_.size())};
        order_.push_back(v);
        distances_.push_back(piece.weight);
        const Cover::Tie& tie = cover_.Onward(behind, v);
        piece.weight += tie.weight;
        behind = std::exchange(v, tie.to);
      }
      pieces_.push_back(piece);
      co_yield 20 * piece.size;
    }
    gone_.assign(order_.size(), false);
    used_.assign(graph_.vertex_count(), false);
  }

  // Each vertex that is not covered belongs to the piece that reaches it first.
  Job ListBridges() {
    bridges_.clear();
    std::vector<Vertex> queue = order_;
    for (std::size_t i = 0; i < queue.size() && pieces_.size() > 1; ++i) {
      const Vertex u = queue[i];
      const Spot from = spots_[u];
      for (const Vertex v : graph_.successors(u)) {
        const Spot to = spots_[v];
        if (to.piece == from.piece || to.parent != kNoVertex ||
            (to.piece >= 0 && v < u && i < order_.size() && !cover_.directed))
          continue;
        const float gain = from.gain + static_cast<float>(instance_.Cost(u, v));
        if (to.piece < 0) {
          spots_[queue.emplace_back(v)] = {from.piece, from.place, u, gain};
        } else if (std::pair(pieces_[from.piece].size, from.piece) >
                   std::pair(pieces_[to.piece].size, to.piece)) {
          bridges_.push_back(
              {{from.piece, to.piece}, {from.place, to.place}, u, v, gain});
        } else {
          bridges_.push_back(
              {{to.piece, from.piece}, {to.place, from.place}, u, v, gain});
        }
      }
      effort_ += 10 + 10 * std::ssize(graph_.successors(u));
      if (effort_ > kSlice) co_yield std::exchange(effort_, 0);
    }
  }

  Job PairBridges() {
    std::ranges::sort(bridges_, {}, [](const Bridge& bridge) {
      return std::int64_t{bridge.pieces[1]} << 32 | bridge.places[0];
    });
    co_yield 80 * std::ssize(bridges_);
    pairings_.clear();
    for (int i = 0; i < std::ssize(bridges_); ++i) {
      const auto [large, small] = bridges_[i].pieces;
      // Past this, the smaller piece is better left out; but the strand has to
      // stay.
      Pairing best = {pieces_[small == 0 ? large : small].weight};
      const double too_much = best.loss;
      for (int j = i + 1; j <= i + kBridgesPaired && j < std::ssize(bridges_) &&
                          bridges_[j].pieces == bridges_[i].pieces;
           ++j)
        best = std::ranges::min(best, Paired(i, j), {}, &Pairing::loss);
      if (best.loss < too_much) pairings_.push_back(best);
      effort_ += 30 * kBridgesPaired;
      if (effort_ > kSlice) co_yield std::exchange(effort_, 0);
    }
    std::ranges::sort(pairings_, {}, &Pairing::loss);
    co_yield 80 * std::ssize(pairings_);
  }

  Pairing Paired(int i, int j) const {
    const Bridge& a = bridges_[i];
    const Bridge& b = bridges_[j];
    Pairing pairing = {-a.gain - b.gain, {i, j}};
    for (const int side : {0, 1}) {
      const auto leaves = [&](const Bridge& bridge) {
        return spots_[bridge.from].piece == a.pieces[side];
      };
      std::pair<double, std::pair<int, int>> least = {
          std::numeric_limits<double>::infinity(), {}};
      for (const auto& [first, last] : {std::pair(&a, &b), {&b, &a}}) {
        const int from = first->places[side];
        const int to = last->places[side];
        if (from == to ||
            (cover_.directed && (!leaves(*first) || leaves(*last))) ||
            (from > to && a.pieces[side] == 0))
          continue;
        least = std::min(least,
                         {distances_[to] - distances_[from] +
                              (from > to ? pieces_[a.pieces[side]].weight : 0),
                          {from, to}});
      }
      pairing.loss += least.first;
      pairing.stretches[side] = least.second;
    }
    return pairing;
  }

  int RootOf(int piece) {
    while (pieces_[piece].parent != piece)
      piece = pieces_[piece].parent = pieces_[pieces_[piece].parent].parent;
    return piece;
  }

  // It fails if an earlier merge of this round is in its way.
  bool TryToMerge(const Pairing& pairing) {
    const std::array<int, 2> pieces = bridges_[pairing.bridges[0]].pieces;
    effort_ += 30;
    if (RootOf(pieces[0]) == RootOf(pieces[1])) return false;
    std::vector<std::pair<int, int>> lost;
    for (const int side : {0, 1}) {
      const Piece& piece = pieces_[pieces[side]];
      for (auto [place, last] = pairing.stretches[side]; place != last;
           place = lost.back().second, effort_ += 10) {
        if (gone_[place]) return false;
        lost.emplace_back(place, place + 1 < piece.first + piece.size
                                     ? place + 1
                                     : piece.first);
      }
    }
    // A way that has been spoilt stays so for this round.
    std::vector<std::pair<Vertex, Vertex>> won;
    for (const int number : pairing.bridges) {
      for (won.emplace_back(bridges_[number].from, bridges_[number].to);
           spots_[won.back().first].parent != kNoVertex; effort_ += 20) {
        const Vertex v = won.back().first;
        if (used_[v]) return false;
        used_[v] = true;
        won.emplace_back(spots_[v].parent, v);
      }
    }
    for (const auto& [place, next] : lost) {
      gone_[place] = true;
      cover_.Part(order_[place], order_[next]);
    }
    for (const auto& [u, v] : won)
      cover_.Join(u, v, static_cast<float>(instance_.Cost(u, v)));
    pieces_[RootOf(pieces[1])].parent = RootOf(pieces[0]);
    return true;
  }

  const Instance& instance_;
  const Graph& graph_;
  Cover& cover_;
  std::vector<Piece> pieces_;
  std::vector<Spot> spots_;
  // For each place: its vertex, the weight up to it, and whether the edge after
  // it is gone.
  std::vector<Vertex> order_;
  std::vector<double> distances_;
  std::vector<bool> gone_;
  // The vertices that a bridge has taken.
  std::vector<bool> used_;
  std::vector<Bridge> bridges_;
  std::vector<Pairing> pairings_;
  Effort effort_ = 0;
};

}  // namespace

Job Merge(const Instance& instance, double typical_weight, Cover& cover) {
  Merger merger(instance, cover);
  for (Job job = merger.Run(typical_weight); job.Resume();)
    co_yield job.effort();
}

}  // namespace bix::local_search
