// The longest path through a grid that has each of its random colours at most
// once. It checks the extension on a small grid first.
#include "rainbow.h"

#include <iostream>
#include <memory>
#include <random>

namespace {

bix::Options WithRandomColours(const bix::Graph& graph) {
  std::mt19937 random(1);
  std::vector<int> colours(graph.vertex_count());
  for (int& colour : colours)
    colour = static_cast<int>(random() % (colours.size() * 2 / 3));
  return {
      .extension = [colours] { return std::make_unique<Rainbow>(colours); }};
}

}  // namespace

int main() {
  const bix::Graph small = bix::Graph::grid(4, 4);
  const bix::ExtensionCheck check =
      bix::check_extension(small, {bix::Kind::kPath}, WithRandomColours(small));
  if (!check.passed) {
    std::cerr << "the check has not passed: " << check.fault << '\n';
    return 1;
  }
  const bix::Graph grid = bix::Graph::grid(7, 7);
  const bix::Result result =
      bix::solve(grid, {bix::Kind::kPath}, WithRandomColours(grid));
  std::cout << bix::to_string(result.status) << ", " << result.path.size()
            << " colours: " << bix::format_path(grid, result) << '\n';
}
