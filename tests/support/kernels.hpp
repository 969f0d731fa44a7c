// The sieve on each vector target.
#pragma once

#include <hwy/targets.h>

#include <vector>

#include "search/sieve/sieve_kernel.hpp"
#include "support/namespaces.hpp"

namespace ectors::test {

/// The kernel of every instruction set that this CPU can run, the best first. Not thread-safe.
inline std::vector<SieveKernel> all_sieve_kernels() {
  std::vector<SieveKernel> kernels;
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
    hwy::SetSupportedTargetsForTest(target);
    kernels.push_back(best_sieve_kernel());
  }
  hwy::SetSupportedTargetsForTest(0);
  return kernels;
}

}  // namespace ectors::test
