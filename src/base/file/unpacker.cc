#include "base/file/unpacker.h"

#include <zlib.h>

#include <array>
#include <new>
#include <utility>

#include "base/file/read_file.h"
#include "base/text.h"
#include "bix/error.h"
#include "bix/read.h"

namespace bix {
namespace {

constexpr std::size_t kPiece = 1 << 16;

}  // namespace

struct Unpacker::Inflater {
  Inflater() {
    constexpr int kGzipOnly = 16;
    if (inflateInit2(&state, MAX_WBITS + kGzipOnly) != Z_OK)
      throw std::bad_alloc();
  }
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() { inflateEnd(&state); }

  z_stream state = {};
  std::array<Bytef, kPiece> unpacked = {};
  // Files that were joined have several members.
  bool between_members = false;
};

Unpacker::Unpacker(std::istream& stream, std::string name)
    : stream_(stream), name_(std::move(name)) {
  Refill();
  if (!IsGzip(piece_)) return;
  inflater_ = std::make_unique<Inflater>();
  inflater_->state.avail_in = piece_.size();
}

Unpacker::~Unpacker() = default;

bool Unpacker::AppendTo(std::string& bytes) {
  if (!inflater_) {
    if (piece_.empty() && !Refill()) return false;
    bytes += std::exchange(piece_, {});
    CheckFileSize(bytes.size(), kMaxFileBytes, name_);
    return true;
  }
  z_stream& state = inflater_->state;
  if (state.avail_in == 0) {
    if (!Refill() && inflater_->between_members) return false;
    state.avail_in = piece_.size();
  }
  // Tapes and tar pad a file with zeros.
  while (inflater_->between_members && state.avail_in > 0 &&
         piece_[piece_.size() - state.avail_in] == 0) {
    if (--state.avail_in == 0) return true;
  }
  auto& unpacked = inflater_->unpacked;
  state.next_in =
      reinterpret_cast<Bytef*>(piece_.data() + piece_.size() - state.avail_in);
  state.next_out = unpacked.data();
  state.avail_out = kPiece;
  const int outcome = inflate(&state, Z_NO_FLUSH);
  bytes.append(reinterpret_cast<const char*>(unpacked.data()),
               kPiece - state.avail_out);
  if (outcome != Z_OK && outcome != Z_STREAM_END)
    throw InputError(Cat(name_, ": the gzip data is ",
                         outcome == Z_BUF_ERROR ? "cut short" : "damaged"));
  inflater_->between_members = outcome == Z_STREAM_END;
  if (inflater_->between_members) inflateReset(&state);
  CheckFileSize(bytes.size(), kMaxFileBytes, name_ + ", once unpacked,");
  return true;
}

bool Unpacker::Refill() {
  piece_.resize(kPiece);
  stream_.read(piece_.data(), kPiece);
  if (stream_.bad()) throw InputError(Cat("cannot read ", name_));
  piece_.resize(stream_.gcount());
  return !piece_.empty();
}

}  // namespace bix
