// A constraint between edges: on a board, no two edges of an answer cross.
#ifndef BIX_EXAMPLES_UNCROSSED_H_
#define BIX_EXAMPLES_UNCROSSED_H_

#include <bix/bix.h>

#include <algorithm>
#include <array>
#include <vector>

class Uncrossed : public bix::Extension {
 public:
  // The cell in row r and column c is vertex r * columns + c.
  Uncrossed(const bix::Graph& board, int columns)
      : count_(board.vertex_count()), columns_(columns) {
    std::vector<Segment> all;
    for (bix::Vertex u = 0; u < count_; ++u) {
      for (const bix::Vertex v : board.neighbors(u)) {
        if (u < v) all.push_back({u, v});
      }
    }
    for (const Segment a : all) {
      for (const Segment b : all) {
        if (Separates(a, b) && Separates(b, a))
          crossed_by_[Index(a)].push_back(Index(b));
      }
    }
  }

  bool allows(const bix::SearchNode& /*node*/) override {
    return crossings_ == 0;
  }
  void push(const bix::Move& move) override { Count(move, 1); }
  void pop(const bix::Move& move) override { Count(move, -1); }

  bix::Promises promises() const override {
    return {.ignores_direction = true};
  }

 private:
  using Segment = std::array<bix::Vertex, 2>;

  int Index(Segment edge) const {
    return std::min(edge[0], edge[1]) * count_ + std::max(edge[0], edge[1]);
  }

  // Whether the ends of `b` lie on opposite sides of the line through `a`.
  bool Separates(Segment a, Segment b) const {
    const auto side = [&](bix::Vertex v) {
      const auto x = [&](bix::Vertex w) {
        return w % columns_ - a[0] % columns_;
      };
      const auto y = [&](bix::Vertex w) {
        return w / columns_ - a[0] / columns_;
      };
      return x(a[1]) * y(v) - y(a[1]) * x(v);
    };
    return side(b[0]) * side(b[1]) < 0;
  }

  void Count(const bix::Move& move, int change) {
    if (!move.from) return;
    const int edge = Index({*move.from, move.to});
    crossings_ += change * crossing_[edge];
    for (const int other : crossed_by_[edge]) crossing_[other] += change;
  }

  int count_;
  int columns_;
  std::vector<std::vector<int>> crossed_by_{
      static_cast<std::size_t>(count_ * count_)};
  // For each edge of the board, how many edges of the pieces cross it.
  std::vector<int> crossing_ = std::vector<int>(crossed_by_.size());
  int crossings_ = 0;
};

#endif  // BIX_EXAMPLES_UNCROSSED_H_
