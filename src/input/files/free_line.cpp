#include "input/files/free_line.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "input/curve_text.hpp"
#include "input/files/fields.hpp"
#include "input/typeset.hpp"

namespace ectors {
namespace {

constexpr std::size_t npos = std::string_view::npos;

[[noreturn]] void refuse_ambiguous(const std::string& reason) {
  throw InputError(
      reason +
      ": give one curve, or add a header that names the columns a and b, a1 to a6, or ainvs");
}

RationalCurve parse_saved_curve(std::string_view text) {
  refuse_rounded_numbers(text);
  return parse_curve(text);
}

/// The cells under the first delimiter that gives several.
std::vector<std::string> cells_of(std::string_view line, std::string_view candidates = delimiters) {
  for (const char delimiter : candidates) {
    if (!is_one_of(delimiter, line)) continue;
    auto fields = split_fields(line, delimiter);
    if (fields.size() > 1) return fields;
  }
  while (!line.empty() && is_one_of(line.back(), delimiters)) line.remove_suffix(1);
  return split_fields(line, '\n');
}

/// The innermost lists of this many entries that start with a number.
std::vector<std::string_view> lists_of(std::ptrdiff_t size, std::string_view line) {
  std::vector<std::string_view> lists;
  std::size_t open = npos;
  for (std::size_t at = 0; at < line.size() && lists.size() < 100; ++at) {
    if (line[at] == '[' || line[at] == '{') open = at;
    if (open == npos || (line[at] != ']' && line[at] != '}')) continue;
    const std::string_view list = line.substr(open, at + 1 - open);
    if (std::ranges::count(list, ',') == size - 1 &&
        looks_numeric(list.substr(1, list.find(',') - 1))) {
      lists.push_back(list);
    }
    open = npos;
  }
  return lists;
}

/// "11a1" from "11 a 1 ", as in Cremona's tables; nothing from any other text.
std::string cremona_label(std::string_view before) {
  const auto parts = words(before);
  if (parts.size() != 3 || !is_digits(parts[0]) || !is_letter(parts[1][0]) ||
      !is_digits(parts[2])) {
    return "";
  }
  return std::string(parts[0]).append(parts[1]).append(parts[2]);
}

std::string label_from(std::string_view before) {
  before = trimmed(before);
  if (before.starts_with('[') || before.starts_with('<')) {
    before.remove_prefix(before.starts_with("[*") ? 2 : 1);
  }
  if (before.ends_with('"') && std::ranges::count(before, '"') % 2 == 1) before.remove_suffix(1);
  while (!before.empty() && is_one_of(before.back(), "\t;,| :=")) before.remove_suffix(1);
  const auto cells = cells_of(before, "\t;,|");
  return cells.empty() ? "" : link_text(cells.front());
}

/// a1 and a3 are 0 or 1, and |a2| <= 1, in every model of the LMFDB. Its other lists of five, such
/// as bad primes and isogeny degrees, increase.
bool is_reduced_model(std::string_view list) {
  const auto a = split(list.substr(1), ',');
  const auto is_bit = [](std::string_view entry) { return entry == "0" || entry == "1"; };
  return is_bit(a[0]) && (is_bit(a[1]) || a[1] == "-1") && is_bit(a[2]);
}

std::optional<RationalCurve> from_list(std::string_view line, std::string& label) {
  auto lists = lists_of(5, line);
  const bool is_long = !lists.empty();
  if (!is_long) lists = lists_of(2, line);
  if (lists.empty()) return std::nullopt;
  const auto before = [&] { return line.substr(0, lists[0].data() - line.data()); };
  label = cremona_label(before());
  if (!label.empty()) return parse_saved_curve(lists[0]);
  if (is_long && lists.size() > 1) {
    std::erase_if(lists, [](std::string_view list) { return !is_reduced_model(list); });
  }
  if (lists.size() != 1) refuse_ambiguous("the line has several lists");

  // In "0,1,[2,2]" the list may be a structure.
  if (!is_long && std::ranges::count_if(cells_of(before()), looks_numeric) > 1) {
    refuse_ambiguous("the line has both numbers and a list");
  }
  label = label_from(before());
  const auto after = cells_of(line.substr(before().size() + lists[0].size()));
  if (before().empty() && !after.empty() && !looks_numeric(after.back()) && after.size() <= 2 &&
      !after.back().starts_with('[')) {
    label = after.back();
  }
  return parse_saved_curve(lists[0]);
}

bool is_equation(std::string_view cell) {
  const std::string plain = plain_math(cell);
  return plain.find('=', 1) != npos && !plain.starts_with('=') &&
         plain.find_first_of("xX") != npos && plain.find_first_of("yY") != npos;
}

std::optional<RationalCurve> from_equation(std::string_view line, std::string& label) {
  if (!contains(line, "=")) return std::nullopt;
  const auto cells = cells_of(line, "\t;,|");
  const auto equation = std::ranges::find_if(cells, is_equation);
  if (equation == cells.end()) return std::nullopt;
  if (std::ranges::count_if(cells, is_equation) > 1) {
    refuse_ambiguous("the line has several equations");
  }
  if (const std::size_t colon = equation->find(':'); colon < equation->find('=')) {
    label = trimmed(equation->substr(0, colon));
  }
  if (cells.size() > 1) label = link_text(cells[equation == cells.begin() ? 1 : 0]);
  return parse_saved_curve(*equation);
}

RationalCurve from_numbers(std::string_view line, std::string& label) {
  const auto cells = cells_of(line);
  if (cells.size() == 1) {
    if (is_one_of(line.front(), "[{(\"") || looks_numeric(line)) return parse_saved_curve(cells[0]);
    throw InputError("no curve found in " + excerpt(line));
  }
  const auto first = std::ranges::find_if(cells, looks_numeric);
  const auto end = std::find_if_not(first, cells.end(), looks_numeric);
  const auto other = std::ranges::find_if(
      cells, [](const std::string& cell) { return !cell.empty() && !looks_numeric(cell); });
  const auto count = std::ranges::count_if(cells, looks_numeric);
  if (count < 2) throw InputError("no curve found in " + excerpt(line));
  if (other != cells.end()) label = link_text(*other);
  if (count != end - first) refuse_ambiguous("the numbers of the line are not side by side");
  if (count != 2 && count != 5) {
    refuse_ambiguous("the line has " + std::to_string(count) + " numbers");
  }
  std::vector<Rational> coefficients;
  std::transform(first, end, std::back_inserter(coefficients), parse_cell);
  return curve_from(std::move(coefficients));
}

}  // namespace

RationalCurve parse_free_line(std::string_view line, std::string& label) {
  line = trimmed(line);
  if (const std::size_t comment = std::min(line.find(" # "), line.find("\t# ")); comment != npos) {
    line = trimmed(line.substr(0, comment));
  }
  if (auto curve = from_list(line, label)) return std::move(*curve);
  if (auto curve = from_equation(line, label)) return std::move(*curve);
  return from_numbers(line, label);
}

}  // namespace ectors
