#include "store/internal/annotation_views.hpp"

#include <algorithm>
#include <vector>

#include "base/strings.hpp"
#include "ectors/error.hpp"
#include "store/internal/cell_table.hpp"
#include "store/internal/row_cursor.hpp"

namespace ectors::store {
namespace {

std::string annotated_rows(const Kind& kind) { return kind.views().front() + " AS r"; }

std::string annotated_view(const Kind& kind, std::span<const StoredColumn> columns) {
  std::vector<std::string> same_key;
  for (const std::string& axis : kind.layout().axes())
    same_key.push_back(joined({"c.", quoted_name(axis), " = r.", quoted_name(axis)}, ""));
  std::string values;
  for (const StoredColumn& column : columns) {
    values +=
        joined({",\n  (SELECT _value FROM", table_of(column), "AS c WHERE",
                joined(same_key, " AND "), "AND _reason IS NULL) AS", quoted_name(column.name)},
               " ");
  }
  return "CREATE VIEW annotated AS\nSELECT r.*" + values + "\nFROM " + annotated_rows(kind);
}

/// A parameter that has the name of a fixed column gets a leading _, which no parameter has.
std::string shown_key(const Layout& layout) {
  std::vector<std::string> key;
  for (const std::string& axis : layout.axes()) {
    const std::string lower = lower_case(axis);
    const bool is_taken = lower == "name" || lower == "reason" || lower == "detail";
    key.push_back(quoted_name(axis) + (is_taken ? " AS " + quoted_name("_" + axis) : ""));
  }
  return joined(key, ", ");
}

std::string missing_values_view(const Kind& kind, std::span<const StoredColumn> columns,
                                const std::string& key) {
  std::vector<std::string> parts;
  for (const StoredColumn& column : columns) {
    parts.push_back(joined({"SELECT", key + ",", "'" + column.name + "' AS name,",
                            "coalesce(_reason, 'not asked') AS reason, _value AS detail\nFROM",
                            annotated_rows(kind), "LEFT JOIN", table_of(column),
                            "AS c USING (" + key_columns(kind.layout()) +
                                ")\nWHERE _reason IS NOT NULL OR _value IS NULL"},
                           " "));
  }
  if (parts.empty()) {
    parts.push_back("SELECT " + key + ", NULL AS name, NULL AS reason, NULL AS detail\nFROM " +
                    annotated_rows(kind) + " WHERE 0");
  }
  return "CREATE VIEW missing_values AS\n" + joined(parts, "\nUNION ALL\n");
}

/// SQLite drops the user's triggers with the view, so they are made again.
void replace_view(const Connection& connection, const std::string& name, std::string sql) {
  Statement triggers(connection,
                     "SELECT sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ? "
                     "COLLATE NOCASE");
  for (triggers.bind(name); triggers.step();) sql.append(";\n").append(triggers.text(0));
  connection.execute("DROP VIEW IF EXISTS " + name + ";\n" + sql);
}

}  // namespace

void refuse_users_object(const Connection& connection, const std::string& name) {
  throw InputError(connection.path().string() + " has a table or view of your own called " + name +
                   "; give it another name, since the stored columns need that one");
}

void check_views_are_ours(const Connection& connection, const Kind& kind,
                          std::span<const StoredColumn> columns) {
  const auto check = [&](const std::string& name, const std::vector<std::string>& ours) {
    const auto found = connection.definition_of(name);
    if (found && std::ranges::count(ours, *found) == 0) refuse_users_object(connection, name);
  };
  check("annotated", {annotated_view(kind, columns)});
  // Release 1.3.0 renames no parameter.
  check("missing_values", {missing_values_view(kind, columns, shown_key(kind.layout())),
                           missing_values_view(kind, columns, key_columns(kind.layout()))});
}

void replace_views(const Connection& connection, const Kind& kind,
                   std::span<const StoredColumn> columns) {
  replace_view(connection, "annotated", annotated_view(kind, columns));
  replace_view(connection, "missing_values",
               missing_values_view(kind, columns, shown_key(kind.layout())));
}

}  // namespace ectors::store
