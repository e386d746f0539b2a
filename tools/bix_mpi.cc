// bix on a cluster. MPI's default error handler ends the whole job on any
// failure, and so does mpirun when a rank dies, so no result is ever printed
// from a part of the ranks.
#include <mpi.h>

#include <chrono>
#include <iostream>
#include <thread>

#include "cli/commands.h"
#include "cli/report.h"
#include "mpi/mpi_cluster.h"

namespace {

using namespace std::chrono_literals;

// Workers never call MPI, but even to exist they need its consent.
int AdmitThreads(int asked, const bix::MachineShare& share, int thread_level,
                 bool speaks) {
  const auto warn = [speaks](const std::string& warning) {
    if (speaks && !warning.empty()) bix::cli::Warn(warning);
  };
  const int threads = asked > 0 ? asked : share.threads;
  if (threads > 1 && thread_level < MPI_THREAD_FUNNELED) {
    warn("this MPI does not allow threads, so each rank has one");
    return 1;
  }
  if (asked == 0) warn(share.warning);
  if (threads > share.threads) {
    warn("rank 0 has " + std::to_string(threads) +
         " threads, but its share of the cores is " +
         std::to_string(share.threads) +
         "; if mpirun bound it, try --bind-to none");
  }
  return threads;
}

int Run(int argc, char** argv, int thread_level) {
  bix::cli::MpiCluster cluster;
  bool failed = false;
  // Most errors strike every rank. The others give rank 0 time to say it, once.
  const auto on_error = [&] {
    failed = true;
    if (cluster.rank() != 0) std::this_thread::sleep_for(5s);
  };
  const bix::MachineShare share = bix::share_of_machine(cluster);
  const auto admit = [&](int asked) {
    return AdmitThreads(asked, share, thread_level, cluster.rank() == 0);
  };
  if (cluster.rank() != 0) std::cout.setstate(std::ios::failbit);
  const int exit_code = bix::cli::Main(
      argc, argv, {&cluster, share.threads, on_error, admit, share.ranks});
  if (failed) MPI_Abort(MPI_COMM_WORLD, exit_code);
  // No rank may exit with an interrupt's code before rank 0 has saved.
  cluster.exchange(std::vector<std::string>(cluster.size()));
  return exit_code;
}

}  // namespace

int main(int argc, char** argv) {
  int provided = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &provided);
  int exit_code = 1;
  try {
    exit_code = Run(argc, argv, provided);
  } catch (const std::exception& error) {
    std::cerr << "bix: " << error.what() << '\n';
    MPI_Abort(MPI_COMM_WORLD, exit_code);
  }
  MPI_Finalize();
  return exit_code;
}
