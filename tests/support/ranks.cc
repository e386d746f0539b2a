#include "support/ranks.h"

#include <gtest/gtest.h>

#include <barrier>
#include <thread>
#include <tuple>

namespace bix {
namespace {

class LocalRank final : public Cluster {
 public:
  struct Shared {
    explicit Shared(int size) : mail(size), barrier(size) {}
    std::vector<std::vector<std::string>> mail;
    std::barrier<> barrier;
  };

  LocalRank(Shared& shared, int rank) : shared_(shared), rank_(rank) {}
  int rank() const override { return rank_; }
  int size() const override { return static_cast<int>(shared_.mail.size()); }

  std::vector<std::string> exchange(
      const std::vector<std::string>& outgoing) override {
    shared_.mail[rank_] = outgoing;
    shared_.barrier.arrive_and_wait();
    std::vector<std::string> incoming;
    incoming.reserve(outgoing.size());
    for (const auto& sent : shared_.mail) incoming.push_back(sent[rank_]);
    shared_.barrier.arrive_and_wait();
    return incoming;
  }

 private:
  Shared& shared_;
  int rank_;
};

}  // namespace

void OnRanks(int size, const std::function<void(Cluster&)>& work) {
  LocalRank::Shared shared(size);
  std::vector<std::jthread> ranks;
  ranks.reserve(size);
  for (int r = 0; r < size; ++r) {
    ranks.emplace_back([&, r] {
      LocalRank rank(shared, r);
      work(rank);
    });
  }
}

std::vector<Result> SolveOnRanks(int size, const Graph& graph,
                                 const Problem& problem, Options options) {
  std::vector<Result> results(size);
  options.threads = 1;
  OnRanks(size, [&](Cluster& cluster) {
    Options own = options;
    own.cluster = &cluster;
    results[cluster.rank()] = solve(graph, problem, own);
  });
  const auto claims = [](const Result& result) {
    return std::tuple(result.status,
                      result.weight ? result.weight : result.length,
                      result.upper_bound);
  };
  for (const Result& result : results)
    EXPECT_EQ(claims(result), claims(results[0]));
  return results;
}

}  // namespace bix
