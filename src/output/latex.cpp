#include "output/latex.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "output/number_text.hpp"

namespace ectors {
namespace {

std::string latex_number(const std::string& number) {
  if (is_digits(number)) return replaced(with_separators(Integer::from_digits(number)), ",", "\\,");
  const auto parts = split(number, 'e');
  if (parts.size() == 1) return number;
  const std::string power = "10^{" + std::to_string(std::stoi(std::string(parts[1]))) + "}";
  return parts[0] == "1" ? power : std::string(parts[0]) + " \\cdot " + power;
}

std::string latex_cell(const Cell& cell) {
  if (cell.value.empty()) return "";
  if (cell.kind == Cell::Kind::number) return "$" + latex_number(cell.value) + "$";
  if (cell.kind == Cell::Kind::json) return "$" + cell.value + "$";
  if (!cell.value.starts_with("Z/")) return cell.value;
  return "$" + replaced(replaced(cell.value, "Z", "\\mathbf{Z}"), " x ", " \\times ") + "$";
}

/// The first column, and those from `begin` to `end`.
std::string tabular(const std::vector<std::vector<Cell>>& lines, std::size_t begin,
                    std::size_t end) {
  std::string text = "\\begin{tabular}{l" + std::string(end - begin, 'r') + "}\n\\hline\n";
  for (const auto& line : lines) {
    text += latex_cell(line[0]);
    for (std::size_t i = begin; i < end; ++i) text += " & " + latex_cell(line[i]);
    text += &line == &lines.front() || &line == &lines.back() ? " \\\\\n\\hline\n" : " \\\\\n";
  }
  return text + "\\end{tabular}\n";
}

}  // namespace

std::string latex_table(const std::vector<std::string>& columns,
                        const std::vector<std::vector<Cell>>& rows) {
  constexpr std::size_t page_characters = 64;
  std::vector<std::vector<Cell>> lines(1);
  for (const std::string& column : columns) lines[0].push_back(text_cell(column));
  lines.insert(lines.end(), rows.begin(), rows.end());
  const auto width_of = [&](std::size_t column) {
    std::size_t width = 0;
    for (const auto& line : lines) width = std::max(width, line[column].value.size() + 3);
    return width;
  };
  std::vector<std::string> parts;
  for (std::size_t begin = 1, end = 1; begin < columns.size(); begin = end) {
    std::size_t width = width_of(0) + width_of(end++);
    while (end < columns.size() && (width += width_of(end)) <= page_characters) ++end;
    parts.push_back(tabular(lines, begin, end));
  }
  return joined(parts, "\n\\medskip\n");
}

}  // namespace ectors
