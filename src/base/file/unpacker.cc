#include "base/file/unpacker.h"

#include <archive.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <new>
#include <span>
#include <utility>

#include "base/file/read_file.h"
#include "base/text.h"
#include "bix/error.h"
#include "bix/read.h"

namespace bix {
namespace {

constexpr std::size_t kPiece = 1 << 16;
constexpr std::string_view kGzipMark = "\x1F\x8B";

}  // namespace

class Unpacker::Decoder {
 public:
  explicit Decoder(Unpacker& input) : input_(input) {}
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;
  virtual ~Decoder() = default;

  // Returns how many bytes it has written, which is 0 only at the end.
  virtual std::size_t Fill(std::span<char> room) = 0;

 protected:
  Unpacker& input() const { return input_; }
  [[noreturn]] void Fail() const {
    throw InputError(
        Cat(input_.name_, ": the packed data is damaged or cut short"));
  }

 private:
  Unpacker& input_;
};

// libarchive does not check gzip's checksums, so it would give a damaged file
// as another graph.
class Unpacker::GzipDecoder final : public Decoder {
 public:
  explicit GzipDecoder(Unpacker& input) : Decoder(input) {
    constexpr int kGzipOnly = 16;
    if (inflateInit2(&state_, MAX_WBITS + kGzipOnly) != Z_OK)
      throw std::bad_alloc();
  }
  ~GzipDecoder() override { inflateEnd(&state_); }

  std::size_t Fill(std::span<char> room) override {
    state_.next_out = reinterpret_cast<Bytef*>(room.data());
    state_.avail_out = room.size();
    while (state_.avail_out == room.size()) {
      if (rest_.empty()) rest_ = input().NextPiece();
      if (between_members_) {
        if (rest_.empty()) return 0;
        // Tapes and tar pad a file with zeros.
        rest_.remove_prefix(
            std::min(rest_.find_first_not_of('\0'), rest_.size()));
        if (rest_.empty()) continue;
      }
      // zlib only reads its input, but is not declared so.
      state_.next_in =
          reinterpret_cast<Bytef*>(const_cast<char*>(rest_.data()));
      state_.avail_in = rest_.size();
      const int outcome = inflate(&state_, Z_NO_FLUSH);
      rest_.remove_prefix(rest_.size() - state_.avail_in);
      if (outcome != Z_OK && outcome != Z_STREAM_END) Fail();
      between_members_ = outcome == Z_STREAM_END;
      if (between_members_) inflateReset(&state_);
    }
    return room.size() - state_.avail_out;
  }

 private:
  z_stream state_ = {};
  std::string_view rest_;
  // Files that were joined have several members.
  bool between_members_ = false;
};

class Unpacker::ArchiveDecoder final : public Decoder {
 public:
  explicit ArchiveDecoder(Unpacker& input) : Decoder(input) {
    if (!archive_) throw std::bad_alloc();
    // Not all of its filters, since it runs other programs for some.
    archive_read_support_filter_bzip2(archive_.get());
    archive_read_support_filter_xz(archive_.get());
    archive_read_support_filter_zstd(archive_.get());
    archive_read_support_format_raw(archive_.get());
    archive_entry* entry = nullptr;
    if (archive_read_open(archive_.get(), &input, nullptr, Feed, nullptr) !=
            ARCHIVE_OK ||
        archive_read_next_header(archive_.get(), &entry) != ARCHIVE_OK)
      Fail();
  }

  std::size_t Fill(std::span<char> room) override {
    const la_ssize_t size =
        archive_read_data(archive_.get(), room.data(), room.size());
    if (size < 0) Fail();
    return size;
  }

 private:
  // No exception may pass through libarchive.
  static la_ssize_t Feed(archive* /*archive*/, void* input,
                         const void** bytes) {
    try {
      const std::string_view piece = static_cast<Unpacker*>(input)->NextPiece();
      *bytes = piece.data();
      return std::ssize(piece);
    } catch (const std::exception&) {
      return ARCHIVE_FATAL;
    }
  }

  std::unique_ptr<archive, int (*)(archive*)> archive_ = {archive_read_new(),
                                                          archive_read_free};
};

bool IsPacked(std::string_view bytes) {
  return bytes.starts_with(kGzipMark) || bytes.starts_with("\3757zXZ") ||
         bytes.starts_with("\x28\xB5\x2F\xFD") ||
         (bytes.starts_with("BZh") && bytes.substr(3).find("1AY&SY") == 1);
}

Unpacker::Unpacker(std::istream& stream, std::string name)
    : stream_(stream), name_(std::move(name)) {
  const std::string_view start = NextPiece();
  piece_is_unread_ = true;
  if (start.starts_with(kGzipMark)) {
    decoder_ = std::make_unique<GzipDecoder>(*this);
  } else if (IsPacked(start)) {
    decoder_ = std::make_unique<ArchiveDecoder>(*this);
  }
}

Unpacker::~Unpacker() = default;

bool Unpacker::AppendTo(std::string& bytes) {
  const std::size_t before = bytes.size();
  if (decoder_) {
    std::array<char, kPiece> room = {};
    bytes.append(room.data(), decoder_->Fill(room));
  } else {
    bytes += NextPiece();
  }
  CheckFileSize(bytes.size(), kMaxFileBytes,
                decoder_ ? name_ + ", once unpacked," : name_);
  return bytes.size() > before;
}

std::string_view Unpacker::NextPiece() {
  if (std::exchange(piece_is_unread_, false)) return piece_;
  piece_.resize(kPiece);
  stream_.read(piece_.data(), kPiece);
  if (stream_.bad()) throw InputError(Cat("cannot read ", name_));
  piece_.resize(stream_.gcount());
  return piece_;
}

}  // namespace bix
