#include "base/utf8.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace ectors::base {
namespace {

/// It is 0 if the text starts with no character: RFC 3629, section 3.
std::size_t character_size(std::string_view text) {
  constexpr std::array<char32_t, 5> least_of_size{0, 0, 0x80, 0x800, 0x10000};
  const auto lead = static_cast<unsigned char>(text[0]);
  const auto size = static_cast<std::size_t>(std::countl_one(lead));
  if (size == 0) return 1;
  if (size == 1 || size > std::min<std::size_t>(4, text.size())) return 0;
  char32_t code = lead & (0x7FU >> size);
  for (const char c : text.substr(1, size - 1)) {
    if (!continues_character(c)) return 0;
    code = code << 6 | (static_cast<unsigned char>(c) & 0x3FU);
  }
  const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
  return code < least_of_size[size] || code > 0x10FFFF || is_surrogate ? 0 : size;
}

}  // namespace

std::string_view whole_characters(std::string_view text, std::size_t max_size) {
  std::size_t size = std::min(text.size(), max_size);
  while (size > 0 && size < text.size() && continues_character(text[size])) --size;
  return text.substr(0, size);
}

std::string as_valid_utf8(std::string_view text) {
  std::string valid;
  while (!text.empty()) {
    const std::size_t size = character_size(text);
    valid.append(size == 0 ? "\xEF\xBF\xBD" : text.substr(0, size));
    text.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return valid;
}

}  // namespace ectors::base
