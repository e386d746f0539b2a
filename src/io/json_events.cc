#include "io/json_events.h"

#include <iterator>
#include <nlohmann/json.hpp>
#include <vector>

namespace bix {
namespace {

using nlohmann::json;

// nlohmann reports no positions but those of errors, so its input counts lines.
struct CountingIterator {
  // NOLINTBEGIN(readability-identifier-naming): the standard's names
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;
  // NOLINTEND(readability-identifier-naming)

  const char& operator*() const { return *position; }
  CountingIterator& operator++() {
    *line += *position++ == '\n' ? 1 : 0;
    return *this;
  }
  bool operator==(const CountingIterator&) const = default;

  const char* position;
  std::int64_t* line;
};

// Python writes NaN and Infinity, which JSON lacks. They become strings.
std::string WithNonNumbersQuoted(std::string_view text) {
  std::string quoted;
  bool in_string = false;
  while (!text.empty()) {
    std::size_t size = in_string && text[0] == '\\' ? 2 : 1;
    in_string ^= text[0] == '"';
    for (const std::string_view word : {"NaN", "Infinity", "-Infinity"}) {
      if (!in_string && text.starts_with(word)) size = word.size();
    }
    const std::string_view piece = text.substr(0, size);
    quoted += size > 2 ? Cat("\"", piece, "\"") : std::string(piece);
    text.remove_prefix(piece.size());
  }
  return quoted;
}

class Handler final : public json::json_sax_t {
 public:
  Handler(const Document& document,
          const std::function<void(const JsonEvent&)>& visit)
      : document_(document), visit_(visit) {}

  void Parse() {
    std::string_view text = document_.text();
    std::string quoted;
    if (text.find("NaN") != std::string_view::npos ||
        text.find("Infinity") != std::string_view::npos)
      text = quoted = WithNonNumbersQuoted(text);
    text_ = text;
    json::sax_parse(CountingIterator{text.data(), &line_},
                    CountingIterator{text.data() + text.size(), &line_}, this,
                    json::input_format_t::json, /*strict=*/true,
                    /*ignore_comments=*/true);
  }

  bool null() override { return Emit(JsonEvent::kNull, ""); }
  bool boolean(bool value) override {
    return Emit(JsonEvent::kBoolean, value ? "true" : "false");
  }
  bool number_integer(std::int64_t value) override {
    return Emit(JsonEvent::kNumber, Cat(value));
  }
  bool number_unsigned(std::uint64_t value) override {
    return Emit(JsonEvent::kNumber, Cat(value));
  }
  bool number_float(double /*value*/, const std::string& text) override {
    // nlohmann puts the locale's decimal mark in place of the point.
    std::string plain = text;
    std::ranges::replace(plain, ',', '.');
    return Emit(JsonEvent::kNumber, plain);
  }
  bool string(std::string& text) override {
    return Emit(JsonEvent::kString, text);
  }
  bool binary(json::binary_t& /*bytes*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return Open(); }
  bool start_array(std::size_t /*size*/) override { return Open(); }
  bool end_object() override { return Close(); }
  bool end_array() override { return Close(); }
  bool key(std::string& key) override {
    path_.back() = key;
    return true;
  }
  bool parse_error(std::size_t position, const std::string& token,
                   const json::exception& /*error*/) override {
    document_.Fail(
        1 + std::ranges::count(text_.substr(0, position > 0 ? position - 1 : 0),
                               '\n'),
        "not valid JSON, near ", Quote(token));
  }

 private:
  bool Emit(JsonEvent::Type type, std::string text) {
    visit_({type, path_, std::move(text), line_});
    return true;
  }
  bool Open() {
    if (path_.size() == kMaxJsonDepth) {
      document_.Fail(line_, "the JSON nests deeper than the limit of ",
                     kMaxJsonDepth);
    }
    Emit(JsonEvent::kOpen, "");
    path_.emplace_back();
    return true;
  }
  bool Close() {
    path_.pop_back();
    return Emit(JsonEvent::kClose, "");
  }

  const Document& document_;
  const std::function<void(const JsonEvent&)>& visit_;
  std::string_view text_;
  std::vector<std::string> path_;
  std::int64_t line_ = 1;
};

}  // namespace

void ReadJson(const Document& document,
              const std::function<void(const JsonEvent&)>& visit) {
  Handler(document, visit).Parse();
}

}  // namespace bix
