#include <fstream>
#include <memory>
#include <utility>

#include "base/file/read_file.h"
#include "base/file/unpacker.h"
#include "bix/read.h"
#include "io/formats/format.h"

namespace bix {

class GraphStream::Lines {
 public:
  Lines(std::ifstream file, std::istream* stream, std::string name)
      : file_(std::move(file)),
        name_(std::move(name)),
        unpacker_(stream != nullptr ? *stream : file_, name_) {
    unpacker_.AppendTo(buffer_);
    // A byte-order mark or a wide encoding would hide the graphs.
    if (buffer_.size() > 1 &&
        (buffer_.starts_with("\xEF\xBB\xBF") || buffer_[0] == 0 ||
         buffer_[1] == 0 || buffer_.starts_with("\xFF\xFE") ||
         buffer_.starts_with("\xFE\xFF"))) {
      Source whole = {name_, TakeAll()};
      buffer_ = Document(whole).text();
      if (!BeginsWithTwoGraphs()) buffer_ = std::move(whole.bytes);
    }
    several_ = BeginsWithTwoGraphs();
  }

  bool several() const { return several_; }

  std::optional<Source> Next() {
    if (!several_)
      return count_++ == 0 ? std::optional(Source{name_, TakeAll()})
                           : std::nullopt;
    if (read_ > buffer_.size() / 2) buffer_.erase(0, std::exchange(read_, 0));
    const std::string_view line = NextLine();
    if (line.empty()) return std::nullopt;
    Source source = {Cat(name_, " (graph ", count_++, ")"), std::string(line)};
    if (!IsNautyGraph(line))
      throw InputError(Cat(source.name, ": ", Quote(line),
                           " is not graph6, sparse6 or digraph6"));
    return source;
  }

 private:
  bool BeginsWithTwoGraphs() {
    const bool first = IsNautyGraph(NextLine());
    const bool both = first && IsNautyGraph(NextLine());
    read_ = 0;
    return both;
  }

  std::string TakeAll() {
    while (unpacker_.AppendTo(buffer_)) {
    }
    return std::exchange(buffer_, {});
  }

  std::size_t EndOfLine() {
    for (std::size_t end = read_;;) {
      while (end < buffer_.size() && buffer_[end] != '\n' &&
             buffer_[end] != '\r')
        ++end;
      if (end < buffer_.size() || !unpacker_.AppendTo(buffer_)) return end;
    }
  }

  // The next that is not blank, a comment or only a header; or an empty one.
  std::string_view NextLine() {
    while (read_ < buffer_.size() || unpacker_.AppendTo(buffer_)) {
      const std::size_t end = EndOfLine();
      const std::size_t start =
          std::exchange(read_, std::min(end + 1, buffer_.size()));
      const std::string_view line = WithoutNautyHeader(
          Trim(std::string_view(buffer_).substr(start, end - start)));
      if (!line.empty() && line[0] != '#' && line[0] != '%') return line;
    }
    return {};
  }

  std::ifstream file_;
  std::string name_;
  Unpacker unpacker_;
  std::string buffer_;
  std::size_t read_ = 0;
  std::int64_t count_ = 0;
  bool several_ = false;
};

GraphStream::GraphStream(const std::filesystem::path& path)
    : lines_(std::make_unique<Lines>(OpenFile(path), nullptr, path.string())) {
  std::error_code error;
  if (const auto size = std::filesystem::file_size(path, error);
      !error && !several())
    CheckFileSize(size, kMaxFileBytes, path.string());
}

GraphStream::GraphStream(std::istream& stream, std::string name)
    : lines_(
          std::make_unique<Lines>(std::ifstream(), &stream, std::move(name))) {}

GraphStream::~GraphStream() = default;

bool GraphStream::several() const { return lines_->several(); }

std::optional<Source> GraphStream::next() { return lines_->Next(); }

}  // namespace bix
