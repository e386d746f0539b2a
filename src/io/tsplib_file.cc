#include "io/tsplib_file.h"

#include <algorithm>
#include <utility>

#include "absl/strings/ascii.h"

namespace bix {
namespace {

// The key, in lower case, and the rest of the line.
std::pair<std::string, std::string_view> KeyAndValue(std::string_view text) {
  const std::size_t end = std::min(text.find_first_of(": \t"), text.size());
  return {
      Lower(text.substr(0, end)),
      text.substr(std::min(text.find_first_not_of(": \t", end), text.size()))};
}

}  // namespace

std::string_view TsplibFile::Section::Next() {
  while (!rest_.empty() && (absl::ascii_isspace(rest_[0]) || rest_[0] == '#' ||
                            rest_[0] == '%')) {
    line_ += rest_[0] == '\n' ? 1 : 0;
    rest_.remove_prefix(absl::ascii_isspace(rest_[0])
                            ? 1
                            : std::min(rest_.find('\n'), rest_.size()));
  }
  const std::string_view word = {
      rest_.begin(), std::ranges::find_if(rest_, absl::ascii_isspace)};
  rest_.remove_prefix(word.size());
  return word;
}

bool TsplibFile::Fits(const Document& document) {
  LineReader reader(document, "#%");
  for (Line line; reader.Next(line);) {
    const auto [key, value] = KeyAndValue(line.text.substr(0, kMaxRowBytes));
    if (key == "tour_section") return true;
    if (line.text.find(':') == std::string_view::npos) break;
    if (key == "dimension") return ParseInteger(value).has_value();
    if (!IsOneOf(key,
                 "name type comment cost_limit capacity tspsol "
                 "edge_data_format edge_weight_type "
                 "edge_weight_format display_data_type node_coord_type"))
      break;
  }
  return false;
}

TsplibFile::TsplibFile(const Document& document) : document_(document) {
  LineReader reader(document, "#%");
  Line line;
  for (bool more = reader.Next(line); more;) {
    const auto [key, value] = KeyAndValue(line.text);
    const std::int64_t number = line.number;
    if (!absl::ascii_isalpha(line.text[0]))
      document.Fail(number, "expected 'KEY : VALUE' or a section's name, not ",
                    Quote(line.text));
    const bool is_section = key.ends_with("_section") || key == "fixed_edges";
    const std::string name = key.substr(0, key.rfind("_section"));
    if (ends_with_eof_ || sections_.contains(name) ||
        (key != "comment" && values_.contains(key))) {
      line_of_more_ = number;
      return;
    }
    const char* end = std::to_address(value.end());
    while ((more = reader.Next(line)) && is_section &&
           !absl::ascii_isalpha(line.text[0]))
      end = std::to_address(line.text.end());
    ends_with_eof_ = key == "eof";
    if (is_section) {
      sections_.emplace(name, Section({value.data(), end}, number));
    } else {
      values_[key] = {value, number};
    }
  }
}

std::string TsplibFile::operator[](const std::string& key) const {
  const auto found = values_.find(key);
  return found == values_.end() ? "" : KeyAndValue(found->second.text).first;
}

std::int64_t TsplibFile::LineOf(const std::string& key) const {
  const auto found = values_.find(key);
  return found == values_.end() ? 0 : found->second.number;
}

std::optional<TsplibFile::Section> TsplibFile::Take(const std::string& name) {
  const auto node = sections_.extract(name);
  return node.empty() ? std::nullopt : std::optional(node.mapped());
}

void TsplibFile::RefuseRest() const {
  for (const auto& [name, section] : sections_)
    document_.Fail(section.line(),
                   name == "fixed_edges"
                       ? "bix cannot make an answer use fixed edges"
                       : "the answer would ignore this section",
                   "; to solve the graph alone, remove the section ",
                   Quote(absl::AsciiStrToUpper(name)));
  if (line_of_more_ > 0) document_.Fail(line_of_more_, kSecondGraph);
}

}  // namespace bix
