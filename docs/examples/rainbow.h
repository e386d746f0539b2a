// A constraint with a bound of its own: an answer has each colour at most once.
#ifndef BIX_EXAMPLES_RAINBOW_H_
#define BIX_EXAMPLES_RAINBOW_H_

#include <bix/bix.h>

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

class Rainbow : public bix::Extension {
 public:
  // A colour for each vertex, counted from 0. The graph has no weights.
  explicit Rainbow(std::vector<int> colours)
      : colours_(std::move(colours)), uses_(std::ranges::max(colours_) + 1) {}

  bool allows(const bix::SearchNode& /*node*/) override {
    return repeats_ == 0;
  }

  // Each new vertex takes a new colour, and adds an edge. So does a meeting.
  std::optional<bix::Weight> bound(const bix::SearchNode& node) override {
    taken_ = uses_;
    bix::Weight most = node.must_meet() ? 1 : 0;
    for (bix::Vertex v = 0; v < std::ssize(colours_); ++v) {
      if (node.usable(v) && taken_[colours_[v]]++ == 0) ++most;
    }
    return most;
  }

  void push(const bix::Move& move) override {
    if (!move.revisits && uses_[colours_[move.to]]++ > 0) ++repeats_;
  }
  void pop(const bix::Move& move) override {
    if (!move.revisits && --uses_[colours_[move.to]] > 0) --repeats_;
  }

  // A checkpoint for other colours is then refused.
  std::string name() const override {
    std::string name = "rainbow";
    for (const int colour : colours_)
      name.append(" ").append(std::to_string(colour));
    return name;
  }

  bix::Promises promises() const override {
    return {.ignores_direction = true};
  }

 private:
  std::vector<int> colours_;
  std::vector<int> uses_;
  std::vector<int> taken_;
  int repeats_ = 0;
};

#endif  // BIX_EXAMPLES_RAINBOW_H_
