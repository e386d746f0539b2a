// Usage: uncrossed SIDE
// The longest path of a knight that does not cross itself.
#include "uncrossed.h"

#include <iostream>
#include <memory>
#include <string>

int main(int argc, char** argv) {
  const int side = argc > 1 ? std::stoi(argv[1]) : 6;
  const bix::Graph board = bix::Graph::knight(side, side);
  bix::Options options;
  options.extension = [&] { return std::make_unique<Uncrossed>(board, side); };
  const bix::Result result = bix::solve(board, {bix::Kind::kPath}, options);
  std::cout << bix::to_string(result.status) << ", " << *result.length
            << " moves: " << bix::format_path(board, result) << '\n';
}
