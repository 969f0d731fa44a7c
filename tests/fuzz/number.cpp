// Any text is refused as bad input, or is a number that survives being printed and read again.
#include "input/text/number.hpp"

#include "ectors/error.hpp"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  using namespace ectors;
  using namespace ectors::base;
  using namespace ectors::math;
  Rational value;
  try {
    value = input::parse_rational({data, size});
  } catch (const InputError&) {
    return 0;
  }
  if (bit_length(value) < 100'000 && input::parse_rational(to_string(value)) != value) std::abort();
  return 0;
}
