// The terms of docs/subcubes.md, a vertex at a time, to test the auditor with.
#ifndef BIX_TESTS_AUDIT_DEFINITIONS_H_
#define BIX_TESTS_AUDIT_DEFINITIONS_H_

#include <algorithm>
#include <array>
#include <bit>
#include <set>
#include <vector>

#include "audit/steps.h"

namespace bix::auditor::plain {

inline bool Has(Set x, int v) { return x >> v & 1; }

inline int Degree(Set x, int v, int n) {
  int degree = 0;
  for (int i = 0; i < n; ++i) degree += static_cast<int>(x >> (v ^ 1 << i) & 1);
  return degree;
}

struct Shape {
  // Whether a vertex has three neighbours. If so, the rest is not filled in.
  bool forks = false;
  int size = 0, paths = 0, cycles = 0, short_pieces = 0, lone = 0;
  // A lone vertex is here twice.
  std::vector<int> ends = {};

  bool IsPaths() const { return !forks && cycles == 0; }
};

inline Shape ShapeOf(Set x, int n) {
  for (int v = 0; v < 1 << n; ++v)
    if (Has(x, v) && Degree(x, v, n) > 2) return {true};
  Shape shape;
  Set seen = 0;
  for (int start = 0; start < 1 << n; ++start) {
    if (!Has(x & ~seen, start)) continue;
    const std::size_t ends_before = shape.ends.size();
    std::array<int, 128> piece = {start};
    int size = 1;
    seen |= Set{1} << start;
    for (int next = 0; next < size; ++next) {
      const int v = piece[next];
      for (int i = Degree(x, v, n); i < 2; ++i) shape.ends.push_back(v);
      for (int i = 0; i < n; ++i) {
        if (!Has(x & ~seen, v ^ 1 << i)) continue;
        seen |= Set{1} << (v ^ 1 << i);
        piece[size++] = v ^ 1 << i;
      }
    }
    ++(shape.ends.size() > ends_before ? shape.paths : shape.cycles);
    shape.size += size;
    shape.short_pieces += size <= 2;
    shape.lone += size == 1;
  }
  return shape;
}

// All of them, in ascending order, for n up to 4.
inline const std::vector<Word>& SetsOfPaths(int n) {
  static std::array<std::vector<Word>, 5> lists;
  if (lists[n].empty())
    for (Word x = 0; x < Word{1} << (1 << n); ++x)
      if (ShapeOf(x, n).IsPaths()) lists[n].push_back(x);
  return lists[n];
}

inline std::array<int, 7> RankOf(Set x, int n, int dimension, int side) {
  std::array<int, 7> rank = {};
  for (int v = 0; v < 1 << n; ++v) {
    if ((v >> dimension & 1) != side) continue;
    const int degree = Degree(x, v, n), across = Has(x, v ^ 1 << dimension);
    if (Has(x, v)) {
      ++rank[0];
      rank[1] -= degree == across;
      rank[2] += across;
      rank[3] += degree == 2;
    }
    for (int i = 0; i < 3; ++i) rank[4 + i] += degree >= 3 - i;
  }
  return rank;
}

inline bool LowFacetIsBest(Set x, int n) {
  const std::array<int, 7> low = RankOf(x, n, n - 1, 0);
  for (int facet = 2 * n - 1; facet >= 0; --facet)
    if (RankOf(x, n, facet / 2, facet % 2) > low) return false;
  return true;
}

// The image of `x` under each symmetry, always in the same order.
inline std::vector<Word> Images(Word x, int n) {
  std::vector<Word> images;
  std::array order = {0, 1, 2, 3};
  do {
    for (int flips = 0; flips < 1 << n; ++flips) {
      Word image = 0;
      for (int v = 0; v < 1 << n; ++v) {
        int to = flips;
        for (int i = 0; i < n; ++i) to ^= (v >> order[i] & 1) << i;
        image |= (x >> v & 1) << to;
      }
      images.push_back(image);
    }
  } while (std::next_permutation(order.begin(), order.begin() + n));
  return images;
}

// The length of each answer, and the distance between its ends: 0 for a coil.
using Answers = std::set<std::pair<int, int>>;

// Extends a snake from vertex 0, taking new dimensions in order.
inline void Walk(int d, int tip, int edges, int used, Word blocked, Word inner,
                 Answers& answers) {
  Word around = 0;
  for (int i = 0; i < d; ++i) around |= Word{1} << (tip ^ 1 << i);
  for (int i = 0; i < d && i <= used; ++i) {
    const unsigned v = tip ^ 1 << i;
    if (edges >= 2 && (v & (v - 1)) == 0 && v > 1 && !(inner >> v & 1))
      answers.emplace(edges + 2, 0);
    if (blocked >> v & 1) continue;
    answers.emplace(edges + 1, std::popcount(v));
    Walk(d, v, edges + 1, used + (i == used), blocked | around,
         edges == 0 ? 0 : inner | around, answers);
  }
}

// The lengths of all the answers, for dimensions up to 6.
inline std::set<int> Lengths(const Question& question) {
  static std::array<Answers, 7> all;
  Answers& answers = all[question.dimension];
  if (answers.empty()) Walk(question.dimension, 0, 0, 0, 1, 0, answers);
  std::set<int> lengths;
  for (const auto& [length, distance] : answers)
    if (question.coil == (distance == 0) &&
        question.distance.value_or(distance) == distance)
      lengths.insert(length);
  return lengths;
}

inline std::vector<Question> Questions(int d) {
  std::vector<Question> questions = {{true, d}, {false, d}, {false, d, {}, 2}};
  for (int distance = 2; distance <= d; ++distance)
    questions.push_back({false, d, distance});
  return questions;
}

}  // namespace bix::auditor::plain

#endif  // BIX_TESTS_AUDIT_DEFINITIONS_H_
