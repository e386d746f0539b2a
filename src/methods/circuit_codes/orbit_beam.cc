#include "methods/circuit_codes/orbit_beam.h"

#include <algorithm>
#include <bit>
#include <functional>
#include <numeric>
#include <span>
#include <utility>

#include "base/fast_bits.h"
#include "methods/circuit_codes/tuning.h"

namespace bix::circuit_codes {

// Lists that grow may have twice the room that they use.
double OrbitBeam::BytesOfStretch(double orbits, double length) {
  return 2 * (orbits / 2 + 2 * sizeof(Stretch) +
              kMaxDimension * sizeof(Extension) + length * sizeof(Step));
}

OrbitBeam::OrbitBeam(const Instance& instance, Orbits& orbits, int width,
                     Random random)
    : dimension_(instance.graph().dimension()),
      spread_(instance.problem().spread),
      orbits_(orbits),
      width_(width),
      random_(random),
      weight_near_start_(random_.DrawScale(kWeightNearStart)) {}

Job OrbitBeam::Run() {
  const int start = random_.Below(orbits_.count());
  const Word* const shadow = orbits_.Shadow(start, effort_);
  near_start_.assign(shadow, shadow + orbits_.words());
  steps_ = {{orbits_.member(start), -1}};
  stretches_ = {{{orbits_.member(start)}, 0}};
  sets_.resize(SetsOf(1));
  for (; !stretches_.empty(); ++length_) {
    for (int stretch = 0; stretch < std::ssize(stretches_); ++stretch) {
      WithFastBits([&] {
        ListExtensions(stretch);
        TryToClose(stretch);
      });
      co_yield std::exchange(effort_, 0);
    }
    const auto kept = std::min<std::int64_t>(std::ssize(extensions_), width_);
    std::ranges::nth_element(extensions_, extensions_.begin() + kept, {},
                             &Extension::rank);
    longer_sets_.resize(SetsOf(static_cast<int>(kept)));
    co_yield 10 * std::ssize(extensions_);
    for (const Extension& extension : std::span(extensions_).first(kept)) {
      WithFastBits([&] { Extend(extension); });
      co_yield std::exchange(effort_, 0);
    }
    stretches_.swap(longer_);
    sets_.swap(longer_sets_);
    longer_.clear();
    extensions_.clear();
  }
}

std::optional<Code> OrbitBeam::Coil() const {
  if (!closure_) return std::nullopt;
  std::vector<Vertex> walk = closure_->between;
  for (int step = closure_->step; step >= 0; step = steps_[step].previous)
    walk.push_back(steps_[step].vertex);
  std::ranges::reverse(walk);
  const CubeMap turn = orbits_.symmetry().Power(closure_->power);
  const std::size_t images = walk.size() * (orbits_.order() - 1);
  for (std::size_t i = 0; i < images; ++i) walk.push_back(turn(walk[i]));
  return Code{Random(random_).Bits(), turn, true, std::move(walk)};
}

// Whether it is usable, and no vertex but a loose one could be too near it.
inline bool OrbitBeam::IsLit(int stretch, Vertex v) const {
  const int orbit = orbits_.Of(v);
  return orbit != Orbits::kUnusable &&
         (sets_[SetsOf(stretch) + orbits_.words() + orbit / 64] >> orbit % 64 &
          1) == 0;
}

// Whether `v` could stand at that place, for those from `first` to before
// `end`.
inline bool OrbitBeam::KeepsSpread(Vertex v, int place, const Window& window,
                                   int first, int end) const {
  for (int i = first; i < end; ++i) {
    if (Ones(v ^ window[i]) < std::min(std::abs(i - place), spread_))
      return false;
  }
  for (int power = 1; power < orbits_.order(); ++power) {
    v = orbits_.Image(v);
    int nearest = spread_;
    for (int i = first; i < end; ++i)
      nearest = std::min(nearest, Ones(v ^ window[i]));
    if (nearest < spread_) return false;
  }
  return true;
}

inline void OrbitBeam::ListExtensions(int stretch) {
  const Window& window = stretches_[stretch].loose;
  const Word* const shade = &sets_[SetsOf(stretch)];
  const int words = orbits_.words();
  effort_ += 6 * dimension_;
  for (int bit = 0; bit < dimension_; ++bit) {
    const Vertex next = window[0] ^ 1 << bit;
    if (!IsLit(stretch, next)) continue;
    effort_ += orbits_.order() * (2 + loose()) / 3;
    if (!KeepsSpread(next, -1, window, 0, loose())) continue;
    const Word* const shadow = orbits_.Shadow(orbits_.Of(next), effort_);
    int shaded = 0;
    int near_start = 0;
    for (int i = 0; i < words; ++i) {
      shaded += std::popcount(shade[i] | shadow[i]);
      near_start += std::popcount((shade[i] | shadow[i]) & near_start_[i]);
    }
    extensions_.push_back(
        {shaded + weight_near_start_ * near_start + random_.Unit(), stretch,
         next});
    effort_ += 30 + words;
  }
}

// Any power will do that has the same images as the symmetry itself.
inline void OrbitBeam::TryToClose(int stretch) {
  const int side = spread_ - 1;
  if (closed_at_ == length_ || length_ < 2 * side) return;
  const Window& ends = stretches_[stretch].loose;
  // Backwards: the start's image, the way to it, and the head.
  Window window = {};
  std::copy_n(&ends[0], side, &window[2 * side]);
  Vertex start = ends[2 * side - 1];
  effort_ += 3 * orbits_.order();
  for (int power = 1; power < orbits_.order(); ++power) {
    start = orbits_.Image(start);
    if (Ones(start ^ ends[0]) != spread_ ||
        std::gcd(power, orbits_.order()) > 1)
      continue;
    for (int i = 0; i < side; ++i) {
      window[i] = ends[side + i];
      for (int times = 0; times < power; ++times)
        window[i] = orbits_.Image(window[i]);
    }
    effort_ += 3 * side * power;
    if (!Bridge(stretch, window, 2 * side - 1)) continue;
    closure_ = {
        stretches_[stretch].step, power, {&window[side], &window[2 * side]}};
    closed_at_ = length_;
    return;
  }
}

// Fills the middle of the window with a shortest route, from that place down.
bool OrbitBeam::Bridge(int stretch, Window& window, int place) {
  const int side = spread_ - 1;
  if (place < side) return true;
  for (Vertex gap = window[place + 1] ^ window[side - 1];
       gap != 0 && effort_ < kMostEffortToClose; gap &= gap - 1) {
    const Vertex v = window[place] = window[place + 1] ^ (gap & -gap);
    if (!IsLit(stretch, v)) continue;
    effort_ += 2 * side * orbits_.order();
    if (KeepsSpread(v, place, window, 0, side) &&
        KeepsSpread(v, place, window, place + 1, 3 * side) &&
        Bridge(stretch, window, place - 1))
      return true;
  }
  return false;
}

inline void OrbitBeam::Extend(const Extension& extension) {
  const Stretch& from = stretches_[extension.stretch];
  const int side = spread_ - 1;
  const int words = orbits_.words();
  const Word* const before = &sets_[SetsOf(extension.stretch)];
  Word* const after = &longer_sets_[SetsOf(static_cast<int>(longer_.size()))];
  const auto copy_set = [&](int first, bool shades, Vertex v) {
    std::transform(
        before + first, before + first + words,
        shades ? orbits_.Shadow(orbits_.Of(v), effort_) : before + first,
        after + first, std::bit_or());
  };
  const bool settles = length_ >= 2 * side;
  copy_set(0, length_ >= side, extension.next);
  copy_set(words, settles, from.loose[side - 1]);

  Stretch& longer = longer_.emplace_back(from);
  std::copy_n(&from.loose[0], settles ? side - 1 : length_, &longer.loose[1]);
  longer.loose[0] = extension.next;
  longer.step = static_cast<int>(steps_.size());
  steps_.push_back({extension.next, from.step});
  effort_ += 80 + words;
}

}  // namespace bix::circuit_codes
