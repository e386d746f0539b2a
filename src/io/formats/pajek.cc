// Pajek's networks (Batagelj and Mrvar): "*Vertices N", rows "NUMBER LABEL X
// Y", and then any of *Edges, *Arcs, *Edgeslist, *Arcslist and *Matrix. An edge
// with no weight has 1. Vertices are named by their labels if those all differ,
// and otherwise count from 1.
#include <algorithm>
#include <span>
#include <utility>

#include "io/escapes.h"
#include "io/formats/format.h"
#include "io/graph_builder.h"

namespace bix {
namespace {

class PajekReader {
 public:
  PajekReader(const Document& document, const ReadOptions& options)
      : document_(document), builder_(document, options) {}

  LoadedGraph Read() {
    LineReader reader(document_, "%#");
    for (Line line; reader.Next(line);) {
      line_ = line.number;
      if (line.text[0] != '*') {
        document_.CheckLength(line.text.size(), line_);
        ReadRow(Split(line.text));
      } else if (!BeginSection(FirstWords(line.text))) {
        builder_.PassOver(line_, Quote(line.text) + " and all that follows");
        break;
      }
    }
    EndSection();
    if (section_.empty()) document_.Fail(0, "there is no '*Vertices'");
    for (Vertex v = 0; v < builder_.vertex_count() && !labelled_.empty(); ++v) {
      if (!labelled_[v])
        builder_.attributes().OfVertex(v, "label", Cat(v + 1), 0);
    }
    builder_.WeightIsOptional();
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

  // Returns false for one that is no part of the first network.
  bool BeginSection(const std::vector<std::string_view>& words) {
    const std::string name = Lower(words[0].substr(0, words[0].find(':')));
    if (section_.empty() && name == "*vertices") {
      const auto count = [&](std::size_t i, std::int64_t most) {
        return builder_.Count(i < words.size() ? words[i] : "", most,
                              "vertices", line_);
      };
      builder_.Declare(count(1, kMaxVertices), 1);
      if (words.size() > 2) first_mode_ = count(2, builder_.vertex_count());
    } else if (section_.empty()) {
      if (name != "*network")
        document_.Fail(line_, "expected '*Vertices N', not ", Quote(words[0]));
      return true;
    } else if (!IsOneOf(name, "*edges *arcs *edgeslist *arcslist *matrix")) {
      return false;
    }
    EndSection();
    section_ = name;
    return true;
  }

  void EndSection() {
    if (section_ == "*matrix")
      builder_.CheckCount(Height() * Width(), std::exchange(entries_, 0),
                          "entries", line_);
  }

  void ReadRow(Fields fields) {
    if (section_.empty())
      document_.Fail(line_, "expected '*Vertices N', not ", Quote(fields[0]));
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
    for (; fields.size() >= 2 && !ParseReal(fields[0]);
         fields = fields.subspan(2)) {
      if (!IsOneOf(fields[0], "x_fact y_fact s_size ic bc bw lc c fos lr lphi"))
        take(fields[0], fields[1]);
    }
    if (!fields.empty())
      builder_.PassOver(line_, "a field at the end of a row");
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
      builder_.Add(
          static_cast<Vertex>(place / Width()),
          static_cast<Vertex>(place % Width() + first_mode_.value_or(0)),
          {entry == "1" ? "" : std::string_view(entry)},
          first_mode_ ? GraphBuilder::kEdge : GraphBuilder::kEntry, line_);
    }
  }

  const Document& document_;
  GraphBuilder builder_;
  std::int64_t line_ = 0;
  // In lower case.
  std::string section_;
  // How many vertices a network of two modes has in its first.
  std::optional<std::int64_t> first_mode_;
  std::vector<bool> labelled_;
  // Of the matrix, so far.
  std::int64_t entries_ = 0;
};

Certainty JudgePajek(const Document& document) {
  Line line;
  return SureIf(LineReader(document, "%#").Next(line) &&
                IsOneOf(Lower(FirstWords(line.text)[0]), "*vertices *network"));
}

LoadedGraph ReadPajek(const Document& document, const ReadOptions& options) {
  return PajekReader(document, options).Read();
}

}  // namespace

// Edge lists are often named ".net" too, so only the signature tells.
const Format kPajek = {"pajek", "paj", JudgePajek, ReadPajek};

}  // namespace bix
