#include "input/files/header.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "input/curve_text.hpp"
#include "input/files/fields.hpp"
#include "input/typeset.hpp"

namespace ectors {
namespace {

using Names = std::vector<std::string>;

/// Lower case, with no spacing or punctuation.
std::string normal_name(const std::string& cell) {
  std::string name = lower_case(plain_math(link_text(cell)));
  for (const auto& [subscript, digit] :
       {std::pair{"₁", "1"}, {"₂", "2"}, {"₃", "3"}, {"₄", "4"}, {"₆", "6"}}) {
    name = replaced(name, subscript, digit);
  }
  std::erase_if(name, [](char c) { return is_space(c) || is_one_of(c, "_-.:'\"{}"); });
  return name;
}

std::vector<std::size_t> positions_of(const Names& wanted, const Names& names) {
  std::vector<std::size_t> positions;
  for (const std::string& name : wanted) {
    const auto found = std::ranges::find(names, name);
    if (found == names.end()) return {};
    positions.push_back(found - names.begin());
  }
  return positions;
}

std::vector<std::size_t> curve_columns(const Names& names) {
  static const std::vector<Names> choices{{"ainvs"},
                                          {"ainvariants"},
                                          {"weierstrasscoefficients"},
                                          {"a1", "a2", "a3", "a4", "a6"},
                                          {"a", "b"},
                                          {"a4", "a6"},
                                          {"weierstrassequation"},
                                          {"equation"},
                                          {"coefficients"},
                                          {"curve"}};
  for (const Names& choice : choices) {
    auto positions = positions_of(choice, names);
    if (positions.empty()) continue;
    for (const std::string& name : choice) {
      if (std::ranges::count(names, name) > 1) {
        throw InputError("the header has two columns named '" + name + "'");
      }
    }
    const auto is_long = [](const std::string& name) {
      return name == "a1" || name == "a2" || name == "a3";
    };
    if (choice.front() == "a4" && std::ranges::any_of(names, is_long)) {
      throw InputError("the header has only some of the columns a1, a2, a3, a4 and a6");
    }
    return positions;
  }
  return {};
}

/// A column named like a label, or else the first, unless that holds the curve.
std::optional<std::size_t> label_column(const Names& names, const std::vector<std::size_t>& used) {
  const auto is_free = [&](std::size_t column) { return std::ranges::count(used, column) == 0; };
  for (const std::string_view ending : {"label", "name", "curve"}) {
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (names[i].ends_with(ending) && is_free(i)) return i;
    }
  }
  if (const auto id = positions_of({"id"}, names); !id.empty()) return id[0];
  return is_free(0) && !names[0].empty() ? std::optional<std::size_t>(0) : std::nullopt;
}

/// Whether a line with a word such as "curve" is a title or a curve, and not a header.
bool is_prose(const Names& names, char delimiter) {
  const auto is_data = [](const std::string& name) {
    return looks_numeric(name) || name.starts_with('[') || contains(name, "=");
  };
  const auto is_known = [](const std::string& name) {
    return name == "ainvs" || name.ends_with("label");
  };
  return std::ranges::any_of(names, is_data) ||
         (delimiter == ' ' && names.size() > 1 && std::ranges::none_of(names, is_known));
}

}  // namespace

std::optional<Header> parse_header(std::string_view line) {
  constexpr std::size_t max_header_bytes = 100'000;
  if (line.size() > max_header_bytes) return std::nullopt;
  for (const char delimiter : delimiters) {
    if (delimiter != ' ' && !is_one_of(delimiter, line)) continue;
    Names names = split_fields(line, delimiter);
    std::ranges::transform(names, names.begin(), normal_name);
    const std::size_t column_count =
        split_fields(std::string(line) + delimiter + "end", delimiter).size() - 1;
    Header header{delimiter, column_count, curve_columns(names)};
    if (header.curve_columns.empty() ||
        (header.curve_columns.size() == 1 && is_prose(names, delimiter))) {
      continue;
    }
    // The spaces in a single column belong to its curves.
    if (column_count == 1) header.delimiter = '\t';
    header.label_column = label_column(names, header.curve_columns);
    return header;
  }
  return std::nullopt;
}

RationalCurve parse_row(const Header& header, std::string_view line, std::string& label) {
  std::vector<std::string> fields = split_fields(line, header.delimiter);
  const std::size_t written = fields.size();
  fields.resize(std::max(written, header.column_count));
  if (header.label_column) label = link_text(fields[*header.label_column]);
  if (written > header.column_count) {
    throw InputError("the line has " + std::to_string(written) + " cells, but the header has " +
                     std::to_string(header.column_count));
  }
  if (header.curve_columns.size() == 1) {
    const std::string& cell = fields[header.curve_columns[0]];
    refuse_rounded_numbers(cell);
    return parse_curve(cell);
  }
  std::vector<Rational> coefficients;
  coefficients.reserve(header.curve_columns.size());
  for (const std::size_t column : header.curve_columns) {
    coefficients.push_back(parse_cell(fields[column]));
  }
  return curve_from(std::move(coefficients));
}

}  // namespace ectors
