// As it loads, Highway 1.0 calibrates a timer for its own benchmarking tools, which is a quarter of
// the time of `ectors curve`. Nothing in this program uses that timer, so the program takes the
// function's place. Where the dynamic linker does not allow that, only the saving is lost.
#include <cstdint>

namespace hwy::platform {

__attribute__((visibility("default"))) std::uint64_t TimerResolution() { return 1; }

}  // namespace hwy::platform
