// Everything in a database but its rows of curves.
#pragma once

#include <set>

#include "search/region/box_set.hpp"
#include "search/scan/subject.hpp"
#include "store/internal/sqlite.hpp"

namespace ectors {

struct Contents {
  Store store = Store::nontrivial;
  RectangleSet coverage;
  /// Whether the table `coverage` has rows that overlap, which only damage can cause.
  bool coverage_overlaps = false;
  RectangleSet requested;
  Frequencies<Word> frequencies;
  Word singular_pairs = 0;
  /// Those that wrote rows.
  std::set<Engine> engines;

  [[nodiscard]] RectangleSet missing() const { return requested - coverage; }
  /// The number of rows that the counts call for.
  [[nodiscard]] Integer expected_rows() const {
    return frequencies.widened().total().count -
           (store == Store::all ? 0 : frequencies[Group::trivial].count);
  }
};

/// One consistent state, even while a sweep writes.
Contents read_contents(const Connection& connection);

/// Replaces the rows of `coverage` or `requested`.
void write_rectangles(const Connection& connection, const std::string& table,
                      const RectangleSet& rectangles);

/// Throws InputError if the coverage would pass the limit of one database.
void check_size_limit(const RectangleSet& coverage);

}  // namespace ectors
