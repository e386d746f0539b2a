#include "solve/driver.h"

#include <algorithm>
#include <limits>
#include <stdexcept>
#include <system_error>

#include "base/text.h"
#include "best_first/best_first.h"
#include "bix/verify.h"
#include "eliminate/elimination.h"
#include "improve/annealer.h"
#include "improve/improve.h"
#include "improve/short_answer.h"
#include "solve/start.h"

namespace bix {
namespace {

constexpr double kSecondsPerEffort = 1e-9;
constexpr double kNever = std::numeric_limits<double>::infinity();
// Stands for a tree so large that not one probe reached a leaf.
constexpr double kCountless = 1e300;

// The state table gets half of the memory if anything else needs some.
std::int64_t MemoryShare(const Options& options, const Plan& plan) {
  const bool shared =
      plan.rules.state_table && (plan.eliminate || plan.best_first);
  return (options.memory_mib << 20) / (shared ? 2 : 1);
}

}  // namespace

Driver::Driver(const Instance& instance, const Options& options,
               const Plan& plan)
    : instance_(instance),
      options_(options),
      plan_(plan),
      incumbent_(instance),
      roots_(instance, plan_.rules),
      table_(plan.rules.state_table
                 ? std::make_unique<StateTable>(MemoryShare(options, plan),
                                                plan.threads)
                 : nullptr),
      space_{instance,   plan_.rules,          roots_,
             plan.mover, options.front_to_end, table_.get()},
      crew_(space_, incumbent_),
      peers_(options.cluster),
      schedule_(plan, options,
                instance.graph().dimension() > 0 && instance.induced()) {}

Result Driver::Run() {
  Prepare();
  for (TakeStock(); total_.stop == StopReason::kRunning; TakeStock()) {
    if (total_.save) Save();
    Report();
    Sample();
    RunRound();
  }
  if (!options_.checkpoint.empty()) Save();
  return MakeResult();
}

void Driver::Prepare() {
  seed_ = Begin(instance_, options_.start, incumbent_);
  if (plan_.improve && instance_.graph().vertex_count() > 0) {
    // In a large graph, the search is a long time in reaching its first answer.
    Random random = RandomFor(-3);
    incumbent_.Offer(ShortAnswer(instance_, random));
  }
  own_.threads = plan_.threads;
  if (peers_.rank() != 0) return;

  const std::int64_t memory = MemoryShare(options_, plan_);
  if (plan_.best_first) {
    prover_ = BestFirst(space_,
                        {options_.algorithm == Algorithm::kXmm, memory,
                         options_.expansion_limit.value_or(kUnbounded)},
                        incumbent_, own_.expansions);
    return;
  }
  if (plan_.eliminate)
    prover_ = Eliminate(instance_, memory, RandomFor(-1), incumbent_);
  open_ = {AllRoots(roots_, incumbent_.ceiling())};
  if (options_.checkpoint.empty()) return;

  checkpoint_.emplace(options_.checkpoint, space_);
  if (std::optional<Snapshot> snapshot = checkpoint_->Load()) {
    incumbent_.Adopt(std::move(snapshot->best), snapshot->expansions);
    incumbent_.LowerCeiling(snapshot->ceiling);
    open_ = std::move(snapshot->open);
    own_.resumed_expansions = snapshot->expansions;
    own_.resumed = true;
  }
}

void Driver::TakeStock() {
  own_.open_bound = DropUpTo(incumbent_.value(), open_);
  if (plan_.best_first) own_.open_bound = kUnbounded;
  own_.open_pairs = CountPairs(open_);
  own_.ceiling = incumbent_.ceiling();
  own_.steps = improving_ / kEffortPerStep;
  own_.stop = LimitReached();
  own_.save = checkpoint_ &&
              stopwatch_.seconds() - last_save_ >= options_.checkpoint_every;
  total_ = peers_.Meet(own_, incumbent_, open_);

  // Nothing else is ever called a proof.
  incumbent_.LowerCeiling(total_.open_bound);
  if (incumbent_.proved()) {
    total_.stop = StopReason::kFinished;
  } else if (total_.expansions >=
             options_.expansion_limit.value_or(kUnbounded)) {
    total_.stop = StopReason::kExpansionLimit;
  } else if (plan_.improve &&
             total_.steps >= options_.step_limit.value_or(kUnbounded)) {
    total_.stop = StopReason::kStepLimit;
  }
  if (total_.idle_ranks > 0) schedule_.Hurry();
  if (total_.sampled && search_.expansions > 0) {
    schedule_.SetForecast(total_.expansions_left / total_.threads *
                          static_cast<double>(search_.effort) /
                          static_cast<double>(search_.expansions));
  }
}

StopReason Driver::LimitReached() const {
  if (options_.stop != nullptr && *options_.stop)
    return StopReason::kInterrupted;
  if (stopwatch_.seconds() >= options_.time_limit.value_or(kNever))
    return StopReason::kTimeLimit;
  if (plan_.best_first && prover_.done()) return StopReason::kMemoryLimit;
  return StopReason::kRunning;
}

void Driver::Sample() {
  constexpr Effort kPatience = 30 * kMillisecond;
  const Effort effort = schedule_.SampleDue();
  if (effort == 0 || !(plan_.improve || options_.on_progress)) return;
  if (open_.empty()) {
    own_.expansions_left = 0;
    return;
  }
  if (!sampler_) sampler_ = MakeSampler(space_, RandomFor(-2));
  const Samples samples =
      sampler_->Run(open_, incumbent_.value(), effort, kPatience);
  own_.expansions_left =
      samples.count > 0 ? std::min(samples.mean(), kCountless) : kCountless;
  own_.sampled = true;
  schedule_.Sampled(samples.effort);
}

void Driver::RunRound() {
  Schedule::Turn turn = schedule_.Next(!prover_.done());
  if (plan_.best_first) turn = {.prover = true, .length = turn.length};
  const Round round = NextRound(turn);
  incumbent_.SetExpansions(total_.resumed_expansions + total_.expansions);

  const Stopwatch stopwatch;
  const Crew::Done done = crew_.Run(round, open_);
  round_seconds_ += stopwatch.seconds();
  search_ += done.search;
  own_.expansions += done.search.expansions;
  for (int i = 0; i < turn.improvers; ++i) improving_ += done.jobs[i];
  own_.eliminated |=
      plan_.eliminate && turn.prover && prover_.done() && incumbent_.proved();
}

Round Driver::NextRound(const Schedule::Turn& turn) {
  Round round = {
      .searchers = turn.searchers,
      .seconds = options_.time_limit.value_or(kNever) - stopwatch_.seconds(),
      .effort = turn.length,
      .stop = options_.stop};
  // One thread counts its effort, so as to repeat exactly. Several cannot
  // repeat anyway, and end together if they go by the clock.
  if (total_.threads > 1) {
    round.seconds = std::min(
        round.seconds, static_cast<double>(turn.length) * kSecondsPerEffort);
    round.effort = kUnbounded;
  }
  if (options_.expansion_limit) {
    const std::int64_t left = *options_.expansion_limit - total_.expansions;
    round.expansions = (left - 1) / peers_.size() + 1;
  }
  if (options_.step_limit && turn.improvers > 0) {
    const std::int64_t left =
        (*options_.step_limit - total_.steps) / turn.improvers + 1;
    round.effort =
        std::min(round.effort / kEffortPerStep, left) * kEffortPerStep;
  }
  for (int i = static_cast<int>(improvers_.size()); i < turn.improvers; ++i) {
    improvers_.push_back(Improve(instance_, seed_, RandomFor(i), incumbent_));
  }
  for (int i = 0; i < turn.improvers; ++i) round.jobs.push_back(&improvers_[i]);
  if (turn.prover) round.jobs.push_back(&prover_);
  return round;
}

// A resumed run must not repeat the local search of the one before.
Random Driver::RandomFor(int lane) const {
  const std::uint64_t run =
      options_.seed + own_.resumed_expansions * std::uint64_t{0x10001};
  return {run, (static_cast<std::uint64_t>(peers_.rank()) << 32) + lane};
}

void Driver::Save() {
  const Snapshot snapshot = {incumbent_.best().path, incumbent_.ceiling(),
                             total_.resumed_expansions + total_.expansions,
                             peers_.Gather(open_)};
  if (!checkpoint_) return;
  try {
    checkpoint_->Save(snapshot);
  } catch (const std::system_error& error) {
    if (options_.on_warning) {
      options_.on_warning(
          Cat(error.what(), "; any earlier checkpoint is still in place"));
    }
  }
  last_save_ = stopwatch_.seconds();
}

void Driver::Report() {
  constexpr double kInterval = 0.09;
  const double now = stopwatch_.seconds();
  const bool improved = incumbent_.value() > reported_value_;
  if (!options_.on_progress || (!improved && now - last_report_ < kInterval))
    return;
  last_report_ = now;
  reported_value_ = incumbent_.value();

  Progress progress = {.result = MakeResult(), .improved = improved};
  progress.expansions_per_second = static_cast<double>(total_.expansions) / now;
  if (total_.sampled) {
    const auto done = static_cast<double>(progress.result.expansions);
    progress.share_done = done / std::max(done + total_.expansions_left, 1.0);
  }
  if (total_.sampled && total_.expansions_left < kCountless &&
      total_.expansions > 0) {
    progress.seconds_left =
        total_.expansions_left / progress.expansions_per_second;
  }
  progress.proof_out_of_reach = schedule_.proof_out_of_reach();
  options_.on_progress(progress);
}

Result Driver::MakeResult() const {
  Incumbent::Answer best = incumbent_.best();
  const bool found = best.value != kNoAnswer;
  Result result = {
      .status = incumbent_.proved()
                    ? (found ? Status::kOptimal : Status::kInfeasible)
                    : (found ? Status::kFeasible : Status::kUnknown),
      .kind = instance_.problem().kind,
      .path = std::move(best.path),
      .stop_reason = total_.stop,
      .expansions = total_.resumed_expansions + total_.expansions,
      .steps = total_.steps,
      .seconds = stopwatch_.seconds(),
      .threads = total_.threads,
      .expansions_to_find = best.expansions,
      .seconds_to_find = best.seconds,
      .eliminated = total_.eliminated,
      .resumed = total_.resumed,
      .parallelism = crew_.parallelism()};
  result.parallelism.shared_writes += incumbent_.writes();
  result.parallelism.serial_seconds = result.seconds - round_seconds_;
  if (result.status != Status::kInfeasible) {
    result.upper_bound = std::max(best.value, incumbent_.ceiling());
  }
  if (!found) return result;

  const Verdict verdict =
      verify(instance_.graph(), instance_.problem(), result.path);
  if (!verdict.valid || verdict.weight != best.value) {
    throw std::logic_error("bix found an answer that fails verification: " +
                           verdict.fault);
  }
  result.length = verdict.length;
  if (instance_.graph().weighted()) result.weight = verdict.weight;
  return result;
}

}  // namespace bix
