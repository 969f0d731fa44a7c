#include "input/text/frame.hpp"

#include <algorithm>

namespace ectors::input {
namespace {

/// prompt = a bullet, or one of these with a space after it
Phrase without_prompt(const Phrase& phrase) {
  if (phrase[0].is_number() || phrase[0].is_any("[-") ||
      (phrase[0].is_word() && !phrase[1].is_any(">:")))
    return phrase;
  if (phrase[0].is_among({"•", "◦", "▪", "‣", "&"})) return phrase.from(1);
  for (const std::string_view prompt : {"*", ">", "> > >", "?", "gp >", "julia >", "sage :"}) {
    const auto size = static_cast<std::size_t>(1 + std::ranges::count(prompt, ' '));
    if (phrase[size].is_spaced() && phrase.starts_with(prompt)) return phrase.from(size);
  }
  return phrase;
}

}  // namespace

Phrase without_frame(Phrase text, bool is_line) {
  text = without_prompt(without_quotation(is_line ? without_comment(text) : text));
  if (text.last().is("\\\\")) text = text.without_last();
  if (text.last().is('.')) text = text.without_last();
  while (text.last().is_any(is_line ? ",;|&:" : ",;")) text = text.without_last();
  const Phrase record = without_brackets(text);
  const bool is_record = is_line && record.size() < text.size() &&
                         (record.has("[") || (record.has("\"") && record.has_word()));
  return is_record ? record : without_quotation(text);
}

Phrase without_quotation(const Phrase& phrase) {
  const Token& quote = phrase[0];
  if (phrase.size() < 2 || !quote.is_any("\"'`") || !phrase.last().is(quote.mark)) return phrase;
  const Phrase inside = phrase.inside();
  return inside.find(quote.text) == inside.size() ? inside : phrase;
}

Phrase without_field(const Phrase& phrase) {
  for (const std::size_t size : {2, 3}) {
    const Phrase end = phrase.from(phrase.size() - size);
    if (!end[0].is("over") || !end[0].is_spaced()) continue;
    const bool is_q = size == 2 ? end[1].is_among({"Q", "QQ"})
                                : end.starts_with("over Rational Field") ||
                                      end.starts_with("over rational field") ||
                                      end.starts_with("over the rationals");
    if (is_q) return phrase.without_last(size);
  }
  return phrase;
}

Phrase without_comment(const Phrase& line) {
  for (std::size_t i = 1; i + 1 < line.size(); ++i) {
    // Before a number, two strokes are a fraction.
    const bool is_mark =
        line[i].is('#') || (line[i].is('/') && line[i].is("//") && line[i + 1].is_word());
    if (is_mark && line[i].is_spaced() && line[i + 1].is_spaced()) return line.before(i);
  }
  return line;
}

Phrase without_brackets(const Phrase& row) {
  const Phrase whole = row.last().is_any(",;") ? row.without_last() : row;
  if (!whole.is_enclosed("[{(<")) return row;
  // Magma has lists such as [* 1, 2 *].
  return whole.starts_with("[ *") ? whole.inside().inside() : whole.inside();
}

}  // namespace ectors::input
