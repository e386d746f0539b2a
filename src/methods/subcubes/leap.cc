#include "methods/subcubes/leap.h"

#include <algorithm>
#include <bit>

#include "methods/subcubes/level.h"
#include "methods/subcubes/tuning.h"

namespace bix::subcubes {
namespace {

void OfferOnward(std::vector<Vertex>& snake, int steps, Incumbent& incumbent) {
  if (steps == 0) return;
  for (const Vertex next :
       incumbent.instance().graph().neighbors(snake.back())) {
    const auto touches = [&](Vertex v) {
      return std::popcount<unsigned>(v ^ next) <= 1;
    };
    if (std::any_of(snake.begin(), snake.end() - 1, touches)) continue;
    snake.push_back(next);
    incumbent.Offer({snake});
    OfferOnward(snake, steps - 1, incumbent);
    snake.pop_back();
  }
}

}  // namespace

bool RulesOut(const Instance& instance, Value length, Value longer) {
  if (!instance.cyclic()) return OneLengthSuffices(instance);
  const auto most_ends = [&](Value edges) {
    return Level(instance, static_cast<int>(edges)).halves().most_ends;
  };
  // Only its own length allows the square's short pieces.
  return length >= 4 && most_ends(longer) <= most_ends(length);
}

std::optional<Leap> Leap::From(Value next_length, const Context& context) {
  const Instance& instance = context.instance;
  const Incumbent& incumbent = context.incumbent;
  const Value least = incumbent.cutoff() + 1;
  const Value to = least + (instance.cyclic() ? least % 2 : 0);
  // Only all the shares together rule anything out, so all must leap alike.
  const bool agreed = !context.options.part || incumbent.lists() ||
                      context.options.at_least == least;
  if (!agreed || next_length <= to || next_length > to + kLongestLeap ||
      to < std::ssize(instance.problem().prefix) || to == 0)
    return std::nullopt;
  for (Value length = to + 1; length <= next_length; ++length) {
    if (!RulesOut(instance, to, length)) return std::nullopt;
  }
  return Leap{next_length, to};
}

void OfferExtensions(std::vector<Vertex> snake, Incumbent& incumbent) {
  for (int end = 0; end < 2; ++end, std::ranges::reverse(snake))
    OfferOnward(snake, kLongestLeap, incumbent);
}

}  // namespace bix::subcubes
