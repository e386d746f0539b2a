#include "io/detect.h"

#include <algorithm>
#include <array>

#include "absl/strings/str_join.h"

namespace bix {
namespace {

// Of two that are sure, the first is right. The edge list is last, since it
// takes nearly anything.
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
    for (const Format& format : kRefused)
      all.insert(std::ranges::find(all, &kMatrixMarket), &format);
    return all;
  }();
  return kAll;
}

struct Candidate {
  // Files are often misnamed, so a signature beats the name. But a name beats
  // what is merely possible, so that a damaged file is not read as something
  // else.
  int score() const {
    return (certainty == Certainty::kLikely ? 5
            : certainty == Certainty::kNo   ? 0
                                            : 2) +
           (named ? 3 : 0);
  }

  const Format* format;
  Certainty certainty;
  bool named;
};

bool IsRead(const Format& format) {
  return std::ranges::count(kRead, &format) > 0;
}

std::string Choice(const Format& format) {
  return Cat(IsRead(format) ? "use --format " : "convert it from ",
             format.name);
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

const Format& Detect(const Document& document, const ReadOptions& options) {
  std::vector<Candidate> candidates;
  std::optional<std::string> extension;
  for (const Format* format : AllFormats()) {
    // Columns are an edge list's, unless a signature says otherwise.
    const bool has_columns = !options.source_column.empty();
    if (has_columns && format == &kAdjacencyMatrix) continue;
    // To judge an edge list is to read it.
    if (format == &kEdgeList && (has_columns || candidates.empty()))
      return kEdgeList;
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
  if (next.score() == best.score() || (!best.named && IsRead(*best.format) &&
                                       next.certainty >= Certainty::kPossible))
    document.Fail(0, "this could be ", best.format->name, " or ",
                  next.format->name, "; ", Choice(*best.format), " or ",
                  Choice(*next.format));
  return *best.format;
}

}  // namespace bix
