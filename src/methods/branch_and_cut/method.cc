#include "methods/branch_and_cut/method.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "base/task_group.h"
#include "methods/branch_and_cut/node_queue.h"
#include "methods/branch_and_cut/node_solver.h"
#include "portfolio/state.h"

namespace bix::branch_and_cut {
namespace {

// On larger graphs, one linear program takes minutes.
constexpr Vertex kMostVertices = 12'000;
constexpr std::int64_t kMostEdges = 150'000;
// A snake has a row for each edge.
constexpr std::int64_t kMostInducedEdges = 20'000;
// The part of the subproblems that are taken depth first, in search of answers.
constexpr double kDivingShare = 0.25;

class Relaxation final : public Method {
 public:
  explicit Relaxation(const Context& context)
      : context_(context),
        incumbent_(context.incumbent),
        backlog_(context.memory_bytes / 2) {}

  std::string_view name() const override { return "relaxation"; }
  bool finds_all() const override { return true; }
  Value pruned_up_to() const override { return incumbent_.floor(); }

  void Begin() override { backlog_.Push({}); }

  Work Run(const Turn& turn) override {
    Work work;
    if (cutters_.empty()) {
      work.effort = 300 * Size();
      cutters_.push_back(std::make_unique<Cutter>(Shop(), incumbent_,
                                                  context_.RandomFor(name())));
      cutters_[0]->StartRoot();
    }
    if (!workshop_->root) work += RunRoot(turn);
    if (workshop_->root && !turn.round.Over(work.effort)) work += RunTree(turn);
    spent_ += work.effort;
    return work;
  }

  Outlook TakeStock() override {
    if (incumbent_.floor() >= root_bound_) backlog_.DropUpTo(kUnbounded);
    backlog_.DropUpTo(incumbent_.floor());
    Thin();
    Value bound = backlog_.bound();
    for (const Cutter* cutter : busy_)
      bound = std::max(bound, cutter->subproblem().bound);
    bound = std::min(bound, root_bound_);
    if (bound <= incumbent_.floor()) return {bound};
    const bool rooted = workshop_ && workshop_->root;
    return {.bound = bound,
            .width = backlog_.full() && busy_.empty() ? 0
                     : rooted                         ? context_.threads
                                                      : 1,
            .pieces = std::max<std::int64_t>(std::ssize(backlog_.all()), 1),
            .forecast = Predict(bound),
            .delay = 4 * kMillisecond + 4000 * Size()};
  }

  State Save() const override {
    std::vector<Subproblem> open = backlog_.all();
    for (const Cutter* cutter : busy_) open.push_back(cutter->subproblem());
    return Part(open);
  }

  void Load(const State& part) override {
    const auto bounds = Unpack<Value>(part.at("bounds"));
    const auto decisions = Unpack<Subproblem::Decision>(part.at("decisions"));
    const int columns = Shop().model.columns();
    auto first = decisions.begin();
    for (const Value bound : bounds) {
      const auto end = std::find(first, decisions.end(), kEnd);
      CheckFits(end != decisions.end() &&
                Within(bound, kNoAnswer, kUnbounded + 1) &&
                std::all_of(first, end, [&](int decision) {
                  return Within(decision, 0, 2 * columns);
                }));
      backlog_.Push({bound, {first, end}, static_cast<double>(bound)});
      first = end + 1;
    }
  }

  State Share() override { return Part(backlog_.TakeHalf()); }

 private:
  // Ends each list of decisions.
  static constexpr Subproblem::Decision kEnd = -1;

  State Part(const std::vector<Subproblem>& open) const {
    std::vector<Value> bounds;
    std::vector<Subproblem::Decision> decisions;
    for (const Subproblem& subproblem : open) {
      bounds.push_back(std::min(subproblem.bound, root_bound_));
      decisions.insert(decisions.end(), subproblem.decisions.begin(),
                       subproblem.decisions.end());
      decisions.push_back(kEnd);
    }
    return {{"bounds", Pack(bounds)}, {"decisions", Pack(decisions)}};
  }

  std::int64_t Size() const {
    return context_.instance.graph().vertex_count() +
           context_.instance.graph().edge_count();
  }

  Workshop& Shop() {
    return workshop_ ? *workshop_
                     : workshop_.emplace(context_.instance, incumbent_.floor());
  }

  // Every rank and resumed run does this again, since cuts are not passed on.
  Work RunRoot(const Turn& turn) {
    Work work;
    turn.round.Finish(cutters_[0]->job(), work.effort);
    root_bound_ = cutters_[0]->subproblem().bound;
    if (cutters_[0]->job().done()) idle_ = {cutters_[0].get()};
    return work;
  }

  // The calling thread works too, so the proof goes on even if no other is
  // free.
  Work RunTree(const Turn& turn) {
    done_ = {};
    free_threads_ = turn.threads - 1;
    TaskGroup::Run([&](TaskGroup& group) { Serve(group, turn.round); });
    return done_;
  }

  void Serve(TaskGroup& group, Round& round) {
    round.EndOnError([&] {
      Work work;
      for (Cutter* cutter = nullptr;
           (cutter = Next(cutter, work, group, round)) != nullptr;)
        round.Finish(cutter->job(), work.effort);
    });
  }

  // Takes back a cutter, and returns one with work to do, if there is any.
  // Spawns a task for each other subproblem that a free thread can take.
  Cutter* Next(Cutter* cutter, const Work& work, TaskGroup& group,
               Round& round) {
    const std::lock_guard lock(mutex_);
    if (cutter != nullptr) TakeBack(*cutter);
    const bool over = round.Over(work.effort);
    if (!over && busy_.empty()) StartBest();
    if (over || busy_.empty()) {
      done_ += work;
      ++free_threads_;
      return nullptr;
    }
    cutter = busy_.back();
    busy_.pop_back();
    for (std::size_t waiting = busy_.size() + backlog_.all().size();
         free_threads_ > 0 && waiting > 0; --free_threads_, --waiting)
      group.Spawn([this, &group, &round] { Serve(group, round); });
    return cutter;
  }

  void TakeBack(Cutter& cutter) {
    std::vector<Subproblem> children =
        cutter.job().done() ? cutter.TakeChildren() : std::vector<Subproblem>();
    solved_ += cutter.job().done() ? 1 : 0;
    // A dive is paid for before it starts, and then goes to its end.
    if (children.empty() && cutter.job().done()) cutter.diving = false;
    if (!children.empty() &&
        (cutter.diving ||
         dived_ < kDivingShare * static_cast<double>(solved_))) {
      cutter.diving = true;
      ++dived_;
      cutter.Start(std::move(children.back()));
      children.pop_back();
    }
    for (Subproblem& child : children) {
      if (child.bound > incumbent_.floor()) backlog_.Push(std::move(child));
    }
    (cutter.job().done() ? idle_ : busy_).push_back(&cutter);
  }

  void StartBest() {
    if (backlog_.bound() <= incumbent_.floor() || backlog_.full()) return;
    if (idle_.empty()) {
      const Random random =
          context_.RandomFor(name(), static_cast<int>(cutters_.size()));
      idle_.push_back(cutters_
                          .emplace_back(std::make_unique<Cutter>(
                              *workshop_, incumbent_, random))
                          .get());
    }
    busy_.push_back(idle_.back());
    idle_.pop_back();
    busy_.back()->Start(backlog_.Pop());
  }

  // Tells the other methods of the edges that the root rules out.
  void Thin() {
    const Value floor = incumbent_.floor();
    if (!workshop_ || !workshop_->root ||
        std::exchange(thinned_for_, floor) == floor)
      return;
    const Model& model = workshop_->model;
    Domain domain = workshop_->root->domain;
    std::vector<int> changed;
    if (workshop_->certificate &&
        !(workshop_->certificate->Fix(floor, domain, changed) &&
          model.Propagate(domain, changed))) {
      root_bound_ = std::min(root_bound_, floor);
      return;
    }
    auto thinned = std::make_shared<const Thinned>(
        context_.instance, model.EdgesLeft(domain), floor);
    const auto last = incumbent_.thinned();
    if (thinned->graph.edge_count() <
        (last ? last->graph : context_.instance.graph()).edge_count())
      incumbent_.Thin(std::move(thinned));
  }

  // A guess, from the part of the root's gap that the tree has closed.
  std::optional<Forecast> Predict(Value bound) const {
    // It patches simple paths and cycles by itself.
    const double wish = context_.instance.induced() ? 0.4 : 0.15;
    const auto done = static_cast<double>(spent_) + kMillisecond;
    if (!workshop_ || !workshop_->root)
      return Forecast{done, done, true, 1, wish};
    const auto floor = static_cast<double>(incumbent_.floor());
    const double grain = static_cast<double>(workshop_->model.grain());
    const double closed = 1 - (static_cast<double>(bound) - floor - grain / 2) /
                                  (static_cast<double>(root_bound_) - floor);
    // Where the model is far from the truth, branching seldom gets there.
    const double looseness = context_.instance.induced()
                                 ? (static_cast<double>(bound) - floor) /
                                       (0.08 * (floor + 1) + grain)
                                 : 0;
    return Forecast{done,
                    done * std::pow(std::max(closed, 0.1), -2) *
                        (1 + std::pow(looseness, 4)),
                    true, 1, wish};
  }

  const Context& context_;
  Incumbent& incumbent_;
  std::optional<Workshop> workshop_;
  Value root_bound_ = kUnbounded;
  std::optional<Value> thinned_for_;
  Effort spent_ = 0;

  // During a turn, this guards all that follows.
  std::mutex mutex_;
  Backlog backlog_;
  std::vector<std::unique_ptr<Cutter>> cutters_;
  // Those that no thread holds, with a subproblem and without.
  std::vector<Cutter*> busy_;
  std::vector<Cutter*> idle_;
  int free_threads_ = 0;
  std::int64_t solved_ = 0;
  double dived_ = 0;
  Work done_;
};

}  // namespace

std::unique_ptr<Method> MakeMethod(const Context& context) {
  const Instance& instance = context.instance;
  const Graph& graph = instance.graph();
  const Problem& problem = instance.problem();
  // In a whole cube, counting does better.
  const bool applies =
      context.automatic() && !instance.on_whole_cube() &&
      graph.edge_count() > 0 && graph.vertex_count() <= kMostVertices &&
      graph.edge_count() <=
          (instance.induced() ? kMostInducedEdges : kMostEdges) &&
      !(problem.from && problem.from == problem.to);
  return applies ? std::make_unique<Relaxation>(context) : nullptr;
}

}  // namespace bix::branch_and_cut
