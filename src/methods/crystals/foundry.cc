#include "methods/crystals/foundry.h"

#include <cmath>
#include <utility>

#include "methods/crystals/mould.h"
#include "methods/crystals/subcube_graph.h"

namespace bix::crystals {
namespace {

// An anneal too short and cold to change a pit, which only scores it.
constexpr Cooling kScoring = {.steps = 0,
                              .first_temperature = 0.1,
                              .last_temperature = 0.1,
                              .penalty = 10};

// The part of a cooling between two shares of its steps.
Cooling PartOf(Cooling whole, double from, double to) {
  const auto at = [](double share, double first, double last) {
    return std::lerp(first, last, share);
  };
  Cooling part = whole;
  part.steps =
      static_cast<std::int64_t>(static_cast<double>(whole.steps) * (to - from));
  part.first_temperature =
      at(from, whole.first_temperature, whole.last_temperature);
  part.last_temperature =
      at(to, whole.first_temperature, whole.last_temperature);
  part.first_pull = at(from, whole.first_pull, whole.last_pull);
  part.last_pull = at(to, whole.first_pull, whole.last_pull);
  return part;
}

// A pit counts only once the annealer has had time to leave the one that it
// began with.
Job CoolPit(Annealer& annealer, Cooling cooling) {
  for (Job job = annealer.Cool(PartOf(cooling, 0, kMeltingPart)); job.Resume();)
    co_yield job.effort();
  annealer.WatchPits();
  for (Job job = annealer.Cool(PartOf(cooling, kMeltingPart, 1)); job.Resume();)
    co_yield job.effort();
}

// The pit in the whole cube, of one in a cube that is folded by shifts.
Snake Lifted(const Crystal& folded) {
  Snake pit = folded.snake;
  Vertex across = 1 << folded.dimension;
  for (const Twist& shift : folded.twists) {
    for (std::size_t i = 0, size = pit.size(); i < size; ++i)
      pit.push_back(shift(pit[i]) | across);
    across *= 2;
  }
  return pit;
}

}  // namespace

Foundry::Foundry(const Graph& cube, Population& population, Keeper keeper,
                 Random random)
    : dimension_(cube.dimension()),
      cube_(Adjacency::Of(cube)),
      shifts_(ShiftsForWave(dimension_ - kShifts, kShifts)),
      population_(population),
      keeper_(std::move(keeper)),
      random_(random) {}

std::vector<WeightedTask> Foundry::Tasks(double share) {
  std::vector<WeightedTask> tasks = {
      {[this] { return Recast(); }, share * kRecastPart},
      {[this] { return Remelt(); }, share * (1 - kRecastPart)}};
  if (dimension_ >= kLeastWithWave)
    tasks.push_back({[this] { return CastInWave(); }, share * kWavePart});
  return tasks;
}

// Grows a pit from nothing, with the symmetry of some translations.
Job Foundry::CastInWave() {
  const int base = dimension_ - kShifts;
  const auto model =
      random_.Chance(kChanceOfKnownShifts)
          ? population_.Pick(base, Shape::kPit, Population::kDoubling)
          : nullptr;
  const int way = random_.Below(std::ssize(shifts_));
  Crystal folded = model ? *model : Crystal{base, base, shifts_[way], way + 0U};
  const SubcubeGraph cube(folded.twists, {}, (1 << base) - 1, 0);
  Annealer annealer(cube.graph(), {}, random_);
  annealer.UseMould(Wave(base));
  for (Job job = CoolPit(annealer, Draw(kInWave, 1 << base)); job.Resume();)
    co_yield job.effort();

  folded.snake = annealer.best_pit().walk;
  Snake pit = Lifted(folded);
  KeepPit(std::move(folded), annealer.best_pit().score);
  // Its loops have to be counted afresh, and a few steps do that.
  for (Job job = Anneal(std::move(pit), Wave(dimension_), kScoring);
       job.Resume();)
    co_yield job.effort();
}

// Grows a pit from nothing, in a coarse mould of a good one.
Job Foundry::Recast() {
  const auto parent = Parent(Population::kDoubling);
  if (!parent) return {};
  return Anneal({}, MouldOf(parent->snake, dimension_, kLeastBusy, random_),
                Draw(kRecasting, cube_.size()));
}

// Warms a pit in its own mould, which lets the joins move and keeps the rest.
Job Foundry::Remelt() {
  const auto parent = Parent(Population::kPolishing);
  if (!parent) return {};
  const int busy = kLeastBusy + random_.Below(kMostBusy - kLeastBusy + 1);
  return Anneal(parent->snake,
                MouldOf(parent->snake, dimension_, busy, random_),
                Draw(kRemelting, cube_.size()));
}

Job Foundry::Anneal(Snake start, Mould mould, Cooling cooling) {
  Annealer annealer(cube_, start, random_);
  annealer.UseMould(std::move(mould));
  co_yield Effort{4} * dimension_ << dimension_;
  for (Job job = CoolPit(annealer, cooling); job.Resume();)
    co_yield job.effort();
  const auto crystal = [&](Shape shape, const Annealer::Best& best) {
    return Crystal{dimension_, dimension_, {}, LineOf(best.walk, dimension_),
                   shape,      best.walk};
  };
  keeper_(crystal(Shape::kSnake, annealer.best_snake()));
  keeper_(crystal(Shape::kCoil, annealer.best_coil()));
  KeepPit(crystal(Shape::kPit, annealer.best_pit()), annealer.best_pit().score);
}

Cooling Foundry::Draw(const Melting& melting, Vertex vertices) {
  const double pull = random_.Draw(melting.pull);
  const double heat = random_.Draw(melting.heat) + kHeatPerPull * pull;
  return {static_cast<std::int64_t>(
              random_.DrawScale(melting.steps_per_vertex) * vertices),
          heat,
          heat * random_.Draw(melting.heat_left),
          heat * random_.Draw(melting.penalty_per_heat),
          random_.Draw(kLoopPenalty),
          pull,
          pull * random_.Draw(melting.pull_left)};
}

// A pit, or now and then a snake or coil that was grown by doubling.
std::shared_ptr<const Crystal> Foundry::Parent(Population::Use use) {
  if (!random_.Chance(kChanceOfWholeParent)) {
    if (auto pit = population_.Pick(dimension_, Shape::kPit, use)) return pit;
  }
  return population_.Pick(dimension_,
                          random_.Chance(0.5) ? Shape::kSnake : Shape::kCoil,
                          Population::kDoubling);
}

void Foundry::KeepPit(Crystal pit, int score) {
  if (pit.snake.size() < 4) return;
  pit.shape = Shape::kPit;
  population_.Offer({std::make_shared<const Crystal>(std::move(pit)), score},
                    /*news=*/true);
}

}  // namespace bix::crystals
