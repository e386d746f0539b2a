#include "methods/circuit_codes/breeder.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "local/weighted_tasks.h"
#include "methods/circuit_codes/random_tree.h"
#include "methods/circuit_codes/tuning.h"
#include "search/dfs/bixdfbnb.h"

namespace bix::circuit_codes {
namespace {

// A coil is picked to be re-routed, or to be opened.
enum CodeUse { kRerouting, kOpening };

}  // namespace

Breeder::Breeder(const Context& context, CodePools& pools, Random random)
    : context_(context),
      instance_(context.instance),
      spread_(instance_.problem().spread),
      pools_(pools),
      random_(random) {}

Job Breeder::Run() {
  std::vector<WeightedTask> tasks = {{[this] { return TryAClass(); }, 1},
                                     {[this] { return Reroute(); }, 1}};
  if (!instance_.cyclic())
    tasks.push_back({[this] { return Lengthen(); }, kLengthenShare});
  return RunInProportion(std::move(tasks), kTaskOverhead);
}

// Each cycle of dimensions has an order that divides one number.
CubeMap Breeder::RandomSymmetry() {
  const int dimension = instance_.graph().dimension();
  const int order = 2 + random_.Below(kHighestOrder - 1);
  CubeMap symmetry = CubeMap::Shift(0);
  for (int first = 0; first < dimension;) {
    const auto draw = [&] {
      int length = 0;
      while (length == 0 || order % length != 0)
        length = 1 + random_.Below(dimension - first);
      return length;
    };
    const int length = random_.Chance(kChanceOfLongerCycle)
                           ? std::max(draw(), draw())
                           : draw();
    for (int i = 0; i < length; ++i)
      symmetry.to[first + i] =
          static_cast<std::uint8_t>(first + (i + 1) % length);
    if (order % (2 * length) == 0 && random_.Chance(0.5))
      symmetry.flips |= 1 << first;
    first += length;
  }
  return symmetry;
}

Job Breeder::TryAClass() {
  const auto model =
      random_.Chance(kChanceOfKnownSymmetry) ? Pick(true, kOpening) : nullptr;
  const CubeMap symmetry = model ? model->symmetry : RandomSymmetry();
  const int order = symmetry.Order();
  if (order == 1 || (instance_.problem().symmetric &&
                     (order % 2 != 0 ||
                      symmetry.Power(order / 2).to != CubeMap::Shift(0).to)))
    return {};
  return Complete({random_.Bits(),
                   symmetry,
                   true,
                   {random_.Below(instance_.graph().vertex_count())}},
                  context_.incumbent.value() / 2, kEffortForAClass);
}

Job Breeder::Reroute() {
  const auto picked = Pick(true, kRerouting);
  if (!picked) return {};
  Code code = *picked;
  const auto length = std::ssize(code.walk);
  if (const int order = code.symmetry.Order();
      order > 1 && random_.Chance(kChanceOfLessSymmetry)) {
    int power = 0;
    while (power < 2 || order % power != 0)
      power = 2 + random_.Below(order - 1);
    if (instance_.problem().symmetric && order / power % 2 != 0) return {};
    code.symmetry = code.symmetry.Power(power);
    code.line = Random(code.line, power).Bits();
  }
  const std::int64_t period = length / code.symmetry.Order();
  std::ranges::rotate(code.walk, code.walk.begin() + random_.Below(length));
  code.walk.resize(
      std::max<std::int64_t>(period - spread_ - random_.Below(kLongestCut),
                             code.symmetry.Order() > 1 ? 1 : 2));
  return Complete(std::move(code), length - 1, kEffortForACut);
}

Job Breeder::Lengthen() {
  const auto picked = Pick(random_.Chance(kChanceOfOpeningCoil), kOpening);
  if (!picked) return {};
  Code code = *picked;
  auto& walk = code.walk;
  if (code.closed) {
    std::ranges::rotate(walk, walk.begin() + random_.Below(std::ssize(walk)));
    walk.resize(std::max<std::int64_t>(std::ssize(walk) - spread_ + 1, 1));
    code = {random_.Bits(), CubeMap::Shift(0), false, std::move(walk)};
  }
  const Value length = std::ssize(code.walk) - 1;
  if (random_.Chance(0.5)) std::ranges::reverse(code.walk);
  code.walk.resize(
      std::max<std::int64_t>(length + 1 - random_.Below(kLongestCut), 1));
  return Complete(std::move(code), length - 1, kEffortForACut);
}

// The code's walk is the stretch that stays. Keeps the best completion above
// the cutoff, and the last of equals.
Job Breeder::Complete(Code code, Value cutoff, Range efforts) {
  auto effort = static_cast<Effort>(random_.DrawScale(efforts));
  constexpr Effort kSlice = 50'000;
  std::vector<Vertex> best;
  Incumbent sink(instance_, cutoff, [&](std::vector<Vertex> walk) {
    if (walk.size() >= best.size()) best = std::move(walk);
  });
  Bixdfbnb<RandomTree> search(
      Expander<RandomTree>(instance_, Mover::kFewest, instance_, &random_),
      nullptr, sink);
  search.open() = {search.tree().Plant(code.walk, code.symmetry, code.closed)};
  co_yield search.tree().effort();
  while (search.open_count() > 0 && effort > 0) {
    const Effort slice =
        search.Run(kUnbounded, std::min(effort, kSlice)).effort;
    effort -= slice;
    co_yield slice;
  }
  if (best.empty()) co_return;
  const auto score = static_cast<int>(best.size());
  if (code.closed == instance_.cyclic() &&
      instance_.ValueOf(best) > context_.incumbent.value())
    context_.incumbent.Offer(best);
  code.walk = std::move(best);
  Pool<Code>& pool = pools_.Of(code.closed);
  pool.Offer({std::make_shared<const Code>(std::move(code)), score},
             /*news=*/true);
}

std::shared_ptr<const Code> Breeder::Pick(bool closed, int use) {
  return pools_.Of(closed).Pick(use);
}

}  // namespace bix::circuit_codes
