#include "front/cli/memory.hpp"

#include <flint/flint.h>
#include <gmp.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>

namespace ectors::cli {
namespace {

void* checked(void* block) {
  if (block != nullptr) return block;
  static_cast<void>(std::fputs("ectors: error: out of memory\n", stderr));
  _exit(1);
}

void* allocate(std::size_t size) { return checked(std::malloc(size)); }
void* allocate_zeros(std::size_t count, std::size_t size) {
  return checked(std::calloc(count, size));
}
void* reallocate(void* block, std::size_t size) { return checked(std::realloc(block, size)); }

}  // namespace

void exit_when_arithmetic_lacks_memory() {
  __flint_set_memory_functions(allocate, allocate_zeros, reallocate, std::free);
  mp_set_memory_functions(
      allocate,
      [](void* block, std::size_t /*old_size*/, std::size_t size) {
        return reallocate(block, size);
      },
      nullptr);
}

}  // namespace ectors::cli
