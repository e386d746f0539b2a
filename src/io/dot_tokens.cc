#include "io/dot_tokens.h"

#include <algorithm>
#include <utility>

#include "absl/strings/ascii.h"

namespace bix {

bool DotTokens::Take(std::string_view sign) {
  if (!At(sign)) return false;
  Advance();
  return true;
}

void DotTokens::Expect(std::string_view sign) {
  if (!Take(sign)) Fail(Quote(sign));
}

std::string DotTokens::TakeId() {
  if (!at_id()) Fail("a name");
  std::string id = std::move(text_);
  Advance();
  return id;
}

void DotTokens::Fail(std::string_view expected) const {
  document_.Fail(line(), "not valid DOT: expected ", expected, ", not ",
                 ended() ? "the end of the file" : Quote(text_));
}

void DotTokens::Advance() {
  SkipSpace();
  token_line_ = line_;
  text_.clear();
  kind_ = rest_.empty() ? kEnd : kId;
  if (rest_.empty()) return;
  if (rest_[0] == '"') return ReadQuoted();
  if (rest_[0] == '<') return ReadHtml();
  const bool is_arrow = rest_.starts_with("--") || rest_.starts_with("->");
  const std::size_t length = is_arrow ? 0 : WordLength();
  text_ = Skip(is_arrow ? 2 : std::max<std::size_t>(length, 1));
  if (length == 0) {
    kind_ = kSign;
  } else if (absl::ascii_isalpha(text_[0]) &&
             IsOneOf(Lower(text_), "node edge graph digraph subgraph strict")) {
    kind_ = kSign;
    text_ = Lower(text_);
  }
}

std::string_view DotTokens::Skip(std::size_t size) {
  const std::string_view skipped = rest_.substr(0, size);
  rest_.remove_prefix(skipped.size());
  line_ += std::ranges::count(skipped, '\n');
  return skipped;
}

void DotTokens::SkipSpace() {
  while (!rest_.empty()) {
    if (absl::ascii_isspace(rest_[0])) {
      Skip(1);
    } else if (rest_[0] == '#' || rest_.starts_with("//")) {
      Skip(rest_.find('\n'));
    } else if (rest_.starts_with("/*")) {
      const std::size_t close = rest_.find("*/", 2);
      if (close == std::string_view::npos)
        document_.Fail(line_, "a comment is never closed");
      Skip(close + 2);
    } else {
      return;
    }
  }
}

// A backslash escapes only a quote or the end of a line, and '+' joins two
// strings.
void DotTokens::ReadQuoted() {
  while (rest_.starts_with('"')) {
    for (Skip(1); !rest_.starts_with('"');) {
      if (rest_.empty()) document_.Fail(token_line_, "a quote is never closed");
      const std::string_view piece = Skip(rest_[0] == '\\' ? 2 : 1);
      text_ += piece == "\\\"" ? "\"" : piece == "\\\n" ? "" : piece;
    }
    Skip(1);
    SkipSpace();
    if (!rest_.starts_with('+')) return;
    Skip(1);
    SkipSpace();
  }
  document_.Fail(line_, "not valid DOT: a string must follow '+'");
}

void DotTokens::ReadHtml() {
  std::size_t end = 1;
  for (std::int64_t depth = 1; depth > 0; ++end) {
    if (end == rest_.size()) document_.Fail(line_, "a '<' is never closed");
    depth += rest_[end] == '<' ? 1 : rest_[end] == '>' ? -1 : 0;
  }
  text_ = Skip(end).substr(1, end - 2);
}

// Of a name or a numeral. Writers also leave dots and exponents, as in main.c
// and 1e-05, without quotes.
std::size_t DotTokens::WordLength() const {
  const auto digit_at = [&](std::size_t i) {
    return i < rest_.size() &&
           (absl::ascii_isdigit(rest_[i]) || rest_[i] == '.');
  };
  const bool is_numeral = digit_at(rest_[0] == '-' ? 1 : 0);
  std::size_t end = 0;
  for (; end < rest_.size(); ++end) {
    const char c = rest_[end];
    const bool is_sign =
        is_numeral && (c == '-' || c == '+') && digit_at(end + 1) &&
        (end == 0 || absl::ascii_tolower(rest_[end - 1]) == 'e');
    if (!absl::ascii_isalnum(c) && c != '_' && (c & 0x80) == 0 && c != '.' &&
        !is_sign)
      break;
  }
  return end;
}

}  // namespace bix
