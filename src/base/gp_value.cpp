#include "base/gp_value.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <utility>

#include "base/strings.hpp"

namespace ectors::base {
namespace {

/// Those that gp prints, and those of gp/value_text.gp.
constexpr std::array<std::string_view, 13> constructors{
    "List", "Map",      "Mat",   "Mod",    "O",       "Pol",  "Qfb",
    "Ser",  "Vecsmall", "ffgen", "matrix", "quadgen", "subst"};

/// Takes operands and operators in turn. So a bracket never follows an operand, where it would
/// call.
class ValueReader {
 public:
  explicit ValueReader(std::string_view printed) : tokens_(gp_tokens(printed)) {}

  std::optional<std::vector<GpToken>> read() {
    if (std::ranges::any_of(tokens_, upsets_the_lines)) return std::nullopt;
    while (next_ < tokens_.size()) {
      const GpToken token = take();
      if (token.kind == GpToken::Kind::blank) continue;
      if (!(has_operand_ ? read_operator(token.text) : read_operand(token))) return std::nullopt;
    }
    if (!has_operand_ || !open_.empty()) return std::nullopt;
    return std::move(value_);
  }

 private:
  /// A brace or a comment, which gp heeds before it parses.
  static bool upsets_the_lines(const GpToken& token) {
    return token.text == "{" || token.text == "}" ||
           (token.kind == GpToken::Kind::blank && token.text.size() > 1);
  }

  GpToken take() { return value_.emplace_back(tokens_[next_++]); }

  [[nodiscard]] std::string_view text_at(std::size_t i) const {
    return i < tokens_.size() ? tokens_[i].text : "";
  }

  /// The place after the parenthesis that closes the one at `i`, or 0.
  [[nodiscard]] std::size_t end_of_parentheses(std::size_t i) const {
    if (text_at(i) != "(") return 0;
    for (std::size_t depth = 0; i < tokens_.size(); ++i) {
      if (text_at(i) == "(") ++depth;
      if (text_at(i) == ")" && --depth == 0) return i + 1;
    }
    return 0;
  }

  [[nodiscard]] bool starts_function(std::size_t i) const {
    const std::size_t arrow = end_of_parentheses(i);
    return arrow > 0 && text_at(arrow) == "-" && text_at(arrow + 1) == ">";
  }

  bool read_name(std::string_view name) {
    if (text_at(next_) == "(") {
      take();
      open_ += ')';
      return std::ranges::count(constructors, name) > 0;
    }
    if (name != "I" && name != "oo") value_.insert(value_.end() - 1, {GpToken::Kind::sign, "'"});
    return has_operand_ = true;
  }

  bool read_operand(const GpToken& token) {
    if (token.kind == GpToken::Kind::name) return read_name(token.text);
    if (token.kind != GpToken::Kind::sign) return has_operand_ = true;
    if (token.text == "(" && starts_function(next_)) {
      const std::size_t end = end_of_parentheses(next_ - 1);
      while (next_ < end) take();
      return has_operand_ = end > 0;
    }
    if (token.text == "[" && text_at(next_) == ";" && text_at(next_ + 1) == "]") take();
    if (token.text == "[") has_operand_ = text_at(next_) == "]";
    if (token.text == "(" || token.text == "[") open_ += token.text == "(" ? ')' : ']';
    return is_one_of(token.text[0], "([+-");
  }

  bool read_operator(std::string_view sign) {
    const char awaited = open_.empty() ? ' ' : open_.back();
    if (sign[0] == awaited) open_.pop_back();
    has_operand_ = sign[0] == awaited || sign == "~";
    return has_operand_ || is_one_of(sign[0], "+-*/^") || (sign == "," && !open_.empty()) ||
           (sign == ";" && awaited == ']');
  }

  std::vector<GpToken> tokens_;
  std::size_t next_ = 0;
  std::vector<GpToken> value_;
  /// The closing bracket of each that is open.
  std::string open_;
  bool has_operand_ = false;
};

}  // namespace

std::optional<std::vector<GpToken>> as_gp_value(std::string_view printed) {
  return ValueReader(printed).read();
}

}  // namespace ectors::base
