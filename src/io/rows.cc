#include "io/rows.h"

#include <algorithm>
#include <array>

#include "absl/container/flat_hash_set.h"
#include "io/decimal.h"
#include "io/python.h"

namespace bix {
namespace {

constexpr auto kNowhere = std::string_view::npos;
constexpr int kLinesToLookAt = 200;

// These look like comments, but each stands where a row's first value was.
bool IsSpreadsheetError(std::string_view line) {
  return std::ranges::any_of(
      std::array{"#N/A", "#DIV/0!", "#REF!", "#VALUE!", "#NAME?", "#NUM!"},
      [&](const char* error) { return line.starts_with(error); });
}

// Excel's way to name the separator, on a line of its own.
bool IsSeparatorHint(std::string_view line) {
  return line.size() == 5 && line.starts_with("sep=");
}

bool IsFilled(const std::string& field) { return !field.empty(); }

// Cuts fields off the front of a text, up to the end of a line.
class Splitter {
 public:
  Splitter(std::string_view text, char separator)
      : text_(text), separator_(separator) {}

  // Returns false if a quote is never closed.
  bool Split(std::vector<std::string>& fields) {
    fields.clear();
    do {
      SkipSpace();
      if (separator_ == ' ' &&
          (Peek() == '\n' || (Peek() == '#' && fields.size() > 1)))
        break;
      std::string& field = fields.emplace_back();
      if (Peek() == '"' && !TakeQuoted(field)) return false;
      TakePlain(field);
    } while (Peek() != '\n' && (separator_ == ' ' || Take() == separator_));
    text_.remove_prefix(std::min(text_.find('\n'), text_.size()));

    return true;
  }

  // From the end of the line on.
  std::string_view rest() const { return text_; }

 private:
  char Peek() const { return text_.empty() ? '\n' : text_[0]; }
  char Take() {
    const char c = Peek();
    text_.remove_prefix(text_.empty() ? 0 : 1);
    return c;
  }

  void SkipSpace() {
    while (Peek() == ' ' || (Peek() == '\t' && separator_ != '\t')) Take();
  }

  bool TakeQuoted(std::string& field) {
    while (Peek() == '"') {
      if (!field.empty()) field += '"';
      const std::size_t close = text_.find('"', 1);
      if (close == kNowhere) return false;
      field += text_.substr(1, close - 1);
      text_.remove_prefix(close + 1);
    }
    return true;
  }

  std::size_t TupleLength() const {
    constexpr std::size_t kLongest = 200;
    if (Peek() != '(') return 0;
    const std::string_view near = text_.substr(0, kLongest);
    return BracketedLength(near.substr(0, near.find('\n')));
  }

  void TakePlain(std::string& field) {
    const bool whole_line = Peek() == '{' && text_.size() > 1 &&
                            std::string_view("}'\"").find(text_[1]) != kNowhere;
    std::size_t end = TupleLength();
    for (; end < text_.size() && text_[end] != '\n'; ++end) {
      const char c = text_[end];
      if (!whole_line && (c == separator_ || (separator_ == ' ' && c == '\t')))
        break;
    }
    field += Trim(text_.substr(0, end));
    text_.remove_prefix(end);
  }

  std::string_view text_;
  char separator_;
};

// Whether a mark, in a line that spaces split into these words, is only in a
// comment or within fields, as in "a b 1,5", "0,0 0,1" and "a b {'x': 1, 'y':
// 2}".
bool SeparatesNothing(char mark, const std::vector<std::string>& words) {
  const auto has_mark = [&](const std::string& word) {
    return word.find(mark) != kNowhere;
  };
  const auto is_inner = [&](const std::string& word) {
    return word.starts_with('{') ||
           (word.starts_with('(') && BracketedLength(word) == word.size()) ||
           (mark == ',' && word.find_first_not_of("0123456789.,") == kNowhere &&
            has_mark(word) && !word.starts_with(',') && !word.ends_with(','));
  };
  if (mark == ' ' || mark == '\t' || words.size() < 2 || words.size() > 3)
    return false;
  const auto last = words.end() - 1;
  return std::none_of(words.begin(), words.end(), has_mark) ||
         (is_inner(*last) &&
          std::all_of(words.begin(), last, [&](const std::string& word) {
            return !has_mark(word) || is_inner(word);
          }));
}

// The rows, as spaces would split them. If each is then an edge, and some name
// is the first of one and the second of another, any other mark is part of
// names.
class SpacedRows {
 public:
  void Add(const std::vector<std::string>& words) {
    are_edges_ &= words.size() == 2 ||
                  (words.size() == 3 &&
                   (words[2].starts_with('{') || ParseDecimal(words[2])));
    if (!are_edges_) return;
    has_dictionaries_ &= words.size() == 3 && words[2].starts_with('{') &&
                         !words[1].ends_with(',');
    are_linked_ |= ends_[1].contains(words[0]) || ends_[0].contains(words[1]);
    for (const int end : {0, 1}) ends_[end].insert(words[end]);
  }

  bool AreEdges() const {
    return are_edges_ && (are_linked_ || has_dictionaries_);
  }

 private:
  std::array<absl::flat_hash_set<std::string>, 2> ends_;
  bool are_edges_ = true;
  bool are_linked_ = false;
  bool has_dictionaries_ = true;
};

// The separator that splits the most lines. Of equals, the rarer in names wins.
// Spaces are in many names and titles, so they win only by a wide margin.
char FindSeparator(const Document& document, const Dialect& dialect) {
  constexpr std::size_t kBytesToLookAt = 1 << 14;
  constexpr std::string_view kCandidates = " \t;,|";

  std::vector<int> votes(kCandidates.size());
  std::vector<std::string> words;
  std::vector<std::string> fields;
  SpacedRows spaced;
  LineReader reader(document);
  Line line;
  for (int seen = 0; seen < kLinesToLookAt && reader.Next(line);) {
    if (IsSeparatorHint(line.text)) return line.text.back();
    if (IsComment(line.text, dialect.comments)) continue;
    line.text = line.text.substr(0, kBytesToLookAt);
    ++seen;
    Splitter(line.text, ' ').Split(words);
    spaced.Add(words);
    for (std::size_t i = 0; i < kCandidates.size(); ++i) {
      if (SeparatesNothing(kCandidates[i], words)) continue;
      // Later lines count for more, since titles come first.
      if (Splitter(line.text, kCandidates[i]).Split(fields) &&
          std::any_of(fields.begin() + (fields.empty() ? 0 : 1), fields.end(),
                      IsFilled))
        votes[i] += seen;
    }
  }
  const auto best = std::max_element(votes.begin() + 1, votes.end());
  // Tabs are white space too, so a file that mixes them with spaces has
  // neither.
  if (best == votes.begin() + 1 && 4 * *best < 3 * votes[0]) return ' ';
  if (best > votes.begin() + 1 && spaced.AreEdges()) return ' ';
  return 2 * *best > votes[0] ? kCandidates[best - votes.begin()] : ' ';
}

}  // namespace

bool IsComment(std::string_view line, bool tight) {
  const std::size_t mark = line.starts_with("//")                           ? 2
                           : line.starts_with('#') || line.starts_with('%') ? 1
                                                                            : 0;
  return mark > 0 && (tight || line.size() == mark || line[mark] == ' ');
}

RowReader::RowReader(const Document& document, Dialect dialect)
    : document_(&document), rest_(document.text()), dialect_(dialect) {
  if (dialect.separator == 0)
    dialect_.separator = FindSeparator(document, dialect);
  RowReader ahead = *this;
  Row row;
  for (int seen = 0; seen < kLinesToLookAt && ahead.NextAsWritten(row);
       ++seen) {
    if (std::ranges::count_if(row.fields, IsFilled) > 1 &&
        IsFilled(row.fields[0]))
      flush_width_ = std::max(flush_width_, row.fields.size());
  }
}

// Blanks at the start are a margin if no row fills them. Tabs are also how
// people indent, so they count as fields only if they line up with some.
bool RowReader::Next(Row& row) {
  while (NextAsWritten(row)) {
    std::vector<std::string>& fields = row.fields;
    if (flush_width_ == 0 ||
        (separator() == '\t' && fields.size() > flush_width_))
      fields.erase(fields.begin(), std::ranges::find_if(fields, IsFilled));
    while (!fields.empty() && fields.back().empty()) fields.pop_back();
    if (!fields.empty()) return true;
  }
  return false;
}

bool RowReader::NextAsWritten(Row& row) {
  row.fields.clear();
  while (row.fields.empty() && !rest_.empty()) {
    row.line = ++line_;
    std::size_t end = std::min(rest_.find('\n'), rest_.size());
    const std::string_view line = Trim(rest_.substr(0, end));
    if (IsSpreadsheetError(line))
      document_->Fail(row.line, "this row begins with a spreadsheet error");
    if (!IsComment(line, dialect_.comments) && !IsSeparatorHint(line)) {
      if (!dialect_.long_rows) document_->CheckLength(line.size(), row.line);
      row.begins_with_quote = line.starts_with('"');
      Splitter splitter(rest_, separator());
      if (!splitter.Split(row.fields))
        document_->Fail(row.line, "a quote is never closed");
      end = rest_.size() - splitter.rest().size();
      line_ += std::ranges::count(rest_.substr(0, end), '\n');
    }
    rest_.remove_prefix(std::min(end + 1, rest_.size()));
  }
  return !row.fields.empty();
}

}  // namespace bix
