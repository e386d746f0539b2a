#ifndef BIX_IO_DOT_TOKENS_H_
#define BIX_IO_DOT_TOKENS_H_

#include <cstdint>
#include <string>
#include <string_view>

#include "io/document.h"

namespace bix {

// The tokens of Graphviz's DOT, without its comments, one at a time.
class DotTokens {
 public:
  explicit DotTokens(const Document& document)
      : document_(document), rest_(document.text()) {
    Advance();
  }

  std::int64_t line() const { return token_line_; }
  bool ended() const { return kind_ == kEnd; }
  bool at_id() const { return kind_ == kId; }
  // For a sign, or a keyword in lower case.
  bool At(std::string_view sign) const {
    return kind_ == kSign && text_ == sign;
  }

  bool Take(std::string_view sign);
  // These two fail if something else comes.
  void Expect(std::string_view sign);
  std::string TakeId();

  [[noreturn]] void Fail(std::string_view expected) const;

 private:
  enum Kind : std::uint8_t { kId, kSign, kEnd };

  void Advance();
  std::string_view Skip(std::size_t size);
  void SkipSpace();
  void ReadQuoted();
  void ReadHtml();
  std::size_t WordLength() const;

  const Document& document_;
  std::string_view rest_;
  std::int64_t line_ = 1;
  Kind kind_ = kEnd;
  std::string text_;
  std::int64_t token_line_ = 1;
};

}  // namespace bix

#endif  // BIX_IO_DOT_TOKENS_H_
