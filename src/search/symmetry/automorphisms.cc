#include "search/symmetry/automorphisms.h"

#include <algorithm>
#include <bit>
#include <limits>

namespace bix {
namespace {

constexpr std::size_t kMostKept =
    std::numeric_limits<Automorphisms::Some>::digits;

Permutation Product(const Permutation& first, const Permutation& then) {
  Permutation image;
  for (const Vertex v : first) image.push_back(then[v]);
  return image;
}

Permutation Inverse(const Permutation& image) {
  Permutation inverse(image.size());
  for (Vertex v = 0; v < std::ssize(image); ++v) inverse[image[v]] = v;
  return inverse;
}

}  // namespace

Automorphisms::Automorphisms(const Instance& instance,
                             std::span<const Vertex> base) {
  const std::vector<Permutation> generators = FindGenerators(instance, {});
  if (generators.empty()) return;
  FindOrbits(generators);
  for (std::size_t fixed = base.size(); fixed > 0; --fixed)
    AddSome(FindGenerators(instance, base.first(fixed)),
            (kMostKept - all_.size()) / 2);
  AddSome(generators, kMostKept - all_.size());

  fixing_.resize(lowest_.size());
  lowering_.resize(lowest_.size());
  for (std::size_t i = 0; i < all_.size(); ++i) {
    for (Vertex v = 0; v < std::ssize(lowest_); ++v) {
      if (all_[i][v] <= v)
        (all_[i][v] == v ? fixing_ : lowering_)[v] |= Some{1} << i;
    }
  }
}

Automorphisms::Some Automorphisms::Fixing(const Root& root) const {
  Some some = all();
  for (const Vertex v : root.forward) some = Fixing(some, v);
  for (const Vertex v : root.backward) some = Fixing(some, v);
  if (some == 0) return some;
  std::vector<bool> excluded(lowest_.size());
  for (const Vertex v : root.excluded) excluded[v] = true;
  for (Some rest = some; rest != 0; rest &= rest - 1) {
    const int i = std::countr_zero(rest);
    if (!std::ranges::all_of(root.excluded, [&](Vertex v) -> bool {
          return excluded[all_[i][v]];
        }))
      some &= ~(Some{1} << i);
  }
  return some;
}

void Automorphisms::FindOrbits(const std::vector<Permutation>& generators) {
  lowest_.assign(generators[0].size(), kNoVertex);
  std::vector<Vertex> pending;
  for (Vertex first = 0; first < std::ssize(lowest_); ++first) {
    for (pending = {first}; !pending.empty();) {
      const Vertex v = pending.back();
      pending.pop_back();
      if (lowest_[v] != kNoVertex) continue;
      lowest_[v] = first;
      for (const Permutation& image : generators) pending.push_back(image[v]);
    }
  }
}

// Generators move few vertices, and so do their conjugates. Those come first,
// since they stay of use for longest.
void Automorphisms::AddSome(const std::vector<Permutation>& generators,
                            std::size_t most) {
  std::vector<Permutation> found;
  const std::size_t end = all_.size() + most;
  const auto add = [&](Permutation image) {
    if (all_.size() == end || std::ranges::is_sorted(image) ||
        std::ranges::count(found, image) > 0)
      return;
    if (std::ranges::count(all_, image) == 0) all_.push_back(image);
    found.push_back(std::move(image));
  };
  for (const Permutation& generator : generators) {
    add(generator);
    add(Inverse(generator));
  }
  for (const bool conjugates : {true, false}) {
    // Generators that commute give nothing new, however many are tried.
    std::int64_t vertices_left = 20'000;
    for (std::size_t i = 0; i < found.size() && all_.size() < end; ++i) {
      for (const Permutation& generator : generators) {
        vertices_left -= std::ssize(generator);
        if (vertices_left < 0) break;
        Permutation image = Product(found[i], generator);
        add(conjugates ? Product(Inverse(generator), image) : std::move(image));
      }
    }
  }
}

}  // namespace bix
