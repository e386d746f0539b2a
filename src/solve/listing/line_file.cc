#include "solve/listing/line_file.h"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <fstream>
#include <span>
#include <utility>
#include <vector>

#include "base/digest.h"
#include "base/text.h"
#include "bix/error.h"

namespace bix {
namespace {

constexpr std::string_view kStartOfLine = "{\"path\":";

template <class Slots>
std::span<char> BytesOf(Slots& slots) {
  return {reinterpret_cast<char*>(slots.data()),
          slots.size() * sizeof(slots[0])};
}

// Each with its newline, for as long as `visit` returns true. Returns whether
// it always did.
template <class Visit>
bool EachWholeLine(const std::filesystem::path& path, Visit visit) {
  std::ifstream lines(path, std::ios::binary);
  for (std::string line; std::getline(lines, line) && !lines.eof();) {
    if (!visit(line + "\n")) return false;
  }
  return true;
}

}  // namespace

LineFile::LineFile(std::filesystem::path path, const Extent& kept,
                   const Check& check)
    : path_(std::move(path)), file_(path_, O_RDWR | O_CREAT, path_) {
  bool begins_so = kept == extent_;
  EachWholeLine(path_, [&](const std::string& line) {
    if (!check && extent_.bytes >= kept.bytes) return false;
    if (check) check(line);
    const bool is_new = Index(line);
    if (check && !is_new)
      throw InputError(Cat(path_.string(), " repeats an answer at line ",
                           extent_.lines + 1, "; join lists with sort -u"));
    begins_so |= kept == extent_;
    return is_new;
  });
  if (!begins_so) {
    throw InputError(Cat("has listed ", kept.lines, " answers, but ",
                         path_.string(), " does not begin with them"));
  }
  std::string rest(
      check ? std::filesystem::file_size(path_) - extent_.bytes : 0, 0);
  file_.ReadAt(extent_.bytes, rest);
  // A kill can cut the last line short, and an editor can drop its newline.
  const bool cut_short =
      kStartOfLine.starts_with(rest.substr(0, kStartOfLine.size())) &&
      rest.find("]}") == std::string::npos;
  if (!cut_short) {
    check(rest += '\n');
    Add(rest);
    Flush();
  }
  file_.Resize(extent_.bytes);
}

bool LineFile::BeginsWith(const std::filesystem::path& path,
                          const Extent& extent) {
  Extent found;
  EachWholeLine(path, [&](std::string_view line) {
    if (found.lines == extent.lines) return false;
    found = {found.lines + 1, found.bytes + std::ssize(line),
             found.checksum + StableHash(line)};
    return true;
  });
  return found == extent;
}

bool LineFile::HasEveryLineOf(const std::filesystem::path& other) {
  return EachWholeLine(other, [&](std::string_view line) {
    return slots_ > 0 && !PlaceFor(StableHash(line), line);
  });
}

void LineFile::Add(std::string_view line) {
  constexpr std::size_t kMostPending = 1 << 16;
  if (Index(line)) pending_ += line;
  if (pending_.size() > kMostPending) Flush();
}

void LineFile::Flush() {
  file_.WriteAt(extent_.bytes - std::ssize(pending_), pending_);
  pending_.clear();
}

void LineFile::Sync() {
  Flush();
  file_.Sync();
}

// Counts it as the next line, if it is new.
bool LineFile::Index(std::string_view line) {
  if (2 * extent_.lines >= slots_) Grow();
  const Slot slot = {StableHash(line), extent_.bytes + std::ssize(line)};
  const std::optional<std::int64_t> place = PlaceFor(slot.hash, line);
  if (!place) return false;
  Put(*place, slot);
  extent_ = {extent_.lines + 1, slot.end, extent_.checksum + slot.hash};
  return true;
}

// The empty slot for a line, unless the file has it; an empty line is taken to
// be new. Linear probing may run on past the last slot.
std::optional<std::int64_t> LineFile::PlaceFor(std::uint64_t hash,
                                               std::string_view line) {
  std::array<Slot, 8> run = {};
  for (auto place = static_cast<std::int64_t>(hash % slots_);;) {
    index_->ReadAt(place * std::int64_t{sizeof(Slot)}, BytesOf(run));
    for (const Slot other : run) {
      if (other.end == 0) return place;
      if (!line.empty() && other.hash == hash && EndsAt(other.end, line))
        return std::nullopt;
      ++place;
    }
  }
}

void LineFile::Put(std::int64_t place, Slot slot) {
  index_->WriteAt(place * std::int64_t{sizeof(Slot)},
                  {reinterpret_cast<const char*>(&slot), sizeof(Slot)});
}

void LineFile::Grow() {
  const std::filesystem::path name = DraftBeside(path_);
  const auto old = std::exchange(
      index_,
      std::make_unique<OpenedFile>(name, O_RDWR | O_CREAT | O_EXCL, path_));
  unlink(name.c_str());
  slots_ = std::max<std::int64_t>(4 * slots_, 1 << 12);
  std::vector<Slot> slots(1 << 10);
  for (std::int64_t offset = 0, moved = 0; moved < extent_.lines;
       offset += std::ssize(BytesOf(slots))) {
    old->ReadAt(offset, BytesOf(slots));
    for (const Slot slot : slots) {
      if (slot.end == 0) continue;
      Put(*PlaceFor(slot.hash, {}), slot);
      ++moved;
    }
  }
}

bool LineFile::EndsAt(std::int64_t end, std::string_view line) {
  if (end < std::ssize(line)) return false;
  if (end > extent_.bytes - std::ssize(pending_)) Flush();
  // With the newline before it.
  std::string found(std::min<std::size_t>(line.size() + 1, end), 0);
  file_.ReadAt(end - std::ssize(found), found);
  return found.ends_with(line) &&
         (found.size() == line.size() || found[0] == '\n');
}

}  // namespace bix
