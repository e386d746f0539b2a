#include "audit/journal.h"

#include <cerrno>
#include <sstream>
#include <system_error>

#include "audit/steps.h"
#include "audit/workers.h"
#include "bix/error.h"

namespace bix::auditor {

static Word CheckOf(Word seed, Word batch, HalvesSum sum) {
  return Mix(Mix(Mix(Mix(seed) + batch) + sum.halves) + sum.hash);
}

Journal::Journal(const std::filesystem::path& path, const std::string& audit,
                 Word seed)
    : path_(path), seed_(seed) {
  if (path.empty()) return;
  const std::string magic = "bix-audit-checkpoint ",
                    title = magic + "1 " + audit + " seed ";
  std::ifstream earlier(path);
  std::string line;
  const bool resumes = static_cast<bool>(std::getline(earlier, line));
  if (resumes && !(line.starts_with(title) &&
                   std::istringstream(line.substr(title.size())) >> seed_))
    throw InputError("checkpoint " + path.string() +
                     (line.starts_with(magic) ? " is for another audit"
                                              : " is not of an audit"));
  // A line that a kill has cut short fails its check, and its batch is redone.
  while (std::getline(earlier, line)) {
    Word batch = 0, check = 0;
    HalvesSum sum;
    if (std::istringstream(line) >> batch >> sum.halves >> sum.hash >> check &&
        check == CheckOf(seed_, batch, sum))
      passed_[batch] = sum;
  }
  file_.open(path, std::ios::app);
  if (!file_)
    throw InputError("cannot write " + path.string() + ": " +
                     std::generic_category().message(errno));
  Write(resumes ? "" : Say(title, seed_));
}

void Journal::Add(Word batch, HalvesSum sum) {
  if (!path_.empty())
    Write(Say(batch, " ", sum.halves, " ", sum.hash, " ",
              CheckOf(seed_, batch, sum)));
}

void Journal::Write(const std::string& line) {
  const std::lock_guard lock(mutex_);
  if (!(file_ << line + "\n" << std::flush))
    throw std::system_error(errno, std::generic_category(),
                            "cannot write " + path_.string());
}

}  // namespace bix::auditor
