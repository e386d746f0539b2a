#include "solve/schedule.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace bix {
namespace {

constexpr double kDay = 86'400.0 * kSecond;
// Rounds start short, so that each method gets an early try at a small problem.
constexpr Effort kFirstRound = kMillisecond / 4;
constexpr Effort kLongestRound = 100 * kMillisecond;
// A good incumbent repays this much local search in any but a tiny proof.
constexpr Effort kWarmUp = 16 * kMillisecond;

}  // namespace

Schedule::Schedule(const Plan& plan, const Options& options, bool cube)
    : threads_(plan.threads),
      improve_(plan.improve),
      cube_(cube),
      // With a checkpoint, a time limit is only a pause.
      horizon_(!options.checkpoint.empty() ? 30 * kDay
               : options.time_limit        ? *options.time_limit * kSecond
                                           : kDay),
      longest_(static_cast<Effort>(std::clamp<double>(
          options.checkpoint_every * kSecond, kFirstRound, kLongestRound))),
      length_(kFirstRound),
      next_sample_(50 * kMillisecond) {}

Schedule::Turn Schedule::Next(bool has_prover) {
  Turn turn = {.length = length_};
  // Once elimination is under way it is nearly sure to finish.
  turn.prover = has_prover && rounds_ > 0 && (threads_ > 1 || rounds_ % 4 != 0);
  const int free = threads_ - (turn.prover ? 1 : 0);
  improvers_owed_ += ImprovingShare() * free;
  turn.improvers = std::min(static_cast<int>(improvers_owed_), free);
  improvers_owed_ -= turn.improvers;
  turn.searchers = free - turn.improvers;

  ++rounds_;
  elapsed_ += length_;
  improving_ += turn.improvers * length_;
  // Many threads lose more to each pause, and need not take turns.
  length_ = std::min((threads_ > 1 ? 4 : 2) * length_, longest_);
  return turn;
}

void Schedule::Hurry() {
  length_ = std::max(length_ / 8, std::min(length_, kMillisecond));
}

Effort Schedule::SampleDue() const {
  if (elapsed_ < next_sample_) return 0;
  return std::min(elapsed_ / 200, 20 * kMillisecond);
}

// Sampling is serial, so it is held to a small part of the time.
void Schedule::Sampled(Effort effort) {
  next_sample_ = elapsed_ + std::max(effort * 200, kLongestRound);
}

bool Schedule::proof_out_of_reach() const {
  return forecast_ > 1000 * horizon_;
}

// The further the proof is beyond the horizon, the more goes to improving. Off
// cubes the forecast leaves out the state table and can be far too high, so the
// proof keeps half of the time whatever it says.
double Schedule::ImprovingShare() const {
  if (!improve_ || rounds_ == 0) return 0;
  const double warming = cube_ ? 0.75 : 0.25;
  if (improving_ < kWarmUp) return warming;
  const double least = std::min(ImproversDue() / threads_, warming);
  if (forecast_ <= horizon_) return least;
  return std::clamp(std::log10(*forecast_ / horizon_) / 4, least,
                    cube_ ? 0.98 : 0.5);
}

// Local search gets 1% of any proof. An incumbent saves more the earlier it
// comes, so where the forecast can be trusted, that is paid in advance.
double Schedule::ImproversDue() const {
  const double ahead = cube_ ? std::min(forecast_.value_or(0), horizon_) : 0;
  const double earned =
      0.01 * threads_ * (static_cast<double>(elapsed_) + ahead);
  const double unspent =
      std::max(earned - static_cast<double>(improving_), 0.0);
  return std::floor(unspent / static_cast<double>(length_));
}

}  // namespace bix
