#include "input/text/surroundings.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "ectors/error.hpp"
#include "input/text/reserved_words.hpp"
#include "input/text/typeset.hpp"

namespace ectors::input {
namespace {

using Spellings = std::initializer_list<std::string_view>;

bool take_prefix(std::string_view& text, Spellings prefixes) {
  const auto* const found =
      std::ranges::find_if(prefixes, [&](auto p) { return text.starts_with(p); });
  if (found != prefixes.end()) text = trimmed(text.substr(found->size()));
  return found != prefixes.end();
}

bool take_suffix(std::string_view& text, Spellings suffixes) {
  const auto* const found =
      std::ranges::find_if(suffixes, [&](auto s) { return text.ends_with(s); });
  if (found != suffixes.end()) text = trimmed(text.substr(0, text.size() - found->size()));
  return found != suffixes.end();
}

/// Leaves the argument, if the text is one call of one of the functions.
bool take_call(std::string_view& text, Spellings functions) {
  std::string_view rest = text;
  if (!take_prefix(rest, functions) || !rest.starts_with('(') ||
      closing_bracket(rest) != rest.size() - 1) {
    return false;
  }
  text = trimmed(rest.substr(1, rest.size() - 2));
  return true;
}

/// Whether what follows a '=' is a whole curve, so that what precedes it is a name.
bool is_assigned(std::string_view name, std::string_view value) {
  const bool is_identifier = std::ranges::all_of(
      name, [](char c) { return is_letter(c) || is_digit(c) || is_one_of(c, "_{}.' "); });
  if (!is_identifier || name.empty() ||
      (name.size() <= 2 && is_one_of(name[0], "xyab") && name != "ai") || name.starts_with("a_")) {
    return false;
  }
  return value.starts_with('[') || contains(value, "=") ||
         contains(lower_case(value.substr(0, 40)), "ell") ||
         value.find_first_not_of("0123456789-/ \t,{}") == npos;
}

/// Takes the names before ':', '=' and "defined by". The last is the curve's.
std::string take_names(std::string_view& text) {
  std::string name;
  for (int count = 0; count < 4; ++count) {
    const std::size_t mark = text.substr(0, 300).find_first_of(":=");
    const std::size_t wording =
        std::min(text.substr(0, std::min<std::size_t>(mark, 300)).find("defined by"),
                 text.substr(0, std::min<std::size_t>(mark, 300)).find("with equation"));
    if (mark == npos) break;
    const std::string_view before = trimmed(text.substr(0, std::min(mark, wording)));
    std::string_view after = text.substr(std::min(mark, wording));
    take_prefix(after, {"defined by", "with equation", ":=", ":", "="});
    const bool is_name = wording != npos || text[mark] == ':' || is_assigned(before, after);
    // In "b: 3,954" the comma may be inside one number.
    const bool may_be_one_number =
        contains(after, ",") && after.find_first_not_of("0123456789-,") == npos;
    if (!is_name || may_be_one_number || after.starts_with('=') || !is_label(before) ||
        contains_any(before, "\t;|") ||
        (contains(before, "/") && !before.ends_with("/Q") && before.starts_with('E'))) {
      break;
    }
    if (wording == npos && before != "sage") name = before;
    text = after;
  }
  return name;
}

/// The curve among the arguments of a constructor of Sage, gp, Magma or Oscar.
std::string curve_argument(std::string_view arguments, std::string_view whole) {
  const Spellings rationals{"QQ", "Q", "Rationals()", "RationalField()"};
  if (std::string_view rest = arguments; take_prefix(rest, rationals) && take_prefix(rest, {","})) {
    arguments = rest;
  }
  if (is_table_label(unquoted(arguments))) refuse_bare_label(whole);
  if (!arguments.starts_with('[')) {
    if (contains(arguments, "==")) return std::string(arguments);
    if (contains(arguments, "[")) refuse_other_field(whole);
    if (const auto entries = split(arguments, ','); (entries.size() == 2 || entries.size() == 5) &&
                                                    !contains(arguments, "//") &&
                                                    std::ranges::none_of(arguments, is_letter))
      return "[" + std::string(arguments) + "]";
    if (contains(arguments, "^") && contains(arguments, "y") && !contains(arguments, ","))
      return std::string(arguments);
    throw InputError("cannot read " + excerpt(whole) +
                     ": give the constructor two or five coefficients");
  }
  const std::size_t end = closing_bracket(arguments);
  if (end == npos) return std::string(arguments);
  // To gp, the domain 1 is Q.
  const std::string_view more = trimmed(arguments.substr(end + 1));
  if (more.starts_with(',') && trimmed(more.substr(1)) != "1") refuse_other_field(whole);
  if (!more.empty() && !more.starts_with(',')) return std::string(arguments);
  std::string_view entries = trimmed(arguments.substr(1, end - 1));
  if (std::string_view rest = entries; take_prefix(rest, rationals) && take_prefix(rest, {"|"})) {
    entries = rest;
  }
  if (contains(entries, "//") && !contains(whole, "elliptic_curve")) {
    refuse_two_readings(whole, "// as a fraction", "as Python's division that rounds down",
                        "Write /");
  }
  return "[" + std::string(entries) + "]";
}

}  // namespace

std::string_view without_bullet(std::string_view text) {
  text = trimmed(text);
  take_prefix(text, {"•", "◦", "▪", "‣", "* ", "> ", ">>> ", "? ", "gp > ", "julia> "});
  return text;
}

CurveText without_surroundings(std::string_view text) {
  const std::string plain = plain_math(text);
  std::string_view rest = without_bullet(unquoted(plain));
  take_suffix(rest, {"\\\\"});
  take_suffix(rest, {".", ",", ";"});
  if (rest.size() > 1 && rest.starts_with('`') && rest.ends_with('`'))
    rest = rest.substr(1, rest.size() - 2);
  // Nearly every line of a large file is just a list, or just numbers.
  if (std::ranges::none_of(rest, [](char c) { return is_letter(c) || c == ':'; })) {
    return {"", std::string(rest)};
  }
  take_prefix(rest, {"&", "(a,b) =", "(a, b) =", "[a,b] =", "[a, b] ="});
  CurveText statement{take_names(rest)};
  take_suffix(rest, {" over Rational Field", " over rational field", " over QQ", " over Q",
                     " over the rationals"});
  const std::string_view whole = rest;
  take_suffix(rest, {".torsion_subgroup()", ".torsion_order()", ".torsion_points()"});
  take_call(rest, {"elltors", "TorsionSubgroup"});
  if (take_call(rest, {"EllipticCurve", "ellinit", "elliptic_curve"})) {
    statement.body = curve_argument(rest, whole);
  } else {
    statement.body = replaced(replaced(whole, "&=", "="), "=&", "=");
  }
  return statement;
}

}  // namespace ectors::input
