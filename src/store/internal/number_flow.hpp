// Where the values of some functions go in a statement, read from the program that SQLite compiles
// it to. That sees through aliases, subqueries, views and windows, as the text of the SQL cannot.
// It only chooses warnings: an instruction that it does not know is passed over.
#pragma once

#include <set>

#include "store/internal/sqlite.hpp"

namespace ectors::store {

/// What SQLite would get wrong of a number that is text.
enum class Misuse {
  comparison,
  sort,
  extreme,
  arithmetic,
  /// As by `avg` or a cast to REAL. That is right for a long integer, but not for a fraction.
  approximation
};

using Misuses = std::set<std::pair<std::string, Misuse>>;

/// The name by which a column of a virtual table stands among the functions. `table` is what
/// EXPLAIN calls it.
inline std::string virtual_column(const std::string& table, Word column) {
  return table + "." + std::to_string(column);
}

/// Each of the named functions, with each misuse that its value can reach.
Misuses trace_numbers(const Connection& connection, std::string_view sql,
                      const std::set<std::string>& functions);

}  // namespace ectors::store
