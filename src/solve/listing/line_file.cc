#include "solve/listing/line_file.h"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <span>
#include <utility>
#include <vector>

#include "base/digest.h"
#include "base/file/read_file.h"
#include "base/text.h"
#include "bix/error.h"

namespace bix {
namespace {

template <class Slots>
std::span<char> BytesOf(Slots& slots) {
  return {reinterpret_cast<char*>(slots.data()),
          slots.size() * sizeof(slots[0])};
}

}  // namespace

LineFile::LineFile(std::filesystem::path path, const Extent& kept)
    : path_(std::move(path)), file_(path_, O_RDWR | O_CREAT, path_) {
  std::ifstream lines = OpenFile(path_);
  for (std::string line; extent_.bytes < kept.bytes &&
                         std::getline(lines, line) && !lines.eof() &&
                         Index(line + "\n");) {
  }
  if (extent_ != kept) {
    throw InputError(Cat("has listed ", kept.lines, " answers, but ",
                         path_.string(), " does not begin with them"));
  }
  file_.Resize(kept.bytes);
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
  if (!Insert(slot, [&](Slot other) {
        return other.hash == slot.hash && EndsAt(other.end, line);
      }))
    return false;
  extent_ = {extent_.lines + 1, slot.end, extent_.checksum + slot.hash};
  return true;
}

// Linear probing, which may run on past the last slot.
template <class Matches>
bool LineFile::Insert(Slot slot, Matches matches) {
  constexpr std::int64_t kSize = sizeof(Slot);
  std::array<Slot, 8> run = {};
  for (auto place = static_cast<std::int64_t>(slot.hash % slots_);;) {
    index_->ReadAt(place * kSize, BytesOf(run));
    for (const Slot other : run) {
      if (other.end == 0) {
        index_->WriteAt(place * kSize,
                        {reinterpret_cast<const char*>(&slot), kSize});
        return true;
      }
      if (matches(other)) return false;
      ++place;
    }
  }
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
    for (const Slot slot : slots)
      moved +=
          slot.end != 0 && Insert(slot, [](Slot) { return false; }) ? 1 : 0;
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
