#include "io/detect.h"

#include <algorithm>
#include <array>

#include "absl/strings/str_join.h"

namespace bix {
namespace {

// Of two that are sure, the first is right. The edge list is last, since it
// takes nearly anything.
constexpr std::array kRefused = {&kGfa,    &kLeda, &kMermaid,
                                 &kUcinet, &kLgl,  &kSif};
constexpr std::array kRead = {&kGraph6,          &kSparse6, &kDigraph6,
                              &kMatrixMarket,    &kGexf,    &kGraphMl,
                              &kNodeLink,        &kDot,     &kGml,
                              &kPajek,           &kHcp,     &kTsp,
                              &kGridMap,         &kDimacs,  &kArrows,
                              &kAdjacencyList,   &kTuples,  &kShowg,
                              &kAdjacencyMatrix, &kMetis,   &kEdgeList};

const std::vector<const Format*>& AllFormats() {
  static const std::vector<const Format*> kAll = [] {
    std::vector<const Format*> all(kRead.begin(), kRead.end());
    all.insert(std::ranges::find(all, &kMatrixMarket), kRefused.begin(),
               kRefused.end());
    return all;
  }();
  return kAll;
}

struct Candidate {
  // Files are often misnamed, so a signature beats the name. But a name beats
  // what is merely possible, so that a damaged file is not read as something
  // else.
  int score() const {
    return (certainty == Certainty::kLikely     ? 5
            : certainty == Certainty::kPossible ? 2
                                                : 0) +
           (named ? 3 : 0);
  }

  const Format* format;
  Certainty certainty;
  bool named;
};

bool IsRefused(const Format& format) {
  return std::ranges::count(kRefused, &format) > 0;
}

std::string Choice(const Format& format) {
  return IsRefused(format) ? Cat("convert it from ", format.name)
                           : Cat("use --format ", format.name);
}

}  // namespace

std::vector<std::string> graph_formats() {
  std::vector<std::string> names;
  names.reserve(kRead.size());
  for (const Format* format : kRead) names.emplace_back(format->name);
  std::ranges::sort(names);
  return names;
}

const Format& FormatNamed(const std::string& name) {
  for (const Format* format : AllFormats()) {
    if (Lower(format->name) == Lower(name) ||
        IsOneOf(Lower(name), format->extensions))
      return *format;
  }
  throw InputError(Cat("there is no format ", Quote(name), "; there are ",
                       absl::StrJoin(graph_formats(), ", ")));
}

std::vector<const Format*> Alternatives(const Document& document,
                                        const Format& format) {
  if (IsRefused(format) || Judge(format, document) == Certainty::kSure)
    return {};
  std::vector<const Format*> others(kRead.begin(), kRead.end());
  std::erase(others, &format);
  return others;
}

const Format& Detect(const Document& document, Remarks& remarks) {
  std::vector<Candidate> candidates;
  std::optional<std::string> extension;
  for (const Format* format : AllFormats()) {
    // To judge an edge list is to read it.
    if (format == &kEdgeList && candidates.empty()) return kEdgeList;
    const Certainty certainty = Judge(*format, document);
    if (certainty == Certainty::kSure) return *format;
    if (!extension) extension = document.extension();
    const Candidate candidate = {format, certainty,
                                 IsOneOf(*extension, format->extensions)};
    if (candidate.score() > 0) candidates.push_back(candidate);
  }
  std::ranges::stable_sort(candidates, std::greater(), &Candidate::score);
  const Candidate& best = candidates[0];
  if (candidates.size() == 1) return *best.format;
  const Candidate& next = candidates[1];
  const std::string doubt =
      Cat("this could be ", best.format->name, " or ", next.format->name, "; ",
          Choice(*best.format), " or ", Choice(*next.format));
  if (next.score() == best.score()) document.Fail(0, doubt);
  if (!best.named && next.certainty != Certainty::kNo) remarks.Warn(doubt);
  return *best.format;
}

}  // namespace bix
