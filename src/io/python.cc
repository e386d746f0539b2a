#include "io/python.h"

#include "base/text.h"

namespace bix {
namespace {

// Follows brackets and quotes, a character at a time.
class Nesting {
 public:
  bool outside() const { return depth_ == 0 && quote_ == 0; }

  void Pass(char c) {
    if (quote_ != 0) {
      if (c == quote_ && !escaped_) quote_ = 0;
      escaped_ = c == '\\' && !escaped_;
    } else if (c == '\'' || c == '"') {
      quote_ = c;
    } else if (c == '(' || c == '[' || c == '{') {
      ++depth_;
    } else if (c == ')' || c == ']' || c == '}') {
      --depth_;
    }
  }

 private:
  int depth_ = 0;
  char quote_ = 0;
  bool escaped_ = false;
};

}  // namespace

std::size_t BracketedLength(std::string_view text) {
  if (text.empty() || (text[0] != '(' && text[0] != '[' && text[0] != '{'))
    return 0;
  Nesting nesting;
  for (std::size_t i = 0; i < text.size(); ++i) {
    nesting.Pass(text[i]);
    if (nesting.outside()) return i + 1;
  }
  return 0;
}

std::vector<std::string_view> TopLevelParts(std::string_view text, char mark) {
  std::vector<std::string_view> parts;
  Nesting nesting;
  std::size_t start = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    nesting.Pass(text[i]);
    if (text[i] != mark || !nesting.outside()) continue;
    parts.push_back(Trim(text.substr(start, i - start)));
    start = i + 1;
  }
  if (const std::string_view last = Trim(text.substr(start)); !last.empty())
    parts.push_back(last);
  return parts;
}

std::string_view PlainValue(std::string_view literal) {
  if (const std::size_t open = literal.find('(');
      literal.starts_with("np.") && literal.ends_with(')') &&
      open != std::string_view::npos)
    literal = literal.substr(open + 1, literal.size() - open - 2);
  const bool quoted = literal.size() >= 2 &&
                      (literal[0] == '\'' || literal[0] == '"') &&
                      literal.back() == literal[0];
  return quoted ? literal.substr(1, literal.size() - 2) : literal;
}

}  // namespace bix
