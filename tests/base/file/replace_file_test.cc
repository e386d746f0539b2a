#include "bix/solve.h"
#include "support/cases.h"
#include "support/files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace bix {
namespace {

TEST(Write, ReplacingAFileKeepsItsLinkAndLeavesNoDraft) {
  const Scratch scratch;
  std::filesystem::create_symlink(scratch.Write("real", "old"),
                                  scratch / "link");
  check_writable(scratch / "link");
  EXPECT_EQ(Contents(scratch / "real"), "old");
  replace_file(scratch / "link", "new");
  EXPECT_EQ(Contents(scratch / "real"), "new");
  EXPECT_EQ(
      std::distance(std::filesystem::directory_iterator(scratch / "."), {}), 2);
  EXPECT_THROW(check_writable(scratch / "missing/file"), InputError);
  EXPECT_THROW(check_writable(scratch / "."), InputError);
}

TEST(Write, ALinkToNothingYetIsKept) {
  const Scratch scratch;
  std::filesystem::create_symlink("real", scratch / "link");
  replace_file(scratch / "link", "new");
  EXPECT_TRUE(std::filesystem::is_symlink(scratch / "link"));
  EXPECT_EQ(Contents(scratch / "real"), "new");
  std::filesystem::create_symlink("loop", scratch / "loop");
  EXPECT_THROW(check_writable(scratch / "loop"), InputError);
  EXPECT_THROW(replace_file(scratch / "loop", "new"), std::system_error);
}

TEST(Write, AnOpenDescriptorIsWrittenThrough) {
  const Scratch scratch;
  const int log = open(scratch.Write("log", "").c_str(), O_WRONLY);
  ASSERT_EQ(write(log, "before ", 7), 7);
  std::filesystem::create_symlink("/proc/self/fd/" + std::to_string(log),
                                  scratch / "stream");
  EXPECT_FALSE(is_replaceable(scratch / "stream"));
  check_writable(scratch / "stream");
  replace_file(scratch / "stream", "result");
  ASSERT_EQ(write(log, " after", 6), 6);
  close(log);
  EXPECT_EQ(Contents(scratch / "log"), "before result after");
  EXPECT_THROW(check_writable(scratch / "stream"), InputError);
  EXPECT_THROW(replace_file(scratch / "stream", "lost"), std::system_error);
  EXPECT_TRUE(std::filesystem::is_symlink(scratch / "stream"));
}

TEST(Write, APipeIsWrittenThroughButIsNoCheckpoint) {
  const Scratch scratch;
  ASSERT_EQ(mkfifo((scratch / "pipe").c_str(), 0600), 0);
  const int reader = open((scratch / "pipe").c_str(), O_RDONLY | O_NONBLOCK);
  replace_file(scratch / "pipe", "result");
  std::string got(6, 0);
  EXPECT_EQ(read(reader, got.data(), got.size()), 6);
  close(reader);
  EXPECT_EQ(got, "result");
  EXPECT_TRUE(std::filesystem::is_fifo(scratch / "pipe"));
  EXPECT_THROW(solve(Graph::cube(2), {}, {.checkpoint = scratch / "pipe"}),
               InputError);
}

}  // namespace
}  // namespace bix
