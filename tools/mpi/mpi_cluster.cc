#include "mpi/mpi_cluster.h"

#include <mpi.h>

#include <algorithm>
#include <chrono>

#include <span>
#include <thread>

namespace bix::cli {
namespace {

using namespace std::chrono_literals;

// MPI's own waits spin. This does so only for as long as ranks that are all
// working take to arrive, and then sleeps between looks.
template <class Done>
void Await(Done done) {
  const auto start = std::chrono::steady_clock::now();
  while (!done()) {
    const auto waited = std::chrono::steady_clock::now() - start;
    if (waited > 50us)
      std::this_thread::sleep_for(
          std::min<std::chrono::nanoseconds>(waited / 8, 1ms));
  }
}

bool AllComplete(std::span<MPI_Request> requests) {
  int complete = 0;
  MPI_Testall(static_cast<int>(requests.size()), requests.data(), &complete,
              MPI_STATUSES_IGNORE);
  return complete != 0;
}

// Chunks between two ranks arrive in the order in which they were sent.
void ReceiveChunks(int tag, std::vector<std::string>& incoming) {
  MPI_Status status;
  for (int waiting = 0; MPI_Iprobe(MPI_ANY_SOURCE, tag, MPI_COMM_WORLD,
                                   &waiting, &status) == MPI_SUCCESS &&
                        waiting != 0;) {
    int bytes = 0;
    MPI_Get_count(&status, MPI_CHAR, &bytes);
    std::string& message = incoming[status.MPI_SOURCE];
    message.resize(message.size() + bytes);
    MPI_Recv(message.data() + message.size() - bytes, bytes, MPI_CHAR,
             status.MPI_SOURCE, tag, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
  }
}

}  // namespace

MpiCluster::MpiCluster(int chunk_bytes) : chunk_bytes_(chunk_bytes) {
  MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
  MPI_Comm_size(MPI_COMM_WORLD, &size_);
}

// The sparse exchange of Hoefler, Siebert and Lumsdaine (2010), in which no
// rank need know who writes to it. A rank enters a barrier once all its own
// messages have been received, so when the barrier opens, all have been.
std::vector<std::string> MpiCluster::exchange(
    const std::vector<std::string>& outgoing) {
  // A rank can be one exchange ahead of another, but not two.
  tag_ = 1 - tag_;
  std::vector<MPI_Request> sends;
  for (int peer = 0; peer < size_; ++peer) {
    const std::string& message = outgoing[peer];
    for (std::size_t first = 0; first < message.size(); first += chunk_bytes_) {
      const auto bytes = static_cast<int>(
          std::min<std::size_t>(message.size() - first, chunk_bytes_));
      MPI_Issend(message.data() + first, bytes, MPI_CHAR, peer, tag_,
                 MPI_COMM_WORLD, &sends.emplace_back());
    }
  }
  std::vector<std::string> incoming(size_);
  std::vector<MPI_Request> barrier;
  Await([&] {
    ReceiveChunks(tag_, incoming);
    if (barrier.empty() && AllComplete(sends))
      MPI_Ibarrier(MPI_COMM_WORLD, &barrier.emplace_back());
    return !barrier.empty() && AllComplete(barrier);
  });
  return incoming;
}

}  // namespace bix::cli
