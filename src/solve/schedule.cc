#include "solve/schedule.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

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
  for (const auto& method : methods) {
    accounts_.push_back({method->role()});
    shares_.Open(0);
  }
}

// Those whose time has come; or if there are none, all that have work.
std::vector<int> Schedule::Ready(const std::vector<MethodReport>& own) const {
  std::vector<int> working;
  std::vector<int> due;
  std::vector<int> openers;
  for (int m = 0; m < std::ssize(accounts_); ++m) {
    if (own[m].width == 0) continue;
    working.push_back(m);
    if (static_cast<double>(own[m].delay) <= total_) due.push_back(m);
    if (accounts_[m].role == Role::kOpener) openers.push_back(m);
  }
  if (!openers.empty()) return openers;
  return due.empty() ? working : due;
}

Schedule::Allotment Schedule::Next(const std::vector<MethodReport>& own,
                                   const std::vector<MethodReport>& all) {
  std::vector<int> ready = Ready(own);
  std::vector<double> priorities(accounts_.size());
  for (const int m : ready) priorities[m] = Priority(accounts_[m], all[m]);
  CapByWidth(own, priorities);
  double wished = 0;
  for (const int m : ready)
    wished +=
        all[m].forecast ? priorities[m] * all[m].forecast->wish_for_answers : 0;
  for (const int m : ready)
    priorities[m] += accounts_[m].role == Role::kFinder ? wished : 0;
  const double sum = CapByWidth(own, priorities);
  const double free = 1 - static_cast<double>(ready.size()) * kLeastShare;
  for (int m = 0; m < std::ssize(accounts_); ++m) {
    const bool runs = std::ranges::count(ready, m) > 0;
    shares_.SetShare(m, runs ? kLeastShare + free * priorities[m] / sum : 0);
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
double Schedule::CapByWidth(const std::vector<MethodReport>& own,
                            std::vector<double>& priorities) const {
  constexpr int kRepeats = 20;
  const auto sum = [&] {
    return std::accumulate(priorities.begin(), priorities.end(), 0.0);
  };
  for (int i = 0; i < kRepeats; ++i) {
    const double for_a_thread = sum() / threads_;
    for (std::size_t m = 0; m < priorities.size(); ++m)
      priorities[m] = std::min(priorities[m], own[m].width * for_a_thread);
  }
  return sum();
}

// Each method gets the threads that would pay off what it is owed, as far as it
// can use them. Those left over go by priority.
std::vector<Schedule::Slot> Schedule::Allot(
    std::vector<int> ready, const std::vector<MethodReport>& own) const {
  const auto owed = [&](int m) {
    return shares_.Credit(m) / static_cast<double>(length_) +
           share(m) * threads_;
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
  std::ranges::stable_sort(slots, std::greater(),
                           [&](Slot slot) { return share(slot.method); });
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

  total_ += cost;
  shares_.Charge(method, cost);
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
                          const MethodReport& status) const {
  const double gaining =
      account.recent_gain * total_ / (account.recent_effort + 1);
  if (account.role == Role::kFinder)
    return gaining + BenefitOfTheDoubt(account.spent, status.warm_up);
  if (!status.forecast) {
    return gaining + (account.role == Role::kFavourite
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
