// A run of the tokens of one text.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "input/text/lexer.hpp"
#include "math/arith/word.hpp"

namespace ectors::input {

class Phrase {
 public:
  explicit Phrase(const Source& source) : Phrase(source, source.tokens()) {}
  Phrase(const Source& source, std::span<const Token> tokens) : source_(&source), tokens_(tokens) {}

  [[nodiscard]] const Source& source() const { return *source_; }
  [[nodiscard]] std::size_t size() const { return tokens_.size(); }
  [[nodiscard]] bool empty() const { return tokens_.empty(); }
  [[nodiscard]] const Token* begin() const { return tokens_.data(); }
  [[nodiscard]] const Token* end() const { return begin() + size(); }

  /// Outside the phrase, on either side, there is a token that matches nothing.
  const Token& operator[](std::size_t i) const { return i < size() ? tokens_[i] : nothing; }
  [[nodiscard]] const Token& last() const { return (*this)[size() - 1]; }

  [[nodiscard]] Phrase between(std::size_t start, std::size_t end) const {
    start = std::min(start, size());
    return {*source_, tokens_.subspan(start, std::clamp(end, start, size()) - start)};
  }
  [[nodiscard]] Phrase from(std::size_t start) const { return between(start, size()); }
  [[nodiscard]] Phrase before(std::size_t end) const { return between(0, end); }
  [[nodiscard]] Phrase without_last(std::size_t count = 1) const {
    return before(size() - std::min(count, size()));
  }
  [[nodiscard]] Phrase inside() const { return without_last().from(1); }
  /// From its start to the end of a later phrase.
  [[nodiscard]] Phrase through(const Phrase& later) const {
    return {*source_, {begin(), later.end()}};
  }

  /// The index after token i and, if that opens a bracket or a quotation, all that it encloses.
  [[nodiscard]] std::size_t next(std::size_t i) const {
    return std::min(i + 1 + (*this)[i].reach, size());
  }
  /// Whether it is one pair of these brackets, with what they enclose.
  [[nodiscard]] bool is_enclosed(std::string_view openers) const {
    return size() > 1 && tokens_[0].is_any(openers) && tokens_[0].reach == size() - 1;
  }

  /// The first of these marks that is not enclosed, or the size.
  [[nodiscard]] std::size_t find(std::string_view marks) const;
  /// Whether it has one of these marks, enclosed or not.
  [[nodiscard]] bool has(std::string_view marks) const;
  [[nodiscard]] bool has_word() const { return std::ranges::any_of(tokens_, &Token::is_word); }
  /// Whether its first tokens are these, which are given between spaces.
  [[nodiscard]] bool starts_with(std::string_view texts) const;

  /// The parts between the separators that are not enclosed. A space stands for any gap.
  [[nodiscard]] std::vector<Phrase> split(char separator) const;
  template <class IsSeparator>
  [[nodiscard]] std::vector<Phrase> split_at(const IsSeparator& is_separator) const {
    std::vector<Phrase> parts;
    parts.reserve(8);
    std::size_t start = 0;
    for (std::size_t i = 0; i < size(); i = next(i)) {
      if (is_separator(tokens_[i])) parts.push_back(between(std::exchange(start, i + 1), i));
    }
    parts.push_back(from(start));
    return parts;
  }

  /// Its text in plain signs.
  [[nodiscard]] std::string_view place() const;
  /// That of token i, or the empty one at its end.
  [[nodiscard]] std::string_view place(std::size_t i) const {
    return i < size() ? tokens_[i].text : place().substr(place().size());
  }
  [[nodiscard]] std::string_view as_written() const { return source_->as_written(place()); }

 private:
  static constexpr Token nothing{};

  [[nodiscard]] Word tabs_before(std::size_t i) const;

  const Source* source_;
  std::span<const Token> tokens_;
};

}  // namespace ectors::input

/// Its tokens belong to the source, and outlive it.
template <>
inline constexpr bool std::ranges::enable_borrowed_range<ectors::input::Phrase> = true;
