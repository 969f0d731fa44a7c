// The tables that hold rows of curves, and how a row lies in each. schema/ defines them.
#pragma once

#include <span>

#include "search/region/row.hpp"
#include "store/internal/sqlite.hpp"

namespace ectors::store {

struct RowTable {
  std::string name;
  /// Those that follow the parameters, which are the key.
  std::vector<std::string> columns;
  /// That of every row, if the table has only one. One table takes all the other groups.
  std::optional<Group> group;
  /// Binds those columns, from the given parameter on. The row must last until the statement has
  /// run.
  void (*bind)(Statement& insert, int parameter, const Row& row);
  /// Reads them, from the given column on. Returns false if they describe no group.
  bool (*read)(const Statement& select, int column, Row& row);
};

/// The last takes the groups that have no table of their own.
std::vector<RowTable> row_tables(const Layout& layout);

/// The position among them of the table for a group.
std::size_t table_for(Group group, std::span<const RowTable> tables);

}  // namespace ectors::store
