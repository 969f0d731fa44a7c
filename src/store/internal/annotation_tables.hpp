// Which columns a file stores: the table of schema/annotations.sql, and a table for each column.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "store/internal/sqlite.hpp"
#include "store/kind.hpp"

namespace ectors::store {

std::vector<StoredColumn> read_columns(const Connection& connection);

/// Throws InputError if a name is taken by a column with another definition and some values, if
/// there would be too many columns, or if a table or view of the user's is in the way.
void check_can_define(const Connection& connection, const Kind& kind,
                      std::span<const ColumnDefinition> columns);

/// Inside a transaction: checks that, and adds each column, or the makers of one that is there.
void define_columns(const Connection& connection, const Kind& kind,
                    std::span<const ColumnDefinition> columns);

/// Inside a transaction: removes the columns, and leaves the views. Throws InputError if the file
/// lacks one, or if a view of the user's is in the way.
void drop_columns(const Connection& connection, const Kind& kind,
                  std::span<const std::string> names);

}  // namespace ectors::store
