#include "input/text/phrase.hpp"

namespace ectors::input {

std::size_t Phrase::find(std::string_view marks) const {
  std::size_t i = 0;
  while (i < size() && !tokens_[i].is_any(marks)) i = next(i);
  return i;
}

bool Phrase::has(std::string_view marks) const {
  return std::ranges::any_of(tokens_, [&](const Token& token) { return token.is_any(marks); });
}

bool Phrase::starts_with(std::string_view texts) const {
  for (std::size_t i = 0; !texts.empty(); ++i) {
    const std::string_view text = texts.substr(0, texts.find(' '));
    if (!(*this)[i].is(text)) return false;
    texts.remove_prefix(std::min(texts.size(), text.size() + 1));
  }
  return true;
}

std::vector<Phrase> Phrase::split(char separator) const {
  if (separator != ' ' && separator != '\t')
    return split_at([&](const Token& token) { return token.is(separator); });
  std::vector<Phrase> parts;
  parts.reserve(8);
  std::size_t start = 0;
  for (std::size_t i = 0;; i = next(i)) {
    const bool is_inside = i > 0 && i < size();
    for (Word cuts = separator == ' ' ? is_inside && tokens_[i].is_spaced() : tabs_before(i);
         cuts > 0; --cuts)
      parts.push_back(between(std::exchange(start, i), i));
    if (i == size()) break;
  }
  parts.push_back(from(start));
  return parts;
}

Word Phrase::tabs_before(std::size_t i) const {
  if (i < size() && tokens_[i].gap != Gap::tab) return 0;
  const std::span<const Token> all = source_->tokens();
  const std::string_view text = source_->plain();
  const Token* const token = begin() + i;
  const bool is_first = token == all.data();
  const bool is_last = token == all.data() + all.size();
  // The gaps at the ends of a phrase are its own only at the ends of the text.
  if ((i == 0 && !is_first) || (i == size() && !is_last)) return 0;
  return std::count(is_first ? text.begin() : token[-1].text.end(),
                    is_last ? text.end() : token->text.begin(), '\t');
}

std::string_view Phrase::place() const {
  if (!empty()) return {tokens_.front().text.begin(), tokens_.back().text.end()};
  // An empty phrase lies before the token that follows it.
  const std::span<const Token> all = source_->tokens();
  const bool is_followed =
      std::less()(begin(), all.data() + all.size()) && !std::less()(begin(), all.data());
  return is_followed ? begin()->text.substr(0, 0)
                     : source_->plain().substr(source_->plain().size());
}

}  // namespace ectors::input
