// The columns that a database keeps beside its rows.
#pragma once

#include <span>
#include <string>

#include "base/files.hpp"
#include "cells/annotation.hpp"
#include "search/space/layout.hpp"

namespace ectors::store {

struct StoredColumn : ColumnDefinition {
  Word id = 0;
  /// Whether its table has the column `_type`.
  bool has_types = false;
};

struct StoredCell {
  Position position{};
  Annotation annotation;
};

/// What becomes of a cell that is there already. A value is never changed.
enum class IfThere {
  replace,
  /// A value says more than a failure, a failure more than a time-out, and a long time-out more
  /// than a short one. A type says more than none.
  keep_what_says_more
};

/// Throws InputError if the file cannot store so many.
void check_column_count(const Path& path, std::size_t count);

/// The one with that name, in capitals or not, or null.
const StoredColumn* column_called(std::span<const StoredColumn> columns, std::string_view name);

/// The same, but it throws InputError if there is none.
const StoredColumn& existing_column(std::span<const StoredColumn> columns, std::string_view name);

/// Whether they mean the same, whatever blanks and comments an expression has.
bool have_same_definition(const ColumnDefinition& first, const ColumnDefinition& second);

/// "the quantity conductor", or "the gp expression 'E.j'".
std::string meaning_of(const ColumnDefinition& column);

}  // namespace ectors::store
