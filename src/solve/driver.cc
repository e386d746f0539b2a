#include "solve/driver.h"

#include <algorithm>
#include <limits>

#include <cassert>
#include <system_error>
#include <utility>

#include "base/contention.h"
#include "base/text.h"
#include "solve/files/final_write.h"
#include "solve/progress.h"
#include "solve/share.h"
#include "solve/tuning.h"

namespace bix {
namespace {

constexpr double kNever = std::numeric_limits<double>::infinity();

// How much of the margin from `low` to `high` a gain closes.
double ShareOfMargin(Value gain, Value low, Value high) {
  return static_cast<double>(gain) /
         static_cast<double>(std::max(high - low, gain) + 1);
}

}  // namespace

Driver::Driver(const Instance& instance, const Options& options,
               const Plan& plan, Goal& goal, Stopwatch stopwatch)
    : options_(options),
      goal_(goal),
      stopwatch_(stopwatch),
      incumbent_(instance, options.at_least,
                 /*stop_at_target=*/options.all.empty()),
      peers_(options.cluster),
      context_{instance,   options,      plan.rules,
               incumbent_, plan.threads, MemoryBudget(plan.memory_bytes),
               {},         peers_.rank()},
      methods_(goal.Start(context_)),
      schedule_(methods_, plan.threads, options),
      footprints_(methods_, context_.memory),
      first_bound_(incumbent_.upper_bound()) {
  if (options.part) incumbent_.BoundOneShare();
}

std::string Driver::SavedName(const Method& method) const {
  return Cat(goal_.prefix(), method.name());
}

Result Driver::Run() {
  Contention::OfThisThread() = {};
  Prepare();
  for (Synchronize(); total_.stop == StopReason::kRunning; Synchronize()) {
    if (total_.save) SaveOrWarn();
    Report();
    RunRound();
  }
  Result result = MakeResult();
  if (!options_.checkpoint.empty()) {
    FinalWrite(result, [&] {
      Save();
      return std::nullopt;
    });
  }

  FinalWrite(result, [&] { return goal_.ConcludeFile(); });
  return result;
}

Effort Driver::Step(Effort length) {
  const Effort before = work_.effort;
  own_.statuses.empty() ? Prepare() : RunRound(length);
  Synchronize();
  return work_.effort - before;
}

void Driver::Prepare() {
  own_ = {.statuses = std::vector<MethodReport>(methods_.size()),
          .efforts = std::vector<Effort>(methods_.size()),
          .busy_seconds = std::vector<double>(methods_.size()),
          .threads = context_.threads};
  if (peers_.rank() != 0) return;
  own_.resumed_expansions = goal_.earlier_expansions();
  if (!options_.checkpoint.empty()) {
    checkpoint_.emplace(options_.checkpoint, context_.instance,
                        ShareKey(options_, goal_));
    checkpoint_->Load([&](Snapshot snapshot) { Resume(std::move(snapshot)); });
  }
  if (own_.earlier_runs > 0) return;
  for (const auto& method : methods_) method->Begin();
}

void Driver::Resume(Snapshot snapshot) {
  if (!snapshot.warning.empty() && options_.on_warning)
    options_.on_warning(Cat("checkpoint ", options_.checkpoint.string(), " ",
                            snapshot.warning));
  goal_.Learn(std::move(snapshot.known), snapshot.expansions);
  own_.resumed_expansions = snapshot.expansions;
  own_.earlier_runs = std::max<std::int64_t>(snapshot.runs, 1);
  set_aside_ = std::move(snapshot.methods);
  for (int m = 0; m < std::ssize(methods_); ++m) ResumeMethod(m);
}

// Work that was pruned for a higher target is of no use to this run. Work that
// this run will prune for a higher target is kept as well, for a later one.
void Driver::ResumeMethod(int m) {
  Method& method = *methods_[m];
  const auto merit = [&](const SavedMethod& saved) {
    const bool usable =
        saved.name == SavedName(method) && saved.cutoff <= incumbent_.cutoff();
    return std::pair(usable, saved.cutoff);
  };
  const auto saved = std::ranges::max_element(set_aside_, {}, merit);
  if (saved == set_aside_.end() || !merit(*saved).first) return method.Begin();
  schedule_.Resume(m, saved->effort);
  auto* const saving = method.As<Saving>();
  CheckFits(saving != nullptr || saved->parts.empty());
  if (saved->parts.empty()) method.Begin();
  for (const State& part : saved->parts) saving->Load(part);
  const Value cutoff = std::max(method.pruned_up_to(), incumbent_.value());
  std::erase_if(set_aside_, [&](const SavedMethod& other) {
    return other.name == SavedName(method) &&
           std::max(other.cutoff, incumbent_.value()) == cutoff;
  });
}

void Driver::AskMethods() {
  narrowed_ = false;
  for (int m = 0; m < std::ssize(methods_); ++m) {
    MethodReport& status = own_.statuses[m] = ReportOf(*methods_[m]);
    const int most = footprints_.MostThreads(m);
    narrowed_ |= status.width > most;
    status.width = std::min(status.width, most);
  }
}

void Driver::Synchronize() {
  AskMethods();
  own_.upper_bound = incumbent_.upper_bound();
  own_.bounded_by = incumbent_.bounded_by();
  own_.expansions = work_.expansions;
  own_.steps = work_.steps;
  own_.prunes = work_.prunes;
  own_.stop = OwnReasonToStop();
  own_.save = checkpoint_ &&
              stopwatch_.seconds() - last_save_ >= options_.checkpoint_every;
  total_ = peers_.Meet(own_, incumbent_, methods_);

  context_.earlier_runs = total_.earlier_runs;
  TightenUpperBound();
  total_.stop = SharedReasonToStop();
  if (!total_.uneven) return;
  schedule_.Hurry();
  AskMethods();
}

// Nothing else is ever called a proof.
Value Driver::ProvedBy(int m) const {
  return std::max({total_.statuses[m].bound, total_.statuses[m].pruned_up_to,
                   incumbent_.value()});
}

void Driver::TightenUpperBound() {
  for (int m = 0; m < std::ssize(methods_); ++m) {
    const Value bound = ProvedBy(m);
    const Value upper_bound = incumbent_.upper_bound();
    if (bound >= upper_bound) continue;
    schedule_.Reward(
        m, ShareOfMargin(upper_bound - bound, incumbent_.value(), upper_bound));
    incumbent_.TightenUpperBound(bound, methods_[m]->name());
  }
}

StopReason Driver::OwnReasonToStop() const {
  if (options_.stop != nullptr && *options_.stop)
    return StopReason::kInterrupted;
  if (stopwatch_.seconds() >= options_.time_limit.value_or(kNever))
    return StopReason::kTimeLimit;
  return StopReason::kRunning;
}

StopReason Driver::SharedReasonToStop() const {
  if (incumbent_.proved()) return StopReason::kFinished;
  if (incumbent_.settled()) return StopReason::kDecided;
  if (total_.expansions >= options_.expansion_limit.value_or(kUnbounded))
    return StopReason::kExpansionLimit;
  if (total_.steps >= options_.step_limit.value_or(kUnbounded) &&
      !std::ranges::all_of(methods_, &Method::proves)) {
    return StopReason::kStepLimit;
  }
  if (std::ranges::count(total_.statuses, 0, &MethodReport::width) ==
      std::ssize(methods_)) {
    return std::ranges::all_of(total_.statuses, &MethodReport::exhausted)
               ? StopReason::kExhausted
               : StopReason::kMemoryLimit;
  }
  return total_.stop;
}

void Driver::RunRound(Effort longest) {
  Schedule::Allotment next = schedule_.Next(own_.statuses, total_.statuses);
  next.length = std::min(next.length, longest);
  Admit(next.slots);
  if (next.slots.empty()) return;
  incumbent_.SetExpansions(total_.resumed_expansions + total_.expansions);
  const Value before = incumbent_.value();
  // Answers from other ranks are no method's gain here.
  incumbent_.TakeOwnGain();
  assert(!incumbent_.settled());
  const Stopwatch stopwatch;
  const std::vector<Work> done = RunSlots(next);
  const double seconds = stopwatch.seconds();
  round_seconds_ += seconds;
  ++work_.parallelism.rounds;
  for (std::size_t i = 0; i < next.slots.size(); ++i) {
    const int method = next.slots[i].method;
    work_ += done[i];
    own_.efforts[method] += done[i].effort;
    own_.busy_seconds[method] += done[i].extra_seconds;
    schedule_.Charge(method,
                     total_.threads > 1
                         ? static_cast<Effort>(done[i].extra_seconds * kSecond)
                         : done[i].effort);
    schedule_.Reward(
        method, ShareOfMargin(done[i].gain, before, incumbent_.upper_bound()));
  }
}

// Several methods may start in one round, and not all of them fit.
void Driver::Admit(std::vector<Schedule::Slot>& slots) {
  std::erase_if(slots, [&](Schedule::Slot slot) {
    if (footprints_.MostThreads(slot.method) == 0) return true;
    footprints_.Use(slot.method, slot.threads);
    return false;
  });
  int used = 0;
  for (const Schedule::Slot slot : slots) used += slot.threads;
  const bool lasting = stopwatch_.seconds() > kSecondsBeforeVerdict;
  if (narrowed_ && lasting && used < context_.threads)
    context_.memory.NoteIdleThreads();
  if (context_.memory.left_threads_idle() &&
      !std::exchange(warned_of_memory_, true) && options_.on_warning &&
      peers_.rank() == 0) {
    options_.on_warning(
        Cat("the memory limit of ", options_.memory_mib,
            " MiB leaves threads idle; raise --memory, or lower --threads"));
  }
}

// Some methods take milliseconds to come to a stop. So the one with the most
// threads works on until the others have, and only those few threads wait.
std::vector<Work> Driver::RunSlots(const Schedule::Allotment& next) {
  const auto count = static_cast<int>(next.slots.size());
  Round round(LimitsFor(next.length), incumbent_);
  Round overtime(LimitsFor(next.length + kLongestOvertime), incumbent_);
  // A count of expansions has to be kept in one place.
  Round& widest = count > 1 && !options_.expansion_limit ? overtime : round;
  std::atomic<int> others = count - 1;
  std::vector<Work> done(count);
  const Work all = Turn{widest, count}.OnEachThread([&](int i) {
    const auto [method, threads] = next.slots[i];
    const Stopwatch stopwatch;
    round.EndOnError([&] {
      done[i] = methods_[method]->Run({i == 0 ? widest : round, threads});
    });
    done[i].extra_seconds += stopwatch.seconds();
    done[i].gain += incumbent_.TakeOwnGain();
    // If it has returned early, its threads are wanted elsewhere.
    round.End();
    if (i > 0 && --others == 0) widest.End();
    return Work();
  });
  work_ += {.parallelism = all.parallelism};
  // On one thread, no team has collected these.
  work_.parallelism.shared_writes +=
      std::exchange(Contention::OfThisThread().shared_writes, 0);
  return done;
}

Round::Limits Driver::LimitsFor(Effort length) const {
  Round::Limits limits = {
      .seconds = options_.time_limit.value_or(kNever) - stopwatch_.seconds(),
      .stop = options_.stop};
  // One thread counts its effort, so as to repeat exactly. Several cannot
  // repeat anyway, and end together if they go by the clock.
  if (total_.threads == 1) {
    limits.effort = length;
    if (options_.extension || options_.count_prunes)
      limits.seconds = std::min(limits.seconds, kLongestRoundOfUnknownEffort);
  } else {
    limits.seconds =
        std::min(limits.seconds, static_cast<double>(length) / kSecond);
  }
  const auto own_part = [&](std::int64_t left) {
    return (left - 1) / peers_.size() + 1;
  };
  if (options_.expansion_limit)
    limits.expansions = own_part(*options_.expansion_limit - total_.expansions);
  if (options_.step_limit)
    limits.steps = own_part(*options_.step_limit - total_.steps);
  return limits;
}

void Driver::Save() {
  std::vector<std::vector<State>> parts = peers_.Gather(methods_);
  if (!checkpoint_) return;
  Snapshot snapshot = {goal_.Known(),
                       total_.resumed_expansions + total_.expansions,
                       total_.earlier_runs + 1, set_aside_};
  for (int m = 0; m < std::ssize(methods_); ++m) {
    snapshot.methods.push_back(
        {SavedName(*methods_[m]), std::move(parts[m]),
         std::max(total_.statuses[m].pruned_up_to, methods_[m]->pruned_up_to()),
         schedule_.spent(m)});
  }
  checkpoint_->Save(std::move(snapshot));
}

void Driver::SaveOrWarn() {
  try {
    Save();
  } catch (const std::system_error& error) {
    if (options_.on_warning)
      options_.on_warning(
          Cat(error.what(), "; any earlier checkpoint is still in place"));
  }
  last_save_ = stopwatch_.seconds();
}

std::optional<Driver::Certificate> Driver::Certify() {
  const std::vector<std::vector<State>> parts = peers_.Gather(methods_);
  for (int m = 0; m < std::ssize(methods_) && peers_.rank() == 0; ++m) {
    if (const auto* const prover = methods_[m]->As<Certifying>())
      return Certificate{prover->Certify(parts[m], ProvedBy(m)), ProvedBy(m)};
  }
  return std::nullopt;
}

void Driver::Report() {
  const double now = stopwatch_.seconds();
  const bool improved = goal_.value() > reported_value_;
  if (!options_.on_progress ||
      (!improved && now - last_report_ < kReportInterval))
    return;
  last_report_ = now;
  reported_value_ = goal_.value();
  Progress progress = {.result = MakeResult(), .improved = improved};
  DescribeWork(methods_, total_, schedule_, progress);
  options_.on_progress(progress);
}

Result Driver::MakeResult() {
  Result result = goal_.Describe(/*resumed=*/total_.earlier_runs > 0);
  // A goal may hold an answer that the incumbent does not, which makes a
  // decision a proof.
  result.stop_reason = total_.stop == StopReason::kDecided && result.proved_by
                           ? StopReason::kFinished
                           : total_.stop;
  if (options_.part)
    RestateAsShare(*options_.part, incumbent_, first_bound_, result);
  result.expansions = total_.resumed_expansions + total_.expansions;
  result.steps += total_.steps;
  for (const auto& [rule, count] : total_.prunes) result.prunes[rule] += count;
  result.threads = total_.threads;
  const double seconds = stopwatch_.seconds();
  result.seconds += seconds;
  Work work = {.parallelism = result.parallelism};
  result.parallelism = (work += work_).parallelism;

  result.parallelism.serial_seconds += seconds - round_seconds_;
  for (std::size_t m = 0; m < methods_.size(); ++m) {
    if (total_.busy_seconds[m] > 0)
      result.method_times.push_back({SavedName(*methods_[m]),
                                     total_.busy_seconds[m], total_.efforts[m],
                                     methods_[m]->proves()});
  }
  return result;
}

}  // namespace bix
