// From a text to its tokens. Every later stage reads those, and points at them in its errors.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/strings.hpp"
#include "input/text/typeset.hpp"

namespace ectors::input {

/// The white space before a token.
enum class Gap : std::uint8_t { none, space, wide, tab };

struct Token {
  enum class Kind : std::uint8_t {
    /// Any character that starts none of the others.
    mark,
    /// Digits, perhaps with underscores, a point and a power of ten: 1_000, 2.7e10.
    number,
    /// Letters, and then also digits and subscripts: EllipticCurve, ax, a_{4}.
    word,
    /// LaTeX's \frac.
    fraction,
    /// A name that is defined with arguments. Only NameCutter makes these.
    function
  };

  /// In plain signs.
  std::string_view text;
  Kind kind = Kind::mark;
  /// Of a mark. It is ^ for **, = for == and :=, and / for //.
  char mark = '\0';
  Gap gap = Gap::none;
  /// Whether it is digits after a comma that may go on with the number before, as in 1,234.
  bool may_be_group = false;
  /// For an opening bracket or double quote: how many tokens later it is closed. 0 if it is not.
  std::uint32_t reach = 0;

  [[nodiscard]] bool is(char c) const { return mark == c; }
  [[nodiscard]] bool is(std::string_view word) const { return text == word; }
  [[nodiscard]] bool is_any(std::string_view marks) const { return is_one_of(mark, marks); }
  [[nodiscard]] bool is_among(std::initializer_list<std::string_view> words) const {
    return std::ranges::find(words, text) != words.end();
  }
  [[nodiscard]] bool is_number() const { return kind == Kind::number; }
  [[nodiscard]] bool is_word() const { return kind == Kind::word; }
  [[nodiscard]] bool is_spaced() const { return gap != Gap::none; }
};

/// A text with its tokens. The text must outlive it. A *place* is a part of its plain form, such as
/// the text of a token.
class Source {
 public:
  /// Throws InputError if there are more tokens than could be evaluated, unless it has no limit.
  explicit Source(std::string_view text, bool is_limited = true);
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;
  ~Source() = default;

  [[nodiscard]] std::span<const Token> tokens() const { return tokens_; }
  [[nodiscard]] std::string_view plain() const { return plain_; }

  [[nodiscard]] bool is_latex() const {
    return !converted_.text.empty() && contains_any(written_, "$\\");
  }

  /// What the user wrote at a place, with any framing of LaTeX around it.
  [[nodiscard]] std::string_view as_written(std::string_view place) const;

  /// Two lines for the end of a message: the text, and a mark under the place.
  [[nodiscard]] std::string marked(std::string_view place) const;

 private:
  std::string_view written_;
  PlainText converted_;
  std::string_view plain_;
  std::vector<Token> tokens_;
};

/// The size of "4", "_4" or "_{4}" at the start, or 0.
std::size_t subscript_size(std::string_view text);

}  // namespace ectors::input
