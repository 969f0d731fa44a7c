// The characters of UTF-8 text.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

namespace ectors::base {

constexpr bool continues_character(char c) {
  return (static_cast<unsigned char>(c) & 0xC0) == 0x80;
}
constexpr std::size_t characters_in(std::string_view text) {
  return text.size() - std::ranges::count_if(text, continues_character);
}

/// The longest start of at most so many bytes that cuts no character.
std::string_view whole_characters(std::string_view text, std::size_t max_size);

/// With U+FFFD for each byte that is no part of a character.
std::string as_valid_utf8(std::string_view text);

}  // namespace ectors::base
