#ifndef BIX_AUDIT_JOURNAL_H_
#define BIX_AUDIT_JOURNAL_H_

#include <filesystem>
#include <fstream>
#include <map>
#include <mutex>
#include <string>

#include "audit/sets.h"

namespace bix::auditor {

struct HalvesSum {
  Word halves = 0, hash = 0;
};

// The checkpoint of an audit: a line that names the audit, and then one for
// each batch of classes that has passed. With an empty path it keeps nothing.
class Journal {
 public:
  // Throws InputError if the file is anything else, or for another audit.
  Journal(const std::filesystem::path& path, const std::string& audit,
          Word seed);

  // The one that the audit began with.
  Word seed() const { return seed_; }
  // From earlier runs, by batch.
  const std::map<Word, HalvesSum>& passed() const { return passed_; }
  // For any thread. Throws std::system_error if it cannot be written.
  void Add(Word batch, HalvesSum sum);

 private:
  void Write(const std::string& line);

  const std::filesystem::path path_;
  Word seed_;
  std::map<Word, HalvesSum> passed_;
  std::mutex mutex_;
  std::ofstream file_;
};

}  // namespace bix::auditor

#endif  // BIX_AUDIT_JOURNAL_H_
