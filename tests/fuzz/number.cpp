// Any text is refused as bad input, or is a number that survives being printed and read again.
#include "input/text/number.hpp"

#include "ectors/error.hpp"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  using namespace ectors;
  Rational value;
  try {
    value = parse_rational({data, size});
  } catch (const InputError&) {
    return 0;
  }
  if (bit_length(value) < 100'000 && parse_rational(to_string(value)) != value) std::abort();
  return 0;
}
