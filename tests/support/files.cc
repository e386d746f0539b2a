#include "support/files.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <fstream>
#include <stdexcept>
#include <thread>
#include <utility>

#include "bix/read.h"

namespace bix {

Scratch::Scratch() {
  std::string pattern =
      std::filesystem::temp_directory_path() / "bix-test-XXXXXX";
  if (mkdtemp(pattern.data()) == nullptr)
    throw std::runtime_error("cannot make " + pattern);
  root_ = pattern;
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(root_, ignored);
}

std::string Scratch::Write(const std::string& name,
                           const std::string& contents) const {
  std::ofstream(root_ / name, std::ios::binary) << contents;
  return root_ / name;
}

std::string Contents(const std::filesystem::path& path) {
  return exists(path) ? Source::from_file(path).bytes : "";
}

Process::Process(std::vector<std::string> command, const std::string& input) {
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_addopen(
      &files, 0, scratch_.Write("in", input).c_str(), O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&files, 1, scratch_.Write("out", "").c_str(),
                                   O_WRONLY, 0);
  posix_spawn_file_actions_addopen(&files, 2, scratch_.Write("err", "").c_str(),
                                   O_WRONLY, 0);
  std::vector<char*> words(command.size() + 1);
  for (std::size_t i = 0; i < command.size(); ++i) words[i] = command[i].data();
  const int error = posix_spawnp(&id_, command.at(0).c_str(), &files, nullptr,
                                 words.data(), environ);
  posix_spawn_file_actions_destroy(&files);
  if (error != 0) throw std::runtime_error("cannot run " + command[0]);
}

Process::~Process() {
  if (id_ == 0) return;
  kill(id_, SIGTERM);
  waitpid(id_, nullptr, 0);
}

Outcome Process::Wait() {
  int status = 0;
  rusage usage = {};
  wait4(std::exchange(id_, 0), &status, 0, &usage);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status),
          Contents(scratch_ / "out"), Contents(scratch_ / "err"),
          usage.ru_maxrss / 1024};
}

bool Eventually(const std::function<bool()>& condition) {
  for (int i = 0; i < 12'000 && !condition(); ++i)
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
  return condition();
}

}  // namespace bix
