// Local search would hide a lost snake, so these drive the method by hand.
#include <gmock/gmock.h>

#include <deque>
#include <set>

#include "methods/subcubes/method.h"
#include "portfolio/state.h"
#include "support/cases.h"
#include "support/files.h"
#include "support/test_bed.h"

namespace bix::subcubes {
namespace {

struct Rank {
  Rank(const Graph& cube, const Options& options, int number)
      : bed(cube, {Kind::kSnake}, options) {
    bed.context.rank = number;
    method = bed.Make(kMethod);
  }

  // Unlike the bed's turn, it does not take its own bound for the whole
  // proof's.
  void Work(Effort effort) const {
    const Incumbent unproved(bed.instance);
    Round round({.effort = effort}, unproved);
    method->Run({round, 1});
  }

  TestBed bed;
  std::unique_ptr<Method> method;
};

// Ranks that meet as the driver has them do, after turns of random lengths.
class Ranks {
 public:
  Ranks(const Graph& cube, Options options, int size)
      : cube_(cube), options_(std::move(options)) {
    Open(size);
    ranks_[0].method->Begin();
  }

  Incumbent& incumbent() { return ranks_[0].bed.incumbent; }
  int leaps() const { return static_cast<int>(leaps_.size()); }

  // Returns the bound that they have proved.
  Value Meet(Random& random) {
    Value bound = kNoAnswer;
    for (Rank& rank : ranks_) {
      if (random.Chance(0.7)) rank.Work(1 + random.Below(200'000));
      bound = std::max({bound, rank.method->Synchronize().bound,
                        rank.bed.incumbent.value()});
    }
    for (Rank& from : ranks_) {
      for (Rank& to : ranks_) to.bed.incumbent.Adopt(from.bed.incumbent.best());
    }
    const State part = Any(random).Share();
    if (part.contains("leap")) leaps_.insert(part["leap"]);
    Any(random).Load(part);
    for (Rank& rank : ranks_) rank.method->Synchronize();
    return bound;
  }

  std::vector<State> Save() const {
    std::vector<State> parts;
    parts.reserve(ranks_.size());
    for (const Rank& rank : ranks_)
      parts.push_back(rank.method->As<Saving>()->Save());
    return parts;
  }

  void Resume(std::optional<Value> at_least) {
    const std::vector<State> parts = Save();
    const Route best = incumbent().best();
    options_.at_least = at_least;
    Open(static_cast<int>(parts.size()));
    for (Rank& rank : ranks_) rank.bed.incumbent.Adopt(best);
    for (const State& part : parts) ranks_[0].method->As<Saving>()->Load(part);
    ranks_[0].method->Synchronize();
  }

  void Conclude(Value bound) const {
    replace_file(ranks_[0].bed.options.ledger,
                 ranks_[0].method->As<Certifying>()->Certify(Save(), bound));
  }

 private:
  void Open(int size) {
    ranks_.clear();
    for (int number = 0; number < size; ++number)
      ranks_.emplace_back(cube_, options_, number);
  }
  Sharing& Any(Random& random) {
    return *ranks_[random.Below(std::ssize(ranks_))].method->As<Sharing>();
  }

  const Graph& cube_;
  Options options_;
  std::deque<Rank> ranks_;
  std::set<State> leaps_;
};

TEST(SlowLeaps, LoseNoSnakeAndNoLineOfTheLedger) {
  const Scratch scratch;
  const Options options = {.threads = 1, .ledger = scratch / "ledger"};
  Random random(1);
  int leaps = 0;
  for (int trial = 0; trial < Seeds(60); ++trial) {
    SCOPED_TRACE(trial);
    const Graph cube = Graph::cube(5 + trial % 2);
    const std::vector<Vertex> longest =
        solve(cube, {Kind::kSnake}, options).path;
    const std::string ledger = Contents(options.ledger);
    std::filesystem::remove(options.ledger);
    const Value optimum = std::ssize(longest) - 1;

    Ranks ranks(cube, options, 1 + trial % 3);
    ranks.incumbent().Adopt(
        {{longest.begin(), longest.end() - random.Below(5)}});
    for (Value bound = kUnbounded, round = 0; bound > ranks.incumbent().value();
         ++round) {
      ASSERT_LT(round, 10'000);
      if (random.Chance(0.1)) {
        ranks.Resume(random.Chance(0.5)
                         ? std::optional(optimum - 2 + random.Below(6))
                         : std::nullopt);
      }
      bound = ranks.Meet(random);
      ASSERT_GE(bound, optimum);
    }
    ranks.Conclude(optimum);
    ASSERT_EQ(Contents(options.ledger), ledger);
    std::filesystem::remove(options.ledger);
    leaps += ranks.leaps();
  }
  // More than one in a proof means that the first was undone.
  EXPECT_GT(leaps, Seeds(60));
}

TEST(Leaps, AreRefusedInTheCheckpointOfASnakeWithEnds) {
  const Graph cube = Graph::cube(5);
  TestBed bed(cube, {Kind::kSnake, 0, 3}, {Algorithm::kSubcubes});
  const auto method = bed.Make(kMethod);
  State part = method->As<Saving>()->Save();
  part["leap"] = {20, 16};
  EXPECT_THROW(method->As<Saving>()->Load(part), InputError);
}

}  // namespace
}  // namespace bix::subcubes
