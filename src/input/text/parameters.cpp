#include "input/text/parameters.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>

#include "base/strings.hpp"
#include "input/text/family_text.hpp"
#include "input/text/names.hpp"
#include "input/text/number.hpp"

namespace ectors::input {
namespace {

void check_name(const std::string& name) {
  constexpr std::size_t max_size = 32;
  if (name.size() > max_size || !is_name(name)) {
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

void check_columns(const std::vector<NamedRange>& ranges) {
  constexpr std::size_t most = 6;
  std::vector<std::string> names;
  for (const NamedRange& range : ranges) {
    names.push_back(range.denominators ? range.name + "_num" : range.name);
    if (range.denominators) names.push_back(range.name + "_den");
  }
  if (names.size() > most) {
    throw InputError(
        "a sweep takes at most six parameters, of which a rational one counts as two, but this "
        "has " +
        std::to_string(names.size()));
  }
  for (const std::string& name : names) {
    for (const std::string& other : names) {
      if (&name < &other && lower_case(name) == lower_case(other)) {
        throw InputError("SQL cannot tell the parameters " + joined({name, other}, " and ") +
                         " apart: rename one");
      }
    }
  }
}

/// The name, and the text after its '='.
std::pair<std::string, std::string_view> name_and_values(std::string_view text,
                                                         const std::string& usage) {
  const auto parts = split(text, '=');
  if (parts.size() != 2 || parts[0].empty()) throw InputError(usage + ", not " + excerpt(text));
  const std::string name = parse_name(parts[0]);
  check_name(name);
  return {name, parts[1]};
}

NamedRange parse_rationals(std::string_view text) {
  const auto [name, values] =
      name_and_values(text, "--rational must be NAME=H or NAME=RLO:RHI/SLO:SHI");
  const std::string option = "--rational " + name;
  const auto parts = split(values, '/');
  if (parts.size() > 2 || (parts.size() == 1 && contains(values, ":"))) {
    throw InputError(option +
                     " takes a height H, or the ranges RLO:RHI/SLO:SHI of its numerator and "
                     "denominator, and not " +
                     excerpt(values));
  }
  const Interval<Integer> last = parse_option(option, parts.back(), parse_range);
  if (last.lo < 1)
    throw InputError(option + ": " + (parts.size() == 1 ? "the height" : "a denominator") +
                     " must be at least 1");
  if (parts.size() == 1) return {name, {-last.hi, last.hi}, Interval<Integer>{1, last.hi}};
  return {name, parse_option(option, parts[0], parse_range), last};
}

}  // namespace

std::vector<NamedRange> parse_named_ranges(const RegionText& region) {
  std::vector<NamedRange> ranges;
  for (const std::string& text : region.ranges) {
    const auto [name, values] = name_and_values(text, "--range must be NAME=LO:HI or NAME=N");
    ranges.push_back({name, parse_option("--range " + name, values, parse_range)});
  }
  std::ranges::transform(region.rationals, std::back_inserter(ranges), parse_rationals);
  std::ranges::sort(ranges, {}, &NamedRange::name);
  if (const auto twice = std::ranges::adjacent_find(ranges, {}, &NamedRange::name);
      twice != ranges.end()) {
    throw InputError(twice->name + " has more than one --range or --rational");
  }
  return ranges;
}

FamilyEquation parse_stored_curve(std::string_view equation, std::span<const std::string> names) {
  FamilyEquation curve = parse_family_equation(
      equation, {.parameters = std::vector(names.begin(), names.end()), .is_trusted = true});
  if (!std::ranges::equal(curve.parameters(), names))
    throw InputError("it has other parameters than " + joined({names.begin(), names.end()}, ", "));
  return curve;
}

FamilyEquation parse_swept_curve(std::string_view text, const std::vector<NamedRange>& ranges,
                                 Listener& listener) {
  Remarks remarks;
  check_columns(ranges);
  std::vector<std::string> names(ranges.size());
  std::ranges::transform(ranges, names.begin(), &NamedRange::name);
  FamilyEquation curve = read_family(text, {.parameters = names}, remarks);
  for (const std::string& name : names) {
    if (std::ranges::count(curve.parameters(), name) == 0)
      throw InputError(name + " has a range, but the curve has no such parameter");
  }
  if (names.empty())
    throw InputError("the curve has no parameters to sweep; `ectors curve` answers for one curve");
  if (listener.minds(remarks)) listener.hear(remarks, curve.text());
  return curve;
}

}  // namespace ectors::input
