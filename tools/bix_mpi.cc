// bix on a cluster. MPI's default error handler ends the whole job on any
// failure, and so does mpirun when a rank dies, so no result is ever printed
// from a part of the ranks.
#include <mpi.h>

#include <algorithm>
#include <chrono>
#include <iostream>
#include <thread>

#include "cli/commands.h"
#include "mpi/mpi_cluster.h"

namespace {

using namespace std::chrono_literals;

int RanksOnThisMachine() {
  MPI_Comm machine = MPI_COMM_NULL;
  MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL,
                      &machine);
  int ranks = 1;
  MPI_Comm_size(machine, &ranks);
  MPI_Comm_free(&machine);
  return ranks;
}

// Ranks that are not bound to cores of their own share those of their machine.
int CoresForEachOf(int ranks) {
  const int share =
      static_cast<int>(std::thread::hardware_concurrency()) / ranks;
  return std::clamp(share, 1, bix::default_threads());
}

// Workers never call MPI, but even to exist they need its consent.
int AdmitThreads(int threads, int thread_level, bool speaks) {
  const bool refused = threads > 1 && thread_level < MPI_THREAD_FUNNELED;
  if (refused && speaks) {
    std::cerr << "bix: warning: this MPI does not allow threads, so each rank "
                 "has one\n";
  } else if (const int cores = bix::default_threads();
             threads > cores && speaks) {
    std::cerr << "bix: warning: rank 0 has " << threads
              << " threads but may use only " << cores
              << (cores == 1 ? " core" : " cores")
              << "; if mpirun bound it, try --bind-to none\n";
  }
  return refused ? 1 : threads;
}

int Run(int argc, char** argv, int thread_level) {
  bix::cli::MpiCluster cluster;
  bool failed = false;
  // Most errors strike every rank. The others give rank 0 time to say it, once.
  const auto on_error = [&] {
    failed = true;
    if (cluster.rank() != 0) std::this_thread::sleep_for(5s);
  };
  const auto admit = [&](int threads) {
    return AdmitThreads(threads, thread_level, cluster.rank() == 0);
  };
  if (cluster.rank() != 0) std::cout.setstate(std::ios::failbit);
  const int ranks_here = RanksOnThisMachine();
  const int exit_code = bix::cli::Main(
      argc, argv,
      {&cluster, CoresForEachOf(ranks_here), on_error, admit, ranks_here});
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
