#include "solve/peers.h"

#include <algorithm>
#include <functional>
#include <string>

#include "portfolio/state.h"

namespace bix {

// NOLINTBEGIN(readability-identifier-naming): the names that nlohmann looks for
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Forecast, effort_done, effort_left, doubtful,
                                   stage, wish_for_answers, for_one_length,
                                   placeholder)

void to_json(State& json, const MethodReport& status) {
  json = {status.bound,   status.width,        status.pieces,
          status.warm_up, status.pruned_up_to, status.exhausted};
  if (status.forecast) json.push_back(*status.forecast);
}

void from_json(const State& json, MethodReport& status) {
  status = {.bound = json.at(0),
            .width = json.at(1),
            .pieces = json.at(2),
            .warm_up = json.at(3),
            .pruned_up_to = json.at(4),
            .exhausted = json.at(5)};
  if (json.size() > 6) status.forecast = json[6].get<Forecast>();
}

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Standing, upper_bound, statuses, efforts,
                                   busy_seconds, expansions, resumed_expansions,
                                   earlier_runs, steps, threads, stop, save,
                                   uneven, bounded_by, prunes)
// NOLINTEND(readability-identifier-naming)

namespace {

void Merge(const MethodReport& rank, MethodReport& total) {
  total.bound = std::max(total.bound, rank.bound);
  total.pruned_up_to = std::max(total.pruned_up_to, rank.pruned_up_to);
  total.width += rank.width;
  total.pieces += rank.pieces;
  if (!total.forecast) {
    total.forecast = rank.forecast;
  } else if (rank.forecast) {
    total.forecast->effort_done += rank.forecast->effort_done;
    total.forecast->effort_left += rank.forecast->effort_left;
    total.forecast->placeholder |= rank.forecast->placeholder;
  }
}

void Merge(const Standing& rank, Standing& total) {
  total.upper_bound = std::min(total.upper_bound, rank.upper_bound);
  for (std::size_t m = 0; m < rank.statuses.size(); ++m) {
    Merge(rank.statuses[m], total.statuses[m]);
    total.efforts[m] += rank.efforts[m];
    total.busy_seconds[m] += rank.busy_seconds[m];
  }
  total.expansions += rank.expansions;
  total.steps += rank.steps;
  for (const auto& [rule, count] : rank.prunes) total.prunes[rule] += count;
  total.threads += rank.threads;
  total.stop = std::max(total.stop, rank.stop);
  total.save |= rank.save;
}

// Null is no message at all.
std::string Encode(const State& message) {
  std::string bytes;
  if (!message.is_null()) State::to_cbor(message, bytes);
  return bytes;
}

// Gives each idle rank half of a busy one's work, for each method. Appends to
// each rank's gifts a method and the rank to share it with.
void PairUp(const std::vector<Standing>& ranks, std::vector<State>& gifts,
            Standing& total) {
  const auto size = static_cast<int>(ranks.size());
  for (std::size_t m = 0; m < total.statuses.size(); ++m) {
    const auto pieces = [&](int r) { return ranks[r].statuses[m].pieces; };
    std::vector<int> idle;
    std::vector<int> busy;
    for (int r = 0; r < size; ++r) {
      if (pieces(r) == 0) idle.push_back(r);
      if (pieces(r) > 1) busy.push_back(r);
    }
    total.uneven |= !idle.empty() && std::ssize(idle) < size;
    std::ranges::stable_sort(busy, std::greater(), pieces);
    for (std::size_t i = 0; i < idle.size() && !busy.empty(); ++i)
      gifts[busy[i % busy.size()]].push_back({m, idle[i]});
  }
}

}  // namespace

Standing Peers::Meet(const Standing& own, Incumbent& incumbent,
                     const Methods& methods) {
  if (size() == 1) return own;
  std::vector<State> outgoing(size());
  if (rank() != 0) outgoing[0] = Tell(own, incumbent, methods);
  const std::vector<State> reports = Exchange(outgoing);

  outgoing.assign(size(), {});
  if (rank() == 0) outgoing = Decide(own, reports, incumbent, methods);
  const State decision = Exchange(outgoing).at(0);
  Standing total = rank() == 0 ? decision.at("standing").get<Standing>()
                               : Hear(decision, incumbent, methods);
  shared_value_ = incumbent.value();
  incumbent.TightenUpperBound(total.upper_bound, total.bounded_by);
  if (!total.uneven) return total;

  outgoing.assign(size(), {});
  for (const State& gift : decision.at("gifts")) {
    const std::size_t m = gift.at(0);
    outgoing.at(gift.at(1))
        .push_back({m, methods.at(m)->As<Sharing>()->Share()});
  }
  for (const State& parts : Exchange(outgoing)) {
    for (const State& part : parts)
      methods.at(part.at(0))->As<Sharing>()->Load(part.at(1));
  }
  return total;
}

// Rank 0 takes in the others' news as its own, and passes on only the best of
// it.
std::vector<State> Peers::Decide(const Standing& own,
                                 const std::vector<State>& reports,
                                 Incumbent& incumbent,
                                 const Methods& methods) const {
  std::vector<Standing> ranks = {own};
  Standing total = own;
  for (const State& report : reports)
    Merge(ranks.emplace_back(Hear(report, incumbent, methods)), total);
  std::vector<State> gifts(size());
  PairUp(ranks, gifts, total);
  std::vector<State> decisions(size(), Tell(total, incumbent, methods));
  for (int r = 0; r < size(); ++r) decisions[r]["gifts"] = std::move(gifts[r]);
  return decisions;
}

State Peers::Tell(const Standing& standing, const Incumbent& incumbent,
                  const Methods& methods) const {
  State message = {{"standing", standing}};
  if (incumbent.value() > shared_value_) {
    const auto [path, edges] = incumbent.best();
    message["path"] = Pack(path);
    message["edges"] = Pack(edges);
  }
  for (const auto& method : methods) {
    auto* const telling = method->As<Telling>();
    message["news"].push_back(telling != nullptr ? telling->TakeNews()
                                                 : State());
  }
  return message;
}

Standing Peers::Hear(const State& message, Incumbent& incumbent,
                     const Methods& methods) {
  if (message.contains("path"))
    incumbent.Adopt({Unpack<Vertex>(message["path"]),
                     Unpack<std::int64_t>(message.at("edges"))});
  for (std::size_t m = 0; m < methods.size(); ++m) {
    if (const State& news = message.at("news").at(m); !news.is_null())
      methods[m]->As<Telling>()->Load(news);
  }
  return message.at("standing");
}

std::vector<std::vector<State>> Peers::Gather(const Methods& methods) {
  std::vector<std::vector<State>> parts(methods.size());
  std::vector<State> outgoing(size());
  for (std::size_t m = 0; m < methods.size(); ++m) {
    const auto* const saving = methods[m]->As<Saving>();
    State part = saving != nullptr ? saving->Save() : State();
    if (part.is_null()) continue;
    if (rank() == 0) {
      parts[m].push_back(std::move(part));
    } else {
      outgoing[0].push_back({m, std::move(part)});
    }
  }
  if (size() == 1) return parts;
  for (State& message : Exchange(outgoing)) {
    for (State& part : message)
      parts.at(part.at(0)).push_back(std::move(part.at(1)));
  }
  return parts;
}

std::vector<State> Peers::Exchange(const std::vector<State>& outgoing) {
  std::vector<std::string> messages(outgoing.size());
  std::ranges::transform(outgoing, messages.begin(), Encode);
  std::vector<State> incoming;
  for (const std::string& bytes : cluster_->exchange(messages)) {
    if (!bytes.empty()) incoming.push_back(State::from_cbor(bytes));
  }
  return incoming;
}

}  // namespace bix
