#include "methods/crystals/method.h"

#include <algorithm>
#include <array>
#include <functional>
#include <span>
#include <utility>

#include "base/time_shares.h"
#include "local/improver.h"
#include "methods/crystals/grower.h"
#include "methods/crystals/tuning.h"
#include "portfolio/state.h"

namespace bix::crystals {
namespace {

struct SavedMember {
  std::uint64_t line;
  std::int32_t dimension;
  std::int32_t base;
  std::int32_t shape;
  std::int32_t size;
  std::int64_t score;
  std::int32_t doublings;
  std::int32_t polishes;
};

// Each member's twists and vertices follow those of the one before.
State Saved(const std::vector<Population::Member>& members) {
  if (members.empty()) return {};
  std::vector<SavedMember> saved;
  std::vector<Twist> twists;
  std::vector<Vertex> vertices;
  for (const auto& [crystal, score, tries] : members) {
    saved.push_back({crystal->line, crystal->dimension, crystal->base,
                     static_cast<int>(crystal->shape),
                     static_cast<int>(crystal->snake.size()), score, tries[0],
                     tries[1]});
    twists.insert(twists.end(), crystal->twists.begin(), crystal->twists.end());
    vertices.insert(vertices.end(), crystal->snake.begin(),
                    crystal->snake.end());
  }
  return {{"members", Pack(saved)},
          {"twists", Pack(twists)},
          {"vertices", Pack(vertices)}};
}

// Each under its key in a checkpoint. Either may be null.
std::array<std::pair<const char*, Ladder*>, 2> RungsBeside(Ladder& ladder) {
  return {{{"below", ladder.below.get()}, {"started", ladder.started.get()}}};
}

// The members that `which` gives, of every rung; or null if there are none.
template <class Which>
State SavedRungs(Ladder& ladder, Which which) {
  State part = Saved(std::invoke(which, ladder.population));
  for (const auto& [key, rung] : RungsBeside(ladder)) {
    State saved = rung != nullptr ? SavedRungs(*rung, which) : State();
    if (!saved.is_null()) part[key] = std::move(saved);
  }
  return part;
}

template <class Item>
std::vector<Item> TakeFirst(std::span<const Item>& items, std::int64_t count) {
  CheckFits(Within(count, 0, std::ssize(items) + 1));
  const auto first = std::exchange(items, items.subspan(count)).first(count);
  return {first.begin(), first.end()};
}

// One thread's work on the whole ladder, without end.
Job GrowFromNothing(const Context& context, Ladder& ladder, Random random) {
  Grower grower(context, ladder, random);
  for (Job job = grower.FromNothing(); job.Resume();) co_yield job.effort();
}

// The user's start has a small part of the effort, and more while it leads. So
// a start that goes nowhere costs little.
Job GrowWithStart(const Context& context, Ladder& ladder, Random random) {
  Grower fresh(context, ladder, random);
  Grower started(context, *ladder.started, Random(random.Bits(), 1));
  std::array jobs = {started.From(context.seeds), fresh.FromNothing()};
  TimeShares shares;
  const int of_start = shares.Open(0);
  const int of_fresh = shares.Open(0);
  const auto best = [&](const Ladder& rung) {
    return rung.population.BestScore(
        rung.highest_dimension,
        context.instance.cyclic() ? Shape::kCoil : Shape::kSnake);
  };
  while (true) {
    const bool leads = best(*ladder.started) >= best(ladder);
    const double part = leads ? kLeadingStartPart : kLaggingStartPart;
    shares.SetShare(of_start, part);
    shares.SetShare(of_fresh, 1 - part);
    const int next = shares.Credit(of_start) >= 0 ? of_start : of_fresh;
    Effort effort = 0;
    for (Job& job = jobs.at(next); effort < kEffortOfATurn && job.Resume();
         effort += job.effort())
      co_yield job.effort();
    shares.Charge(next, static_cast<double>(std::max(effort, kEffortOfATurn)));
  }
}

class Crystals final : public Improver, public Telling {
 public:
  explicit Crystals(const Context& context)
      : Improver(kMethod, context), ladder_(LadderFor(context.instance)) {}

  // A few copies of a snake for each thread, and full pools in every dimension.
  Footprint footprint() const override {
    const Graph& cube = context().instance.graph();
    return {(256 << 10) + 12 * std::int64_t{cube.vertex_count()},
            std::min<std::int64_t>(2000 * std::int64_t{cube.vertex_count()},
                                   24 << 20) +
                16 * std::int64_t{cube.vertex_count()}};
  }

  State Save() const override { return SavedRungs(*ladder_, &Population::All); }
  State TakeNews() override {
    return SavedRungs(*ladder_, &Population::TakeNews);
  }

  void Load(const State& part) override { LoadRungs(part, *ladder_); }

 private:
  void LoadRungs(const State& part, Ladder& ladder) const {
    bool has_others = false;
    for (const auto& [key, rung] : RungsBeside(ladder)) {
      if (!part.contains(key)) continue;
      CheckFits(rung != nullptr);
      LoadRungs(part[key], *rung);
      has_others = true;
    }
    if (has_others && !part.contains("members")) return;
    const auto all_twists = Unpack<Twist>(part.at("twists"));
    const auto all_vertices = Unpack<Vertex>(part.at("vertices"));
    std::span twists = all_twists;
    std::span vertices = all_vertices;
    for (const SavedMember& saved : Unpack<SavedMember>(part.at("members"))) {
      CheckFits(Within(saved.base, 1, saved.dimension + 1) &&
                saved.dimension <= ladder.highest_dimension &&
                saved.size >= 4 && IsShape(saved.shape));
      Crystal crystal = {saved.dimension,
                         saved.base,
                         TakeFirst(twists, ladder.cube_dimension - saved.base),
                         saved.line,
                         static_cast<Shape>(saved.shape),
                         TakeFirst(vertices, saved.size)};
      for (const Twist& twist : crystal.twists)
        CheckFits(Within(twist.support(), 1, 1 << saved.base));
      for (const Vertex v : crystal.snake)
        CheckFits(Within(v, 0, 1 << saved.dimension));
      ladder.population.Offer(
          {std::make_shared<const Crystal>(std::move(crystal)),
           static_cast<int>(saved.score),
           {saved.doublings, saved.polishes}},
          loads_news());
    }
  }

  bool IsShape(int number) const {
    return Within(number, 0, static_cast<int>(Shape::kGraft) + 1) &&
           (static_cast<Shape>(number) != Shape::kGraft ||
            context().instance.Has(trait::kPrefix)) &&
           (static_cast<Shape>(number) != Shape::kSnakeWithEnds ||
            context().instance.distance());
  }

  Job MakeJob(Random random) override {
    const bool has_start =
        !context().seeds.empty() || !ladder_->started->population.All().empty();
    return (has_start ? GrowWithStart : GrowFromNothing)(context(), *ladder_,
                                                         random);
  }

  // From dimension 8 no proof is quick, and its first seconds are best spent
  // here.
  Effort warm_up() const override {
    const Instance& instance = context().instance;
    const int dimension = instance.graph().dimension();
    if (dimension < kLeastWithWarmUp) return 0;
    return dimension == kLeastWithWarmUp && instance.cyclic() ? kShortWarmUp
                                                              : kWarmUp;
  }

  std::unique_ptr<Ladder> ladder_;
};

bool Pays(const Instance& instance) {
  return instance.graph().dimension() > kLeastBase;
}

}  // namespace

const MethodKind kMethod = {
    "crystals",
    {trait::kCube | trait::kInduced,
     trait::kClosed | trait::kAnyEnds | trait::kSymmetric | trait::kPrefix,
     trait::kPrefixWithEnd},
    Pays,
    Make<Crystals>,
    Role::kFinder};

}  // namespace bix::crystals
