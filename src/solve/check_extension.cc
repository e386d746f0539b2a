// Walks the whole tree, as the search would if nothing were pruned, and holds
// what the extension says of each node against the answers below it.
#include <algorithm>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "base/require.h"
#include "base/text.h"
#include "bix/solve.h"
#include "bix/write.h"
#include "model/steps.h"
#include "search/dfs/explorer.h"
#include "solve/plan.h"

namespace bix {
namespace {

constexpr double kSecondsToCheck = 10;

class ExtensionChecker {
 public:
  ExtensionChecker(const Presolve& presolve, const Options& options)
      : presolve_(presolve),
        options_(options),
        rules_(KeepingEveryCopy(MakePlan(instance_, options).rules)) {}

  ExtensionCheck Run() {
    std::vector<OpenPair> open = AllRoots(roots_, kUnbounded).open;
    while (!open.empty() && check_.fault.empty()) {
      if (seconds_left() <= 0 || (options_.stop != nullptr && *options_.stop))
        return check_;
      const OpenPair pair = open.back();
      open.pop_back();
      for (const OpenPair& child : Visit(pair)) open.push_back(child);
    }
    if (check_.fault.empty()) CompareWithSolve();
    return check_;
  }

 private:
  // What the extension has said of a node on the way to the current one.
  struct Claim {
    Value length;
    Value bound;
    std::size_t forward;
    std::size_t backward;
  };

  double seconds_left() const {
    return options_.time_limit.value_or(kSecondsToCheck) -
           presolve_.stopwatch().seconds();
  }
  std::string Text(Value value) const { return format_weight(graph_, value); }
  auto UsableNow() {
    return [this](Vertex v) { return explorer_->Usable(v); };
  }

  std::vector<OpenPair> Visit(const OpenPair& pair) {
    const NodeBase node = explorer_->Enter(pair);
    if (node.bound == kNoAnswer) return {};
    ++check_.nodes;
    node.depth == 0 ? pieces_.Start(roots_[node.step.forward])
                    : pieces_.Follow(node);
    claims_.resize(node.depth);
    claims_.push_back({node.length, pieces_.BoundAt(node, UsableNow()),
                       pieces_.piece(kForward).size(),
                       pieces_.piece(kBackward).size()});
    const Meet meet = explorer_->Answer();
    if (meet.value != kNoAnswer) CheckAnswer(node.phase, meet.value);
    if (meet.final) return {};

    std::optional<Head> head;
    if (node.phase == Phase::kMeeting)
      head = pieces_.extension().choose_head(
          TrackedPieces::View(pieces_, node, UsableNow()));
    std::vector<OpenPair> children = explorer_->Expand(
        MoverOf(head, instance_).value_or(MoverOf(options_)), kNoAnswer);
    for (const OpenPair& child : children) CheckUndoing(node, child.step);
    return children;
  }

  void CheckAnswer(Phase phase, Value value) {
    Route answer = explorer_->Assemble();
    pieces_.TurnToStart(answer.path);
    const bool accepted = pieces_.Accepts(phase, answer.path, value);
    if (!accepted && !instance_.Has(trait::kConstraint))
      return Fail("it promises accepts_all, but refuses ", answer);
    if (!instance_.Has(trait::kSeesDirection)) {
      for (const Route& reading : extension_.Readings(answer)) {
        if (extension_.Accepts(reading.path, value) != accepted)
          return Fail(Cat("it promises ignores_direction, but judges ",
                          InBrackets(graph_, reading.path), " unlike "),
                      answer);
      }
    }
    if (!accepted) return;
    if (value > best_value_)
      std::tie(best_value_, best_) = std::pair(value, answer);
    // The deepest node has the fewest completions for its user to think about.
    for (auto claim = claims_.rbegin(); claim != claims_.rend(); ++claim) {
      if (claim->bound >= value) continue;
      return Fail(
          Cat(At(*claim),
              claim->bound == kNoAnswer
                  ? "allows() is false or the bound is below 0"
                  : Cat("the bound is ", Text(claim->bound - claim->length)),
              ", but a completion adds ", Text(value - claim->length),
              " and makes the answer "),
          answer);
    }
  }

  void CheckUndoing(const NodeBase& node, Step step) {
    NodeBase child = node;
    Follow(instance_, step, child);
    child.depth = node.depth + 1;
    pieces_.Follow(child);
    pieces_.BackTo(node.depth);
    if (pieces_.BoundAt(node, UsableNow()) != claims_.back().bound &&
        check_.fault.empty())
      check_.fault =
          At(claims_.back()) +
          "allows() or bound() has changed after a push() and its pop()";
  }

  // That tries the promises which no one answer can disprove.
  void CompareWithSolve() {
    Options plain = {options_.algorithm,    options_.policy,
                     options_.front_to_end, options_.paper,
                     options_.symmetry,     options_.kernel};
    plain.threads = 1;
    plain.time_limit = std::max(seconds_left(), 0.0);
    plain.stop = options_.stop;
    plain.extension = options_.extension;
    plain.without = options_.without;
    const Result result = solve(graph_, presolve_.problem(), plain);
    if (result.upper_bound.value_or(kNoAnswer) < best_value_)
      return Fail(
          "a promise is false, or the objects differ, since a solve misses the "
          "answer ",
          best_);
    check_.passed = result.stop_reason == StopReason::kFinished;
  }

  std::string At(const Claim& claim) {
    const auto forward = pieces_.piece(kForward).first(claim.forward);
    const auto backward = pieces_.piece(kBackward).first(claim.backward);
    check_.forward.assign(forward.begin(), forward.end());
    check_.backward.assign(backward.begin(), backward.end());
    return Cat("at the node with forward ", InBrackets(graph_, forward),
               " and backward ", InBrackets(graph_, backward), ", ");
  }

  void Fail(const std::string& fault, const Route& answer) {
    check_.fault = fault + InBrackets(graph_, answer.path);
    check_.answer = answer.path;
  }

  const Presolve& presolve_;
  const Options& options_;
  const Instance& instance_ = presolve_.instance();
  const Graph& graph_ = presolve_.graph();
  const UserExtension& extension_ = *presolve_.extension();
  const Rules rules_;
  const Roots roots_{instance_, rules_};
  const std::unique_ptr<Explorer> explorer_ =
      MakePlainExplorer({instance_, rules_, roots_});
  TrackedPieces pieces_ = extension_.MakePieces();
  std::vector<Claim> claims_;
  Value best_value_ = kNoAnswer;
  Route best_;
  ExtensionCheck check_;
};

}  // namespace

ExtensionCheck check_extension(const Graph& graph, const Problem& problem,
                               const Options& options) {
  Require(options.extension != nullptr, "there is no extension to check");
  const Presolve presolve(graph, problem, options.extension);
  return ExtensionChecker(presolve, options).Run();
}

}  // namespace bix
