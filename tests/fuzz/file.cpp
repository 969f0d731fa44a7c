// Any bytes are refused as bad input, or give entries in the order of their lines.
#include <unistd.h>

#include "input/files/curve_file.hpp"
#include "support/namespaces.hpp"

namespace ectors::test {
namespace {

void read_all(int descriptor, const input::FileOptions& options) {
  input::CurveFile file(descriptor, options);
  Word last_line = 0;
  for (auto entries = file.next_entries(); !entries.empty(); entries = file.next_entries()) {
    for (const input::Entry& entry : entries) {
      if (entry.line.number < last_line) std::abort();
      last_line = entry.line.number;
      try {
        std::string label;
        static_cast<void>(entry.parse(label));
      } catch (const InputError&) {
        continue;
      }
    }
  }
}

}  // namespace
}  // namespace ectors::test

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0 || write(ends[1], data, std::min<std::size_t>(size, 4096)) < 0) {
    std::abort();
  }
  close(ends[1]);
  try {
    const std::array<ectors::input::FileOptions, 4> options{
        {{}, {}, {{"label", "a", "b"}}, {{}, "[a,0,b,0,0]"}}};
    ectors::test::read_all(ends[0], options.at(size % options.size()));
  } catch (const ectors::InputError&) {
    // A header or a whole file may be refused.
  }
  return close(ends[0]);
}
