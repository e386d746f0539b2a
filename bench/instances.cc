#include "instances.h"

#include <cstdlib>

#include "io/rows.h"

namespace bix {

std::filesystem::path InstancesFolder() {
  const char* const folder = std::getenv("BIX_INSTANCES");
  return folder != nullptr ? folder : BIX_INSTANCES;
}

std::vector<ExpectedRow> ReadExpected(const std::filesystem::path& path) {
  if (!std::filesystem::exists(path)) return {};
  const Document table(Source::from_file(path));
  RowReader reader(table, {','});
  Row header;
  reader.Next(header);
  std::vector<ExpectedRow> rows;
  for (Row row; reader.Next(row);) {
    row.fields.resize(header.fields.size());
    rows.emplace_back();
    for (std::size_t i = 0; i < row.fields.size(); ++i)
      rows.back()[header.fields[i]] = row.fields[i];
  }
  return rows;
}

Kind KindNamed(std::string_view name) {
  for (const Kind kind : {Kind::kSnake, Kind::kCycle, Kind::kCoil}) {
    if (to_string(kind) == name) return kind;
  }
  return Kind::kPath;
}

std::vector<KnownInstance> ReadInstances(const std::string& subfolder) {
  const std::filesystem::path folder = InstancesFolder() / subfolder;
  std::vector<KnownInstance> instances;
  for (const ExpectedRow& row : ReadExpected(folder / "expected.csv")) {
    KnownInstance known = {row.at("file"),
                           row.at("group"),
                           load_graph(folder / row.at("file")).graph,
                           {KindNamed(row.at("problem"))},
                           std::stoll(row.at("length"))};
    if (!row.at("from").empty())
      known.problem.from = known.graph.at(row.at("from"));
    if (!row.at("to").empty()) known.problem.to = known.graph.at(row.at("to"));
    instances.push_back(std::move(known));
  }
  return instances;
}

}  // namespace bix
