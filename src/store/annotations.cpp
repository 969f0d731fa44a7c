#include "store/annotations.hpp"

#include <algorithm>

#include "base/gp_text.hpp"
#include "base/strings.hpp"
#include "ectors/error.hpp"

namespace ectors::store {

void check_column_count(const Path& path, std::size_t count) {
  // The view `missing_values` has a SELECT for each, and SQLite joins no more.
  constexpr std::size_t most = 500;
  if (count <= most) return;
  throw InputError(path.string() + " would have " + std::to_string(count) +
                   " stored columns, and the limit is " + std::to_string(most) +
                   "; annotate --drop removes one");
}

const StoredColumn* column_called(std::span<const StoredColumn> columns, std::string_view name) {
  const auto found = std::ranges::find(columns, lower_case(name), [](const StoredColumn& column) {
    return lower_case(column.name);
  });
  return found == columns.end() ? nullptr : &*found;
}

const StoredColumn& existing_column(std::span<const StoredColumn> columns, std::string_view name) {
  if (const StoredColumn* const column = column_called(columns, name)) return *column;
  throw InputError("the database has no stored column " + excerpt(name) +
                   (columns.empty() ? "" : ", only " + joined(columns, ", ", &StoredColumn::name)) +
                   "; `ectors annotate` adds one");
}

bool have_same_definition(const ColumnDefinition& first, const ColumnDefinition& second) {
  return first.is_from_gp == second.is_from_gp &&
         (!first.is_from_gp ||
          without_blanks(first.definition) == without_blanks(second.definition));
}

std::string meaning_of(const ColumnDefinition& column) {
  return column.is_from_gp ? "the gp expression " + excerpt(column.definition)
                           : "the quantity " + column.name;
}

}  // namespace ectors::store
