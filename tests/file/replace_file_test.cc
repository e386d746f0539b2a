#include "support/cases.h"
#include "support/files.h"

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

}  // namespace
}  // namespace bix
