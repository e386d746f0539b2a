// Other people's instances with known optima, for tests and benchmarks. They
// are not part of the project; docs/benchmarks.md says where they come from.
#ifndef BIX_BENCH_INSTANCES_H_
#define BIX_BENCH_INSTANCES_H_

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "bix/bix.h"

namespace bix {

struct KnownInstance {
  std::string file;
  std::string group;
  Graph graph;
  Problem problem;
  // Negative if it is not known.
  std::int64_t length = -1;
};

// BIX_INSTANCES in the environment, or else the CMake setting of that name.
std::filesystem::path InstancesFolder();

// A table's row, by the names in its header.
using ExpectedRow = std::map<std::string, std::string>;

// None if the file is absent.
std::vector<ExpectedRow> ReadExpected(const std::filesystem::path& path);

Kind KindNamed(std::string_view name);

// The rows of that subfolder's expected.csv; none if it is absent.
std::vector<KnownInstance> ReadInstances(const std::string& subfolder);

}  // namespace bix

#endif  // BIX_BENCH_INSTANCES_H_
