// Pajek's networks (Batagelj and Mrvar): "*Vertices N", rows "NUMBER LABEL X
// Y", and then any of *Edges, *Arcs, *Edgeslist, *Arcslist and *Matrix. An edge
// with no weight has 1. Vertices are named by their labels if those all differ,
// and otherwise count from 1. A project file also has sections that only
// describe the vertices.
#include <algorithm>
#include <span>
#include <utility>

#include "absl/strings/ascii.h"
#include "io/escapes.h"
#include "io/formats/format.h"
#include "io/graph_builder.h"

namespace bix {
namespace {

constexpr std::string_view kSideSections =
    "*partition *vector *cluster *permutation *hierarchy";

std::string SectionName(std::string_view line) {
  return Lower(line.substr(0, line.find_first_of(": \t")));
}

class PajekReader {
 public:
  PajekReader(const Document& document, const ReadOptions& options)
      : document_(document), builder_(document, options) {}

  LoadedGraph Read() {
    builder_.WeightIsOptional();
    LineReader reader(document_, "%#");
    for (Line line; reader.Next(line);) {
      line_ = line.number;
      document_.CheckLength(line.text.size(), line_);
      if (line.text[0] == '*') {
        BeginSection(SectionName(line.text), FirstWords(line.text));
      } else if (!section_.empty()) {
        ReadRow(Split(line.text));
      }
    }
    EndSection();
    if (!declared_) document_.Fail(0, "there is no '*Vertices'");
    if (!has_edge_section_)
      document_.Fail(0,
                     "there is no '*Edges' or '*Arcs', so the file may be cut "
                     "short");
    for (Vertex v = 0; v < builder_.vertex_count() && !labelled_.empty(); ++v) {
      if (!labelled_[v])
        builder_.attributes().OfVertex(v, "label", Cat(v + 1), 0);
    }
    builder_.Relabel({Attributes::kLabel});
    return builder_.Finish();
  }

 private:
  using Fields = std::span<const std::string>;

  // A quote ends a label only before a space, since not all writers escape it.
  std::vector<std::string> Split(std::string_view text) const {
    std::vector<std::string> fields;
    while (!(text = Trim(text)).empty()) {
      const bool quoted = text[0] == '"';
      std::size_t end = std::min(text.find_first_of(" \t"), text.size());
      while (quoted && (end < 2 || text[end - 1] != '"')) {
        if (end == text.size())
          document_.Fail(line_, "a quote is never closed");
        end = std::min(text.find_first_of(" \t", end + 1), text.size());
      }
      fields.push_back(WithoutEntities(quoted ? text.substr(1, end - 2)
                                              : text.substr(0, end)));
      text.remove_prefix(end);
    }
    return fields;
  }

  void BeginSection(const std::string& name,
                    const std::vector<std::string_view>& words) {
    EndSection();
    section_.clear();
    if (IsOneOf(name, kSideSections)) {
      is_aside_ = true;
      const std::string fact =
          Cat(document_.At(line_), ": ", Quote(words[0]), " is not used");
      (name == "*vector" ? builder_.remarks().warnings
                         : builder_.remarks().notes)
          .push_back(fact);
    } else if (name == "*vertices" && is_aside_) {
      is_aside_ = false;
    } else if (IsOneOf(name, "*network *vertices")) {
      if (declared_) document_.Fail(line_, kSecondGraph);
      is_aside_ = false;
      if (name == "*vertices") Declare(words);
    } else if (IsOneOf(name, "*edges *arcs *edgeslist *arcslist *matrix")) {
      if (!declared_)
        document_.Fail(line_, "expected '*Vertices N', not ", Quote(words[0]));
      section_ = name;
      has_edge_section_ = true;
    } else if (declared_) {
      document_.Fail(line_, "the section ", Quote(words[0]),
                     " is not understood, and could be part of the graph");
    }
  }

  void Declare(const std::vector<std::string_view>& words) {
    const auto count = [&](std::size_t i, std::int64_t most) {
      return builder_.Count(i < words.size() ? words[i] : "", most, "vertices",
                            line_);
    };
    builder_.Declare(count(1, kMaxVertices), 1);
    if (words.size() > 2) first_mode_ = count(2, builder_.vertex_count());
    section_ = "*vertices";
    declared_ = true;
  }

  void EndSection() {
    if (section_ == "*matrix")
      builder_.CheckCount(Height() * Width(), std::exchange(entries_, 0),
                          "entries", line_);
  }

  void ReadRow(Fields fields) {
    if (section_ == "*matrix") return ReadEntries(fields);
    const Vertex u = builder_.Numbered(fields[0], line_);
    fields = fields.subspan(1);
    if (section_ == "*vertices") return ReadVertex(u, fields);
    const auto direction = section_.starts_with("*arcs") ? GraphBuilder::kArc
                                                         : GraphBuilder::kEdge;
    if (section_.ends_with("list")) {
      builder_.ListsEdgesTwice();
      for (const std::string& v : fields)
        builder_.Add(u, builder_.Numbered(v, line_), {}, direction, line_);
      return;
    }
    if (fields.empty()) document_.Fail(line_, "an edge needs two vertices");
    const Vertex v = builder_.Numbered(fields[0], line_);
    EdgeValues values;
    const auto take = [&](std::string_view key, std::string_view value) {
      builder_.attributes().OfEdge(key, value, values);
    };
    const bool has_weight =
        fields.size() > 1 &&
        (fields.size() == 2 ? !fields[1].starts_with('[')
                            : IsNumberOfAnyLocale(fields[1]));
    if (has_weight) take("weight", fields[1]);
    ReadParameters(fields.subspan(has_weight ? 2 : 1), take);
    builder_.Add(u, v, values, direction, line_);
  }

  void ReadVertex(Vertex v, Fields fields) {
    if (fields.empty()) return;
    const auto take = [&](std::string_view key, std::string_view value) {
      builder_.attributes().OfVertex(v, key, value, line_);
    };
    labelled_.resize(builder_.vertex_count());
    if (labelled_[v])
      document_.Fail(line_, "vertex ", v + 1, " is listed twice");
    labelled_[v] = true;
    take("label", fields[0]);
    std::size_t next = 1;
    for (const char* axis : {"x", "y", "z"}) {
      if (next < fields.size() && ParseReal(fields[next]))
        take(axis, fields[next++]);
    }
    if (next < fields.size() &&
        IsOneOf(fields[next],
                "ellipse box diamond triangle cross empty house man woman"))
      ++next;
    ReadParameters(fields.subspan(next), take);
  }

  // Keys and values, in turn.
  template <class Take>
  void ReadParameters(Fields fields, Take take) {
    for (const std::string& field : fields) {
      if (field.size() > 1 && field[0] == '[' && absl::ascii_isdigit(field[1]))
        document_.Fail(line_, kChangesWithTime);
    }
    for (; fields.size() >= 2 && !ParseReal(fields[0]);
         fields = fields.subspan(2)) {
      if (!IsOneOf(fields[0], "x_fact y_fact s_size ic bc bw lc c fos lr lphi"))
        take(fields[0], fields[1]);
    }
    if (!fields.empty()) take("last field", fields[0]);
  }

  // Between two modes, the rows are one and the columns the other.
  std::int64_t Height() const {
    return first_mode_.value_or(builder_.vertex_count());
  }
  std::int64_t Width() const {
    return builder_.vertex_count() - first_mode_.value_or(0);
  }

  void ReadEntries(Fields fields) {
    for (const std::string& entry : fields) {
      const std::int64_t place = entries_++;
      if (place >= Height() * Width() ||
          ParseDecimal(entry) == Decimal{.digits = 0})
        continue;
      builder_.AddUnnamed(
          static_cast<Vertex>(place / Width()),
          static_cast<Vertex>(place % Width() + first_mode_.value_or(0)),
          entry == "1" ? "" : std::string_view(entry),
          first_mode_ ? GraphBuilder::kEdge : GraphBuilder::kEntry, line_);
    }
  }

  const Document& document_;
  GraphBuilder builder_;
  std::int64_t line_ = 0;
  // In lower case; empty in a title, and in a section that is not used.
  std::string section_;
  // Whether the next "*Vertices" belongs to such a section.
  bool is_aside_ = false;
  bool declared_ = false;
  bool has_edge_section_ = false;
  // How many vertices a network of two modes has in its first.
  std::optional<std::int64_t> first_mode_;
  std::vector<bool> labelled_;
  // Of the matrix, so far.
  std::int64_t entries_ = 0;
};

Certainty JudgePajek(const Document& document) {
  constexpr int kMostTitleLines = 50;
  LineReader reader(document, "%#");
  Line line;
  for (int i = 0; i < kMostTitleLines && reader.Next(line); ++i) {
    if (line.text[0] != '*') continue;
    const std::string name = SectionName(line.text);
    if (IsOneOf(name, "*vertices *network") || IsOneOf(name, kSideSections))
      return Certainty::kSure;
  }
  return Certainty::kNo;
}

LoadedGraph ReadPajek(const Document& document, const ReadOptions& options) {
  return PajekReader(document, options).Read();
}

}  // namespace

// Edge lists are often named ".net" too, so only the signature tells.
const Format kPajek = {"pajek", "paj", JudgePajek, ReadPajek};

}  // namespace bix
