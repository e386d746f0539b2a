// Certificates that are made without the solver, and their bounds by brute
// force from the words of docs/census.md.
#ifndef BIX_TESTS_AUDIT_CERTIFICATES_H_
#define BIX_TESTS_AUDIT_CERTIFICATES_H_

#include <algorithm>
#include <bit>
#include <map>
#include <numeric>
#include <random>
#include <string>
#include <vector>

#include "audit/ledgers.h"

namespace bix::auditor::by_hand {

inline bool Holds(Word x, int v) { return x >> v & 1; }

inline int Degree(Word x, int v) {
  int degree = 0;
  for (int i = 0; i < 6; ++i) degree += Holds(x, v ^ 1 << i);
  return degree;
}

inline bool StepOneAllows(Word x, int n, int spread) {
  for (int v = 0; v < 1 << n; ++v)
    if (Holds(x, v) && Degree(x, v) > 2) return false;
  for (int v = 0; v < 1 << n; ++v) {
    if (!Holds(x, v)) continue;
    std::vector<int> steps(1 << n, -1), piece = {v};
    steps[v] = 0;
    bool has_an_end = false;
    for (std::size_t i = 0; i < piece.size(); ++i) {
      const int u = piece[i];
      has_an_end |= Degree(x, u) < 2;
      for (int bit = 1; bit < 1 << n; bit *= 2) {
        if (!Holds(x, u ^ bit) || steps[u ^ bit] >= 0) continue;
        steps[u ^ bit] = steps[u] + 1;
        piece.push_back(u ^ bit);
      }
    }
    if (!has_an_end) return false;
    for (int u = 0; u < 1 << n; ++u) {
      const int bits = std::popcount<unsigned>(u ^ v);
      if (Holds(x, u) && bits < spread && steps[u] != bits) return false;
    }
  }
  return true;
}

// Each symmetry of the n-cube, as the images of the vertices.
inline std::vector<std::vector<int>> AllMaps(int n) {
  std::vector<std::vector<int>> maps;
  std::vector<int> axes(n);
  std::iota(axes.begin(), axes.end(), 0);
  do {
    for (int corner = 0; corner < 1 << n; ++corner) {
      std::vector<int> map = {corner};
      for (const int axis : axes)
        for (std::size_t i = 0, end = map.size(); i < end; ++i)
          map.push_back(map[i] ^ 1 << axis);
      maps.push_back(map);
    }
  } while (std::ranges::next_permutation(axes).found);
  return maps;
}

inline Word Mapped(const std::vector<int>& map, Word x) {
  Word image = 0;
  for (std::size_t v = 0; v < map.size(); ++v) image |= (x >> v & 1) << map[v];
  return image;
}

struct Certificate {
  bool coil;
  int d, k, spread = 2;
  std::int64_t scale = 1;
  std::string lines = {};
  // By facet and open vertex, for all copies.
  std::map<std::pair<Word, int>, std::int64_t> multipliers = {};

  std::string Unsealed(std::int64_t claim) const {
    return std::string(R"({"format":"bix-ledger","version":3,"kind":")") +
           (coil ? "coil" : "snake") + R"(","dimension":)" + std::to_string(d) +
           R"(,"distance":null,"upper_bound":)" + std::to_string(claim) +
           R"(,"spread":)" + std::to_string(spread) + R"(,"subcube":)" +
           std::to_string(k) + R"(,"scale":)" + std::to_string(scale) + "}\n" +
           lines;
  }

  // Adds a line for a random copy of the facet.
  void DrawLine(Word facet, std::int64_t largest, std::mt19937_64& random) {
    const auto maps = AllMaps(k - 1);
    facet = Mapped(maps[random() % maps.size()], facet);
    std::string list;
    for (int v = 0; v < 1 << (k - 1); ++v) {
      if (!Holds(facet, v) || Degree(facet, v) == 2) continue;
      const std::int64_t drawn = random() % (2 * largest + 1) - largest;
      for (const auto& map : maps)
        multipliers.insert({{Mapped(map, facet), map[v]}, drawn});
      list += list.empty() ? "" : ",";
      list += std::to_string(multipliers[{facet, v}]);
    }
    lines += R"({"facet":)" + std::to_string(facet) + R"(,"multipliers":[)" +
             list + "]}\n";
  }

  // Gives most classes a line.
  void Draw(std::int64_t largest, std::mt19937_64& random) {
    const auto maps = AllMaps(k - 1);
    std::vector<bool> seen(1 << (1 << (k - 1)));
    for (Word least = 0; least < seen.size(); ++least) {
      if (seen[least] || !StepOneAllows(least, k - 1, spread)) continue;
      for (const auto& map : maps) seen[Mapped(map, least)] = true;
      if (random() % 8) DrawLine(least, largest, random);
    }
  }

  std::int64_t Score(Word pattern) const {
    std::int64_t score = scale * std::popcount(pattern);
    for (int bit = 1; bit < 1 << k; bit *= 2) {
      for (const int side : {0, bit}) {
        std::vector<int> vertices;
        Word facet = 0;
        for (int v = 0; v < 1 << k; ++v) {
          if ((v & bit) != side) continue;
          facet |= (pattern >> v & 1) << vertices.size();
          vertices.push_back(v);
        }
        for (int v = 0; v < std::ssize(vertices); ++v) {
          const auto found = multipliers.find({facet, v});
          if (found == multipliers.end()) continue;
          const int x = Holds(pattern, vertices[v] ^ bit);
          score += found->second * ((d - k + 1) * x - (2 - Degree(facet, v)));
        }
      }
    }
    return score;
  }

  std::int64_t Bound(std::int64_t score) const {
    const std::int64_t total = score << (d - k);
    if (coil) return std::max<std::int64_t>(1 << k, total / scale & ~1);
    std::array<std::int64_t, 2> highest = {};
    for (const auto& [pair, multiplier] : multipliers) {
      std::int64_t& so_far = highest[Degree(pair.first, pair.second)];
      so_far = std::max(so_far, multiplier);
    }
    const std::int64_t ends = (k - 1) * highest[1] + (d - k + 1) * highest[0];
    return (total * d + 2 * k * ends) / (scale * d) - 1;
  }
};

}  // namespace bix::auditor::by_hand

#endif  // BIX_TESTS_AUDIT_CERTIFICATES_H_
