#include "search/sieve/sheet.hpp"

#include <algorithm>
#include <array>

namespace ectors::search {

Sheet::Sheet(const Box& box) : position(box.first()) {
  for (std::size_t other = 0; other < box.dimension(); ++other)
    axis = box[other].size() >= box[axis].size() ? other : axis;
  for (std::size_t other = 0; other < box.dimension(); ++other) {
    if (other != axis && box[other].size() > 1) across = other;
  }
  position[axis] = position[across.value_or(axis)] = 0;
}

Grid Sheet::cut(const Box& box, std::size_t axis, std::size_t across) {
  Grid sheets(box);
  for (std::size_t other = 0; other < box.dimension(); ++other) {
    if (other != axis && other != across) sheets.cut(other, 1);
  }
  return sheets;
}

Position Sheet::line_at(Word n) const {
  Position line = position;
  if (across) line[*across] = n;
  return line;
}

std::vector<std::uint8_t> Sheet::rows(const ResidueTable& table, Word step) const {
  const Word p = table.prime().value();
  const auto& parameters = table.family().parameters();
  std::size_t running = 0;
  while (running + 1 < parameters.size() && parameters[running + 1].axis <= axis) ++running;
  std::vector<Residues> points(p + 1);
  for (Word n = 0; n <= p; ++n) points[n][running] = n;
  ResidueTable::Slice slice(table, points, running, running + 1);

  std::vector<std::uint8_t> rows(across ? p * p : p);
  for (Word start = 0; start < std::ssize(rows); start += p) {
    const Position line = line_at(start / p);
    const auto fraction = [&](const Family::Parameter& parameter) {
      return std::array<Word, 2>{mod(line[parameter.axis], p),
                                 parameter.is_rational ? mod(line[parameter.axis + 1], p) : 1};
    };
    const auto has_no_members = [&](const Family::Parameter& parameter) {
      return &parameter != &parameters[running] && fraction(parameter) == std::array<Word, 2>{};
    };
    if (std::ranges::any_of(parameters, has_no_members)) continue;
    Residues fixed = table.residues_at(line);
    fixed[running] = 0;
    const std::uint8_t* const entries = slice.entries(fixed);
    std::array<Word, 2> value = fraction(parameters[running]);
    for (Word j = 0; j < p; ++j) {
      value[axis - parameters[running].axis] = table.prime().reduce(step * j);
      const auto [r, s] = value;
      rows[start + j] = r == 0 && s == 0 ? 0 : entries[table.residue(r, s)];
    }
  }
  return rows;
}

}  // namespace ectors::search
