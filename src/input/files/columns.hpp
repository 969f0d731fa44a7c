// From the names of columns to the curve of a row.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "input/text/curve_text.hpp"

namespace ectors::input {

using Names = std::vector<std::string>;
using Cells = std::vector<Phrase>;

struct Columns {
  /// As they were written.
  Names names;
  /// One column with a whole curve, or those whose numbers `build` takes.
  std::vector<std::size_t> of_curve;
  std::function<GivenCurve(std::vector<Rational>)> build;
  std::optional<std::size_t> of_label;
  /// Another column that is named for a curve. Even a list in it should be the same curve.
  std::optional<std::size_t> of_equation;
  /// The first column that may name a field, such as p.
  std::optional<std::size_t> of_field;
  /// Whether a line with no header would be read in the same way.
  bool is_usual = false;
  /// What is to be said of every row.
  Remarks remarks;

  /// Whether the cells of the curve are there, and are what they should be.
  [[nodiscard]] bool fit(const Cells& cells) const;

  /// Only the cells of the curve are read. Throws InputError.
  [[nodiscard]] GivenCurve read(Cells cells, Remarks& row) const;

  [[nodiscard]] std::string description() const;
};

/// Nothing if the names give no curve, or lack a parameter of `curve`, when that is not empty.
/// Throws InputError if they could give more than one.
std::optional<Columns> columns_named(const Names& names, const std::string& curve);

/// The same, but throws InputError, with the remedy, in place of giving nothing.
Columns require_columns(const Names& names, const std::string& curve);

/// The same for a download from the LMFDB, which may have curves over number fields.
Columns download_columns(const Names& names, const std::string& curve);

/// Lower case, with no spacing or punctuation.
std::string normal_name(const std::string& name);

/// Whether it has an equation or a list of a-invariants that is none of the usual ones.
bool has_other_equation(const Phrase& text);

}  // namespace ectors::input
