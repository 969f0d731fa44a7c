#include "search/sieve/member_list.hpp"

#include <algorithm>
#include <array>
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

/// For each residue of an outer parameter, whether some line may have it.
std::vector<bool> residues_in_use(const Family::Parameter& parameter, const Box& part,
                                  const ResidueTable& table) {
  const Word p = table.prime().value();
  const std::size_t axis = parameter.axis;
  // So many fractions leave out next to no residue.
  const bool has_all =
      !parameter.is_rational || value_count(parameter, part) > 4.0 * static_cast<double>(p);
  std::vector<bool> in_use(p + 1, has_all);
  for (Word r = part[axis].lo; !has_all && r <= part[axis].hi; ++r) {
    for (Word s = part[axis + 1].lo; s <= part[axis + 1].hi; ++s)
      in_use[table.residue(mod(r, p), mod(s, p))] = true;
  }
  return in_use;
}

/// For the bytes at these places of a table, and then zeros up to a size.
GatherJob gather_job(std::span<const std::uint32_t> places, std::size_t size, std::size_t lanes) {
  const std::size_t piece_size = std::min(lanes, GatherJob::piece_size);
  GatherJob job{std::vector<std::uint8_t>(size / lanes)};
  for (std::size_t i = 0; i < places.size(); ++i) {
    std::uint8_t& pieces = job.sizes[i / lanes];
    const std::uint32_t start = places[i] & ~(piece_size - 1);
    const std::size_t piece =
        std::find(job.starts.end() - pieces, job.starts.end(), start) - job.starts.begin();
    if (piece == job.starts.size()) {
      ++pieces;
      job.starts.push_back(start);
      job.shuffles.resize(job.shuffles.size() + lanes, GatherJob::none);
    }
    job.shuffles[piece * lanes + i % lanes] = places[i] - start;
  }
  return job;
}

}  // namespace

double value_count(const Family::Parameter& parameter, const Box& box) {
  constexpr double coprime_share = 6 / std::numbers::pi / std::numbers::pi;
  const auto size = static_cast<double>(box[parameter.axis].size());
  return parameter.is_rational
             ? coprime_share * size * static_cast<double>(box[parameter.axis + 1].size())
             : size;
}

MemberList::MemberList(const Family& family, const Box& part, std::size_t first_inner, Word chunk)
    : family_(family), part_(part), first_inner_(first_inner), chunk_(chunk) {
  const auto& parameters = family.parameters();
  outer_ = {parameters.begin(),
            std::ranges::find(parameters, first_inner, &Family::Parameter::axis)};
  inner_ = std::span(parameters).subspan(outer_.size());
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

std::size_t MemberList::count_of(Parameters parameters, Word p) const {
  std::size_t count = 1;
  for (const Family::Parameter& parameter : parameters) count *= residue_count(parameter, part_, p);
  return count;
}

Residues MemberList::residues_numbered(std::size_t number, Parameters parameters, Word p) const {
  Residues residues{};
  for (std::size_t k = parameters.size(); k-- > 0;) {
    const Family::Parameter& parameter = parameters[k];
    const std::size_t count = residue_count(parameter, part_, p);
    const auto digit = static_cast<Word>(number % count);
    residues[&parameter - family_.parameters().data()] =
        parameter.is_rational ? digit : mod(part_[parameter.axis].lo + digit, p);
    number /= count;
  }
  return residues;
}

std::vector<std::uint32_t> MemberList::numbers_of_entries(const ResidueTable& table) const {
  const FastModulus& p = table.prime();
  std::vector<std::uint32_t> numbers(entries_.size());
  for (const Family::Parameter& parameter : inner_) {
    const std::size_t axis = parameter.axis;
    const std::size_t last = parameter.is_rational ? axis + 1 : axis;
    const Word count = residue_count(parameter, part_, p.value());
    // Less these, the values are small.
    const Word origin =
        part_[axis].lo - (parameter.is_rational ? mod(part_[axis].lo, Word{p.value()}) : 0);
    const Word last_origin = part_[last].lo - mod(part_[last].lo, Word{p.value()});
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      const std::uint32_t r = p.reduce(entries_[i][axis] - origin);
      numbers[i] =
          numbers[i] * count +
          (parameter.is_rational ? table.residue(r, p.reduce(entries_[i][last] - last_origin)) : r);
    }
  }
  return numbers;
}

void MemberList::for_each_row(const ResidueTable& table, const SieveKernel& kernel,
                              const RowVisitor& visit) const {
  const Word p = table.prime().value();
  std::vector<Residues> points(count_of(inner_, p));
  for (std::size_t n = 0; n < points.size(); ++n) points[n] = residues_numbered(n, inner_, p);
  ResidueTable::Slice slice(table, points, outer_.size(), family_.parameters().size());
  const GatherJob gather = gather_job(numbers_of_entries(table), chunk_ * chunks_, kernel.lanes());
  const auto bytes = aligned_array<std::uint8_t>(chunk_ * chunks_);
  std::vector<std::vector<bool>> in_use(outer_.size());
  for (std::size_t k = 0; k < outer_.size(); ++k)
    in_use[k] = residues_in_use(outer_[k], part_, table);
  for (std::size_t row = 0, rows = row_count(p); row < rows; ++row) {
    const Residues outer = residues_numbered(row, outer_, p);
    bool is_used = true;
    for (std::size_t k = 0; k < outer_.size(); ++k) is_used = is_used && in_use[k][outer[k]];
    if (!is_used) continue;
    kernel.gather(gather, slice.entries(outer), bytes.get());
    visit(row, bytes.get());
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
    std::copy_n(line.begin(), first_inner_, lines.emplace_back().begin());
    rows.push_back(finder.rows_of(line));
    if (lines.size() < lines_at_once) return true;
    const bool goes_on = visit(lines, rows);
    lines.clear();
    rows.clear();
    return goes_on;
  }) && visit(lines, rows);
}

}  // namespace ectors::search
