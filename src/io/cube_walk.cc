#include "io/cube_walk.h"

#include <algorithm>
#include <bit>
#include <vector>

#include "base/text.h"

namespace bix {
namespace {

struct Reading {
  Solution solution;
  // The share of the list that reads as a walk; 1 if all of it does.
  double walks = 0;
  // Transitions that are counted from 1 give way to a list of vertices.
  bool from_one = false;
};

// No answer turns straight back, so neither does a walk here.
double WalkingShare(const Solution& solution, std::size_t expected_vertices) {
  const std::vector<Vertex>& path = solution.path;
  std::size_t good = path.empty() ? 0 : 1;
  for (std::size_t i = 1; i < path.size(); ++i) {
    const bool step = std::has_single_bit<unsigned>(path[i - 1] ^ path[i]);
    good += step && (i < 2 || path[i] != path[i - 2]) ? 1 : 0;
  }
  return static_cast<double>(good) / static_cast<double>(expected_vertices);
}

Reading AsVertices(std::span<const std::string> words, int dimension,
                   int base) {
  Solution solution;
  for (const std::string& word : words) {
    const std::int64_t v = ParseInteger(word, base).value_or(-1);
    if (v < 0 || v >= 1 << dimension) {
      solution.fault = Cat("step ", solution.path.size(), ": ", Quote(word),
                           " is not a vertex of the ", dimension, "-cube");
      break;
    }
    solution.path.push_back(static_cast<Vertex>(v));
  }
  const double walks = WalkingShare(solution, words.size());
  return {std::move(solution), walks};
}

Reading AsTransitions(std::span<const std::string> words, int dimension,
                      Vertex origin) {
  std::vector<std::int64_t> flips;
  for (const std::string& word : words)
    flips.push_back(
        ParseInteger(word, word.size() == 1 ? 36 : 10).value_or(-1));
  // Any other list that is counted from 1 reads as a copy of its walk.
  const bool from_one = std::ranges::count(flips, 0) == 0 &&
                        std::ranges::count(flips, dimension) > 0;
  Solution solution;
  solution.path = {origin};
  for (std::size_t step = 0; step < flips.size(); ++step) {
    const std::int64_t i = flips[step] - (from_one ? 1 : 0);
    if (i < 0 || i >= dimension) {
      solution.fault =
          Cat("step ", step + 1, " (from ", solution.path.back(),
              "): ", Quote(words[step]), " is not a dimension of the ",
              dimension, "-cube, which are counted from ", from_one ? 1 : 0);
      break;
    }
    solution.path.push_back(solution.path.back() ^ (1 << i));
  }
  const double walks = WalkingShare(solution, words.size() + 1);
  return {std::move(solution), walks, from_one};
}

std::vector<std::string> Digits(std::span<const std::string> words) {
  std::vector<std::string> digits;
  for (const std::string& word : words) {
    for (const char digit : word) digits.emplace_back(1, digit);
  }
  return digits;
}

// The notations that the look of the words allows.
std::vector<Notation> Candidates(std::span<const std::string> words,
                                 int dimension) {
  const bool binary = std::ranges::all_of(words, [&](const std::string& word) {
    return word.size() == words[0].size() && word.size() > 1 &&
           word.find_first_not_of("01") == std::string::npos;
  });
  if (binary && words.size() > 1)
    return {Notation::kBinary, Notation::kVertices};
  // Packed digits begin with a word that no list of decimal numbers would.
  const std::int64_t first = ParseInteger(words[0]).value_or(-1);
  const bool packed = words[0].size() > 1 && (words[0][0] == '0' || first < 0 ||
                                              first >= 1 << dimension);
  if (packed) return {Notation::kVertices, Notation::kHex};
  return {Notation::kVertices, Notation::kTransitions};
}

}  // namespace

std::optional<Solution> ReadCubeWalk(std::span<const std::string> words,
                                     int dimension, Notation notation,
                                     Vertex origin) {
  std::optional<Reading> best;
  for (const Notation candidate : notation == Notation::kDetect
                                      ? Candidates(words, dimension)
                                      : std::vector{notation}) {
    Reading reading = candidate == Notation::kTransitions
                          ? AsTransitions(words, dimension, origin)
                      : candidate == Notation::kHex
                          ? AsTransitions(Digits(words), dimension, origin)
                          : AsVertices(words, dimension,
                                       candidate == Notation::kBinary ? 2 : 10);
    if (best && best->walks == 1 && reading.walks == 1 && !reading.from_one &&
        best->solution.path != reading.solution.path) {
      return std::nullopt;
    }
    if (!best || reading.walks > best->walks) best = std::move(reading);
  }
  return std::move(best->solution);
}

}  // namespace bix
