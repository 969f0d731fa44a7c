#include "input/text/lexer.hpp"

#include "base/utf8.hpp"
#include "ectors/error.hpp"
#include "input/text/brackets.hpp"
#include "input/text/digits.hpp"
#include "input/text/greek.hpp"

namespace ectors::input {
namespace {

constexpr std::size_t max_tokens = 2'000'000;

char at(std::string_view text, std::size_t i) { return i < text.size() ? text[i] : '\0'; }

/// Digits may have single underscores between them.
std::size_t end_of_digits(std::string_view text, std::size_t start) {
  for (std::size_t end = start;; ++end) {
    while (is_digit(at(text, end))) ++end;
    if (at(text, end) != '_' || end == start || !is_digit(at(text, end + 1))) return end;
  }
}

std::size_t number_size(std::string_view text) {
  std::size_t end = end_of_digits(text, 0);
  if (at(text, end) == '.') end = end_of_digits(text, end + 1);
  if (!is_one_of(at(text, end), "eE")) return end;
  const std::size_t power = end + (is_one_of(at(text, end + 1), "+-") ? 2 : 1);
  return is_digit(at(text, power)) ? end_of_digits(text, power) : end;
}

std::size_t word_size(std::string_view text) {
  for (std::size_t end = 0;;) {
    const char c = at(text, end);
    if (is_letter(c) || is_digit(c)) {
      ++end;
    } else if (c == '_' && end > 0) {
      end += std::max<std::size_t>(1, subscript_size(text.substr(end)));
    } else {
      const bool may_be_greek = c == '\\' || static_cast<unsigned char>(c) >= 0x80;
      const auto letter = may_be_greek ? greek_letter_at(text.substr(end)) : std::nullopt;
      if (!letter) return end;
      end += letter->size;
    }
  }
}

/// The token that the text starts with.
Token first_token(std::string_view text) {
  const char c = text[0];
  const auto mark = [&](char meant, std::size_t size) {
    return Token{{text.data(), size}, Token::Kind::mark, meant};
  };
  if (is_digit(c)) return {{text.data(), number_size(text)}, Token::Kind::number};
  if (is_letter(c) || c == '\\' || static_cast<unsigned char>(c) >= 0x80) {
    if (const std::size_t size = word_size(text); size > 0)
      return {{text.data(), size}, Token::Kind::word};
    if (text.starts_with("\\frac")) return {text.substr(0, 5), Token::Kind::fraction};
    std::size_t size = c == '\\' && at(text, 1) == c ? 2 : 1;
    while (continues_character(at(text, size))) ++size;
    return mark(c, size);
  }
  // The colon of an address ends no heading.
  if (c == ':')
    return text.starts_with("://") ? mark('/', 3) : at(text, 1) == '=' ? mark('=', 2) : mark(c, 1);
  return at(text, 1) == c && is_one_of(c, "*=/") ? mark(c == '*' ? '^' : c, 2) : mark(c, 1);
}

Gap take_gap(std::string_view& text) {
  Gap gap = Gap::none;
  for (; !text.empty() && is_space(text[0]); text.remove_prefix(1))
    gap = std::max(gap, text[0] == '\t' ? Gap::tab : gap == Gap::none ? Gap::space : Gap::wide);
  return gap;
}

/// Magma's <1, 2> and Sage's R.<s,t> are in brackets, and "a < b" is not.
char as_bracket(std::span<const Token> tokens, std::size_t i) {
  if (!tokens[i].is('<') || i == 0) return tokens[i].mark;
  const bool has_names = i + 2 < tokens.size() && !tokens[i].is_spaced() &&
                         tokens[i + 1].is_word() && tokens[i + 2].is_any(",>");
  return has_names ? '<' : '\0';
}

/// Sets the reach of each opening token.
void pair_brackets(std::span<Token> tokens) {
  Brackets brackets;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].kind != Token::Kind::mark || tokens[i].is(',')) continue;
    if (tokens[i].is('"')) {
      // Inside a quotation two of them stand for one, and after a number one means inches.
      const bool is_doubled = brackets.is_in_quotation() && i + 1 < tokens.size() &&
                              tokens[i + 1].is('"') && !tokens[i + 1].is_spaced();
      const bool is_inches = !brackets.is_in_quotation() && i > 0 && !tokens[i].is_spaced() &&
                             tokens[i - 1].kind != Token::Kind::mark;
      i += is_doubled ? 1 : 0;
      if (is_doubled || is_inches) continue;
    }
    if (const auto opened = brackets.take(as_bracket(tokens, i), i))
      tokens[*opened].reach = i - *opened;
  }
}

/// Whether the text, right after these tokens, may start with a group of the digits of a number.
bool continues_digits(std::span<const Token> tokens, std::string_view text) {
  if (tokens.size() < 2 || !tokens.back().is(',') || tokens.back().is_spaced()) return false;
  const Token& before = tokens.end()[-2];
  return before.is_number() && before.text.size() <= 3 &&
         (before.may_be_group || before.text[0] != '0') && starts_with_group(text);
}

/// Whether an & between these is that of LaTeX's "&=" or "=&". A spreadsheet's ="1" is no equation.
bool aligns_equation(std::span<const Token> tokens, std::string_view rest) {
  rest = trimmed(rest);
  return (rest.starts_with('=') && !rest.starts_with("=\"") && !rest.starts_with("=HYP")) ||
         (!tokens.empty() && tokens.back().is('='));
}

std::vector<Token> tokens_of(std::string_view text, bool is_limited) {
  std::vector<Token> tokens;
  tokens.reserve(std::min<std::size_t>(text.size(), 42));
  for (Gap gap = take_gap(text); !text.empty(); gap = take_gap(text)) {
    if (tokens.size() == max_tokens && is_limited)
      throw InputError("the text is past the limit of " + std::to_string(max_tokens) +
                       " numbers, names and signs");
    Token token = first_token(text);
    token.gap = gap;
    token.may_be_group = token.is_number() && gap == Gap::none && token.text.size() > 1 &&
                         continues_digits(tokens, text);
    text.remove_prefix(token.text.size());
    if (!token.is('&') || !aligns_equation(tokens, text)) tokens.push_back(token);
  }
  return tokens;
}

}  // namespace

std::size_t subscript_size(std::string_view text) {
  const std::size_t start = text.starts_with("_{") ? 2 : text.starts_with('_') ? 1 : 0;
  std::size_t end = start;
  while (is_digit(at(text, end))) ++end;
  if (end == start) return 0;
  if (start < 2) return end;
  return at(text, end) == '}' ? end + 1 : 0;
}

Source::Source(std::string_view text, bool is_limited) : written_(text), plain_(text) {
  if (!is_plain(text)) {
    converted_ = in_plain_signs(text);
    plain_ = converted_.text;
  }
  tokens_ = tokens_of(plain_, is_limited);
  pair_brackets(tokens_);
}

std::string_view Source::as_written(std::string_view place) const {
  const auto& origins = converted_.origins;
  if (origins.empty() || place.empty()) return place;
  const auto first = static_cast<std::size_t>(place.data() - plain_.data());
  const std::size_t after = first + place.size();
  // One sign may have become several characters.
  const std::size_t begin = first == 0 ? 0 : std::min(origins[first - 1].end, origins[first].begin);
  const std::size_t end = after == origins.size()
                              ? written_.size()
                              : std::max(origins[after].begin, origins[after - 1].end);
  return trimmed(written_.substr(begin, end - begin));
}

std::string Source::marked(std::string_view place) const {
  constexpr std::size_t margin = 28;
  const auto& origins = converted_.origins;
  auto begin = static_cast<std::size_t>(place.data() - plain_.data());
  std::size_t end = begin + place.size();
  if (!origins.empty()) {
    begin = begin < origins.size() ? origins[begin].begin : written_.size();
    end = place.empty() ? begin : origins[end - 1].end;
  }
  std::size_t from = begin - std::min(begin, margin);
  std::size_t to = std::min(written_.size(), begin + margin);
  while (from < begin && continues_character(written_[from])) ++from;
  while (continues_character(at(written_, to))) ++to;
  const std::string lead = from > 0 ? "    ..." : "    ";
  std::string shown =
      lead + std::string(written_.substr(from, to - from)) + (to < written_.size() ? "..." : "");
  std::ranges::replace_if(
      shown, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
  const std::size_t indent = lead.size() + characters_in(written_.substr(from, begin - from));
  const std::size_t width = characters_in(written_.substr(begin, std::min(end, to) - begin));
  return "\n" + shown + "\n" + std::string(indent, ' ') +
         std::string(std::max<std::size_t>(width, 1), '^');
}

}  // namespace ectors::input
