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

constexpr std::int64_t kBytesPerShape = sizeof(Shortfall);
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

double BytesKept(std::span<const Shapes> shapes, int spacing) {
  double count = 0;
  for (std::size_t place = spacing; place < shapes.size(); place += spacing)
    count += static_cast<double>(shapes[place].size());
  return kBytesPerShape * count;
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

// The threads that fill it are the first to touch its pages.
std::shared_ptr<ShortfallArray> Unfilled(std::int64_t count) {
  return std::make_unique_for_overwrite<ShortfallArray>(count);
}

}  // namespace

std::optional<Outlook::Plan> Outlook::PlanFor(const Buckets& buckets,
                                              std::int64_t bytes) {
  const std::vector<Shapes> shapes = ShapesAlong(buckets);
  if (shapes.empty()) return std::nullopt;
  const auto room =
      static_cast<double>(bytes - 2 * kBytesPerShape * MostShapes(shapes));
  for (int spacing = kLeastSpacing; spacing <= kMostSpacing; ++spacing) {
    if (BytesKept(shapes, spacing) <= room)
      return Plan{spacing, EffortOf(shapes), EffortOfRows(shapes)};
  }
  return std::nullopt;
}

Outlook::Outlook(const Buckets& buckets, int spacing, const Context& context)
    : buckets_(buckets),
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
  holding_.Set(
      context.WithCopy(static_cast<std::int64_t>(BytesKept(shapes_, spacing)) +
                       2 * kBytesPerShape * most_shapes_));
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
  saved["shortfalls"] =
      Pack(std::span(layer.shortfalls.get(), shapes_[place].size()));
  return saved;
}

Outlook::Layer Outlook::LoadLayer(const State& saved, int place) const {
  const auto read = Unpack<Shortfall>(saved.at("shortfalls"));
  CheckFits(std::ssize(read) == shapes_[place].size());
  Layer layer = {saved.at("ceiling"), std::ranges::min(read),
                 Unfilled(std::ssize(read))};
  CheckFits(layer.least >= 0 && Within(layer.ceiling, 0, kUnbounded));
  std::ranges::copy(read, layer.shortfalls.get());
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
  const bool last = buckets_.order()[place_].next == EliminationOrder::kLast;
  source_ = last ? EndOfComponent(place_ + 1) : after_;
  step_.emplace(buckets_.At(place_), shapes_[place_], shapes_[place_ + 1],
                unit_);
  chunks_done_ = 0;
  std::shared_ptr<ShortfallArray>& spare = spare_[place_ % 2];
  if (!Covers(place_) && !spare) spare = Unfilled(most_shapes_);
  // No completion weighs less than nothing.
  before_ = {std::max<Value>(
                 source_.ceiling - unit_ * source_.least + step_->gain(), 0),
             kHopeless,
             Covers(place_) ? Unfilled(shapes_[place_].size()) : spare};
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
    Shortfall value = kHopeless;
  };
  std::vector<Least> least(enough.threads);
  Work work = enough.ForEach(count, [&](int lane, int chunk) {
    least[lane].value =
        std::min(least[lane].value,
                 step_->Run(chunks_done_ + chunk, source_.shortfalls.get(),
                            source_.least, before_.shortfalls.get()));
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
  source_ = {};
  step_.reset();
  --place_;
  if (finished()) spare_ = {};
}

// Only the ends are left of the shape, and all must be placed.
Outlook::Layer Outlook::EndOfComponent(int place) const {
  const std::int64_t count = shapes_[place].size();
  assert(count == shapes_[place].radix(Shapes::kEnds));
  Layer layer = {.shortfalls = Unfilled(count)};
  std::fill_n(layer.shortfalls.get(), count, kHopeless);
  layer.shortfalls[count - 1] = 0;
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
