#ifndef BIX_TESTS_SUPPORT_KERNELS_H_
#define BIX_TESTS_SUPPORT_KERNELS_H_

#include <gtest/gtest.h>

#include <string>

#include "bix/solve.h"

namespace bix {

// For tests that run once for each kernel. One that the processor lacks is
// reported as skipped.
class KernelTest : public testing::TestWithParam<Kernel> {
 protected:
  void SetUp() override {
    if (!supported(GetParam())) GTEST_SKIP() << "this processor cannot run it";
  }
};

inline auto EveryKernel() {
  return testing::Values(Kernel::kPortable, Kernel::kAvx2, Kernel::kAvx512);
}

inline std::string NameOfKernel(const testing::TestParamInfo<Kernel>& info) {
  return std::string(to_string(info.param));
}

}  // namespace bix

#endif  // BIX_TESTS_SUPPORT_KERNELS_H_
