#include "instances.h"

#include <cstdlib>

#include "io/rows.h"

namespace bix {

std::filesystem::path InstancesFolder() {
  const char* const folder = std::getenv("BIX_INSTANCES");
  return folder != nullptr ? folder : BIX_INSTANCES;
}

std::vector<KnownInstance> ReadInstances(const std::string& subfolder) {
  enum Column { kFile, kProblem, kGroup, kFrom, kTo, kLength };
  const std::filesystem::path folder = InstancesFolder() / subfolder;
  if (!std::filesystem::exists(folder / "expected.csv")) return {};
  const Document table(Source::from_file(folder / "expected.csv"));
  RowReader reader(table, {','});
  std::vector<KnownInstance> instances;
  for (Row row; reader.Next(row);) {
    const std::vector<std::string>& fields = row.fields;
    if (fields.at(kFile) == "file") continue;
    KnownInstance known = {fields[kFile],
                           fields.at(kGroup),
                           load_graph(folder / fields[kFile]).graph,
                           {},
                           std::stoll(fields.at(kLength))};
    for (const Kind kind : {Kind::kSnake, Kind::kCycle, Kind::kCoil}) {
      if (to_string(kind) == fields[kProblem]) known.problem.kind = kind;
    }
    if (!fields[kFrom].empty())
      known.problem.from = known.graph.at(fields[kFrom]);
    if (!fields[kTo].empty()) known.problem.to = known.graph.at(fields[kTo]);
    instances.push_back(std::move(known));
  }
  return instances;
}

}  // namespace bix
