// Usage: mpi-exchange BYTES CHUNK_BYTES
// Every rank sends rank 0 a message of about that size, and the others a short
// one. Exits with 0 if all arrive whole.
#include <mpi.h>

#include <string>
#include <vector>

#include "mpi/mpi_cluster.h"

namespace {

std::string Message(int from, int to, std::size_t bytes) {
  std::string message(to == 0 ? bytes + from : from, 0);
  for (std::size_t i = 0; i < message.size(); ++i)
    message[i] = static_cast<char>(i % 251 + from + 7 * to);
  return message;
}

}  // namespace

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  const std::size_t bytes = std::stoull(argv[1]);
  bix::cli::MpiCluster cluster(std::stoi(argv[2]));
  std::vector<std::string> messages(cluster.size());
  for (int to = 0; to < cluster.size(); ++to)
    messages[to] = Message(cluster.rank(), to, bytes);
  messages = cluster.exchange(messages);
  bool whole = true;
  for (int from = 0; from < cluster.size(); ++from)
    whole &= messages[from] == Message(from, cluster.rank(), bytes);
  MPI_Finalize();
  return whole ? 0 : 1;
}
