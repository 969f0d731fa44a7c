// A line that is a list of members. What a sieve knows of a member modulo p depends only on its
// parameters' residues. So for each residue of the outer parameters the list has one row, with a
// place for each of its entries, and that row serves every line with that residue.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "search/geometry/grid.hpp"
#include "search/sieve/residue_table.hpp"
#include "search/sieve/sieve_kernel.hpp"

namespace ectors::search {

/// Roughly how many values a parameter has in a box.
double value_count(const Family::Parameter& parameter, const Box& box);

/// The number of residues modulo p that get a row, for one parameter of a box. An integer's are
/// counted from its least value, so that a short range has few.
inline Word residue_count(const Family::Parameter& parameter, const Box& box, Word p) {
  return parameter.is_rational ? p + 1 : std::min(p, box[parameter.axis].size());
}

/// The family must outlive it.
class MemberList {
 public:
  /// Takes the number of a row, and a byte for each of its entries.
  using RowVisitor = std::function<void(std::size_t row, const std::uint8_t* bytes)>;
  /// Takes lines, which have 0 on the inner axes, each with the offsets of its rows. Returns false
  /// to stop.
  using LinesVisitor =
      std::function<bool(std::span<const Position> lines, std::span<const Offsets> rows)>;

  /// The axes of the part from `first_inner` on are those of the list. A row is padded with zeros
  /// to whole chunks of so many entries.
  MemberList(const Family& family, const Box& part, std::size_t first_inner, Word chunk);

  [[nodiscard]] std::size_t chunks() const { return chunks_; }
  /// Those that hold the entries of a tile.
  [[nodiscard]] Interval<Word> chunks_of(const Box& tile) const;
  /// The members, in order, with 0 on the outer axes.
  [[nodiscard]] std::span<const Position> entries() const { return entries_; }

  /// Rows are numbered by the residues of the outer parameters, as mixed-radix digits.
  [[nodiscard]] std::size_t row_count(Word p) const { return count_of(outer_, p); }
  /// It may skip rows that no line of the part has.
  void for_each_row(const ResidueTable& table, const SieveKernel& kernel,
                    const RowVisitor& visit) const;

  /// Visits the lines of a tile, some hundreds at a time. An offset is the number of a row times
  /// `row_size`, for each of the tables. Returns false if the visitor does.
  [[nodiscard]] bool for_each_line(const Box& tile, std::span<const ResidueTable* const> tables,
                                   std::size_t row_size, const LinesVisitor& visit) const;

 private:
  using Parameters = std::span<const Family::Parameter>;

  // The residues of the inner parameters are numbered in the same way.

  [[nodiscard]] std::size_t count_of(Parameters parameters, Word p) const;
  [[nodiscard]] Residues residues_numbered(std::size_t number, Parameters parameters, Word p) const;
  [[nodiscard]] std::vector<std::uint32_t> numbers_of_entries(const ResidueTable& table) const;

  const Family& family_;
  Box part_;
  std::size_t first_inner_;
  Parameters outer_;
  Parameters inner_;
  std::vector<Position> entries_;
  Word chunk_;
  std::size_t chunks_;
};

}  // namespace ectors::search
