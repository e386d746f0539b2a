#include "methods/elimination/eliminator.h"

#include <algorithm>
#include <cassert>
#include <functional>
#include <limits>
#include <utility>

#include "methods/elimination/saved_table.h"
#include "methods/elimination/tuning.h"
#include "portfolio/dealer.h"
#include "portfolio/state.h"

namespace bix::elimination {
namespace {

constexpr Effort kEffortPerWave = 300;

// The vertices, in order, of edges that are one path or one cycle. A path
// starts at `start` if that is one of its ends.
std::vector<Vertex> Walk(const std::vector<Edge>& edges, Vertex vertex_count,
                         Vertex start) {
  std::vector<int> degree(vertex_count);
  // Gives either neighbour from the other.
  std::vector<Vertex> both_neighbors(vertex_count);
  for (const Edge& edge : edges) {
    ++degree[edge.u];
    ++degree[edge.v];
    both_neighbors[edge.u] ^= edge.v;
    both_neighbors[edge.v] ^= edge.u;
  }
  if (start == kNoVertex || degree[start] != 1) {
    start = static_cast<Vertex>(std::ranges::find(degree, 1) - degree.begin());
  }
  const bool cycle = start == vertex_count;
  std::vector<Vertex> walk = {cycle ? edges.at(0).u : start};
  Vertex behind = cycle ? edges[0].v : 0;
  while (walk.size() < edges.size() + (cycle ? 0 : 1)) {
    walk.push_back(both_neighbors.at(walk.back()) ^ behind);
    behind = walk[walk.size() - 2];
  }
  return walk;
}

}  // namespace

Eliminator::Eliminator(const Buckets& buckets, const Context& context,
                       Beam* beam)
    : buckets_(buckets),
      context_(context),
      beam_(beam),
      holding_(context.memory),
      waiting_(order_.size()) {
  for (const EliminationOrder::Entry& entry : order_) cost_left_ += entry.cost;
}

void Eliminator::Load(const State& saved) {
  const TableLoader load = {history_, /*narrow=*/saved.contains("waiting")};
  place_ = saved.at("place");
  effort_ = saved.at("effort");
  history_.Load(saved.at("history"), instance_.graph().vertex_count());
  best_ = Unpack<Best>(saved.at("best")).at(0);
  CheckFits(Within(place_, 0, std::ssize(order_) + 1) &&
            Within(best_.history, -1, history_.size()));
  for (int place = 0; place < place_; ++place) cost_done_ += order_[place].cost;
  cost_left_ -= cost_done_;
  for (const State& entry : saved.at(load.narrow ? "waiting" : "tables")) {
    CheckFits(Within(entry.at(0), place_, std::ssize(order_)));
    Wait(entry[0], load.Whole(entry.at(1)));
  }
  if (!saved.contains("pass")) return;
  const State& pass = saved["pass"];
  CheckFits(Within(pass.at("shift"), 0, 64) && pass.at("batches_done") >= 0);
  bucket_ = buckets_.At(place_);
  pass_.emplace(*bucket_, load.Whole(pass.at("from")),
                load.Rows(pass.at("others")), pass.at("joins"),
                pass.at("shift"), pass.at("batches_done"));
  table_bytes_ += pass_->from().bytes();
  builder_.Restart(load.Shards(pass.at("made")));
}

State Eliminator::Save() const {
  State saved = {{"place", place_},
                 {"effort", effort_},
                 {"best", Pack(std::span(&best_, 1))},
                 {"tables", State::array()}};
  saved["order"] = Pack(order_);
  saved["history"] = history_.Save();
  for (int place = place_; place < std::ssize(order_); ++place) {
    for (const Table& table : waiting_[place])
      saved["tables"].push_back({place, SaveTable(table)});
  }
  if (!pass_) return saved;
  State& pass = saved["pass"] = {{"joins", pass_->joins()},
                                 {"shift", pass_->shift()},
                                 {"batches_done", pass_->batches_done()}};
  pass["from"] = SaveTable(pass_->from());
  pass["others"] = Pack(pass_->others());
  pass["made"] =
      SaveShards(builder_.shard_count(),
                 [&](int i) -> const TableRows& { return builder_.rows(i); });
  return saved;
}

Work Eliminator::Run(const Turn& turn, bool until_width_changes) {
  builder_.Provide(turn.threads);
  const bool was_wide = wide();
  Work work;
  do {
    if (!pass_) StartPass(turn);
    work += RunWave(turn, work.effort / turn.threads);
    if (pass_->done()) work += FinishPass(turn);
  } while (!finished() && !out_of_memory() &&
           !turn.round.Over(work.effort / turn.threads) &&
           !(until_width_changes && wide() != was_wide));
  effort_ += work.effort;
  return work;
}

bool Eliminator::wide() const {
  if (pass_ && builder_.shard_count() > 1) return true;
  if (beam_ != nullptr) return beam_->width >= kRowsInShard;
  const auto next = order_.subspan(place_).first(
      std::min<std::size_t>(order_.size() - place_, kVerticesAhead));
  return std::ranges::any_of(next, [&](const EliminationOrder::Entry& entry) {
    return entry.cost * EffortPerUnit() > kWideVertexEffort;
  });
}

bool Eliminator::out_of_memory() const {
  const std::int64_t bytes = table_bytes_ + builder_.bytes() +
                             history_.bytes() +
                             std::ssize(order_) * kBytesPerPlace;
  holding_.Set(context_.WithCopy(bytes + bytes / kRowsPerWaste));
  return context_.memory.overdrawn();
}

// Corrects the order's costs by how far out they have been so far.
double Eliminator::EffortPerUnit() const {
  const double prior = cost_left_ / kCostPerPrior + 1;
  return (static_cast<double>(effort_) + prior * EliminationOrder::kCostUnit) /
         (cost_done_ + prior);
}

Forecast Eliminator::Predict() const {
  return {static_cast<double>(effort_), EffortPerUnit() * cost_left_};
}

std::vector<Vertex> Eliminator::BestPath() const {
  if (best_.value == kNoAnswer) return {};
  std::vector<Edge> edges;
  history_.Trace(
      static_cast<int>(best_.history), best_.choices,
      [&](Vertex v, int option) {
        if (option > 0)
          buckets_.At(buckets_.place_of(v)).AppendEdges(option, edges);
      });
  const Problem& problem = instance_.problem();
  std::vector<Vertex> path =
      Walk(edges, instance_.graph().vertex_count(),
           problem.from.value_or(problem.to.value_or(kNoVertex)));
  if (problem.to && !problem.from) std::ranges::reverse(path);
  return path;
}

// Joins the two smallest tables that wait at the vertex, until one is left.
void Eliminator::StartPass(const Turn& turn) {
  if (!bucket_) bucket_ = buckets_.At(place_);
  if (waiting_[place_].empty()) Wait(place_, Table::Unit());
  Table table = TakeSmallest();
  const bool joins = !waiting_[place_].empty();
  TableRows others;
  int shift = 0;
  if (joins) {
    const Table smaller = std::exchange(table, TakeSmallest());
    for (const TableRows& rows : smaller.shards)
      others.insert(others.end(), rows.begin(), rows.end());
    table_bytes_ -= smaller.bytes();
    shift = history_.AddJoin(table, smaller.history, others, turn);
  } else {
    shift = history_.AddSettling(table, order_[place_].vertex,
                                 bucket_->options(), turn);
  }
  pass_.emplace(*bucket_, std::move(table), std::move(others), joins, shift);
  builder_.Start(TableBuilder::ShardsFor(pass_->expected_rows(), turn.threads));
}

// The threads make new rows from some batches, and then each takes whole shards
// and merges into them the rows of all. So nothing is ever locked. A checkpoint
// only counts the batches that are done, so a wave ends with none left out.
Work Eliminator::RunWave(const Turn& turn, Effort spent) {
  const int shards = builder_.shard_count();
  const Turn makers = {turn.round,
                       shards > 1 ? static_cast<int>(std::min<std::int64_t>(
                                        turn.threads, pass_->batches_left()))
                                  : 1};
  const bool alone = makers.threads == 1;
  const auto count = static_cast<int>(std::min<std::int64_t>(
      pass_->batches_left(),
      alone ? std::numeric_limits<int>::max()
            : std::int64_t{kBatchesInWave} * makers.threads));
  Dealer dealer(count, makers.threads);
  Work work = {kEffortPerWave};
  do {
    work += makers.OnEachThread([&](int lane) {
      TableBuilder::Writer& writer = builder_.writer(lane);
      Work own;
      while (const std::optional<int> batch = dealer.Next(lane)) {
        own.effort += pass_->Run(*batch, writer);
        if (writer.full() ||
            (alone && (out_of_memory() || turn.round.Over(spent + own.effort))))
          break;
      }
      writer.SortByShard();
      return own;
    });
    if (shards > 1) {
      work += turn.ForEach(shards, [&](int /*lane*/, int shard) {
        builder_.Merge(shard);
        return Effort{0};
      });
    }
    builder_.EndWave();
  } while (!alone && dealer.left() > 0);
  pass_->Advance(count - dealer.left());
  return work;
}

Work Eliminator::FinishPass(const Turn& turn) {
  Table& from = pass_->from();
  Table made = {builder_.Finish(), from.history, from.choice_bits};
  table_bytes_ -= from.bytes();
  builder_.Recycle(std::move(from.shards));
  const bool joined = pass_->joins();
  pass_.reset();
  Work work;
  if (joined) {
    Wait(place_, std::move(made));
    return work;
  }

  const EliminationOrder::Entry& entry = order_[place_];
  if (entry.next == EliminationOrder::kLast) {
    TakeAnswers(made);
  } else {
    if (beam_ != nullptr && beam_->outlook.Covers(entry.next))
      work = beam_->Narrow(made, entry.next, context_.incumbent.cutoff(), turn);
    Wait(entry.next, std::move(made));
  }
  cost_done_ += entry.cost;
  cost_left_ -= entry.cost;
  waiting_[place_++] = std::vector<Table>();
  bucket_.reset();
  return work;
}

void Eliminator::Wait(int place, Table table) {
  assert(place >= place_ && "a table waits only at a vertex still to come");
  table_bytes_ += table.bytes();
  waiting_[place].push_back(std::move(table));
  std::ranges::push_heap(waiting_[place], std::greater(), &Table::size);
}

Table Eliminator::TakeSmallest() {
  std::vector<Table>& tables = waiting_[place_];
  assert(std::ranges::is_heap(tables, std::greater(), &Table::size));
  std::ranges::pop_heap(tables, std::greater(), &Table::size);
  Table smallest = std::move(tables.back());
  tables.pop_back();
  return smallest;
}

// A table with no frontier is a whole component. Its row with all the ends
// placed, or the cycle closed, is a whole answer.
void Eliminator::TakeAnswers(const Table& component) {
  const int ends = instance_.cyclic() ? 1 : instance_.free_ends();
  for (const TableRows& rows : component.shards) {
    for (const TableRow& row : rows) {
      if (row.frontier.ends() == ends && row.value > best_.value)
        best_ = {row.value, row.choices, component.history};
    }
  }
}

}  // namespace bix::elimination
