#include <algorithm>
#include <utility>

#include "bix/read.h"
#include "io/cube_walk.h"
#include "io/decimal.h"
#include "io/json_events.h"
#include "io/rows.h"
#include "io/tsplib_file.h"

#include <nlohmann/json.hpp>

namespace bix {
namespace {

constexpr std::string_view kSeparators = " \t\n,;[](){}\"'";

// What a file gives of one solution: any of these.
struct Fields {
  std::vector<std::string> vertices;
  std::vector<std::string> transitions;
  std::string length;
  std::string dimension;
  std::int64_t line = 0;
  std::vector<std::string> edges;
  std::string packed;
  Claims claims;
};

// The claim that a key, a column or a printed line makes, or null.
std::string* ClaimNamed(std::string_view name, Claims& claims) {
  return name == "problem"       ? &claims.problem
         : name == "status"      ? &claims.status
         : name == "weight"      ? &claims.weight
         : name == "cost"        ? &claims.cost
         : name == "upper_bound" ? &claims.upper_bound
                                 : nullptr;
}

// As bix would write it, so that 10.0 is 10.
void Respell(std::string& number, int decimals) {
  const std::optional<Decimal> exact = ParseDecimal(number);
  if (!exact || exact->negative || -exact->exponent > decimals) return;
  if (const std::optional<Weight> units = Scaled(*exact, decimals))
    number = FormatDecimal(*units, decimals);
}

std::vector<std::string> Split(std::string_view text,
                               std::string_view separators = kSeparators) {
  const auto words = Words(text, separators);
  return {words.begin(), words.end()};
}

// Words, of which some are in quotes: as in JSON, or failing that as they
// stand.
std::vector<std::string> SplitQuoted(std::string_view text,
                                     std::string_view separators) {
  std::vector<std::string> words;
  for (std::size_t start = 0; (start = text.find_first_not_of(separators)) !=
                              std::string_view::npos;) {
    text.remove_prefix(start);
    std::size_t end = 1;
    while (text[0] == '"' && end < text.size() && text[end] != '"')
      end += text[end] == '\\' ? 2 : 1;
    const bool quoted = text[0] == '"' && end < text.size();
    const std::string_view word =
        text.substr(0, quoted ? end + 1 : text.find_first_of(separators));
    const auto json = quoted ? nlohmann::json::parse(word, nullptr,
                                                     /*allow_exceptions=*/false)
                             : nlohmann::json();
    words.push_back(json.is_string()
                        ? json.get<std::string>()
                        : std::string(quoted ? word.substr(1, end - 1) : word));
    text.remove_prefix(word.size());
  }
  return words;
}

class Reader {
 public:
  Reader(const Source& source, const Graph& graph, Notation notation,
         Vertex origin)
      : document_(source),
        graph_(graph),
        notation_(notation),
        origin_(origin) {}

  std::vector<Solution> Read() const {
    Line first;
    LineReader(document_, "#%/`").Next(first);
    std::vector<Solution> solutions;
    if (first.text.starts_with('{') &&
        document_.text().find(':') != std::string_view::npos) {
      solutions = JsonLines();
      if (solutions.empty()) solutions = {FromFields(JsonFields(document_))};
    } else if (TsplibFile::Fits(document_)) {
      solutions = Tours();
    } else if (const std::optional<Fields> printed = PrintedFields()) {
      solutions = {FromFields(*printed)};
    } else if (std::ssize(first.text) <= kMaxRowBytes) {
      solutions = Table();
    }
    if (solutions.empty()) solutions = {BareList()};
    return solutions;
  }

 private:
  // Nothing, unless the first two lines each hold a whole object.
  std::vector<Solution> JsonLines() const {
    std::vector<Solution> solutions;
    LineReader reader(document_);
    const auto is_object = [](const Line& line) {
      return line.text.starts_with("{\"") && line.text.ends_with('}');
    };
    Line line;
    if (LineReader ahead = reader; !ahead.Next(line) || !is_object(line) ||
                                   !ahead.Next(line) ||
                                   !line.text.starts_with('{'))
      return {};
    while (reader.Next(line)) {
      if (!is_object(line))
        document_.Fail(
            line.number,
            "expected a whole JSON object; the list may be cut short");
      Fields fields =
          JsonFields(Document({Cat(document_.name(), ", line ", line.number),
                               std::string(line.text)}));
      fields.line = line.number;
      solutions.push_back(FromFields(fields));
      solutions.back().listed = fields.length.empty();
    }
    return solutions;
  }

  static Fields JsonFields(const Document& document) {
    Fields fields;
    ReadJson(document, [&](const JsonEvent& event) {
      if (event.path.empty() || event.text.empty() ||
          event.type == JsonEvent::kNull)
        return;
      const std::string& key = event.path[0];
      if (key == "path") fields.vertices.push_back(event.text);
      if (key == "transitions") fields.transitions.push_back(event.text);
      if (key == "length") fields.length = event.text;
      if (key == "edges") fields.edges.push_back(event.text);
      if (key == "packed") fields.packed = event.text;
      if (key == "question" && event.path.size() > 1)
        fields.claims.question[event.path[1]].push_back(event.text);
      if (std::string* claim = ClaimNamed(key, fields.claims))
        *claim = event.text;
    });
    return fields;
  }

  // TSPLIB's, which each end with -1.
  std::vector<Solution> Tours() const {
    TsplibFile file(document_);
    auto section = file.Take("tour");
    if (!section) document_.Fail(0, "there is no TOUR_SECTION");
    std::vector<Solution> tours;
    std::vector<std::string> names;
    for (bool ended = false; !ended;) {
      const std::string_view word = section->Next();
      ended = word.empty();
      if (!ended && word != "-1") {
        names.emplace_back(word);
      } else if (!names.empty()) {
        Solution& tour = tours.emplace_back(ByName(std::exchange(names, {})));
        tour.closed = tour.fault.empty();
        tour.line = section->line();
        // A tour that leaves vertices out may give the graph's number.
        const auto stated = Number(file["dimension"], file.LineOf("dimension"));
        if (stated != graph_.vertex_count()) tour.length = stated;
      }
    }
    if (tours.empty() ||
        (!file.ends_with_eof() &&
         document_.text().find("-1") == std::string_view::npos))
      document_.Fail(section->line(),
                     "the tour is empty, or does not end with -1");
    if (tours.size() == 1) tours[0].line = 0;
    return tours;
  }

  // A result as the program prints it, with any progress above it. A terminal
  // shows a long path above the rest.
  std::optional<Fields> PrintedFields() const {
    Fields fields;
    bool is_result = false;
    LineReader reader(document_);
    for (Line line; reader.Next(line);) {
      const auto words = FirstWords(line.text);
      if (words.size() < 2) continue;
      const std::string_view rest = line.text.substr(words[0].size());
      const bool is_padded = rest.starts_with("   ");
      if (words.size() == 2 && words[0] == "problem" && is_padded &&
          IsOneOf(words[1], "path snake cycle coil trail circuit") &&
          std::exchange(is_result, true))
        fields = {};
      if (!is_result && !is_padded) continue;
      if (words[0] == "length") fields.length = words[1];
      if (words[0] == "edges") fields.edges = Split(rest);
      if (words[0] == "path") fields.vertices = SplitQuoted(rest, " ");
      if (words[0] == "transitions") fields.transitions = Split(rest);
      if (std::string* claim = ClaimNamed(words[0], fields.claims))
        *claim = words[1];
    }
    return is_result ? std::optional(fields) : std::nullopt;
  }

  // Rows under a header that names a column of vertices or of transitions.
  std::vector<Solution> Table() const {
    const auto is_walk = [](const std::string& name) {
      return name == "vertices" || name == "path" || name == "actions" ||
             name == "transitions";
    };
    std::vector<std::string> names;
    std::vector<Solution> solutions;
    RowReader reader(document_, {.long_rows = true});
    for (Row row; reader.Next(row);) {
      if (names.size() < 2 || std::ranges::none_of(names, is_walk)) {
        names.clear();
        for (const std::string& field : row.fields)
          names.push_back(Lower(field));
        if (reader.separator() == ' ') return {};
        continue;
      }
      Fields fields;
      fields.line = row.line;
      for (std::size_t i = 0; i < std::min(names.size(), row.fields.size());
           ++i) {
        const std::string& name = names[i];
        if (name == "vertices" || name == "path")
          fields.vertices = Split(row.fields[i]);
        if (name == "actions" || name == "transitions")
          fields.transitions = Split(row.fields[i]);
        if (name == "length") fields.length = row.fields[i];
        if (name == "n" || name == "dimension")
          fields.dimension = row.fields[i];
        if (std::string* claim = ClaimNamed(name, fields.claims))
          *claim = row.fields[i];
      }
      solutions.push_back(FromFields(fields));
    }
    // Elsewhere, those words could be names of vertices.
    if (solutions.empty() && graph_.dimension() > 0 &&
        std::ranges::any_of(names, is_walk))
      document_.Fail(0, "this table has a header, and no rows");
    return solutions;
  }

  std::optional<std::int64_t> Number(const std::string& text,
                                     std::int64_t line) const {
    if (text.empty()) return std::nullopt;
    const std::optional<std::int64_t> number = ParseWhole(text);
    if (number.value_or(-1) < 0)
      document_.Fail(line, Quote(text), " is not a whole number");
    return number;
  }

  Solution FromFields(const Fields& fields) const {
    const auto stated = Number(fields.dimension, fields.line);
    if (stated && (*stated < 1 || *stated > kMaxDimension)) {
      document_.Fail(fields.line, "a dimension must be from 1 to ",
                     kMaxDimension);
    }
    const int dimension = static_cast<int>(stated.value_or(graph_.dimension()));
    const bool has_transitions = !fields.transitions.empty() && dimension > 0;
    Solution solution;
    const bool has_packed = !fields.packed.empty() && dimension > 0;
    // A result may say that there is none, which is a claim too.
    if (fields.vertices.empty() && !has_transitions && !has_packed &&
        fields.claims.question.empty())
      document_.Fail(fields.line, "there is no path here");
    if (!fields.vertices.empty()) {
      solution = dimension > 0
                     ? Walk(fields.vertices, dimension, Notation::kVertices, 0)
                     : ByName(fields.vertices);
    }
    const auto follow = [&](const std::vector<std::string>& words,
                            Notation notation) {
      if (!solution.fault.empty() || solution.contradictory) return;
      Solution steps = Walk(words, dimension, notation,
                            solution.path.empty() ? origin_ : solution.path[0]);
      if (!solution.path.empty() && solution.path != steps.path) {
        solution.contradictory = true;
      } else {
        solution = std::move(steps);
      }
    };
    if (has_transitions)
      follow(fields.transitions,
             fields.transitions.size() == 1 && fields.line > 0
                 ? Notation::kHex
                 : Notation::kTransitions);
    if (has_packed) follow({fields.packed}, Notation::kHex);
    solution.claims = fields.claims;
    for (std::string* amount :
         {&solution.claims.weight, &solution.claims.upper_bound})
      Respell(*amount, graph_.decimals());
    Respell(solution.claims.cost, graph_.cost_decimals());
    solution.length = Number(fields.length, fields.line);
    for (const std::string& edge : fields.edges)
      solution.edges.push_back(*Number(edge, fields.line));
    if (stated) solution.dimension = dimension;
    solution.line = fields.line;
    return solution;
  }

  Solution BareList() const {
    std::string text;
    LineReader reader(document_, "#%");
    for (Line line; reader.Next(line);) text += Cat(line.text, "\n");
    if (graph_.dimension() == 0) return ByName(Names(text));
    const std::vector<std::string> words = Split(text);
    if (words.empty()) document_.Fail(0, "there is no path here");
    return Walk(words, graph_.dimension(), notation_, origin_);
  }

  // Names may hold commas, as cells do, or spaces. So the list is split only as
  // finely as it takes to give the graph's own names.
  std::vector<std::string> Names(std::string_view text) const {
    const auto all_known = [&](const std::vector<std::string>& names) {
      return std::ranges::all_of(names, [&](const std::string& name) {
        return graph_.find(name).has_value();
      });
    };
    std::vector<std::string> names;
    for (const std::string_view separators :
         {"\n", " \t\n", "\n,;[]", kSeparators.data()}) {
      names = Split(text, separators);
      for (std::string& name : names) {
        name = Trim(name);
        if (name.size() > 1 && name.starts_with('"') && name.ends_with('"')) {
          name = name.substr(1, name.size() - 2);
        }
      }
      std::erase(names, "");
      if (all_known(names)) break;
    }
    for (const std::string_view separators : {" \t\n", " \t\n,;[]"}) {
      if (!all_known(names) && text.find('"') != std::string_view::npos)
        names = SplitQuoted(text, separators);
    }
    if (names.empty()) document_.Fail(0, "there is no path here");
    return names;
  }

  Solution ByName(const std::vector<std::string>& names) const {
    Solution solution;
    for (const std::string& name : names) {
      const std::optional<Vertex> v = graph_.find(name);
      if (!v) {
        solution.fault = Cat("step ", solution.path.size(),
                             ": the graph has no vertex ", Quote(name));
        break;
      }
      solution.path.push_back(*v);
    }
    return Closed(std::move(solution));
  }

  Solution Walk(const std::vector<std::string>& words, int dimension,
                Notation notation, Vertex origin) const {
    std::optional<Solution> solution =
        ReadCubeWalk(words, dimension, notation, origin);
    if (!solution) {
      document_.Fail(
          0,
          "this list is a walk in more than one reading; use --notation with ",
          "vertices, binary, transitions or packed");
    }
    return Closed(std::move(*solution));
  }

  static Solution Closed(Solution solution) {
    std::vector<Vertex>& path = solution.path;
    solution.closed = solution.fault.empty() && path.size() > 2 &&
                      path.front() == path.back();
    if (solution.closed) path.pop_back();
    return solution;
  }

  Document document_;
  const Graph& graph_;
  Notation notation_;
  Vertex origin_;
};

}  // namespace

std::vector<Solution> read_solutions(const Source& source, const Graph& graph,
                                     Notation notation, Vertex origin) {
  return Reader(source, graph, notation, origin).Read();
}

}  // namespace bix
