#include "input/text/reserved_words.hpp"

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>

#include "input/text/names.hpp"
#include "input/text/refusals.hpp"

namespace ectors::input {
namespace {

bool is_in(std::string_view words, const std::string& word) {
  return contains(words, " " + word + " ");
}

/// Whether some run of letters in the token passes the test, as the mod of curve_mod7 may. The test
/// gets the run in lower case, and the rest of the token.
template <class Test>
bool has_run(const Token& token, const Test& test) {
  const std::string_view text = token.is_word() ? token.text : "";
  for (const auto* start = text.begin();
       (start = std::find_if(start, text.end(), is_letter)) != text.end();) {
    const auto* const end = std::find_if_not(start, text.end(), is_letter);
    if (test(lower_case({start, end}), std::string_view(end, text.end()))) return true;
    start = end;
  }
  return false;
}

/// What follows the word "over".
bool is_rationals(Phrase rest) {
  if (lower_case(rest[0].text) == "the") rest = rest.from(1);
  if (lower_case(rest[0].text).starts_with("rational"))
    return !lower_case(rest[1].text).starts_with("function");
  return rest.empty() || (rest[0].is_among({"Q", "QQ", "q"}) &&
                          (rest.size() == 1 || rest[1].is_spaced() || rest[1].is_any(".,;:)")));
}

/// The tail is the rest of the word, as the _p of F_p, and `rest` has the later tokens.
bool is_field_word(const std::string& word, std::string_view tail, const Phrase& rest) {
  const char touching = !tail.empty()                         ? tail[0]
                        : rest.empty() || rest[0].is_spaced() ? ' '
                                                              : rest[0].text[0];
  const bool has_argument = is_one_of(touching, "([{");
  // As in F_p and Q(i), but not in k_bound.
  if (word.size() == 1)
    return is_one_of(word[0], "fqzk") &&
           (has_argument || (tail == "_" && rest[0].is('{')) ||
            (tail.size() > 1 && tail[0] == '_' && tail[1] != '_' &&
             (tail.size() == 2 || !is_letter(tail[1]) || !is_letter(tail[2]))));
  if (word == "over") return !tail.empty() || !is_rationals(rest);
  if (word == "mod") return !(tail.empty() && rest.empty()) && !is_one_of(touching, "_-.");
  if (word.ends_with("field")) return word != "rationalfield" && has_argument;
  if (is_in(" char characteristic prime ", word))
    return is_digit(touching) || (tail.empty() && (rest[0].is_number() || rest[0].is_any("=:")));
  if (is_in(" finite number quadratic ", word))
    return lower_case(rest[0].text).starts_with("field");
  return is_in(" modulo modulus pmod bmod equiv gf zmod ffgen nfinit sqrt mathbb integers qp ",
               word);
}

/// As the gf of Cremona's 33600gf2 is. No table has so many classes as to reach mod.
bool is_isogeny_class(const std::string& word, const Phrase& phrase, std::size_t i) {
  return word.size() <= 2 && phrase[i].text.starts_with(word) && !phrase[i].is_spaced() &&
         !phrase[i - 2].is_any("+-*/^=") && is_table_label(phrase.between(i - 1, i + 1));
}

/// As "twisted by 5" does, and "twist of" or "3 times" before a curve.
bool names_other_curve(const Phrase& label) {
  const auto is_twist = [](const Token& first, const Token& second) {
    return lower_case(first.text).starts_with("twist") && is_in(" by of ", lower_case(second.text));
  };
  return is_in(" of times plus minus ", lower_case(label.last().text)) ||
         std::ranges::adjacent_find(label, is_twist) != label.end();
}

bool has_power_of_coordinate(const Phrase& phrase) {
  return std::ranges::adjacent_find(phrase, [](const Token& base, const Token& mark) {
           return mark.is('^') && base.is_word() && is_one_of(base.text.back(), "xy");
         }) != phrase.end();
}

}  // namespace

bool names_other_field(const Phrase& phrase, std::size_t i) {
  if (!phrase[i].is_word()) return phrase[i].is_among({"≡", "𝔽", "√"});
  // In lower case, f(n) and k(t) are functions.
  if (phrase[i].is_among({"f", "k", "q", "z"})) return false;
  return has_run(phrase[i], [&](const std::string& word, std::string_view tail) {
    return is_field_word(word, tail, phrase.from(i + 1)) && !is_isogeny_class(word, phrase, i);
  });
}

std::size_t find_other_field(const Phrase& phrase) {
  std::size_t i = 0;
  while (i < phrase.size() && !names_other_field(phrase, i)) ++i;
  return i;
}

void check_over_rationals(const Phrase& phrase) {
  if (const std::size_t i = find_other_field(phrase); i < phrase.size())
    refuse(phrase.from(i), only_rationals());
}

bool is_label(const Phrase& phrase) {
  const bool is_dash = phrase.place() == "-";
  if (is_dash || phrase.starts_with("= HYPERLINK") || is_table_label(phrase)) return true;
  const bool is_list_of_names = phrase.is_enclosed("[") && phrase[1].is_word();
  const bool has_field = phrase[0].text.starts_with('E') && phrase[1].is('/') && !phrase[2].is("Q");
  const auto pairs = std::ranges::count_if(
      phrase, [](const Token& token) { return token.reach > 0 && token.is_any("(["); });
  const auto brackets =
      std::ranges::count_if(phrase, [](const Token& token) { return token.is_any("()[]"); });
  // "a)" is a numbering, and "P = (3" is not.
  const bool is_numbering = phrase.size() == 2 && phrase.last().is(')');
  return !phrase.has("=") && (is_list_of_names || !phrase.has("[") || !phrase.has(",;")) &&
         !has_power_of_coordinate(phrase) && !phrase[0].is_any("+*/^%~!") &&
         !phrase.last().is_any("+-*/^%~") && (is_numbering || brackets == 2 * pairs) &&
         !has_field && !names_other_curve(phrase);
}

bool names_other_coefficients(const Phrase& label) {
  std::string names;
  bool are_letters = true;
  for (const Token& token : label) {
    const std::string name = token.is_word() ? lower_case(plain_name(token.text)) : "";
    are_letters &= token.is(',') || std::ranges::count_if(name, is_letter) == 1;
    names += replaced(name, "_", "");
  }
  return (contains(names, "c4") && contains(names, "c6")) || names.starts_with("cinv") ||
         ((label.is_enclosed("([") || are_letters) && label.has(",") &&
          !is_in("  ab a4a6 a1a2a3a4a6 ", names));
}

bool names_other_pair(const Phrase& label) {
  const std::string_view name = label[0].text;
  const bool is_one_name = label.size() == 1 || (label.size() == 2 && label[1].is('\''));
  const bool is_point = is_one_name && is_one_of(name[0], "PQGT") &&
                        subscript_size(name.substr(1)) == name.size() - 1;
  const auto is_reserved = [](const std::string& word, std::string_view /*tail*/) {
    return is_in(
        " point points generator generators gen gens torsion structure group jinv invariant "
        "primes ",
        word);
  };
  return is_point || label.place() == "j" || names_other_coefficients(label) ||
         std::ranges::any_of(label,
                             [&](const Token& token) { return has_run(token, is_reserved); });
}

bool is_coefficient_name(const Token& word) {
  return word.is_word() && is_one_of(word.text[0], "abAB") &&
         is_in(" a b a1 a2 a3 a4 a6 ", lower_case(plain_name(word.text)));
}

bool is_invariant_name(const Token& word) {
  return word.is_word() && !is_one_of(word.text[0], "xy") &&
         is_in(" rank r conductor n torsion order label ", lower_case(word.text));
}

bool is_connective(const Token& word) { return word.is_among({"where", "with", "and", "AND"}); }

bool introduces_curve(const Phrase& phrase, std::size_t i) {
  return (phrase[i].is("defined") && phrase[i + 1].is("by")) ||
         (phrase[i].is("with") && phrase[i + 1].is("equation"));
}

bool is_table_label(const Phrase& phrase) {
  constexpr std::size_t max_letters = 4;
  if (!phrase[0].is_number() || phrase.size() > 3) return false;
  // To the lexer, 14e1 is a number.
  std::string_view rest = phrase.place();
  const auto take = [&](const auto& is_wanted) {
    const auto size =
        static_cast<std::size_t>(std::ranges::find_if_not(rest, is_wanted) - rest.begin());
    return std::exchange(rest, rest.substr(size)).substr(0, size);
  };
  take(is_digit);
  take([](char c) { return c == '.' || c == ' '; });
  const std::string_view letters = take(is_letter);
  take(is_space);
  const bool has_number = !take(is_digit).empty();
  return rest.empty() && !letters.empty() && letters.size() <= max_letters &&
         (has_number || !is_one_of(letters[0], "xyXY"));
}

}  // namespace ectors::input
