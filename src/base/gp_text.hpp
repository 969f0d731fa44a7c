// Text in the language of PARI's gp.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ectors::base {

struct GpToken {
  /// A comment is blank too. A sign is any other single character.
  enum class Kind { blank, string, number, name, sign };

  Kind kind;
  std::string_view text;
};

/// Together they are the whole text, which need not be valid.
std::vector<GpToken> gp_tokens(std::string_view text);

/// What is left for gp's parser, which never sees the blanks outside strings.
std::string without_blanks(std::string_view text);

/// Whether gp prints a real so: -1.5, 1.5 E-7 or 0.E-38.
bool is_gp_real(std::string_view text);

/// The string that gp reads as this text. It is one line.
std::string gp_string(std::string_view text);
/// The text of a string, as gp reads it.
std::string text_of_gp_string(std::string_view string);

}  // namespace ectors::base
