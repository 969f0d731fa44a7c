// Any bytes are refused as bad input, or give entries in the order of their lines, with every
// line accounted for.
#include <sys/mman.h>
#include <unistd.h>

#include <utility>

#include "input/files/curve_file.hpp"
#include "support/namespaces.hpp"

namespace ectors::test {
namespace {

Word line_count(int descriptor) {
  input::LineReader reader(descriptor);
  while (reader.next()) continue;
  return reader.taken();
}

/// Returns the number of lines that it accounts for.
Word read_all(int descriptor, const input::FileOptions& options) {
  input::CurveFile file(descriptor, options);
  Word last_line = 0;
  Word lines = 0;
  for (auto entries = file.next_entries(); !entries.empty(); entries = file.next_entries()) {
    for (const input::Entry& entry : entries) {
      // A comment with a guess may lie inside a row that began before it.
      if (entry.parser && entry.line.number < std::exchange(last_line, entry.line.number))
        std::abort();
      lines += entry.line_count;
      try {
        input::Remarks remarks;
        static_cast<void>(parse_entry(entry, remarks));
      } catch (const InputError&) {
        continue;
      }
    }
  }
  const auto [blank, comment, title, header] = file.skipped();
  return lines + blank + comment + title + header;
}

}  // namespace
}  // namespace ectors::test

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  using namespace ectors;
  static const int file = memfd_create("curves", 0);
  if (ftruncate(file, 0) != 0 || pwrite(file, data, size, 0) < 0) std::abort();
  const std::array<input::FileOptions, 4> options{
      {{}, {}, {{"label", "a", "b"}}, {{}, "[a,0,b,0,0]"}}};
  try {
    lseek(file, 0, SEEK_SET);
    const auto lines = test::line_count(file);
    lseek(file, 0, SEEK_SET);
    if (test::read_all(file, options.at(size % options.size())) != lines) std::abort();
  } catch (const InputError&) {
    // A header or a whole file may be refused.
  }
  return 0;
}
