// The names in a formula. A word such as "ax" is one name or a product, by the names that are
// known.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "input/text/phrase.hpp"
#include "input/text/remarks.hpp"

namespace ectors::input {

/// Where a text comes from. A cell or a line of a file may have passed through a spreadsheet, and a
/// line may have other cells beside its curve.
enum class Context { text, cell, line };

/// What is known of a text before it is read.
struct Setting {
  Context context = Context::text;
  /// The parameters, the columns, and the names that have definitions.
  std::vector<std::string> declared;
  /// Those of them that are defined with arguments.
  std::vector<std::string> functions;
  /// Whether names may be left with no value.
  bool takes_parameters = false;
  /// Whether "mu" is a Greek letter, and not m times u, though nothing declares it.
  bool spells_greek = false;
  /// For text that ectors wrote itself. It is multiplied out and may be longer than what was typed,
  /// so no limit applies.
  bool is_trusted = false;

  [[nodiscard]] bool declares(std::string_view word) const;
};

/// "lambda1" for "\lambda_{1}", and the like.
std::string plain_name(std::string_view word);

/// Whether the text is a letter, and then letters, digits or underscores.
bool is_name(std::string_view text);

/// The distinct letters of its words, in lower case.
std::string letters_in(const Phrase& phrase);

/// Whether some word of the phrase has an x or a y.
bool has_coordinate(const Phrase& phrase);

/// Cuts the words of formulas into names.
class NameCutter {
 public:
  /// It knows the declared names, and the Greek letters of the whole text. Copied from a PDF,
  /// "y^2 = x^3 + 1" may arrive as "y2 = x3 + 1", so the curve shows whether powers were lost.
  NameCutter(const Phrase& curve, const Setting& setting);

  /// The same tokens, with each word a single name and each lost power restored. Throws InputError
  /// for a name that may be a lost power, or that speaks of another field.
  [[nodiscard]] std::vector<Token> cut(const Phrase& formula, std::vector<Remark>& guesses);

  /// The places of a2, a3, a4 and a6 among lost powers. They are names only if they stand where a
  /// Weierstrass equation has them.
  [[nodiscard]] const std::vector<std::string_view>& doubtful() const { return doubtful_; }

 private:
  [[nodiscard]] std::size_t known_size(std::string_view word) const;
  void cut_word(std::string_view word, std::vector<Token>& tokens);
  void cut_number(const Token& number, std::vector<Token>& tokens);
  [[nodiscard]] bool is_lost_power(std::string_view name, std::size_t stem_size);

  const Source* source_;
  const Setting* setting_;
  bool restores_powers_;
  std::vector<std::string> known_;
  std::vector<std::string_view> doubtful_;
};

/// Throws InputError with both readings of a name such as k2.
[[noreturn]] void refuse_lost_power(const Source& source, std::string_view name);

}  // namespace ectors::input
