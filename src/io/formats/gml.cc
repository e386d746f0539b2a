// GML (Himsolt, 1997): nested lists of keys and values. As in networkx,
// vertices are named by their labels, if each has one of its own; and otherwise
// by their ids.

#include <algorithm>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "io/formats/format.h"
#include "io/graph_builder.h"

namespace bix {
namespace {

// Words, strings with their quotes, and brackets.
class GmlTokens {
 public:
  explicit GmlTokens(const Document& document)
      : document_(document), rest_(document.text()) {}

  std::int64_t line() const { return line_; }

  // Empty at the end.
  std::string_view Next() {
    while (!rest_.empty() && (absl::ascii_isspace(rest_[0]) || rest_[0] == '#'))
      Take(rest_[0] == '#' ? rest_.find('\n') : 1);
    if (rest_.starts_with('[') || rest_.starts_with(']')) return Take(1);
    if (!rest_.starts_with('"')) return Take(rest_.find_first_of(" \t\n[]\""));
    const std::size_t close = rest_.find('"', 1);
    if (close == std::string_view::npos)
      document_.Fail(line_, "a quote is never closed");
    return Take(close + 1);
  }

  // The next key and value of a list, or false at its end. A value that is a
  // list is "[", and must then be read or skipped.
  bool NextPair(std::string_view& key, std::string_view& value,
                bool outermost = false) {
    key = Next();
    if (key == (outermost ? "" : "]")) return false;
    value = Next();
    if (value.empty())
      document_.Fail(line_, "the file ends before its last ']'");
    if (!absl::ascii_isalpha(key[0]) && key[0] != '_')
      document_.Fail(line_, "expected a key, not ", Quote(key));
    if (value == "]") document_.Fail(line_, Quote(key), " has no value");
    return true;
  }

  void SkipIfList(std::string_view value) {
    for (std::int64_t depth = value == "[" ? 1 : 0; depth > 0;) {
      const std::string_view token = Next();
      if (token.empty())
        document_.Fail(line_, "the file ends before its last ']'");
      depth += token == "[" ? 1 : token == "]" ? -1 : 0;
    }
  }

 private:
  std::string_view Take(std::size_t size) {
    const std::string_view token = rest_.substr(0, size);
    rest_.remove_prefix(token.size());
    line_ += std::ranges::count(token, '\n');
    return token;
  }

  const Document& document_;
  std::string_view rest_;
  std::int64_t line_ = 1;
};

std::string_view WithoutQuotes(std::string_view value) {
  return value.starts_with('"') ? value.substr(1, value.size() - 2) : value;
}

std::optional<char32_t> Entity(std::string_view name) {
  for (const auto& [known, c] : {std::pair("amp", U'&'),
                                 {"quot", U'"'},
                                 {"lt", U'<'},
                                 {"gt", U'>'},
                                 {"apos", U'\''}}) {
    if (name == known) return c;
  }
  if (!name.starts_with('#')) return std::nullopt;
  const std::int64_t code =
      (name.starts_with("#x") ? ParseInteger(name.substr(2), 16)
                              : ParseInteger(name.substr(1)))
          .value_or(0);
  return code > 0 && code <= 0x10FFFF
             ? std::optional(static_cast<char32_t>(code))
             : std::nullopt;
}

std::string WithoutEntities(std::string_view text) {
  constexpr std::size_t kLongest = 12;
  std::string plain;
  while (!text.empty()) {
    const std::size_t end = text[0] == '&' ? text.substr(0, kLongest).find(';')
                                           : std::string_view::npos;
    const auto code = end == std::string_view::npos
                          ? std::nullopt
                          : Entity(text.substr(1, end - 1));
    plain += code ? Utf8(*code) : std::string(1, text[0]);
    text.remove_prefix(code ? end + 1 : 1);
  }
  return plain;
}

class GmlReader {
 public:
  GmlReader(const Document& document, const ReadOptions& options)
      : document_(document), builder_(document, options), tokens_(document) {}

  LoadedGraph Read() {
    int graphs = 0;
    for (std::string_view key, value;
         tokens_.NextPair(key, value, /*outermost=*/true);) {
      const bool is_graph = key == "graph" && value == "[";
      is_graph ? ReadGraph() : tokens_.SkipIfList(value);
      graphs += is_graph ? 1 : 0;
    }
    if (graphs != 1) document_.Fail(0, "expected one 'graph [ ... ]'");

    absl::flat_hash_set<std::string_view> labels;
    const bool labelled = std::ranges::all_of(nodes_, [&](const Element& node) {
      return !node.label.empty() && labels.insert(node.label).second;
    });
    absl::flat_hash_map<std::string_view, Vertex> by_id;
    for (const Element& node : nodes_) {
      if (node.id.empty() ||
          !by_id.emplace(node.id, builder_.vertex_count()).second)
        document_.Fail(node.line, "a node needs an id of its own");
      builder_.NewlyNamed(WithoutEntities(labelled ? node.label : node.id),
                          node.line);
    }
    for (const Element& edge : edges_) {
      const auto end = [&](std::string_view id) {
        const auto found = by_id.find(id);
        if (found == by_id.end())
          document_.Fail(edge.line, "an edge ends at ", Quote(id),
                         ", which is no node's id");
        return found->second;
      };
      builder_.Add(end(edge.source), end(edge.target), edge.values,
                   directed_ ? GraphBuilder::kArc : GraphBuilder::kEdge,
                   edge.line);
    }
    return builder_.Finish();
  }

 private:
  // A node or an edge.
  struct Element {
    std::int64_t line;
    std::string_view id = {};
    std::string_view label = {};
    std::string_view source = {};
    std::string_view target = {};
    EdgeValues values = {};
  };

  void ReadGraph() {
    for (std::string_view key, value; tokens_.NextPair(key, value);) {
      if (key == "directed") directed_ = value == "1";
      if (value == "[" && (key == "node" || key == "edge")) {
        (key == "node" ? nodes_ : edges_).push_back(ReadElement(key == "edge"));
      } else {
        tokens_.SkipIfList(value);
      }
    }
  }

  Element ReadElement(bool is_edge) {
    Element element = {tokens_.line()};
    for (std::string_view key, value; tokens_.NextPair(key, value);) {
      tokens_.SkipIfList(value);
      value = WithoutQuotes(value);
      if (key == "id") element.id = value;
      if (key == "label") element.label = value;
      if (key == "source") element.source = value;
      if (key == "target") element.target = value;
      if (is_edge) {
        builder_.attributes().OfEdge(key, value, element.values);
      } else {
        builder_.attributes().OfVertex(static_cast<Vertex>(nodes_.size()), key,
                                       value, tokens_.line());
      }
    }
    return element;
  }

  const Document& document_;
  GraphBuilder builder_;
  GmlTokens tokens_;
  std::vector<Element> nodes_;
  std::vector<Element> edges_;
  bool directed_ = false;
};

// "Creator" and "Version" may come first.
Certainty JudgeGml(const Document& document) {
  constexpr int kMostPairsBefore = 5;
  GmlTokens tokens(document);
  std::string_view key;
  std::string_view value;
  for (int i = 0;
       i <= kMostPairsBefore && tokens.NextPair(key, value, /*outermost=*/true);
       ++i) {
    if (value == "[") return SureIf(key == "graph");
  }
  return Certainty::kNo;
}

LoadedGraph ReadGml(const Document& document, const ReadOptions& options) {
  return GmlReader(document, options).Read();
}

}  // namespace

const Format kGml = {"gml", "gml", JudgeGml, ReadGml};

}  // namespace bix
