// What a scan finds.
#pragma once

#include <optional>
#include <vector>

#include "search/region/frequencies.hpp"

namespace ectors {

/// Which curves get a row.
enum class Store { nontrivial, all };

constexpr std::string_view name(Store store) { return store == Store::all ? "all" : "nontrivial"; }

struct Row {
  ShortCurve<Word> curve;
  Torsion<Word> torsion;
  bool minimal = false;

  friend bool operator==(const Row&, const Row&) = default;
};

/// The row of any curve, by the Hensel method; nothing if the curve is singular.
std::optional<Row> compute_row(const ShortCurve<Word>& curve);

struct Tile {
  Rectangle rectangle;
  /// In order of (a, b).
  std::vector<Row> rows;
};

/// The counts of a whole tile, given all its rows with torsion.
Frequencies<Word> frequencies_of(const Tile& tile);

/// A tile with its counts: the unit of writing.
struct CountedTile {
  explicit CountedTile(Tile finished)
      : tile(std::move(finished)), frequencies(frequencies_of(tile)) {}

  Tile tile;
  Frequencies<Word> frequencies;
};

/// The first curve at which two lists of rows, in order of (a, b), differ.
std::optional<ShortCurve<Word>> first_difference(const std::vector<Row>& first,
                                                 const std::vector<Row>& second);

}  // namespace ectors
