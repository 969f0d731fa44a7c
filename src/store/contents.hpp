// Everything in a database but its rows of curves.
#pragma once

#include <set>

#include "base/files.hpp"
#include "ectors/error.hpp"
#include "search/cost/workload.hpp"
#include "search/geometry/box_set.hpp"
#include "search/space/layout.hpp"
#include "store/annotations.hpp"
#include "store/error.hpp"

namespace ectors::store {

struct Contents {
  Layout layout;
  /// Whether the file keeps the counts of each piece of its coverage, as all but format 1 do.
  bool has_pieces = false;
  BoxSet coverage;
  /// Whether the table `coverage` has rows that overlap, which only damage can cause.
  bool coverage_overlaps = false;
  BoxSet requested;
  /// A search for high rank counts only its rows.
  Frequencies<Integer> frequencies;
  Integer singular_pairs;
  /// Those that wrote rows.
  std::set<Engine> engines;
  /// Those that `annotate` has added.
  std::vector<StoredColumn> columns;

  /// The number of rows that the counts call for.
  [[nodiscard]] Integer expected_rows() const;
};

/// A part of the coverage with its counts.
struct Piece {
  Box box;
  Frequencies<Integer> frequencies;
};

struct TooManyCurves : InputError {
  using InputError::InputError;
};

/// Throws TooManyCurves if a database of this layout cannot hold so many.
void check_size_limit(const Layout& layout, const BoxSet& coverage);

/// The option that asks for those rows of the plane.
std::string as_option(Store store);

/// The same for any layout. A file does not record which of two equal options was typed.
std::string as_option(const Layout& layout);

std::string as_options(const NagaoSettings& settings);

/// Throws InputError if a sweep is asked of the file of a search for high rank, or the reverse.
void check_same_kind(const Path& path, const Layout& existing, bool wants_search);

/// Throws InputError if a database of one layout is asked to take another.
void check_same_layout(const Path& path, const Layout& existing, const Layout& wanted);

}  // namespace ectors::store
