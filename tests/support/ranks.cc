#include "support/ranks.h"

#include <barrier>
#include <thread>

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

std::vector<Result> SolveOnRanks(int size, const Graph& graph,
                                 const Problem& problem, Options options) {
  LocalRank::Shared shared(size);
  std::vector<Result> results(size);
  std::vector<std::thread> ranks;
  ranks.reserve(size);
  options.threads = 1;
  for (int r = 0; r < size; ++r) {
    ranks.emplace_back([&, r, options]() mutable {
      LocalRank rank(shared, r);
      options.cluster = &rank;
      results[r] = solve(graph, problem, options);
    });
  }
  for (std::thread& rank : ranks) rank.join();
  return results;
}

}  // namespace bix
