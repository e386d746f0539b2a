#include "solve/peers.h"

#include <algorithm>
#include <functional>
#include <string>

#include "portfolio/state.h"

namespace bix {

// NOLINTBEGIN(readability-identifier-naming): the names that nlohmann looks for
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Forecast, effort_done, effort_left, doubtful,
                                   stage, wish_for_answers)

void to_json(State& json, const MethodStatus& status) {
  json = {status.bound,   status.width,        status.pieces,
          status.warm_up, status.pruned_up_to, status.favourite};
  if (status.forecast) json.push_back(*status.forecast);
}

void from_json(const State& json, MethodStatus& status) {
  status = {json.at(0), json.at(1), json.at(2), {},
            json.at(3), 0,          json.at(4), json.at(5)};
  if (json.size() > 6) status.forecast = json[6].get<Forecast>();
}

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Standing, upper_bound, statuses, efforts,
                                   busy_seconds, expansions, resumed_expansions,
                                   earlier_runs, steps, threads, stop, save,
                                   bounded_by)
// NOLINTEND(readability-identifier-naming)

namespace {

void Merge(const MethodStatus& rank, MethodStatus& total) {
  total.bound = std::max(total.bound, rank.bound);
  total.pruned_up_to = std::max(total.pruned_up_to, rank.pruned_up_to);
  total.width += rank.width;
  total.pieces += rank.pieces;
  if (!total.forecast) {
    total.forecast = rank.forecast;
  } else if (rank.forecast) {
    total.forecast->effort_done += rank.forecast->effort_done;
    total.forecast->effort_left += rank.forecast->effort_left;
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
  total.threads += rank.threads;
  total.stop = std::max(total.stop, rank.stop);
  total.save |= rank.save;
}

std::string Encode(const State& message) {
  std::string bytes;
  State::to_cbor(message, bytes);
  return bytes;
}

}  // namespace

Standing Peers::Meet(const Standing& own, Incumbent& incumbent,
                     const Methods& methods) {
  if (size() == 1) return own;
  State message = {{"standing", own}, {"best", Pack(std::vector<Vertex>())}};
  if (incumbent.value() > shared_value_)
    message["best"] = Pack(incumbent.best().path);

  for (const auto& method : methods)
    message["news"].push_back(method->TakeNews());

  std::vector<Standing> ranks;
  for (const std::string& bytes :
       cluster_->exchange(std::vector(size(), Encode(message)))) {
    const State received = State::from_cbor(bytes);
    incumbent.Adopt(Unpack<Vertex>(received.at("best")));
    for (std::size_t m = 0; m < methods.size() && std::ssize(ranks) != rank();
         ++m) {
      if (const State& news = received.at("news").at(m); !news.is_null())
        methods[m]->Load(news);
    }
    ranks.push_back(received.at("standing"));
  }
  Standing total = ranks[0];
  for (int r = 1; r < size(); ++r) Merge(ranks[r], total);
  shared_value_ = incumbent.value();
  incumbent.TightenUpperBound(total.upper_bound, total.bounded_by);
  total.uneven = Balance(ranks, methods);
  return total;
}

// Every rank works out the same pairing from the same standings.
bool Peers::Balance(const std::vector<Standing>& ranks,
                    const Methods& methods) {
  bool uneven = false;
  bool moves = false;
  std::vector<State> outgoing(size());
  for (std::size_t m = 0; m < methods.size(); ++m) {
    const auto pieces = [&](int r) { return ranks[r].statuses[m].pieces; };
    std::vector<int> idle;
    std::vector<int> busy;
    for (int r = 0; r < size(); ++r) {
      if (pieces(r) == 0) idle.push_back(r);
      if (pieces(r) > 1) busy.push_back(r);
    }
    uneven |= !idle.empty() && std::ssize(idle) < size();
    std::ranges::stable_sort(busy, std::greater(), pieces);
    for (std::size_t i = 0; i < idle.size() && !busy.empty(); ++i) {
      moves = true;
      if (busy[i % busy.size()] == rank())
        outgoing[idle[i]].push_back({m, methods[m]->Share()});
    }
  }
  if (!moves) return uneven;
  for (const State& part : Exchange(outgoing))
    methods.at(part.at(0))->Load(part.at(1));
  return true;
}

std::vector<std::vector<State>> Peers::Gather(const Methods& methods) {
  std::vector<std::vector<State>> parts(methods.size());
  std::vector<State> outgoing(size());
  for (std::size_t m = 0; m < methods.size(); ++m) {
    State part = methods[m]->Save();
    if (part.is_null()) continue;
    if (rank() == 0) {
      parts[m].push_back(std::move(part));
    } else {
      outgoing[0].push_back({m, std::move(part)});
    }
  }
  if (size() == 1) return parts;
  for (State& part : Exchange(outgoing))
    parts.at(part.at(0)).push_back(std::move(part.at(1)));
  return parts;
}

std::vector<State> Peers::Exchange(const std::vector<State>& outgoing) {
  std::vector<std::string> messages(outgoing.size());
  std::ranges::transform(outgoing, messages.begin(), Encode);
  std::vector<State> parts;
  for (const std::string& bytes : cluster_->exchange(messages)) {
    for (State& part : State::from_cbor(bytes))
      parts.push_back(std::move(part));
  }
  return parts;
}

}  // namespace bix
