// The one matcher of brackets and double quotes: for the tokens of a line, and for a list that goes
// on over many lines.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

namespace ectors::input {

class Brackets {
 public:
  /// Takes the next mark, and gives the position of the one that it closes. A quotation ends
  /// whatever was left open inside it. A bracket that matches nothing is passed over.
  std::optional<std::size_t> take(char mark, std::size_t position = 0) {
    if (mark == '"' && is_in_quotation_) {
      while (open_.back().closer != '"') open_.pop_back();
    }
    if (mark == '"') is_in_quotation_ = !is_in_quotation_;
    if (!open_.empty() && open_.back().closer == mark) {
      const std::size_t opened = open_.back().position;
      open_.pop_back();
      return opened;
    }
    if (const char closer = closer_of(mark); closer != '\0') {
      open_.reserve(4);
      open_.push_back({closer, position});
    }
    return std::nullopt;
  }

  [[nodiscard]] std::size_t depth() const { return open_.size(); }
  [[nodiscard]] bool is_in_quotation() const { return is_in_quotation_; }

  /// It is '\0' for a mark that opens nothing.
  static constexpr char closer_of(char mark) {
    return mark == '['   ? ']'
           : mark == '(' ? ')'
           : mark == '{' ? '}'
           : mark == '<' ? '>'
           : mark == '"' ? '"'
                         : '\0';
  }

 private:
  struct Open {
    char closer;
    std::size_t position;
  };

  std::vector<Open> open_;
  bool is_in_quotation_ = false;
};

}  // namespace ectors::input
