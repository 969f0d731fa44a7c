// A fault of GCC on x86-64, which cmake/Compiler.cmake switches off. This file is always optimized,
// and fails with GCC 12.2 and 14.2 unless they are given -fno-peephole2. They emit
//
//     neg %rbx;  mov %rbx, %rdi;  cmovns %rbx, %rdi
//
// which is -n whatever the sign. Inside std::gcd, that made Z/3 x Z/3 into Z/9.
#include <gmock/gmock.h>

#include <cstdint>

#if defined(__x86_64__) && !defined(__clang__)

#include "support/namespaces.hpp"

namespace ectors::test {
namespace {

std::int64_t recorded = 0;

[[gnu::noipa]] void record(std::int64_t n) { recorded = n; }
[[gnu::noipa]] std::int64_t more() { return 0; }

/// The loop takes every register that survives a call, so that n is spilled.
[[gnu::noipa]] std::int64_t record_magnitude(std::int64_t m, std::int64_t wanted, std::int64_t n) {
  if (n == 0) return m;
  m = n < 0 ? -n : n;
  if (wanted == 1) record(m);
  while (more() != 0) asm volatile("" ::: "rbx", "rbp", "r12", "r13", "r14", "r15");
  return n + m;
}

TEST(Toolchain, TakesTheMagnitudeOfASpilledValue) {
  EXPECT_EQ(record_magnitude(0, 1, 9), 18);
  EXPECT_EQ(recorded, 9);
}

}  // namespace
}  // namespace ectors::test

#endif
