#ifndef BIX_BASE_FAST_BITS_H_
#define BIX_BASE_FAST_BITS_H_

namespace bix {

#ifdef __x86_64__
template <class Function>
[[gnu::target("popcnt,bmi,bmi2,avx2"), gnu::flatten]] void
RunWithBitInstructions(const Function& function) {
  function();
}
#endif

// Calls `function`, compiled a second time for processors that count and find
// bits in one instruction, and have AVX2. Plain x86-64 cannot, and one binary
// must run anywhere.
template <class Function>
void WithFastBits(const Function& function) {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2"))
    return RunWithBitInstructions(function);
#endif
  function();
}

}  // namespace bix

#endif  // BIX_BASE_FAST_BITS_H_
