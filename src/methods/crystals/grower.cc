#include "methods/crystals/grower.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <cmath>
#include <utility>

#include "methods/crystals/subcube_graph.h"
#include "methods/crystals/tuning.h"
#include "model/cube_walks.h"

namespace bix::crystals {
namespace {

int DimensionOf(const Snake& snake) {
  return std::max<int>(std::bit_width<unsigned>(std::ranges::max(snake)),
                       kLeastBase);
}

// A coil can be opened anywhere, so it offers far more places for a join.
void Open(Crystal& crystal, Random& random) {
  if (std::exchange(crystal.shape, Shape::kSnake) != Shape::kCoil) return;
  Snake& snake = crystal.snake;
  std::ranges::rotate(snake, snake.begin() + random.Below(std::ssize(snake)));
  snake.pop_back();
}

}  // namespace

Grower::Grower(const Context& context, Ladder& ladder, Random random)
    : context_(context),
      instance_(context.instance),
      on_top_(ladder.cube_dimension == instance_.graph().dimension()),
      symmetric_(on_top_ && instance_.problem().symmetric),
      highest_dimension_(ladder.highest_dimension),
      population_(ladder.population),
      random_(random) {
  if (ladder.below)
    below_ = std::make_unique<Grower>(context, *ladder.below,
                                      Random(random_.Bits()));
  if (on_top_ && !symmetric_ && highest_dimension_ >= kLeastCast) {
    foundry_ = std::make_unique<Foundry>(instance_.graph(), population_,
                                         std::bind_front(&Grower::Keep, this),
                                         Random(random_.Bits()));
  }
}

Job Grower::FromNothing() { return Run(GrowingTasks()); }

Job Grower::From(std::span<const Snake> starts) {
  std::vector<WeightedTask> tasks = BuildingTasks();
  if (!starts.empty())
    tasks.push_back(Task(kAdoptShare, &Grower::AdoptOneOf, starts));
  return Run(std::move(tasks));
}

Job Grower::Run(std::vector<WeightedTask> tasks) {
  if (foundry_) {
    double others = 0;
    for (const WeightedTask& task : tasks) others += task.share;
    const double factor =
        kFoundryFactor *
        std::pow(kFoundryFading,
                 std::max(highest_dimension_ - kLastFullFoundry, 0));
    // Its anneals are long, and need parents, so the others go first.
    for (WeightedTask& task : foundry_->Tasks(others * factor)) {
      task.head_start = kFoundryDelayPerVertex *
                        (1 << std::min(highest_dimension_, kLastFullFoundry));
      tasks.push_back(std::move(task));
    }
  }
  return RunInProportion(std::move(tasks), kTaskOverhead);
}

std::vector<WeightedTask> Grower::GrowingTasks() {
  std::vector<WeightedTask> tasks;
  if (below_) {
    tasks = below_->GrowingTasks();
    if (on_top_) {
      // The rare find that matters is more often below. But a big cube's own
      // crystals get a head start, for a good answer soon.
      for (WeightedTask& task : tasks) {
        task.share *= kLowerRungFactor;
        task.head_start = kHeadStartPerVertex * (1 << highest_dimension_);
      }
    }
    tasks.push_back(Task(kAdoptShare, &Grower::AdoptFromBelow));
  }
  tasks.push_back(Task(kLeastBaseShare, &Grower::Grow, kLeastBase));
  if (highest_dimension_ >= kMostBase)
    tasks.push_back(Task(kMostBaseShare, &Grower::Grow, kMostBase));
  // The best snakes of cubes this small are not regular.
  if (on_top_ && highest_dimension_ <= kMostTempered && !instance_.cyclic())
    tasks.push_back(Task(kTemperShare, &Grower::Temper));
  std::ranges::copy(BuildingTasks(), std::back_inserter(tasks));
  return tasks;
}

std::vector<WeightedTask> Grower::BuildingTasks() {
  std::vector<WeightedTask> tasks;
  const auto add = [&](double share, int dimension, Shape shape,
                       Action action) {
    tasks.push_back(Task(share, &Grower::BuildOn, dimension, shape, action));
  };
  for (int dimension = kLeastBase; dimension <= highest_dimension_;
       ++dimension) {
    // What a join loses matters half as much with each dimension.
    const double share = std::pow(
        kShareFading, std::clamp(dimension - kLastFullShare, 0, kMostFadings));
    const double factor = foundry_ && dimension >= kLeastDoubledMore &&
                                  dimension < kLeastCast + kCastDimensions
                              ? kCastDoublingFactor
                              : 1;
    const bool top = dimension == highest_dimension_;
    for (const Shape shape : {Shape::kSnake, Shape::kCoil}) {
      if (!top) add(share * factor, dimension, shape, Action::kDouble);
      add(share * (top ? kTopPolishShare : kLowerPolishShare), dimension, shape,
          Action::kPolish);
    }
  }
  if (highest_dimension_ > kLeastToCatchUp)
    tasks.push_back(Task(kCatchUpShare, &Grower::CatchUp));
  if (on_top_ && instance_.distance()) {
    add(1, highest_dimension_, Shape::kSnake, Action::kMoveEnds);
    add(kMoveEndsSharePerDimension * highest_dimension_, highest_dimension_,
        Shape::kSnakeWithEnds, Action::kMoveEnds);
  }
  if (on_top_ &&
      std::ssize(instance_.problem().prefix) >= kLeastGraftedVertices) {
    tasks.push_back(Task(kGraftShare, &Grower::Graft));
    tasks.push_back(Task(kGraftPolishShare, &Grower::PolishGraft));
  }
  return tasks;
}

// Takes the most promising crystal of that dimension and shape.
Job Grower::BuildOn(int dimension, Shape shape, Action action) {
  const auto picked =
      population_.Pick(dimension, shape,
                       action == Action::kPolish ? Population::kPolishing
                                                 : Population::kDoubling);
  if (!picked) return {};
  Crystal crystal = *picked;
  Open(crystal, random_);
  if (action == Action::kMoveEnds) crystal.shape = Shape::kSnakeWithEnds;
  return action == Action::kDouble ? Double(std::move(crystal))
                                   : Polish(std::move(crystal));
}

// In a big cube, news of a better crystal would take long to reach the top at
// the even pace of the other tasks. So this doubles where it has got to.
Job Grower::CatchUp() {
  // Coils join most easily, and give snakes on the way.
  const auto best = [&](int dimension) {
    return population_.BestScore(dimension, Shape::kCoil) + 1.0;
  };
  int from = 0;
  double most_lag = kLagToCatchUp;
  for (int dimension = kLeastToCatchUp; dimension < highest_dimension_;
       ++dimension) {
    const double lag = best(dimension) > 1
                           ? 1 - best(dimension + 1) / (2 * best(dimension))
                           : 0;
    if (lag <= most_lag) continue;
    most_lag = lag;
    from = dimension;
  }
  return from != 0 ? BuildOn(from, Shape::kCoil, Action::kDouble) : Job();
}

Job Grower::Grow(int dimension) {
  Crystal crystal = {dimension, dimension,
                     RandomTwists(dimension, highest_dimension_ - dimension,
                                  symmetric_, random_),
                     random_.Bits()};
  // Twists that have done well further up are likely to do so again.
  const auto model =
      population_.BestOfSome(std::min(highest_dimension_, kModelDimension),
                             Shape::kSnake, kModelSample, random_);
  if (model && model->base <= dimension && random_.Chance(kChanceOfModel)) {
    crystal.twists.assign(model->twists.begin() + (dimension - model->base),
                          model->twists.end());
  }
  return Anneal(std::move(crystal), {{}, 0, (1 << dimension) - 1},
                {kGrowStepsPerVertex << dimension, kGrowHeat, kGrowCold,
                 random_.Draw(kGrowPenalty)});
}

// A cube that is not folded rewards many short, cold anneals in which the snake
// may break up, each from the best snake of the one before.
Job Grower::Temper() {
  const Adjacency cube = Adjacency::Of(instance_.graph());
  Snake snake;
  for (int i = 0; i < kTemperAnneals; ++i) {
    Annealer annealer(cube, snake, random_);
    for (Job job = annealer.Cool({kTemperStepsPerVertex << highest_dimension_,
                                  kTemperHeat, kTemperCold, kTemperPenalty});
         job.Resume();)
      co_yield job.effort();
    snake = annealer.best_snake().walk;
    Keep({.dimension = highest_dimension_,
          .base = highest_dimension_,
          .snake = snake});
  }
}

// The longest is not always the one that doubles best.
Job Grower::AdoptFromBelow() {
  Population& parents = below_->population_;
  const int dimension = below_->highest_dimension_;
  const Shape shape =
      random_.Chance(kChanceOfAdoptingCoil) ? Shape::kCoil : Shape::kSnake;
  const auto picked =
      random_.Chance(0.5)
          ? parents.Pick(dimension, shape, Population::kDoubling)
          : parents.BestOfSome(dimension, shape, 1, random_);
  if (!picked) return {};
  Crystal parent = *picked;
  parent.snake = BusiestDimensionsFirst(std::move(parent.snake));
  // It would need a twist more than a symmetric coil can be given.
  if (symmetric_ && DimensionOf(parent.snake) < dimension) return {};
  return Adopt(std::move(parent));
}

Job Grower::AdoptOneOf(std::span<const Snake> starts) {
  const int chosen = starts.size() == 1 ? 0 : random_.Below(std::ssize(starts));
  Snake snake = BusiestDimensionsFirst(starts[chosen]);
  if (DimensionOf(snake) > highest_dimension_) return {};
  return Adopt({.line = static_cast<std::uint64_t>(chosen) * kLines,
                .snake = std::move(snake)});
}

// Makes crystals of a snake or coil in a cube that is not folded, whose busiest
// dimensions come first.
Job Grower::Adopt(Crystal parent) {
  const int dimension = parent.dimension = parent.base =
      DimensionOf(parent.snake);
  // A twist of the quiet dimensions can miss the snake, but leaves no way to
  // join it.
  const int reach =
      std::min(kLeastBase + random_.Below(kReachSpread), dimension);
  // A crystal repeats, so a part of it tells as much as the whole.
  const int sampled = std::min(dimension, kMostSampledDimension);
  Snake part = parent.snake;
  std::erase_if(part, [&](Vertex v) { return v >> sampled != 0; });
  const int twists = highest_dimension_ + (symmetric_ ? 1 : 0) - dimension;
  // One try finds the best of those that only flip.
  const int tries = twists == 0 ? 0 : symmetric_ ? 1 : kTwistsTried;
  Twist twist;
  do {
    for (int i = 0; i < tries; ++i) {
      ImproveTwist(part, sampled, reach, /*only_flips=*/symmetric_, twist,
                   random_);
      co_yield Effort{2} * sampled << sampled;
    }
    Crystal crystal = parent;
    crystal.twists.assign(twists, twist);
    crystal.line += random_.Below(kLines);
    Open(crystal, random_);
    co_yield 20 * std::ssize(crystal.snake);
    for (Job job = twists > 0 ? Fold(std::move(crystal))
                              : Polish(std::move(crystal));
         job.Resume();)
      co_yield job.effort();
  } while (random_.Chance(kChanceOfAnotherTwist));
}

// Breaks a snake where it meets its image under the next twist, and mends it.
Job Grower::Fold(Crystal crystal) {
  const Twist& twist = crystal.twists_to_come().front();
  if (twist.flips == 0) return {};
  Site site = {Avoiding(crystal.snake, twist, crystal.dimension), 0, 0};
  // Many breaks take long to mend, and seldom repay it.
  if (site.snakes.empty() ||
      !random_.Chance(kBreaksWorthMending /
                      static_cast<double>(site.snakes.size())))
    return {};
  // The subcube holds every break.
  site.centre = site.snakes[0].back();
  for (std::size_t i = 1; i < site.snakes.size(); ++i) {
    site.dimensions |= (site.centre ^ site.snakes[i - 1].back()) |
                       (site.centre ^ site.snakes[i].front());
  }
  return Mend(std::move(crystal), std::move(site));
}

Job Grower::Double(Crystal crystal) {
  std::vector<Snake> copies = crystal.Doubled();
  const bool front = random_.Chance(0.5);
  const Vertex end = front ? copies[0].front() : copies[0].back();
  const Vertex other = front ? copies[1].front() : copies[1].back();
  ++crystal.dimension;
  return Mend(std::move(crystal), {std::move(copies), end, end ^ other});
}

Job Grower::Polish(Crystal crystal) {
  const Vertex end =
      random_.Chance(0.5) ? crystal.snake.front() : crystal.snake.back();
  // Ends that are close may close a coil.
  const Vertex apart = crystal.snake.front() ^ crystal.snake.back();
  Site site = {{std::move(crystal.snake)},
               end,
               Dimensions(apart) <= kClosingDistance ? apart : 0};
  if (crystal.shape == Shape::kSnakeWithEnds &&
      Dimensions(apart) != instance_.distance()) {
    // The end needs room to move the right way.
    const Vertex wrong =
        Dimensions(apart) < instance_.distance() ? ~apart : apart;
    while ((site.dimensions & wrong) == 0)
      site.dimensions = 1 << random_.Below(highest_dimension_);
  }
  return Mend(std::move(crystal), std::move(site));
}

// Widens the site to a subcube, and anneals it without melting it.
Job Grower::Mend(Crystal crystal, Site site) {
  for (const Twist& twist : crystal.twists_to_come())
    site.dimensions |= twist.support();
  const int size = std::min(crystal.dimension, kSubcubeDimension);
  for (const Snake& snake : site.snakes) {
    if (snake.empty() ||
        (snake.front() != site.centre && snake.back() != site.centre))
      continue;
    // The dimensions that it takes near the centre.
    for (std::size_t i = 0;
         i < snake.size() && Dimensions(site.dimensions) < size - 1; ++i) {
      site.dimensions |= site.centre ^ (snake.front() == site.centre
                                            ? snake[i]
                                            : snake[snake.size() - 1 - i]);
    }
  }
  while (Dimensions(site.dimensions) < size)
    site.dimensions |= 1 << random_.Below(crystal.dimension);

  const Mending& mending =
      random_.Chance(kChanceOfSlowMending) ? kSlowMending : kQuickMending;
  const double steps =
      random_.DrawScale(mending.steps_per_vertex) *
      (1 << std::min(Dimensions(site.dimensions), kMostMendedDimension));
  const double heat = random_.Draw(mending.heat);
  const Cooling cooling = {static_cast<std::int64_t>(steps), heat, mending.cold,
                           heat * random_.Draw(kPenaltyPerHeat)};
  return Anneal(std::move(crystal), std::move(site), cooling);
}

Job Grower::Anneal(Crystal crystal, Site site, Cooling cooling) {
  const SubcubeGraph subcube(crystal.twists_to_come(), site.snakes,
                             site.dimensions, site.centre, FrozenIn(crystal));
  Effort copying = 0;
  for (const Snake& snake : site.snakes) copying += 3 * std::ssize(snake);
  co_yield copying + 60 * Effort{subcube.graph().size()};

  std::optional<Annealer::EndsApart> wish;
  if (crystal.shape == Shape::kSnakeWithEnds) wish = Wish(subcube.names());
  Annealer::Best snake;
  Annealer::Best coil;
  // Enough tries to repay the subcube.
  for (std::int64_t steps = 0;
       steps < kLeastStepsInSubcube + copying / kEffortPerStep;
       steps += cooling.steps) {
    Annealer annealer(subcube.graph(), subcube.start(), random_, wish);
    for (Job job = annealer.Cool(cooling); job.Resume();) co_yield job.effort();
    if (annealer.best_snake().score >= snake.score)
      snake = annealer.best_snake();
    if (annealer.best_coil().score >= coil.score) coil = annealer.best_coil();
  }
  if (crystal.shape == Shape::kGraft) {
    crystal.snake = subcube.Expand(instance_.cyclic() ? coil.walk : snake.walk);
    KeepGraft(std::move(crystal));
    co_yield copying;
    co_return;
  }
  crystal.snake = subcube.Expand(coil.walk);
  const Shape shape = std::exchange(crystal.shape, Shape::kCoil);
  Keep(crystal);
  crystal.snake = subcube.Expand(snake.walk);
  crystal.shape = shape;
  Keep(std::move(crystal));
  co_yield copying;
}

// A long snake can afford more for the right ends, and so gets them sooner.
Annealer::EndsApart Grower::Wish(std::span<const Vertex> names) const {
  return {*instance_.distance(),
          kLeastCostOfABit +
              std::min((1 << highest_dimension_) / kVerticesPerCostOfABit,
                       kMostExtraCostOfABit),
          names};
}

void Grower::Keep(Crystal crystal) {
  if (crystal.snake.size() < 4) return;
  assert(crystal.base <= crystal.dimension &&
         std::ranges::max(crystal.snake) < 1 << crystal.dimension);
  int score = static_cast<int>(crystal.snake.size());
  const bool closed = crystal.shape == Shape::kCoil;
  if (on_top_ && crystal.dimension == highest_dimension_ &&
      closed == instance_.cyclic()) {
    const Snake& answer = symmetric_ ? crystal.Unfolded() : crystal.snake;
    if (answer.empty()) return;
    if (std::ssize(answer) - (closed ? 0 : 1) > context_.incumbent.value())
      context_.incumbent.Offer({answer});
  }
  if (crystal.shape == Shape::kSnakeWithEnds)
    score -= Wish({}).Cost(crystal.snake.front(), crystal.snake.back());
  population_.Offer(
      {std::make_shared<const Crystal>(std::move(crystal)), score},
      /*news=*/true);
}

}  // namespace bix::crystals
