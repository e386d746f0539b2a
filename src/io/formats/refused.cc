// Formats that bix knows only well enough not to take them for edge lists.

#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "io/decimal.h"
#include "io/formats/format.h"

namespace bix {
namespace {

[[noreturn]] void Refuse(const Document& document, std::string_view name,
                         std::string_view conversion) {
  document.Fail(0, "this looks like ", name,
                ", which bix does not read; convert it with: ", conversion);
}

// "# a" begins the list of a's neighbours, each perhaps with a weight.
Certainty JudgeLgl(const Document& document) {
  absl::flat_hash_set<std::string_view> heads;
  absl::flat_hash_set<std::string_view> neighbors;
  std::string_view head;
  bool bare = false;
  LineReader reader(document);
  for (Line line; reader.Next(line);) {
    const auto words = FirstWords(line.text);
    if (words.size() == 2 && words[0] == "#") {
      head = words[1];
      if (!heads.insert(head).second) return Certainty::kNo;
    } else if (head.empty() || words[0] == head || words.size() > 2 ||
               (words.size() == 2 && !ParseDecimal(words[1])) ||
               words[0].find_first_of(",;|") != std::string_view::npos) {
      return Certainty::kNo;
    } else {
      neighbors.insert(words[0]);
      bare |= words.size() == 1;
    }
  }
  const bool linked = std::ranges::any_of(
      heads, [&](std::string_view name) { return neighbors.contains(name); });
  return linked ? Certainty::kLikely
         : bare ? Certainty::kPossible
                : Certainty::kNo;
}

// "a pp b": the second word is a kind of interaction.
Certainty JudgeSif(const Document& document) {
  bool any = false;
  LineReader reader(document, "#");
  for (Line line; reader.Next(line);) {
    const auto words = FirstWords(line.text);
    if (words.size() == 1 && any) continue;
    if (words.size() < 3 ||
        !IsOneOf(words[1], "pp pd pr rc cr gl pm mp interacts interacts_with"))
      return Certainty::kNo;
    any = true;
  }
  return any ? Certainty::kLikely : Certainty::kNo;
}

LoadedGraph RefuseLgl(const Document& document,
                      const ReadOptions& /*options*/) {
  Refuse(document, "LGL",
         R"(awk '$1 == "#" { u = $2; next } { print u, $0 }' IN)");
}
LoadedGraph RefuseSif(const Document& document,
                      const ReadOptions& /*options*/) {
  Refuse(document, "Cytoscape's SIF",
         "awk '{ for (i = 3; i <= NF; i++) print $1, $i }' IN");
}

}  // namespace

const Format kLgl = {"LGL", "lgl", JudgeLgl, RefuseLgl};
const Format kSif = {"SIF", "sif", JudgeSif, RefuseSif};

}  // namespace bix
