// Highway 1.0.3 times the clock for several milliseconds as soon as its library is loaded, which is
// longer than all the rest of `ectors curve`. Where it is that old, the program has these four
// functions in place of the library, and loads that only when a kernel is first chosen.
#include <dlfcn.h>
#include <hwy/targets.h>

#include <cstdint>
#include <stdexcept>

namespace ectors::cli {
namespace {

template <class Function>
Function* in_highway(const char* symbol) {
  static void* const library = dlopen(ECTORS_HIGHWAY_FILE, RTLD_NOW | RTLD_LOCAL);
  void* const function = library == nullptr ? nullptr : dlsym(library, symbol);
  if (function == nullptr) throw std::runtime_error("cannot load " ECTORS_HIGHWAY_FILE);
  return reinterpret_cast<Function*>(function);
}

}  // namespace
}  // namespace ectors::cli

namespace hwy {

using ectors::cli::in_highway;

std::int64_t SupportedTargets() {
  return in_highway<std::int64_t()>("_ZN3hwy16SupportedTargetsEv")();
}

void DisableTargets(std::int64_t disabled_targets) {
  in_highway<void(std::int64_t)>("_ZN3hwy14DisableTargetsEl")(disabled_targets);
}

void SetSupportedTargetsForTest(std::int64_t targets) {
  in_highway<void(std::int64_t)>("_ZN3hwy26SetSupportedTargetsForTestEl")(targets);
}

ChosenTarget& GetChosenTarget() {
  static ChosenTarget& chosen = in_highway<ChosenTarget&()>("_ZN3hwy15GetChosenTargetEv")();
  return chosen;
}

}  // namespace hwy
