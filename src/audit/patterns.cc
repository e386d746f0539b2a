// Lists and scores one piece. The low facet is fixed, and the high one is made
// of two quarters of the k-cube. Facets 2i and 2i + 1 are where coordinate i is
// 0 and 1. Those with i < k - 1 are *walls*: the low half of each is in the low
// facet, so it is fixed too.
#include "audit/certificate.h"

namespace bix::auditor {
namespace {

// The number of a vertex within its facets 2i and 2i + 1.
int WithoutCoordinate(int v, int i) {
  return (v >> (i + 1) << i) | (v & ((1 << i) - 1));
}

std::array<Facet, 12> FacetsOfPattern(Word pattern, int k) {
  std::array<Facet, 12> facets = {};
  for (; pattern; pattern &= pattern - 1)
    for (int i = 0, v = First(pattern); i < k; ++i)
      facets[2 * i + (v >> i & 1)] |= Facet{1} << WithoutCoordinate(v, i);
  return facets;
}

// A facet's part in a score, and whether it has the low facet's rank.
struct Terms {
  std::int64_t owed = 0;
  bool ties = false;
  std::array<std::int32_t, 32> multipliers = {};
};

// An edge between this vertex of an even facet and the same of the next one.
struct EdgeOfPattern {
  std::uint8_t facet, vertex;
};

// The vertices in one quarter above the low facet.
struct Quarter {
  Word vertices = 0;
  Facet high_facet = 0;
  std::uint8_t size = 0, edge_count = 0;
  // What it gives to the high half of each wall.
  std::array<std::uint16_t, 10> walls = {};
  // Its edges along the low facet, at most one for each vertex.
  std::array<EdgeOfPattern, 16> edges = {};
};

class PieceWalk {
 public:
  PieceWalk(const ParsedLedger& ledger, const FacetTable& table,
            const Scores& scores, int rank)
      : ledger_(ledger), table_(table), scores_(scores), rank_(rank) {}

  PieceResult Run() {
    low_terms_ = TermsOf(low_);
    low_edges_ = EdgesAlongLow(low_);
    for (int f = 0; f < walls_; ++f) ListWalls(f);
    ListQuarters(0);
    ListQuarters(1);
    std::vector<int> partners(quarters_[1].size());
    for (std::size_t i = 0; i < quarters_[0].size(); ++i) {
      const Quarter& first = quarters_[0][i];
      const int count = ListPartners(first, keys_[0][i], partners);
      for (int j = 0; j < count; ++j) Score(first, quarters_[1][partners[j]]);
    }
    return result_;
  }

 private:
  Terms TermsOf(Facet facet) const {
    const FacetTable::Place place = table_.Find(facet);
    Terms terms = {scores_.Owed(place), place.rank == rank_};
    for (; facet; facet &= facet - 1)
      terms.multipliers[First(facet)] = scores_.Multiplier(place, First(facet));
    return terms;
  }

  // The edges within `x`, but for those between the low and the high facet.
  std::vector<EdgeOfPattern> EdgesAlongLow(Word x) const {
    const std::array<Facet, 12> facets = FacetsOfPattern(x, k_);
    std::vector<EdgeOfPattern> edges;
    for (std::uint8_t f = 0; f < walls_; f += 2)
      for (Facet both = facets[f] & facets[f + 1]; both; both &= both - 1)
        edges.push_back({f, static_cast<std::uint8_t>(First(both))});
    return edges;
  }

  // Looks up, once and for all, each set that wall f can be.
  void ListWalls(int f) {
    const Facet low_half = FacetsOfPattern(low_, k_)[f];
    const Facet barred = FacetsOfPattern(Full(low_), k_)[f];
    wall_index_[f].resize(1 << quarter_size_);
    wall_terms_[f].resize(1);
    for (const Facet high_half : table_.halves()) {
      const Facet wall = low_half | high_half << quarter_size_;
      if (high_half & barred || table_.Find(wall).rank > rank_) continue;
      wall_index_[f][high_half] = wall_terms_[f].size();
      wall_terms_[f].push_back(TermsOf(wall));
    }
  }

  void ListQuarters(int side) {
    const int shift = (2 + side) * quarter_size_;
    for (const Facet half : table_.halves()) {
      if (!wall_index_[walls_ - 2 + side][half]) continue;
      const Word vertices = Word{half} << shift, with_low = vertices | low_;
      if (!IsThin(with_low, 2)) continue;
      Quarter& quarter = quarters_[side].emplace_back();
      quarter.vertices = vertices;
      quarter.high_facet = half << side * quarter_size_;
      quarter.size = Size(half);
      const std::array<Facet, 12> facets = FacetsOfPattern(vertices, k_);
      for (int f = 0; f < walls_; ++f)
        quarter.walls[f] = facets[f] >> quarter_size_;
      for (const EdgeOfPattern edge : EdgesAlongLow(vertices))
        quarter.edges[quarter.edge_count++] = edge;
      // Two quarters fit unless a vertex of one lies across from a full vertex
      // of the other: that is, unless their keys share a bit.
      const Facet full = Full(with_low) >> shift;
      keys_[side].push_back(side ? half | full << 16 : full | half << 16);
    }
  }

  // Lists the second quarters that complete a member of the piece, and returns
  // how many there are. The loops have no branch, so their look-ups overlap.
  int ListPartners(const Quarter& first, Facet key,
                   std::vector<int>& partners) const {
    int count = 0;
    for (int j = 0, end = keys_[1].size(); j < end; ++j) {
      partners[count] = j;
      count += (key & keys_[1][j]) == 0;
    }
    const auto keep_if = [&](const auto& holds) {
      int kept = 0;
      for (int i = 0; i < count; ++i) {
        const int j = partners[kept] = partners[i];
        kept += holds(quarters_[1][j]);
      }
      count = kept;
    };
    // ListQuarters has seen to the last two walls.
    for (int f = 0; f < walls_ - 2; ++f)
      keep_if([&](const Quarter& second) {
        return wall_index_[f][first.walls[f] | second.walls[f]] != 0;
      });
    keep_if([&](const Quarter& second) {
      return table_.Find(first.high_facet | second.high_facet).rank <= rank_;
    });
    return count;
  }

  void Score(const Quarter& first, const Quarter& second) {
    const Facet high = first.high_facet | second.high_facet;
    const FacetTable::Place place = table_.Find(high);
    int ties = 1 + (place.rank == rank_);
    std::int64_t owed = low_terms_.owed + scores_.Owed(place), across = 0;
    std::array<const Terms*, 10> walls;
    for (int f = 0; f < walls_; ++f) {
      walls[f] =
          &wall_terms_[f][wall_index_[f][first.walls[f] | second.walls[f]]];
      ties += walls[f]->ties;
      owed += walls[f]->owed;
    }
    // x is 1 just at the two ends of each edge. An edge lies in the low facet,
    // in a quarter, between the quarters, or from the low facet to the high.
    const auto add_edge = [&](int f, int v) {
      across += walls[f]->multipliers[v];
      across += walls[f + 1]->multipliers[v];
    };
    for (const auto [f, v] : low_edges_) add_edge(f, v);
    for (const Quarter* quarter : {&first, &second})
      for (int i = 0; i < quarter->edge_count; ++i)
        add_edge(quarter->edges[i].facet, quarter->edges[i].vertex);
    for (Facet both = high & high >> quarter_size_; both; both &= both - 1)
      add_edge(walls_ - 2, quarter_size_ + std::countr_zero(both));
    for (Facet both = low_ & high; both; both &= both - 1) {
      across += low_terms_.multipliers[std::countr_zero(both)];
      across += scores_.Multiplier(place, std::countr_zero(both));
    }
    const std::int64_t score =
        scores_.Score(low_size_ + first.size + second.size, across, owed);
    ++result_.by_ties[ties];
    if (score > result_.highest_score)
      Raise(low_ | first.vertices | second.vertices, score);
  }

  // Only here does it matter whether the candidate is a pattern.
  void Raise(Word candidate, std::int64_t score) {
    if (!IsAllowed(candidate, ledger_.spread)) return;
    result_.highest_score = score;
    if (scores_.Bound(score) <= ledger_.upper_bound) return;
    std::string vertices;
    for (; candidate; candidate &= candidate - 1)
      vertices += Say(" ", First(candidate));
    throw Fault("the claim does not follow: the pattern with vertices",
                vertices, " scores ", score, "/", ledger_.scale,
                ", which allows ", scores_.Bound(score), " edges");
  }

  const ParsedLedger& ledger_;
  const FacetTable& table_;
  const Scores& scores_;
  const int rank_, k_ = ledger_.subcube;
  const int walls_ = 2 * k_ - 2, quarter_size_ = 1 << (k_ - 2);
  const Facet low_ = table_.classes()[rank_].member;
  const int low_size_ = Size(low_);
  Terms low_terms_;
  std::vector<EdgeOfPattern> low_edges_;
  // By wall and high half: where its terms are, or 0 if it is not in the piece.
  std::array<std::vector<std::uint16_t>, 10> wall_index_;
  std::array<std::vector<Terms>, 10> wall_terms_;
  std::array<std::vector<Quarter>, 2> quarters_;
  std::array<std::vector<Facet>, 2> keys_;
  PieceResult result_;
};

}  // namespace

PieceResult ScorePiece(const ParsedLedger& ledger, const FacetTable& table,
                       const Scores& scores, int rank) {
  return PieceWalk(ledger, table, scores, rank).Run();
}

}  // namespace bix::auditor
