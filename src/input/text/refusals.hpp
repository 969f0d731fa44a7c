// The errors of the reader. Each throws InputError, with the text and a mark under the place.
#pragma once

#include <string>
#include <string_view>

#include "input/text/phrase.hpp"

namespace ectors::input {

[[noreturn]] void refuse(const Source& source, std::string_view place, const std::string& reason);
[[noreturn]] void refuse(const Phrase& phrase, const std::string& reason);
[[noreturn]] void refuse_two_readings(const Phrase& phrase, const std::string& first,
                                      const std::string& second, const std::string& remedy);
[[noreturn]] void refuse_bare_label(const Phrase& phrase);

// These are reasons.

/// At token i, or at the end of the phrase.
std::string unexpected(const Phrase& phrase, std::size_t i, const std::string& expected);
std::string missing_operator(std::string_view number);
std::string two_candidates(std::string_view first, std::string_view second);
std::string wrong_count(std::size_t entries);
std::string only_rationals();

/// A phrase as the user wrote it, in quotes.
std::string excerpt_of(const Phrase& phrase);

}  // namespace ectors::input
