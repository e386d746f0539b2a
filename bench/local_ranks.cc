#include "local_ranks.h"

#include <atomic>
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
    std::atomic<std::int64_t> messages = 0;
    std::atomic<std::int64_t> bytes = 0;
  };

  LocalRank(Shared& shared, int rank) : shared_(shared), rank_(rank) {}
  int rank() const override { return rank_; }
  int size() const override { return static_cast<int>(shared_.mail.size()); }

  std::vector<std::string> exchange(
      const std::vector<std::string>& outgoing) override {
    shared_.mail[rank_] = outgoing;
    for (int to = 0; to < size(); ++to) {
      if (to == rank_ || outgoing[to].empty()) continue;
      ++shared_.messages;
      shared_.bytes += std::ssize(outgoing[to]);
    }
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

Traffic OnRanks(int size, const std::function<void(Cluster&)>& work) {
  LocalRank::Shared shared(size);
  std::vector<std::jthread> ranks;
  ranks.reserve(size);
  for (int r = 0; r < size; ++r) {
    ranks.emplace_back([&, r] {
      LocalRank rank(shared, r);
      work(rank);
    });
  }
  ranks.clear();
  return {shared.messages, shared.bytes};
}

}  // namespace bix
