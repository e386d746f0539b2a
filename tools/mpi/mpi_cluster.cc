#include "mpi/mpi_cluster.h"

#include <mpi.h>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <span>
#include <thread>

namespace bix::cli {
namespace {

using namespace std::chrono_literals;

// MPI_Wait spins. This does so only for as long as ranks that are all working
// take to arrive, and then sleeps between looks.
void Await(std::span<MPI_Request> requests) {
  const auto start = std::chrono::steady_clock::now();
  for (int done = 0;
       MPI_Testall(static_cast<int>(requests.size()), requests.data(), &done,
                   MPI_STATUSES_IGNORE) == MPI_SUCCESS &&
       done == 0;) {
    const auto waited = std::chrono::steady_clock::now() - start;
    if (waited > 50us)
      std::this_thread::sleep_for(
          std::min<std::chrono::nanoseconds>(waited / 8, 2ms));
  }
}

}  // namespace

MpiCluster::MpiCluster(int chunk_bytes) : chunk_bytes_(chunk_bytes) {
  MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
  MPI_Comm_size(MPI_COMM_WORLD, &size_);
}

std::vector<std::string> MpiCluster::exchange(
    const std::vector<std::string>& outgoing) {
  std::vector<std::uint64_t> sent_sizes(size_);
  std::ranges::transform(outgoing, sent_sizes.begin(), &std::string::size);
  std::vector<std::uint64_t> sizes(size_);
  std::vector<MPI_Request> requests(1);
  MPI_Ialltoall(sent_sizes.data(), 1, MPI_UINT64_T, sizes.data(), 1,
                MPI_UINT64_T, MPI_COMM_WORLD, requests.data());
  Await(requests);

  // Chunks between two ranks arrive in the order in which they were sent.
  const auto post = [&](auto send_or_receive, auto& message, int peer) {
    for (std::size_t first = 0; first < message.size(); first += chunk_bytes_) {
      const auto bytes = static_cast<int>(
          std::min<std::size_t>(message.size() - first, chunk_bytes_));
      send_or_receive(message.data() + first, bytes, MPI_CHAR, peer, /*tag=*/0,
                      MPI_COMM_WORLD, &requests.emplace_back());
    }
  };
  std::vector<std::string> incoming(size_);
  for (int peer = 0; peer < size_; ++peer) {
    incoming[peer].resize(sizes[peer]);
    post(MPI_Irecv, incoming[peer], peer);
    post(MPI_Isend, outgoing[peer], peer);
  }
  Await(requests);
  return incoming;
}

}  // namespace bix::cli
