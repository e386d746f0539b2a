// Walks the whole tree, as the search would if nothing were pruned, and holds
// what the extension says of each node against the answers below it.
#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "base/random.h"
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
constexpr std::size_t kMostStatesToCompare = 500'000;

// In any order and direction.
std::uint64_t HashOfEdges(std::span<const Vertex> path, bool closed) {
  std::uint64_t sum = 0;
  for (std::size_t i = closed ? 0 : 1; i < path.size(); ++i) {
    const Vertex before = path[(i + path.size() - 1) % path.size()];
    sum += Random(std::min(before, path[i]), std::max(before, path[i])).Bits();
  }
  return sum;
}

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
    LeaveNodesFrom(0);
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
    // For ignores_history: its heads and usable vertices, a hash of its edges,
    // and one of the completions that have been accepted.
    std::string state;
    std::uint64_t edges;
    std::uint64_t completions = 0;
  };
  struct Future {
    std::uint64_t completions;
    std::string node;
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
    LeaveNodesFrom(pair.depth);
    const NodeBase node = explorer_->Enter(pair);
    if (node.bound == kNoAnswer || !check_.fault.empty()) return {};
    ++check_.nodes;
    node.depth == 0 ? pieces_.Start(roots_[node.step.forward])
                    : pieces_.Follow(node);
    const auto forward = pieces_.piece(kForward);
    const auto backward = pieces_.piece(kBackward);
    claims_.push_back(
        {node.length, pieces_.BoundAt(node, UsableNow()), forward.size(),
         backward.size(), StateOf(node),
         HashOfEdges(forward, false) + HashOfEdges(backward, false)});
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

  // Empty where no state table could rely on the promise.
  std::string StateOf(const NodeBase& node) {
    if (instance_.Has(trait::kSeesHistory | trait::kOnLinks) ||
        !instance_.Has(trait::kConstraint) || node.depth == 0)
      return "";
    std::string state =
        Cat(node.heads[kForward], " ", node.heads[kBackward], " ");
    for (Vertex v = 0; v < graph_.vertex_count(); ++v)
      state += explorer_->Usable(v) ? '1' : '0';
    return state;
  }

  void LeaveNodesFrom(int depth) {
    for (; std::ssize(claims_) > depth; claims_.pop_back()) {
      const Claim& claim = claims_.back();
      if (claim.state.empty() || claim.bound == kNoAnswer ||
          !check_.fault.empty())
        continue;
      const auto seen = futures_.find(claim.state);
      if (seen == futures_.end()) {
        if (futures_.size() < kMostStatesToCompare)
          futures_[claim.state] = {claim.completions, NodeText(claim)};
      } else if (seen->second.completions != claim.completions) {
        check_.fault =
            Cat(At(claim), "it accepts other completions than at ",
                seen->second.node, ", though it promises ignores_history");
      }
    }
  }

  void CheckAnswer(Phase phase, Value value) {
    Route answer = explorer_->Assemble();
    pieces_.TurnToStart(answer.path);
    const bool accepted = pieces_.Accepts(phase, answer.path, value);
    if (accepted != extension_.Accepts(answer.path, value))
      return Fail(Cat(At(claims_.back()),
                      "its verdict is not the one that it gives when this same "
                      "path is split elsewhere: "),
                  answer);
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
    const std::uint64_t edges = HashOfEdges(answer.path, instance_.cyclic());
    for (Claim& claim : claims_)
      claim.completions += Random(edges - claim.edges).Bits();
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
    Result result;
    try {
      result = solve(graph_, presolve_.problem(), plain);
    } catch (const InputError& error) {
      check_.fault = error.what();
      return;
    }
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
    return Cat("at ", NodeText(claim), ", ");
  }
  std::string NodeText(const Claim& claim) const {
    return Cat(
        "the node with forward ",
        InBrackets(graph_, pieces_.piece(kForward).first(claim.forward)),
        " and backward ",
        InBrackets(graph_, pieces_.piece(kBackward).first(claim.backward)));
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
  absl::flat_hash_map<std::string, Future> futures_;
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
