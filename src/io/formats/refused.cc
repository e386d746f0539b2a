// Formats that bix knows only well enough not to take them for edge lists.

#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "io/decimal.h"
#include "io/formats/format.h"

namespace bix {
namespace {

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

// Tabs follow a letter, which is H for the header, S for a segment and L for a
// link.
Certainty JudgeGfa(const Document& document) {
  bool segments = false;
  LineReader reader(document, "#");
  for (Line line; reader.Next(line);) {
    const auto fields = Words(line.text, "\t", 6);
    if (!IsOneOf(fields[0], "H S L P W J C E F G O U A")) return Certainty::kNo;
    if (line.text.starts_with("H\tVN:Z:") ||
        (fields[0] == "L" && fields.size() > 4 && IsOneOf(fields[2], "+ -") &&
         IsOneOf(fields[4], "+ -")))
      return Certainty::kSure;
    segments |=
        fields[0] == "S" && fields.size() > 2 &&
        fields[2].find_first_not_of("ACGTNacgtn*") == std::string_view::npos;
  }
  return segments ? Certainty::kLikely : Certainty::kNo;
}

// Perhaps in a fence of Markdown, and below a title between two lines "---".
Certainty JudgeMermaid(const Document& document) {
  LineReader reader(document, "%#`");
  Line line;
  if (!reader.Next(line)) return Certainty::kNo;
  if (line.text == "---") {
    while (reader.Next(line) && line.text != "---") {
    }
    reader.Next(line);
  }
  const auto words = Words(line.text, " \t;", 2);
  const auto has = [&](const char* link) {
    return document.text().find(link) != std::string_view::npos;
  };
  return SureIf(
      !words.empty() &&
      IsOneOf(words[0], "graph flowchart stateDiagram stateDiagram-v2") &&
      (words.size() == 1 || IsOneOf(words[1], "TB TD BT LR RL")) &&
      (has("--") || has("-.") || has("==")));
}

Certainty JudgeLeda(const Document& document) {
  Line line;
  return SureIf(LineReader(document, "#").Next(line) &&
                line.text == "LEDA.GRAPH");
}

// "DL", and then "n=5" or the like.
Certainty JudgeUcinet(const Document& document) {
  const std::string start = Lower(Trim(document.text()).substr(0, 80));
  const auto words = Words(start, " \t\n,=", 2);
  return SureIf(words.size() == 2 && words[0] == "dl" &&
                IsOneOf(words[1], "n nr nc nm format") &&
                Lower(document.text()).find("data") != std::string::npos);
}

Certainty JudgeTntp(const Document& document) {
  return SureIf(Trim(document.text()).starts_with('<') &&
                document.text().find("\n<END OF METADATA>") !=
                    std::string_view::npos);
}

// In the order of kRefused.
constexpr std::array kConversions = {
    R"(awk '$1 == "L" { print $2 $3, "->", $4 $5 }' IN, for the links as they are written)",
    R"(awk '/^[0-9]+ [0-9]+ / { gsub(/[|{}]/, ""); print $1, $2, $4 }' IN, and add --directed unless its fourth line is -2)",
    R"(sed -En 's/\[[^]]*\]+|\([^)]*\)+|\{[^}]*\}+|\|[^|]*\|//g; s/---/--/; /--/p' IN, if each line has one plain link)",
    "python3 -c 'import sys, igraph; "
    "igraph.Graph.Read_DL(sys.argv[1]).write_graphml(sys.argv[2])' IN "
    "OUT.graphml, with its format= on a line of its own",
    R"(awk '$1 == "#" { u = $2; next } { print u, $0 }' IN)",
    "awk '{ for (i = 3; i <= NF; i++) print $1, $i }' IN",
    R"(awk '$1 ~ /^[0-9]/ { print $1, "->", $2, $4 }' IN, for the links and their lengths)"};

template <std::size_t kIndex>
LoadedGraph Refuse(const Document& document, const ReadOptions& /*options*/) {
  document.Fail(
      0, "this looks like ", kRefused[kIndex].name,
      ", which bix does not read; convert it with: ", kConversions[kIndex]);
}

}  // namespace

const std::array<Format, 7> kRefused = {
    {{"GFA", "gfa", JudgeGfa, Refuse<0>},
     {"LEDA", "leda lgr gw", JudgeLeda, Refuse<1>},
     {"Mermaid", "mmd mermaid", JudgeMermaid, Refuse<2>},
     {"UCINET", "dl", JudgeUcinet, Refuse<3>},
     {"LGL", "lgl", JudgeLgl, Refuse<4>},
     {"SIF", "sif", JudgeSif, Refuse<5>},
     {"TNTP", "tntp", JudgeTntp, Refuse<6>}}};

}  // namespace bix
