// TSPLIB's problems. A TSP or ATSP is a complete graph, with distances in a
// matrix or from coordinates, unless it lists its edges, as an HCP does.
// An OP is OPLib's orienteering problem: its distances are costs, and its
// vertices have scores. Vertices count from 1.
#include <utility>

#include "absl/strings/ascii.h"
#include "io/formats/format.h"
#include "io/graph_builder.h"
#include "io/tsplib_distances.h"
#include "io/tsplib_file.h"

namespace bix {
namespace {

class TsplibReader {
 public:
  TsplibReader(const Document& document, const ReadOptions& options)
      : document_(document),
        file_(document),
        options_(WithOrienteering(options, file_["type"] == "op")),
        builder_(document, options_) {}

  LoadedGraph Read() {
    const std::string type = file_["type"];
    if (!type.empty() && !IsOneOf(type, "tsp atsp hcp op"))
      document_.Fail(
          file_.LineOf("type"),
          type == "tour"
              ? "this is a tour, for bix verify, and no graph"
              : "of TSPLIB's types, TSP, ATSP, HCP and OP are read, and not " +
                    Quote(type));
    directed_ = type == "atsp";
    count_ = builder_.Count(file_["dimension"], kMaxVertices, "vertices",
                            file_.LineOf("dimension"));
    builder_.Declare(count_, 1);
    const std::string measure = file_["edge_weight_type"];
    distance_ = DistanceNamed(measure);
    if (auto section = file_.Take("node_coord"))
      points_ = ReadPoints(
          *section,
          measure.ends_with("3d") || file_["node_coord_type"] == "threed_coords"
              ? 3
              : 2);
    if (auto section = file_.Take("display_data")) ReadPoints(*section, 2);
    if (distance_ != nullptr && points_.empty())
      document_.Fail(0, "there is no NODE_COORD_SECTION");

    if (auto section = file_.Take("edge_data")) {
      ReadEdges(*section);
    } else if (type == "hcp") {
      document_.Fail(0, "there is no EDGE_DATA_SECTION");
    } else {
      builder_.Count(Cat(count_ * (count_ - 1) / (directed_ ? 1 : 2)),
                     kMaxEdges, "edges", file_.LineOf("dimension"));
      distance_ != nullptr ? JoinAll() : ReadMatrix();
    }
    if (type == "op") return FinishOrienteering();
    if (file_.LineOf("cost_limit") > 0)
      document_.Fail(file_.LineOf("cost_limit"), "a COST_LIMIT needs TYPE: OP");
    file_.RefuseRest();
    return builder_.Finish();
  }

 private:
  using Section = TsplibFile::Section;

  static ReadOptions WithOrienteering(ReadOptions options, bool is_op) {
    if (is_op && options.cost.empty()) options.cost = "weight";
    if (is_op && options.vertex_weight.empty() && !options.unweighted)
      options.vertex_weight = "score";
    return options;
  }

  Section Needed(const std::string& name) {
    const std::optional<Section> section = file_.Take(name);
    if (!section)
      document_.Fail(0, "there is no ", absl::AsciiStrToUpper(name),
                     "_SECTION");
    return *section;
  }

  LoadedGraph FinishOrienteering() {
    Section scores = Needed("node_score");
    ForEachVertex(scores, 1, [&](Vertex v, int, std::string_view score) {
      builder_.attributes().OfVertex(v, "score", score, scores.line());
    });
    Section depots = Needed("depot");
    const std::string_view first = depots.Next();
    const Vertex depot = builder_.Numbered(first, depots.line());
    if (depots.Next() != "-1")
      document_.Fail(depots.line(), "expected one depot, and then -1");
    file_.RefuseRest();
    LoadedGraph loaded = builder_.Finish();
    loaded.depot = depot;
    loaded.budget = parse_budget(loaded.graph, file_["cost_limit"]);
    if (!loaded.budget)
      document_.Fail(file_.LineOf("cost_limit"),
                     "expected a COST_LIMIT of 0 or more");
    loaded.notes.push_back(
        Cat("the depot is ", first, ", and the budget ", file_["cost_limit"]));
    return loaded;
  }

  // Each has one row, of its number and so many more.
  template <class Visit>
  void ForEachVertex(Section& section, int numbers, Visit visit) {
    std::vector<bool> listed(count_);
    std::int64_t found = 0;
    for (std::string_view word; !(word = section.Next()).empty(); ++found) {
      const std::int64_t line = section.line();
      const Vertex v = builder_.Numbered(word, line);
      if (listed[v]) document_.Fail(line, "vertex ", word, " is listed twice");
      listed[v] = true;
      for (int i = 0; i < numbers; ++i) {
        word = section.Next();
        if (!ParseReal(word) || section.line() != line)
          document_.Fail(line, "expected a vertex and ", numbers,
                         numbers == 1 ? " number" : " numbers");
        visit(v, i, word);
      }
    }
    builder_.CheckCount(count_, found, "vertices", file_.LineOf("dimension"));
  }

  std::vector<Coordinates> ReadPoints(Section& section, int axes) {
    std::vector<Coordinates> points(count_);
    const bool latitude_first =
        file_["edge_weight_type"] == "geo" && points_.empty();
    ForEachVertex(section, axes,
                  [&](Vertex v, int axis, std::string_view word) {
                    points[v][axis] = *ParseReal(word);
                    if (axis < 2)
                      builder_.attributes().OfVertex(
                          v, (axis == 0) == latitude_first ? "y" : "x", word,
                          section.line());
                  });
    return points;
  }

  void Join(Vertex u, Vertex v, std::int64_t line) {
    std::string weight;
    if (distance_ != nullptr) {
      const double distance = distance_(points_[u], points_[v]);
      if (!(distance < static_cast<double>(kMaxTotalWeight)))
        document_.Fail(0, "vertices ", u + 1, " and ", v + 1,
                       " are too far apart");
      weight = Cat(static_cast<Weight>(distance));
    }
    builder_.AddUnnamed(u, v, weight,
                        line == 0   ? GraphBuilder::kSymmetric
                        : directed_ ? GraphBuilder::kArc
                                    : GraphBuilder::kEdge,
                        line);
  }

  void JoinAll() {
    for (Vertex u = 0; u < count_; ++u) {
      for (Vertex v = u + 1; v < count_; ++v) Join(u, v, 0);
    }
  }

  // Pairs, or lists that each end with -1. Another -1 ends them all.
  void ReadEdges(Section& section) {
    const bool lists = file_["edge_data_format"] == "adj_list";
    if (lists) builder_.ListsEdgesTwice();
    constexpr Vertex kNoEnd = -1;
    Vertex from = kNoEnd;
    std::string_view word;
    while (!(word = section.Next()).empty() && word != "EOF" &&
           (word != "-1" || (from != kNoEnd && lists))) {
      if (word == "-1") {
        from = kNoEnd;
      } else if (from == kNoEnd) {
        from = builder_.Numbered(word, section.line());
      } else {
        Join(from, builder_.Numbered(word, section.line()), section.line());
        if (!lists) from = kNoEnd;
      }
    }
    if (word.empty() && !file_.ends_with_eof())
      document_.Fail(
          0, "the edges do not end with -1, so the file may be cut short");
    if (from != kNoEnd && !lists)
      document_.Fail(section.line(), "the last edge has only one end");
    while ((word = section.Next()) == "-1" || word == "EOF") {
    }
    if (!word.empty())
      document_.Fail(section.line(), "numbers follow the end of the edges");
  }

  // A triangle by columns is the opposite one by rows. The diagonal is no
  // loops, and 0 is a distance.
  void ReadMatrix() {
    const std::string measure = file_["edge_weight_type"];
    const std::string layout = file_["edge_weight_format"];
    auto section = file_.Take("edge_weight");
    if (!section ||
        !IsOneOf(layout,
                 "full_matrix upper_row lower_row upper_col lower_col "
                 "upper_diag_row lower_diag_row upper_diag_col lower_diag_col"))
      document_.Fail(
          0,
          "expected an EDGE_WEIGHT_FORMAT with its EDGE_WEIGHT_SECTION, or an "
          "EDGE_WEIGHT_TYPE that bix knows",
          measure.empty() || measure == "explicit" ? ""
                                                   : ", not " + Quote(measure));
    const bool full = layout == "full_matrix";
    const bool upper = layout.starts_with("upper") == layout.ends_with("row");
    const int diagonal = layout.find("diag") != std::string::npos ? 1 : 0;
    for (Vertex u = 0; u < count_; ++u) {
      for (Vertex v = full || !upper ? 0 : u + 1 - diagonal;
           v < (full || upper ? count_ : u + diagonal); ++v) {
        const std::string_view weight = section->Next();
        if (weight.empty())
          document_.Fail(section->line(), "the matrix ends too soon for ",
                         count_, " vertices");
        if (u != v)
          builder_.AddUnnamed(u, v, weight,
                              !full       ? GraphBuilder::kSymmetric
                              : directed_ ? GraphBuilder::kArc
                                          : GraphBuilder::kEntry,
                              section->line());
      }
    }
    if (!section->Next().empty())
      document_.Fail(section->line(), "the matrix is too long for ", count_,
                     " vertices");
  }

  const Document& document_;
  TsplibFile file_;
  const ReadOptions options_;
  GraphBuilder builder_;
  std::int64_t count_ = 0;
  bool directed_ = false;
  Distance distance_ = nullptr;
  std::vector<Coordinates> points_;
};

template <bool kHasDistances>
Certainty JudgeTsplib(const Document& document) {
  if (!TsplibFile::Fits(document)) return Certainty::kNo;
  return SureIf(kHasDistances ||
                Lower(document.text()).find("edge_weight_type") ==
                    std::string::npos);
}

LoadedGraph ReadTsplib(const Document& document, const ReadOptions& options) {
  return TsplibReader(document, options).Read();
}

}  // namespace

const Format kHcp = {"hcp", "hcp", JudgeTsplib<false>, ReadTsplib};
const Format kTsp = {"tsp", "tsp atsp oplib", JudgeTsplib<true>, ReadTsplib};

}  // namespace bix
