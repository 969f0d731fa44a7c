#include "input/text/constructors.hpp"

#include <algorithm>

#include "input/text/frame.hpp"
#include "input/text/refusals.hpp"
#include "input/text/reserved_words.hpp"

namespace ectors::input {
namespace {

constexpr Topic five_arguments{"the five arguments of {} are read as a1, a2, a3, a4, a6",
                               "SymPy orders them a4, a6, a1, a2, a3",
                               "Put the a-invariants in square brackets"};

bool is_call(const Phrase& phrase) {
  return phrase[0].is_word() && phrase.from(1).is_enclosed("(");
}

bool makes_fractions(const Token& word) {
  return word.is_among({"fraction_field", "Frac", "FractionField"});
}

bool is_rational_ring(const Phrase& phrase, const std::vector<std::string>& rings) {
  for (std::size_t i = 0; i < phrase.size(); ++i) {
    const Token& token = phrase[i];
    const bool is_known = token.is_among({"Q", "QQ", "Rationals", "RationalField", "PolynomialRing",
                                          "FunctionField", "RationalFunctionField"}) ||
                          makes_fractions(token) || std::ranges::count(rings, token.text) > 0;
    const bool is_variable = phrase[i - 1].is_any("\"'");
    // Nothing tells what R is in R.fraction_field(). The coefficients show what it needs to hold.
    const bool is_operand = token.text.size() == 1 &&
                            (makes_fractions(phrase[i + 2]) || makes_fractions(phrase[i - 2]));
    if (token.is_word()
            ? !is_known && !is_variable && !is_operand
            : !token.is_any("()[].,\"'") && !(token.is_number() && phrase[i - 1].is(',')))
      return false;
  }
  return phrase[0].is_word();
}

}  // namespace

bool is_constructor(const Token& word) {
  return word.is_word() && word.is_among({"EllipticCurve", "ellinit", "elliptic_curve"});
}

std::optional<Phrase> constructor_arguments(Phrase phrase) {
  if (!phrase[0].is_word()) return std::nullopt;
  const Phrase method = phrase.from(phrase.size() - 4);
  if (method[0].is('.') && is_call(method.from(1)) &&
      method[1].is_among({"torsion_subgroup", "torsion_order", "torsion_points"}))
    phrase = phrase.without_last(4);
  if (phrase[0].is_among({"elltors", "TorsionSubgroup"}) && is_call(phrase))
    phrase = phrase.from(1).inside();
  return is_constructor(phrase[0]) && is_call(phrase) ? std::optional(phrase.from(1).inside())
                                                      : std::nullopt;
}

/// arguments = [ring ","] (formula | list "," "1" | "[" ring "|" entries "]")
Phrase curve_in_call(const Phrase& call, const std::vector<std::string>& rings, Remarks& remarks) {
  std::vector<Phrase> arguments = constructor_arguments(call).value().split(',');
  if (arguments.size() > 1 && is_rational_ring(arguments[0], rings))
    arguments.erase(arguments.begin());
  // To gp, the domain 1 is Q.
  if (arguments.size() == 2 && arguments[0].has("[") && arguments[1].place() == "1")
    arguments.pop_back();
  const Phrase given = arguments.front().through(arguments.back());
  if (is_table_label(without_quotation(given))) refuse_bare_label(call);
  if (std::ranges::count(given, "//", &Token::text) > 0 && !call[0].is("elliptic_curve"))
    refuse_two_readings(call, "// as a fraction", "as Python's division that rounds down",
                        "Write /");
  if (const std::size_t mark = given.find("="); given[mark].is("=") && mark == 1)
    refuse(given.from(mark), "unexpected '='; expected a list or an equation, with no keywords");
  if (arguments.size() > 1 && (given.has("[") || given.has_word())) refuse(call, only_rationals());
  if (arguments.size() == 5) remarks.add(five_arguments, excerpt_of(call));
  const std::vector<Phrase> typed = without_brackets(given).split('|');
  if (typed.size() != 2) return given;
  check_ring(typed[0], rings);
  return typed[1];
}

void check_ring(const Phrase& phrase, const std::vector<std::string>& rings) {
  if (!is_rational_ring(phrase, rings)) refuse(phrase, only_rationals());
}

}  // namespace ectors::input
