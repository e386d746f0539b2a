#include "paper_groups.h"

#include <iostream>

namespace bix {
namespace {

// Groups are named "cube-D", "maze-DIAMONDS" or "RxC-PERCENT".
std::vector<KnownInstance> Generated(const PaperGroup& group) {
  const std::string& name = group.name;
  const int number = std::stoi(name.substr(name.find('-') + 1));
  if (name.starts_with("cube"))
    return {{name, name, Graph::cube(number), {Kind::kCoil}}};
  std::vector<KnownInstance> instances;
  for (int seed = 0; seed < 10; ++seed) {
    const Graph graph =
        name.starts_with("maze")
            ? random_maze(13, 13, number, seed)
            : random_grid(name[0] - '0', name[2] - '0', number, seed);
    const Kind kind = group.problem == "path" ? Kind::kPath : Kind::kSnake;
    instances.push_back(
        {name, name, graph, {kind, 0, graph.vertex_count() - 1}});
  }
  return instances;
}

}  // namespace

std::optional<double> PaperGroup::Published(
    const std::string& algorithm) const {
  const bool corrected =
      algorithm == "simultaneous" && published.contains("corrected");
  const auto found = published.find(corrected ? "corrected" : algorithm);
  return found == published.end() ? std::nullopt : std::optional(found->second);
}

std::vector<PaperGroup> PaperGroups() {
  const std::vector<KnownInstance> known = ReadInstances("paper");
  if (known.empty())
    std::cerr
        << "The paper's grids and mazes are absent, so these are generated.\n";
  std::vector<PaperGroup> groups;
  for (const ExpectedRow& row : ReadExpected(BIX_PUBLISHED)) {
    PaperGroup group = {row.at("problem"), row.at("group"), {}, {}};
    for (const KnownInstance& instance : known) {
      if (instance.group == group.name &&
          to_string(instance.problem.kind) == group.problem) {
        group.instances.push_back(instance);
      }
    }
    const bool as_published =
        !group.instances.empty() || group.problem == "coil";
    for (const auto& [column, count] : row) {
      if (as_published && column != "problem" && column != "group" &&
          !count.empty())
        group.published[column] = std::stod(count);
    }
    if (group.instances.empty()) group.instances = Generated(group);
    groups.push_back(std::move(group));
  }
  return groups;
}

}  // namespace bix
