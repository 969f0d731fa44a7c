#include "input/text/names.hpp"

#include <algorithm>
#include <iterator>
#include <span>
#include <utility>

#include "ectors/error.hpp"
#include "input/text/greek.hpp"
#include "input/text/refusals.hpp"
#include "input/text/reserved_words.hpp"

namespace ectors::input {
namespace {

constexpr Topic word_as_product{"each letter of {} is read as a factor", "these may be words",
                                "Remove them, or write * between the letters"};

bool is_coordinate(std::string_view letter) {
  return letter.size() == 1 && is_one_of(letter[0], "xyXY");
}

std::string_view without_digits(std::string_view name) {
  while (!name.empty() && is_digit(name.back())) name.remove_suffix(1);
  return name;
}

/// Shorter words, such as the k of k(x + 1), are names.
bool may_name_field(const Token& token) {
  return token.text.size() > 2 ? is_letter(token.text[1]) && is_letter(token.text[2])
                               : token.is("GF");
}

/// Whether token i has a space, and no operator, on one side.
bool stands_apart(const Phrase& formula, std::size_t i) {
  const auto is_operator = [](const Token& token) { return token.is_any("+-*/^=,;&"); };
  return (i > 0 && formula[i].is_spaced() && !is_operator(formula[i - 1])) ||
         (formula[i + 1].is_spaced() && !is_operator(formula[i + 1]));
}

}  // namespace

bool Setting::declares(std::string_view word) const {
  return !declared.empty() && std::ranges::count(declared, plain_name(word)) > 0;
}

std::string plain_name(std::string_view word) {
  std::string name;
  while (!word.empty()) {
    if (const auto letter = greek_letter_at(word)) {
      name += letter->name;
      word.remove_prefix(letter->size);
    } else if (word[0] == '_' && subscript_size(word) == word.size()) {
      std::ranges::copy_if(std::exchange(word, {}), std::back_inserter(name), is_digit);
    } else {
      name += word[0];
      word.remove_prefix(1);
    }
  }
  return name;
}

bool is_name(std::string_view text) {
  return !text.empty() && is_letter(text[0]) &&
         std::ranges::all_of(text, [](char c) { return is_letter(c) || is_digit(c) || c == '_'; });
}

std::string letters_in(const Phrase& phrase) {
  std::string letters;
  for (const Token& token : phrase) {
    for (const char c : token.is_word() ? lower_case(token.text) : "") {
      if (is_letter(c) && !is_one_of(c, letters)) letters += c;
    }
  }
  return letters;
}

bool has_coordinate(const Phrase& phrase) {
  return std::ranges::any_of(phrase, [](const Token& token) {
    return token.is_word() && contains_any(token.text, "xyXY") && !contains(token.text, "\\");
  });
}

NameCutter::NameCutter(const Phrase& curve, const Setting& setting)
    : source_(&curve.source()), setting_(&setting) {
  const auto has = [&](std::string_view power) {
    return !setting.declares(power) && std::ranges::any_of(curve, [&](const Token& token) {
      return token.is_word() && contains(lower_case(token.text), power);
    });
  };
  restores_powers_ = !curve.has("^") && (has("y2") || has("x3"));
  if (setting.spells_greek) known_ = greek_names();
  // The text may write the digits of a name as a subscript.
  for (const std::string& name : setting.declared)
    known_.insert(known_.end(), {name, std::string(without_digits(name))});
  for (const Token& token : source_->tokens()) {
    for (std::size_t i = 0; token.is_word() && i < token.text.size(); ++i) {
      const auto letter = greek_letter_at(token.text.substr(i));
      if (letter && std::ranges::count(known_, letter->name) == 0)
        known_.emplace_back(letter->name);
    }
  }
}

std::size_t NameCutter::known_size(std::string_view word) const {
  std::size_t size = 0;
  for (const std::string& name : known_) {
    if (word.starts_with(name)) size = std::max(size, name.size());
  }
  return size;
}

bool NameCutter::is_lost_power(std::string_view name, std::size_t stem_size) {
  const std::string_view stem = name.substr(0, stem_size);
  const std::string_view digits = name.substr(stem_size);
  // No power is written 0 or 1, and none as a subscript.
  if (!is_digits(digits) || digits[0] == '0' || digits == "1" || setting_->declares(name))
    return false;
  if (is_coordinate(stem)) {
    if (restores_powers_ && digits.size() == 1) return true;
    refuse(*source_, digits, missing_operator(digits));
  }
  if (!restores_powers_ || !contains(source_->as_written(name), digits)) return false;
  if (setting_->declares(stem)) return true;
  if (stem != "a" || digits.size() > 1 || !is_one_of(digits[0], "2346"))
    refuse_lost_power(*source_, name);
  doubtful_.push_back(name);
  return false;
}

void NameCutter::cut_word(std::string_view word, std::vector<Token>& tokens) {
  while (!word.empty()) {
    const auto letter = greek_letter_at(word);
    if (!letter && !is_letter(word[0]))
      refuse(*source_, word, "unexpected " + excerpt(word) + "; expected a name");
    const std::size_t stem_size =
        letter ? letter->size : std::max<std::size_t>(1, known_size(word));
    const std::string_view name =
        word.substr(0, stem_size + subscript_size(word.substr(stem_size)));
    word.remove_prefix(name.size());
    if (name.size() == stem_size || !is_lost_power(name, stem_size)) {
      const std::vector<std::string>& functions = setting_->functions;
      const bool is_function =
          !functions.empty() && std::ranges::count(functions, plain_name(name)) > 0;
      tokens.push_back({name, is_function ? Token::Kind::function : Token::Kind::word});
    } else {
      tokens.insert(tokens.end(), {{name.substr(0, stem_size), Token::Kind::word},
                                   {name.substr(stem_size, 0), Token::Kind::mark, '^'},
                                   {name.substr(stem_size), Token::Kind::number}});
    }
  }
}

/// Where e is a name, 2e+1 is a sum.
void NameCutter::cut_number(const Token& number, std::vector<Token>& tokens) {
  const std::string_view text = number.text;
  const std::size_t e = known_.empty() ? npos : text.find_first_of("eE");
  if (e == npos || known_size(text.substr(e)) == 0) return tokens.push_back(number);
  tokens.push_back({text.substr(0, e), Token::Kind::number});
  if (is_digit(text[e + 1])) return cut_word(text.substr(e), tokens);
  tokens.insert(tokens.end(), {{text.substr(e, 1), Token::Kind::word},
                               {text.substr(e + 1, 1), Token::Kind::mark, text[e + 1]},
                               {text.substr(e + 2), Token::Kind::number}});
}

std::vector<Token> NameCutter::cut(const Phrase& formula, std::vector<Remark>& guesses) {
  const auto is_parameter = [](const Token& name) {
    return name.is_word() && !is_one_of(name.text[0], "xyzXYZ");
  };
  std::vector<std::string> words;
  std::vector<Token> tokens;
  tokens.reserve(formula.size() + 4);
  for (std::size_t i = 0; i < formula.size(); ++i) {
    const Token& token = formula[i];
    // That mark only aligns the lines of a formula in LaTeX.
    if (token.is('&')) continue;
    const std::size_t first = tokens.size();
    if (token.is_word()) {
      if (may_name_field(token) && known_size(token.text) < 3 && names_other_field(formula, i))
        refuse(formula.from(i), only_rationals());
      cut_word(token.text, tokens);
    } else if (token.is_number()) {
      cut_number(token, tokens);
    } else {
      tokens.push_back(token);
    }
    tokens[first].gap = token.gap;
    const std::span names = std::span(tokens).subspan(first);
    if (std::ranges::count_if(names, is_parameter) > 1 && stands_apart(formula, i) &&
        words.size() < 5)
      words.push_back(excerpt(token.text));
  }
  if (!words.empty()) guesses.push_back({&word_as_product, joined(words, " and ")});
  return tokens;
}

void refuse_lost_power(const Source& source, std::string_view name) {
  const std::string stem(without_digits(name));
  const std::string digits(name.substr(stem.size()));
  const std::string power = digits == "2"   ? " squared"
                            : digits == "3" ? " cubed"
                                            : " to the power " + digits;
  throw InputError(
      std::string(name) +
      " is ambiguous, since the text has lost its raised digits. It has two readings: " +
      std::string(name) + " may be " + stem + power + ", or a name of its own. Write " + stem +
      "^" + digits + " or " + stem + "_" + digits +
      ", or give the one that you mean a range or a definition, or name it in --parameters" +
      source.marked(name));
}

}  // namespace ectors::input
