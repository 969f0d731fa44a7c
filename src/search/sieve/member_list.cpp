#include "search/sieve/member_list.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <numbers>

namespace ectors::search {
namespace {

/// Finds the row of each prime for one line after another, with few divisions.
class RowFinder {
 public:
  RowFinder(std::span<const ResidueTable* const> tables, std::span<const Family::Parameter> outer,
            const Box& part, std::size_t row_size)
      : outer_(outer), tables_(tables) {
    for (std::size_t i = 0; i < tables.size(); ++i) {
      primes_[i] = tables_[i]->prime().value();
      auto stride = static_cast<Word>(row_size);
      for (std::size_t k = outer_.size(); k-- > 0;) {
        strides_[k][i] = static_cast<std::uint32_t>(stride);
        stride *= residue_count(outer_[k], part, primes_[i]);
      }
    }
    for (const auto& [name, is_rational, axis] : outer_)
      origin_[axis] = is_rational ? 0 : part[axis].lo;
    latest_ = origin_;
  }

  Offsets rows_of(const Position& line) {
    Offsets rows{};
    for (std::size_t k = 0; k < outer_.size(); ++k) {
      const std::size_t axis = outer_[k].axis;
      const Offsets& r = residues_on(axis, line[axis]);
      if (outer_[k].is_rational) {
        const Offsets& s = residues_on(axis + 1, line[axis + 1]);
        for (std::size_t i = 0; i < tables_.size(); ++i)
          rows[i] += strides_[k][i] * tables_[i]->residue(r[i], s[i]);
      } else {
        for (std::size_t i = 0; i < tables_.size(); ++i) rows[i] += strides_[k][i] * r[i];
      }
    }
    return rows;
  }

 private:
  const Offsets& residues_on(std::size_t axis, Word value) {
    constexpr Word longest_walk = 8;
    Offsets& residues = residues_[axis];
    if (value < latest_[axis] || value > latest_[axis] + longest_walk) {
      for (std::size_t i = 0; i < tables_.size(); ++i)
        residues[i] = mod(value - origin_[axis], Word{primes_[i]});
      latest_[axis] = value;
    }
    for (; latest_[axis] < value; ++latest_[axis]) {
      for (std::size_t i = 0; i < tables_.size(); ++i)
        residues[i] = residues[i] + 1 == primes_[i] ? 0 : residues[i] + 1;
    }
    return residues;
  }

  std::span<const Family::Parameter> outer_;
  std::span<const ResidueTable* const> tables_;
  Offsets primes_{};
  std::array<Offsets, max_parameters> strides_{};
  /// What residues are counted from, and the values whose residues are at hand.
  Position origin_{};
  Position latest_{};
  std::array<Offsets, max_parameters> residues_{};
};

/// For each digit of an outer parameter in the number of a row, whether some line may have it.
std::vector<bool> digits_in_use(const Family::Parameter& parameter, const Box& part,
                                const ResidueTable& table) {
  const Word p = table.prime().value();
  const std::size_t axis = parameter.axis;
  // So many fractions leave out next to no residue.
  const bool has_all =
      !parameter.is_rational || value_count(parameter, part) > 4.0 * static_cast<double>(p);
  std::vector<bool> in_use(residue_count(parameter, part, p), has_all);
  for (Word r = part[axis].lo; !has_all && r <= part[axis].hi; ++r) {
    for (Word s = part[axis + 1].lo; s <= part[axis + 1].hi; ++s)
      in_use[table.residue(mod(r, p), mod(s, p))] = true;
  }
  return in_use;
}

}  // namespace

double value_count(const Family::Parameter& parameter, const Box& box) {
  constexpr double coprime_share = 6 / std::numbers::pi / std::numbers::pi;
  const auto size = static_cast<double>(box[parameter.axis].size());
  return parameter.is_rational
             ? coprime_share * size * static_cast<double>(box[parameter.axis + 1].size())
             : size;
}

std::vector<std::pair<std::size_t, Grid>> list_splits(const Family& family, const Box& box,
                                                      Word max_positions) {
  std::vector<std::pair<std::size_t, Grid>> splits;
  Grid parts(box);
  for (std::size_t axis = box.dimension(); axis-- > 1;) {
    parts.cut(axis, max_positions);
    max_positions /= parts.first()[axis].size();
    if (std::ranges::count(family.parameters(), axis, &Family::Parameter::axis) > 0)
      splits.emplace_back(axis, parts);
  }
  return splits;
}

MemberList::MemberList(const Family& family, const Box& part, std::size_t first_inner, Word chunk)
    : family_(family), part_(part), first_inner_(first_inner), chunk_(chunk) {
  const auto& parameters = family.parameters();
  outer_ = {parameters.begin(),
            std::ranges::find(parameters, first_inner, &Family::Parameter::axis)};
  Box list = part;
  for (std::size_t axis = 0; axis < first_inner; ++axis) list[axis] = {1, 1};
  static_cast<void>(list.for_each([&](const Position& position) {
    if (family.is_member(position))
      std::fill_n(entries_.emplace_back(position).begin(), first_inner, 0);
    return true;
  }));
  chunks_ = std::max<Word>(1, ceil_div(std::ssize(entries_), chunk));
}

Interval<Word> MemberList::chunks_of(const Box& tile) const {
  // The entries of the tile lie between those of its corners.
  Position first{};
  Position last{};
  for (std::size_t axis = first_inner_; axis < tile.dimension(); ++axis) {
    first[axis] = tile[axis].lo;
    last[axis] = tile[axis].hi;
  }
  return {(std::ranges::lower_bound(entries_, first) - entries_.begin()) / chunk_,
          floor_div(std::ranges::upper_bound(entries_, last) - entries_.begin() - 1, chunk_)};
}

std::optional<Position> MemberList::member_at(const Position& line, std::size_t entry) const {
  if (entry >= entries_.size()) return std::nullopt;
  Position position = entries_[entry];
  std::copy_n(line.begin(), first_inner_, position.begin());
  return position;
}

std::size_t MemberList::row_count(Word p) const {
  std::size_t rows = 1;
  for (const Family::Parameter& parameter : outer_) rows *= residue_count(parameter, part_, p);
  return rows;
}

MemberList::Runs MemberList::runs_modulo(const ResidueTable& table) const {
  const auto& parameters = family_.parameters();
  const FastModulus& p = table.prime();
  std::array<std::uint32_t, max_parameters> least{};
  for (std::size_t axis = 0; axis < part_.dimension(); ++axis)
    least[axis] = mod(part_[axis].lo, Word{p.value()});
  const auto residue_of = [&](const Family::Parameter& parameter, const Position& entry) {
    const auto on = [&](std::size_t axis) {
      return p.reduce(least[axis] + (entry[axis] - part_[axis].lo));
    };
    return parameter.is_rational ? table.residue(on(parameter.axis), on(parameter.axis + 1))
                                 : on(parameter.axis);
  };

  Runs runs;
  runs.places.reserve(chunk_ * chunks_);
  std::map<ResidueTable::Residues, std::uint32_t> starts;
  auto run = starts.end();
  for (const Position& entry : entries_) {
    ResidueTable::Residues residues{};
    for (std::size_t i = outer_.size(); i + 1 < parameters.size(); ++i)
      residues[i] = static_cast<std::uint8_t>(residue_of(parameters[i], entry));
    if (run == starts.end() || run->first != residues) {
      run = starts.try_emplace(residues, starts.size() * (p.value() + 1)).first;
      if (starts.size() > runs.residues.size()) runs.residues.push_back(residues);
    }
    runs.places.push_back(run->second + residue_of(parameters.back(), entry));
  }
  // The padding has a place after all the runs, which holds 0.
  runs.places.resize(chunk_ * chunks_, starts.size() * (p.value() + 1));
  return runs;
}

void MemberList::for_each_row(const ResidueTable& table, const RowVisitor& visit) const {
  const Word p = table.prime().value();
  Runs runs = runs_modulo(table);
  const std::size_t last = family_.parameters().size() - 1;
  std::vector<std::uint8_t> bytes(runs.residues.size() * (p + 1) + 1);
  std::vector<std::vector<bool>> in_use(outer_.size());
  for (std::size_t k = 0; k < outer_.size(); ++k)
    in_use[k] = digits_in_use(outer_[k], part_, table);
  for (std::size_t row = 0, rows = row_count(p); row < rows; ++row) {
    ResidueTable::Residues outer{};
    bool is_used = true;
    auto digits = static_cast<Word>(row);
    for (std::size_t k = outer_.size(); k-- > 0;) {
      const Word count = residue_count(outer_[k], part_, p);
      const Word digit = digits % count;
      outer[k] = static_cast<std::uint8_t>(
          outer_[k].is_rational ? digit : mod(part_[outer_[k].axis].lo + digit, p));
      digits /= count;
      is_used = is_used && in_use[k][digit];
    }
    if (!is_used) continue;
    auto next = bytes.begin();
    for (ResidueTable::Residues& residues : runs.residues) {
      std::copy_n(outer.begin(), outer_.size(), residues.begin());
      next = std::ranges::copy(table.entries_along(last, residues), next).out;
    }
    visit(row, bytes.data(), runs.places);
  }
}

bool MemberList::for_each_line(const Box& tile, std::span<const ResidueTable* const> tables,
                               std::size_t row_size, const LinesVisitor& visit) const {
  constexpr std::size_t lines_at_once = 512;
  RowFinder finder(tables, outer_, part_, row_size);
  std::vector<Position> lines;
  std::vector<Offsets> rows;
  Box outer = tile;
  for (std::size_t axis = first_inner_; axis < tile.dimension(); ++axis) outer[axis] = {1, 1};
  return outer.for_each([&](const Position& line) {
    if (!family_.is_member(line)) return true;
    lines.push_back(line);
    rows.push_back(finder.rows_of(line));
    if (lines.size() < lines_at_once) return true;
    const bool goes_on = visit(lines, rows);
    lines.clear();
    rows.clear();
    return goes_on;
  }) && visit(lines, rows);
}

}  // namespace ectors::search
