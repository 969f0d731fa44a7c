#include "input/text/parameters.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "input/text/curve_text.hpp"
#include "input/text/expression.hpp"
#include "input/text/number.hpp"

namespace ectors::input {
namespace {

void check_name(const std::string& name) {
  constexpr std::size_t max_size = 32;
  const auto is_allowed = [](char c) { return is_letter(c) || is_digit(c) || c == '_'; };
  if (name.empty() || name.size() > max_size || !is_letter(name[0]) ||
      !std::ranges::all_of(name, is_allowed)) {
    throw InputError(excerpt(name) +
                     " cannot name a parameter: a name is a letter, and then up to 31 letters, "
                     "digits or underscores");
  }
  const std::string lower = lower_case(name);
  if (lower == "x" || lower == "y")
    throw InputError("x and y are the coordinates, and cannot be parameters");
  if (lower == "true" || lower == "false")
    throw InputError(excerpt(name) +
                     " cannot name a parameter: SQLite gives no column of a view that name");
  for (const std::string_view column : {"ainvs", "structure", "torsion_order", "generators",
                                        "good_prime", "points_mod_p", "minimal"}) {
    if (lower == column)
      throw InputError(excerpt(name) +
                       " cannot name a parameter: it is a fixed column of the table torsion");
  }
}

void check_names(std::span<const std::string> names) {
  constexpr std::size_t most = 6;
  if (names.size() > most)
    throw InputError("a sweep takes at most six parameters, but this has " +
                     std::to_string(names.size()));
  for (const std::string& name : names) {
    check_name(name);
    for (const std::string& other : names) {
      if (name < other && lower_case(name) == lower_case(other)) {
        throw InputError("SQL cannot tell the parameters " + joined({name, other}, " and ") +
                         " apart: rename one");
      }
    }
  }
}

}  // namespace

std::vector<NamedRange> parse_named_ranges(std::span<const std::string> texts) {
  std::vector<NamedRange> ranges;
  for (const std::string& text : texts) {
    const auto parts = split(text, '=');
    if (parts.size() != 2 || parts[0].empty())
      throw InputError("--range must be NAME=LO:HI or NAME=N, not " + excerpt(text));
    const std::string name = without_subscript_mark(parts[0]);
    check_name(name);
    if (std::ranges::count(ranges, name, &NamedRange::name) > 0)
      throw InputError(name + " has more than one --range");
    ranges.push_back({name, parse_option("--range " + name, parts[1], parse_range)});
  }
  return ranges;
}

FamilyEquation parse_stored_curve(std::string_view equation, std::span<const std::string> names) {
  const auto sides = split(equation, '=');
  Variables variables{.are_parameters = true, .known = names, .is_trusted = true};
  const Multivariate left = evaluate(sides.front(), variables);
  FamilyEquation curve =
      family_equation(left - evaluate(sides.back(), variables), variables, equation);
  if (!std::ranges::equal(curve.parameters, names) || names.size() > 6)
    throw InputError("it has other parameters than " + joined({names.begin(), names.end()}, ", "));
  return curve;
}

FamilyEquation parse_swept_curve(std::string_view text, std::span<const std::string> names) {
  check_names(names);
  // The curve may write the digits of a name as a subscript.
  std::vector<std::string> known(names.begin(), names.end());
  for (const std::string& name : names)
    known.push_back(name.substr(0, name.find_last_not_of("0123456789") + 1));
  FamilyEquation curve = parse_family_equation(text, known);
  for (const std::string& name : curve.parameters) {
    if (std::ranges::count(names, name) == 0) {
      throw InputError(joined({"the parameter ", " has no range: add --range ", "=LO:HI"}, name));
    }
  }
  for (const std::string& name : names) {
    if (std::ranges::count(curve.parameters, name) == 0)
      throw InputError(name + " has a range, but the curve has no such parameter");
  }
  if (names.empty())
    throw InputError("the curve has no parameters to sweep; `ectors curve` answers for one curve");
  return curve;
}

}  // namespace ectors::input
