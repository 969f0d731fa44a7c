#include "input/text/definitions.hpp"

#include <algorithm>
#include <cstddef>
#include <span>

#include "base/strings.hpp"
#include "ectors/error.hpp"
#include "input/text/expression.hpp"

namespace ectors::input {
namespace {

/// With a comma for each mark or word that can stand for one, and none of those inside brackets.
std::string with_plain_separators(std::string_view text) {
  std::string plain = replaced(replaced(replaced(text, "\\\\", ","), "&", ""), ":=", "=");
  std::ranges::replace_if(plain, is_space, ' ');
  for (const std::string word : {"where", "with", "and"}) {
    for (const char* const frame : {"\\text{@}", "\\text{ @ }", "\\text{@ }", "\\text{ @}"}) {
      const std::string framed = replaced(frame, "@", word);
      plain = replaced(replaced(plain, framed, ","), replaced(framed, "text", "mbox"), ",");
    }
    // "with equation" comes before a curve.
    if (!contains(plain, word + " equation"))
      plain = replaced(plain, replaced(" @ ", "@", word), ",");
  }
  return replaced(plain, ";", ",");
}

/// The position of the last comma outside brackets, or npos.
std::size_t last_comma(std::string_view text) {
  int depth = 0;
  for (std::size_t at = text.size(); at-- > 0;) {
    depth +=
        static_cast<int>(is_one_of(text[at], ")]}")) - static_cast<int>(is_one_of(text[at], "([{"));
    if (depth == 0 && text[at] == ',') return at;
  }
  return npos;
}

}  // namespace

bool is_name(std::string_view text) {
  return !text.empty() && is_letter(text[0]) &&
         std::ranges::all_of(text, [](char c) { return is_letter(c) || is_digit(c) || c == '_'; });
}

DefinedText without_definitions(std::string_view text) {
  constexpr std::size_t max_definitions = 100;
  const std::string plain = with_plain_separators(text);
  std::string_view rest = trimmed(plain);
  if (rest.ends_with('.')) rest.remove_suffix(1);
  DefinedText found;
  for (std::size_t comma = last_comma(rest); comma != npos; comma = last_comma(rest)) {
    // "b = c = t" defines two names.
    const auto sides = split(rest.substr(comma + 1), '=');
    if (sides.size() == 1 && !sides[0].empty()) break;
    for (const std::string_view side : std::span(sides).first(sides.size() - 1)) {
      const std::string name = without_subscript_mark(side);
      if (!is_name(name) || (name.size() == 1 && is_one_of(name[0], "xyXY"))) {
        throw InputError("cannot read " + excerpt(trimmed(rest.substr(comma + 1))) +
                         ": a definition is NAME = VALUE, for a name other than x and y");
      }
      if (!found.definitions.emplace(name, sides.back()).second)
        throw InputError(name + " is defined twice");
    }
    if (found.definitions.size() > max_definitions)
      throw InputError("the curve is past the limit of " + std::to_string(max_definitions) +
                       " definitions");
    rest = trimmed(rest.substr(0, comma));
  }
  found.equation = found.definitions.empty() ? text : rest;
  return found;
}

}  // namespace ectors::input
