#include "methods/subcubes/worker.h"

#include <utility>

#include "methods/subcubes/leap.h"
#include "methods/subcubes/share.h"
#include "methods/subcubes/tuning.h"

namespace bix::subcubes {

constexpr Effort kEffortOfSkip = 200;

Worker::Worker(const Context& context)
    : instance_(context.instance),
      share_(context.options.part),
      closer_(instance_, context.rules.kernel,
              [&incumbent = context.incumbent](Route answer) {
                if (incumbent.lists() &&
                    OneLengthSuffices(incumbent.instance()) &&
                    std::ssize(answer.path) == incumbent.cutoff() + 2)
                  OfferExtensions(answer.path, incumbent);
                incumbent.Offer(std::move(answer));
              }),
      holding_(context.memory) {}

void Worker::Start(const Piece& piece, std::vector<Part> hand) {
  hand_ = std::move(hand);
  piece_ = piece;
  fresh_ = true;
}

void Worker::SetUp() {
  if (!level_ || level_->length() != LengthOf(piece_))
    level_.emplace(instance_, LengthOf(piece_));
  if (const Part* part = std::get_if<Part>(&piece_)) {
    // A part that has been divided is the share's own.
    const std::optional<Pattern> pattern =
        share_ && part->pattern.places == 0
            ? PatternInShare(*level_, *part, *share_)
            : part->pattern;
    if (!pattern) return closer_.Skip(*level_);
    closer_.Start(*level_, BaseOf(*level_, part->parent, part->member),
                  *pattern);
  } else {
    listing_ = ListMembersOf(std::get<Family>(piece_).parent, *level_,
                             extender(), members_);
  }
}

Work Worker::Advance(Round& round, Effort allowance) {
  if (std::exchange(fresh_, false)) SetUp();
  // A list that grows leaves its old blocks in the heap, so it counts twice.
  holding_.Set(2 * extender().bytes());
  if (!listing_.done()) return {listing_.Resume() ? listing_.effort() : 0};
  if (!closer_.busy()) return {kEffortOfSkip};
  Work work = closer_.Advance(round);
  const bool overdraws =
      holding_.bytes() > kBytesForThread && holding_.budget().overdrawn();
  patterns_ = overdraws ? closer_.Divide(1 << kMostPlacesAtOnce)
                        : closer_.DivideIfOver(allowance);
  return work;
}

bool Worker::GoOn() {
  const Part* const part = std::get_if<Part>(&piece_);
  if (part == nullptr || !patterns_.empty() || hand_.empty() || HoldsTooMuch())
    return false;
  closed_.emplace_back(*part, closer_.sum());
  piece_ = hand_.back();
  hand_.pop_back();
  return fresh_ = true;
}

void Worker::Report(Workload& workload, std::optional<Ledger>& ledger) {
  for (const Part& part : std::exchange(hand_, {})) workload.Add(part);
  if (!busy()) Finish(workload, ledger);
  for (const auto& [part, halves] : std::exchange(closed_, {})) {
    if (ledger) ledger->AddClosed(part, halves);
  }
}

void Worker::Finish(Workload& workload, std::optional<Ledger>& ledger) {
  if (Part* part = std::get_if<Part>(&piece_)) {
    if (patterns_.empty()) closed_.emplace_back(*part, closer_.sum());
    for (const Pattern pattern : std::exchange(patterns_, {})) {
      part->pattern = pattern;
      workload.Add(*part);
    }
  } else {
    if (ledger) ledger->AddListed(std::get<Family>(piece_), members_.size());
    workload.Add(std::get<Family>(piece_), std::move(members_));
  }
  if (HoldsTooMuch()) Abandon();
}

bool Worker::HoldsTooMuch() const {
  return holding_.bytes() > kBytesKept || holding_.budget().overdrawn();
}

void Worker::Abandon() {
  fresh_ = false;
  listing_ = {};
  patterns_.clear();
  closer_.Clear();
  holding_.Set(0);
}

}  // namespace bix::subcubes
