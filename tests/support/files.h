#ifndef BIX_TESTS_SUPPORT_FILES_H_
#define BIX_TESTS_SUPPORT_FILES_H_

#include <sys/types.h>

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace bix {

// A directory that lasts as long as the test.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  std::string operator/(const std::string& name) const { return root_ / name; }
  // Returns the file's path.
  std::string Write(const std::string& name, const std::string& contents) const;

 private:
  std::filesystem::path root_;
};

// Empty if there is no such file.
std::string Contents(const std::filesystem::path& path);

struct Outcome {
  // Or minus the signal that killed it.
  int exit_code;
  std::string out;
  std::string err;
  std::int64_t peak_mib;
};

// A running program.
class Process {
 public:
  explicit Process(std::vector<std::string> command,
                   const std::string& input = "");
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  pid_t id() const { return id_; }
  Outcome Wait();

 private:
  Scratch scratch_;
  pid_t id_ = 0;
};

// Waits up to a minute for the condition, and returns whether it came true.
bool Eventually(const std::function<bool()>& condition);

}  // namespace bix

#endif  // BIX_TESTS_SUPPORT_FILES_H_
