#include "methods/elimination/outlook.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <span>
#include <utility>

#include "methods/elimination/tuning.h"
#include "portfolio/state.h"

namespace bix::elimination {
namespace {

// So that no count of units can overflow.
constexpr Value kLargestUnit = Value{1} << 40;

// Nothing, if some table is not made from the one before it alone.
std::vector<Shapes> ShapesAlong(const Buckets& buckets) {
  std::vector<Shapes> shapes = {Shapes(buckets.instance())};
  for (int place = 0; place < buckets.size(); ++place) {
    const int next = buckets.order()[place].next;
    if ((next != place + 1 && next != EliminationOrder::kLast) ||
        std::ssize(buckets.LaterThan(place)) > kMostLaterNeighbors)
      return {};
    shapes.push_back(shapes.back());
    shapes.back().Settle(buckets, place);
  }
  return shapes;
}

std::int64_t MostShapes(std::span<const Shapes> shapes) {
  return std::ranges::max(shapes, {}, &Shapes::size).size();
}

double ShapesKept(std::span<const Shapes> shapes, int spacing) {
  double count = 0;
  for (std::size_t place = spacing; place < shapes.size(); place += spacing)
    count += static_cast<double>(shapes[place].size());
  return count;
}

// While it works, it also has two spare layers.
double BytesNeeded(const Instance& instance, std::span<const Shapes> shapes,
                   int spacing, bool finished = false) {
  const double spare =
      finished ? 0 : 2 * static_cast<double>(MostShapes(shapes));
  return Shortfalls::BytesEach(instance) *
         (ShapesKept(shapes, spacing) + spare);
}

double EffortOf(std::span<const Shapes> shapes) {
  double effort = 0;
  for (const Shapes& each : shapes)
    effort +=
        kEffortPerBackStep + kEffortPerShape * static_cast<double>(each.size());
  return effort;
}

// The bound errs more, and so keeps more rows, the more of the sweep is left.
double EffortOfRows(std::span<const Shapes> shapes) {
  const auto count = static_cast<double>(shapes.size());
  double effort = 0;
  for (double left = count; const Shapes& each : shapes)
    effort += static_cast<double>(each.size()) *
              std::pow(left-- / count, kFadingOfRows);
  return kEffortOfFirstRows * effort;
}

}  // namespace

std::optional<Outlook::Plan> Outlook::PlanFor(const Buckets& buckets,
                                              std::int64_t bytes) {
  const std::vector<Shapes> shapes = ShapesAlong(buckets);
  if (shapes.empty()) return std::nullopt;
  for (int spacing = kLeastSpacing; spacing <= kMostSpacing; ++spacing) {
    if (BytesNeeded(buckets.instance(), shapes, spacing) <=
        static_cast<double>(bytes))
      return Plan{spacing, EffortOf(shapes), EffortOfRows(shapes)};
  }
  return std::nullopt;
}

Outlook::Outlook(const Buckets& buckets, int spacing, const Context& context)
    : buckets_(buckets),
      context_(context),
      spacing_(spacing),
      holding_(context.memory),
      shapes_(ShapesAlong(buckets)),
      place_(buckets.size() - 1) {
  CheckFits(!shapes_.empty() && spacing > 0);
  kept_.resize(buckets.size() / spacing + 1);
  most_shapes_ = MostShapes(shapes_);
  const Instance& instance = buckets.instance();
  for (const EliminationOrder::Entry& entry : buckets.order()) {
    for (const Vertex next : instance.graph().neighbors(entry.vertex))
      unit_ =
          std::clamp(instance.Cost(entry.vertex, next) / kMostUnitsInEdge + 1,
                     unit_, kLargestUnit);
  }
  CountMemory();
}

Outlook::Outlook(const Buckets& buckets, const State& saved,
                 const Context& context)
    : Outlook(buckets, saved.at("spacing").get<int>(), context) {
  place_ = saved.at("place");
  CheckFits(Within(place_, -1, buckets.size()) && saved.at("unit") == unit_);
  auto next = saved.at("layers").begin();
  for (int place = place_ + 1; place < buckets.size(); ++place) {
    if (!Covers(place) && place > place_ + 1) continue;
    CheckFits(next != saved["layers"].end());
    const Layer layer = LoadLayer(*next++, place);
    if (Covers(place)) kept_[place / spacing_] = layer;
    if (place == place_ + 1) after_ = layer;
  }
  CountMemory();
}

// A step that is under way begins again.
State Outlook::Save() const {
  State layers = State::array();
  for (int place = place_ + 1; place < buckets_.size(); ++place) {
    if (Covers(place)) {
      layers.push_back(SaveLayer(kept_[place / spacing_], place));
    } else if (place == place_ + 1) {
      layers.push_back(SaveLayer(after_, place));
    }
  }
  State saved = {{"spacing", spacing_}, {"place", place_}, {"unit", unit_}};
  saved["layers"] = std::move(layers);
  return saved;
}

State Outlook::SaveLayer(const Layer& layer, int place) const {
  State saved = {{"ceiling", layer.ceiling}};
  saved["shortfalls"] = layer.shortfalls.Save(shapes_[place].size());
  return saved;
}

Outlook::Layer Outlook::LoadLayer(const State& saved, int place) const {
  const std::int64_t count = shapes_[place].size();
  const Shortfalls read(buckets_.instance(), count, saved.at("shortfalls"));
  Layer layer = {saved.at("ceiling"), read.Least(count), read};
  CheckFits(layer.least >= 0 && Within(layer.ceiling, 0, kUnbounded));
  return layer;
}

Work Outlook::Run(const Turn& turn) {
  Work work;
  while (!finished() && !turn.round.Over(work.effort / turn.threads)) {
    if (!step_) {
      StartStep();
      work.effort += step_->effort_to_make();
    }
    work += RunWave(turn);
    if (chunks_done_ == step_->chunks()) FinishStep();
  }
  return work;
}

double Outlook::effort_left() const {
  return EffortOf(std::span(shapes_).first(place_ + 1));
}

void Outlook::StartStep() {
  if (buckets_.order()[place_].next == EliminationOrder::kLast)
    end_ = EndOfComponent(place_ + 1);
  step_.emplace(buckets_.At(place_), shapes_[place_], shapes_[place_ + 1],
                unit_);
  chunks_done_ = 0;
  const Instance& instance = buckets_.instance();
  Shortfalls& spare = spare_[place_ % 2];
  if (!Covers(place_) && spare.empty()) spare = {instance, most_shapes_};
  // No completion weighs less than nothing.
  before_ = {
      std::max<Value>(source().ceiling - unit_ * source().least + step_->gain(),
                      0),
      kHopeless<int>,
      Covers(place_) ? Shortfalls(instance, shapes_[place_].size()) : spare};
}

Work Outlook::RunWave(const Turn& turn) {
  const Effort each = step_->effort_of_chunk();
  const std::int64_t left = step_->chunks() - chunks_done_;
  const Turn enough = {
      turn.round, static_cast<int>(std::clamp<std::int64_t>(
                      left * each / kLeastEffortOfThread, 1, turn.threads))};
  const auto count = static_cast<int>(
      std::min(left, enough.threads * (kEffortInWave / each + 1)));
  struct alignas(128) Least {
    int value = kHopeless<int>;
  };
  std::vector<Least> least(enough.threads);
  Work work = enough.ForEach(count, [&](int lane, int chunk) {
    least[lane].value = std::min(
        least[lane].value, step_->Run(chunks_done_ + chunk, source().shortfalls,
                                      source().least, before_.shortfalls));
    return each;
  });
  for (const auto& [value] : least)
    before_.least = std::min(before_.least, value);
  chunks_done_ += count;
  return work;
}

void Outlook::FinishStep() {
  if (Covers(place_)) kept_[place_ / spacing_] = before_;
  after_ = std::exchange(before_, {});
  end_.reset();
  step_.reset();
  --place_;
  if (!finished()) return;
  spare_ = {};
  CountMemory();
}

void Outlook::CountMemory() {
  holding_.Set(context_.WithCopy(static_cast<std::int64_t>(
      BytesNeeded(buckets_.instance(), shapes_, spacing_, finished()))));
}

// Only the ends are left of the shape, and all must be placed.
Outlook::Layer Outlook::EndOfComponent(int place) const {
  const std::int64_t count = shapes_[place].size();
  assert(count == shapes_[place].radix(Shapes::kEnds));
  Layer layer = {.shortfalls = {buckets_.instance(), count}};
  layer.shortfalls.Visit([&]<class Shortfall>(Shortfall* first) {
    std::fill_n(first, count, kHopeless<Shortfall>);
    first[count - 1] = 0;
  });
  return layer;
}

// Whether it has closed its cycle, or joined the two ends of its path.
bool Outlook::IsWhole(int place, const Frontier& frontier) const {
  const Instance& instance = buckets_.instance();
  if (instance.cyclic()) return frontier.ends() > 0;
  int ends = frontier.ends();
  for (const auto end : {instance.problem().from, instance.problem().to})
    ends += end && buckets_.place_of(*end) < place ? 1 : 0;
  for (int slot = 0; slot < Frontier::kSlots && ends == 2; ++slot) {
    if (frontier.Open(slot) && frontier.Mate(slot) == Frontier::kEnd)
      return false;
  }
  return ends == 2;
}

Value Outlook::Promise(int place, const TableRow& row) const {
  assert(finished() && Covers(place));
  if (IsWhole(place, row.frontier)) {
    for (int slot = 0; slot < Frontier::kSlots; ++slot) {
      if (row.frontier.Open(slot)) return kNoAnswer;
    }
    return row.value;
  }
  const Layer& layer = kept_[place / spacing_];
  const Value rest =
      layer.ceiling -
      unit_ * layer.shortfalls[shapes_[place].NumberOf(row.frontier)];
  return rest < 0 ? kNoAnswer : std::min(row.value + rest, kUnbounded);
}

}  // namespace bix::elimination
