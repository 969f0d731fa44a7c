// FLINT keeps a pool of integers and a table of primes for each thread that uses it.
#pragma once

#include <flint/flint.h>

namespace ectors::math {

/// Frees them when the calling thread ends. Every way into ectors from a thread calls this.
inline void free_caches_with_this_thread() {
  struct Cleanup {
    ~Cleanup() { flint_cleanup(); }
  };
  thread_local const Cleanup cleanup;
}

}  // namespace ectors::math
