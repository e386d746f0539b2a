// GML (Himsolt, 1997): nested lists of keys and values. As in networkx,
// vertices are named by their labels, if each has one of its own; and otherwise
// by igraph's names, or their ids.

#include <algorithm>
#include <utility>

#include "absl/strings/ascii.h"
#include "io/escapes.h"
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

class GmlReader {
 public:
  GmlReader(const Document& document, const ReadOptions& options)
      : document_(document), builder_(document, options), tokens_(document) {}

  LoadedGraph Read() {
    bool found = false;
    for (std::string_view key, value;
         tokens_.NextPair(key, value, /*outermost=*/true);) {
      key == "graph" && value == "[" && !std::exchange(found, true)
          ? ReadGraph()
          : Skip(key, value);
    }
    if (!found) document_.Fail(0, "expected 'graph [ ... ]'");
    for (const Element& edge : edges_)
      builder_.Add(builder_.AlreadyNamed(edge.source, edge.line),
                   builder_.AlreadyNamed(edge.target, edge.line), edge.values,
                   directed_ ? GraphBuilder::kArc : GraphBuilder::kEdge,
                   edge.line);
    builder_.Relabel({Attributes::kLabel, Attributes::kName});
    return builder_.Finish();
  }

 private:
  // A node or an edge.
  struct Element {
    std::int64_t line;
    std::string_view id = {};
    std::string_view source = {};
    std::string_view target = {};
    EdgeValues values = {};
  };

  void Skip(std::string_view key, std::string_view value) {
    if (value == "[" && IsOneOf(Lower(key), "graph node edge nodes edges"))
      document_.Fail(tokens_.line(),
                     key == "graph" ? std::string(kSecondGraph)
                                    : "the list " + Quote(key) +
                                          " is not understood, and could be "
                                          "part of the graph");
    tokens_.SkipIfList(value);
  }

  void ReadGraph() {
    for (std::string_view key, value; tokens_.NextPair(key, value);) {
      if (key == "directed")
        directed_ = IsOneOf(Lower(WithoutQuotes(value)), "1 true");
      if (value == "[" && key == "edge") {
        edges_.push_back(ReadElement(/*is_edge=*/true));
      } else if (value == "[" && key == "node") {
        const Element node = ReadElement(/*is_edge=*/false);
        builder_.NewlyNamed(node.id, node.line);
      } else {
        Skip(key, value);
      }
    }
  }

  // The keys of an inner list are joined to its own, as in "graphics.x".
  Element ReadElement(bool is_edge) {
    Element element = {tokens_.line()};
    const auto take = [&](std::string_view key, std::string_view value) {
      if (value == "[") return Skip(key, value);
      value = WithoutQuotes(value);
      if (key == "id") element.id = value;
      if (key == "source") element.source = value;
      if (key == "target") element.target = value;
      is_edge ? builder_.attributes().OfEdge(key, value, element.values)
              : builder_.attributes().OfVertex(builder_.vertex_count(), key,
                                               WithoutEntities(value),
                                               tokens_.line());
    };
    for (std::string_view key, value; tokens_.NextPair(key, value);) {
      if (value != "[" || key == "graph") {
        take(key, value);
        continue;
      }
      for (std::string_view inner; tokens_.NextPair(inner, value);)
        take(Cat(key, ".", inner), value);
    }
    return element;
  }

  const Document& document_;
  GraphBuilder builder_;
  GmlTokens tokens_;
  // They may come before their nodes.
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
    if (value != "[") continue;
    if (key != "graph") break;
    // This throws for a row such as "graph [x]".
    tokens.NextPair(key, value);
    return Certainty::kSure;
  }
  return Certainty::kNo;
}

LoadedGraph ReadGml(const Document& document, const ReadOptions& options) {
  return GmlReader(document, options).Read();
}

}  // namespace

const Format kGml = {"gml", "gml", JudgeGml, ReadGml};

}  // namespace bix
