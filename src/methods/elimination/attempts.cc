#include "methods/elimination/attempts.h"

#include <algorithm>
#include <cassert>
#include <utility>

#include "base/heap.h"
#include "methods/elimination/tuning.h"
#include "portfolio/state.h"

namespace bix::elimination {

std::optional<Outlook::Plan> Attempts::PlanOutlook(const Buckets& buckets,
                                                   const Context& context) {
  return Outlook::PlanFor(
      buckets,
      static_cast<std::int64_t>(kOutlookShareOfMemory *
                                static_cast<double>(context.memory.limit())) /
          context.WithCopy(1));
}

Attempts::Attempts(const Instance& instance,
                   std::vector<EliminationOrder::Entry> order,
                   const Context& context)
    : context_(context),
      buckets_(instance, std::move(order)),
      plan_(PlanOutlook(buckets_, context)) {
  eliminator_.emplace(buckets_, context_);
}

Attempts::Attempts(const Instance& instance, const State& saved,
                   const Context& context)
    : Attempts(instance,
               LoadOrder(saved.at("order"), instance.graph().vertex_count()),
               context) {
  effort_ = saved.at("effort");
  if (saved.contains("beam")) {
    const State& beam = saved["beam"];
    outlook_.emplace(buckets_, saved.at("outlook"), context_);
    StartBeam(beam.at("width"));
    beam_->dropped = beam.at("dropped");
    bound_ = beam.at("bound");
    effort_ = beam.at("effort");
    last_effort_ = beam.at("last_effort");
    CheckFits(beam_->width > 0);
  }
  eliminator_->Load(saved);
}

State Attempts::Save() const {
  State saved = eliminator_->Save();
  if (!beam_) return saved;
  saved["outlook"] = outlook_->Save();
  saved["beam"] = {{"width", beam_->width},
                   {"dropped", beam_->dropped},
                   {"bound", bound_},
                   {"effort", effort_},
                   {"last_effort", last_effort_}};
  return saved;
}

Work Attempts::Run(const Turn& turn) {
  Work work;
  if (looking_ahead()) {
    work = outlook_->Run(turn);
  } else if (!eliminator_->finished()) {
    work = eliminator_->Run(turn, /*until_width_changes=*/context_.threads > 1);
  }
  effort_ += work.effort;
  if (eliminator_->finished()) {
    FinishAttempt();
  } else if (NeedsOutlook()) {
    eliminator_.reset();
    ReturnFreedMemory();
    outlook_.emplace(buckets_, plan_->spacing, context_);
    StartBeam(kFirstBeam);
  }
  return work;
}

// The outlook's cost is known, and that of keeping every row is a guess.
bool Attempts::NeedsOutlook() const {
  if (outlook_ || !plan_) return false;
  const Forecast plain = eliminator_->Predict();
  return eliminator_->out_of_memory() ||
         (plain.effort_done >= kPatienceWithEveryRow * plan_->effort &&
          plain.effort_left > kEffortPerOutlook * plan_->effort);
}

void Attempts::StartBeam(std::int64_t width) {
  eliminator_.reset();
  beam_.emplace(*outlook_, width);
  eliminator_.emplace(buckets_, context_, &*beam_);
}

void Attempts::FinishAttempt() {
  Route answer = {eliminator_->BestPath()};
  const Value best = eliminator_->best_value();
  assert(answer.path.empty() || buckets_.instance().ValueOf(answer) == best);
  const bool gained = best > context_.incumbent.value();
  context_.incumbent.Offer(std::move(answer));
  bound_ = std::min(bound_, std::max(best, beam_ ? beam_->dropped : kNoAnswer));
  if (!beam_ || bound_ <= context_.incumbent.cutoff()) return;
  last_effort_ = eliminator_->Predict().effort_done;
  // Once the answer seems to be the best, only the proof is left.
  const bool hurries = !gained && beam_->width > kFirstBeam;
  StartBeam(std::min(beam_->width * kBeamGrowth * (hurries ? kBeamGrowth : 1),
                     context_.memory.limit()));
}

bool Attempts::over() const {
  return bound_ <= context_.incumbent.cutoff() ||
         (bound_ < kUnbounded && eliminator_->finished()) ||
         (eliminator_->out_of_memory() && !NeedsOutlook());
}

Forecast Attempts::Predict() const {
  const Forecast own = eliminator_->Predict();
  const auto done = static_cast<double>(effort_);
  if (looking_ahead())
    return {done, kEffortPerOutlook * outlook_->effort_left()};
  // Nothing tells which beam will be wide enough.
  if (beam_)
    return {done, std::max(own.effort_done, kBeamGrowth * last_effort_)};
  return {done,
          plan_ ? std::min(own.effort_left, kEffortPerOutlook * plan_->effort)
                : own.effort_left};
}

}  // namespace bix::elimination
