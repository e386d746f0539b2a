#include "solve/schedule.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include "solve/tuning.h"

namespace bix {
namespace {

constexpr double kDay = 86'400.0 * kSecond;

// Of one that has no forecast to go by. Most problems are small, so it starts
// high, and fades as they turn out not to be.
double BenefitOfTheDoubt(double effort, Effort patience = kUsualPatience) {
  return kHope +
         (patience > 0
              ? 1 / (1 + std::pow(effort / static_cast<double>(patience), 2))
              : 0);
}

}  // namespace

Schedule::Schedule(const Methods& methods, int threads, const Options& options)
    : threads_(threads),
      ranks_(options.cluster == nullptr ? 1 : options.cluster->size()),
      // With a checkpoint, a time limit is only a pause.
      horizon_(threads * ranks_ *
               (!options.checkpoint.empty() ? kDaysWithCheckpoint * kDay
                : options.time_limit        ? *options.time_limit * kSecond
                                            : kDay)),
      longest_(static_cast<Effort>(std::clamp<double>(
          options.checkpoint_every * kSecond, kFirstRound, kLongestRound))),
      // Many threads take longer to start, and give every method a try at once.
      shortest_(std::min(kFirstRound * threads, longest_)),
      length_(shortest_) {
  for (const auto& method : methods) accounts_.push_back({method->proves()});
}

Schedule::Allotment Schedule::Next(const std::vector<MethodStatus>& own,
                                   const std::vector<MethodStatus>& all) {
  const bool opening = std::ranges::any_of(own, [](const MethodStatus& status) {
    return status.width > 0 && status.goes_first;
  });
  const auto due = [&](const MethodStatus& status) {
    return status.width > 0 &&
           (opening ? status.goes_first
                    : static_cast<double>(status.delay) <= total_);
  };
  const bool any_due = std::ranges::any_of(own, due);
  std::vector<int> ready;
  for (int m = 0; m < std::ssize(accounts_); ++m) {
    const bool runs = any_due ? due(own[m]) : own[m].width > 0;
    accounts_[m].share = runs ? Priority(accounts_[m], all[m]) : 0;
    if (runs) ready.push_back(m);
  }
  CapByWidth(own);
  double wished = 0;
  for (const int m : ready)
    wished += all[m].forecast
                  ? accounts_[m].share * all[m].forecast->wish_for_answers
                  : 0;
  for (const int m : ready)
    accounts_[m].share += accounts_[m].proves ? 0 : wished;
  const double sum = CapByWidth(own);
  const auto count = static_cast<double>(ready.size());
  for (const int m : ready) {
    double& share = accounts_[m].share;
    share = kLeastShare + (1 - count * kLeastShare) * share / sum;
  }
  Allotment next = {Allot(std::move(ready), own), length_};
  elapsed_ += length_;

  const Effort fair = threads_ * ranks_ > 1 || accounts_.size() == 1
                          ? elapsed_ / kElapsedPerWideRound
                          : elapsed_ / kElapsedPerRound;
  length_ = std::clamp(std::min(2 * length_, fair), shortest_, longest_);
  return next;
}

// Lowers each priority until it claims no more threads than its method can use,
// and returns their sum. Lowering one raises the others' parts, so it repeats.
double Schedule::CapByWidth(const std::vector<MethodStatus>& own) {
  constexpr int kRepeats = 20;
  const auto sum = [&] {
    double total = 0;
    for (const Account& account : accounts_) total += account.share;
    return total;
  };
  for (int i = 0; i < kRepeats; ++i) {
    const double for_a_thread = sum() / threads_;
    for (std::size_t m = 0; m < accounts_.size(); ++m)
      accounts_[m].share =
          std::min(accounts_[m].share, own[m].width * for_a_thread);
  }
  return sum();
}

// Each method gets the threads that would pay off what it is owed, as far as it
// can use them. Those left over go by priority.
std::vector<Schedule::Slot> Schedule::Allot(
    std::vector<int> ready, const std::vector<MethodStatus>& own) const {
  const auto owed = [&](int m) {
    return accounts_[m].credit / static_cast<double>(length_) +
           accounts_[m].share * threads_;
  };
  std::ranges::stable_sort(ready, std::greater(), owed);
  std::vector<Slot> slots;
  int free = threads_;
  const auto give = [&](Slot& slot, double wanted) {
    const auto more = static_cast<int>(std::clamp<double>(
        wanted, 0, std::min(free, own[slot.method].width - slot.threads)));
    slot.threads += more;
    free -= more;
  };
  for (const int m : ready) {
    const double least =
        slots.empty() || threads_ >= kThreadsForAllAtOnce ? 1 : 0;
    give(slots.emplace_back(Slot{m, 0}),
         std::clamp(std::round(owed(m)), least, 1.0));
  }
  for (Slot& slot : slots)
    give(slot, std::round(owed(slot.method)) - slot.threads);
  std::ranges::stable_sort(slots, std::greater(), [&](Slot slot) {
    return accounts_[slot.method].share;
  });
  for (Slot& slot : slots) give(slot, free);
  std::erase_if(slots, [](Slot slot) { return slot.threads == 0; });
  std::ranges::stable_sort(slots, std::greater(), &Slot::threads);
  return slots;
}

void Schedule::Charge(int method, Effort effort) {
  const auto cost = static_cast<double>(effort);
  Account& account = accounts_[method];
  const double kept =
      std::pow(account.spent / (account.spent + cost + 1), kFadingPower);
  account.recent_gain *= kept;
  account.recent_effort = account.recent_effort * kept + cost;
  account.spent += cost;
  account.credit -= cost;
  total_ += cost;
  for (Account& each : accounts_) each.credit += each.share * cost;
}

void Schedule::Reward(int method, double share) {
  accounts_[method].recent_gain += share;
}

void Schedule::Resume(int method, Effort spent) {
  Account& account = accounts_[method];
  account.spent = static_cast<double>(spent);
  account.recent_effort = account.spent / (kFadingPower + 1);
  total_ += account.spent;
}

void Schedule::Hurry() {
  length_ =
      std::max(length_ / kHurrying, std::min(length_, kShortestHurriedRound));
}

double Schedule::Priority(const Account& account,
                          const MethodStatus& status) const {
  const double gaining =
      account.recent_gain * total_ / (account.recent_effort + 1);
  if (!account.proves)
    return gaining + BenefitOfTheDoubt(account.spent, status.warm_up);
  if (!status.forecast) {
    return gaining + (status.favourite
                          ? BenefitOfTheDoubt(total_)
                          : kOddsOfOutsider * BenefitOfTheDoubt(account.spent));
  }
  const double left = status.forecast->effort_left + 1;
  const double promise = ranks_ * total_ / left;
  if (status.forecast->doubtful)
    return gaining + std::pow(promise, kTrustInDoubtfulForecast) +
           BenefitOfTheDoubt(total_);
  // A proof that cannot end in time is worth nothing.
  return gaining +
         (left > kHorizonsOfHope * horizon_
              ? 0
              : promise * status.forecast->stage) +
         kHope * kLeastShare;
}

}  // namespace bix
