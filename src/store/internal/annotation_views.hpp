// The views `annotated` and `missing_values`, which join the stored columns to the rows.
#pragma once

#include <span>
#include <string>

#include "store/internal/sqlite.hpp"
#include "store/kind.hpp"

namespace ectors::store {

/// Throws InputError for a table or view of the user's that has a name that we need.
[[noreturn]] void refuse_users_object(const Connection& connection, const std::string& name);

/// A view is ours only if it is, word for word, the one that we made for these columns.
void check_views_are_ours(const Connection& connection, const Kind& kind,
                          std::span<const StoredColumn> columns);

/// Inside a transaction. Assumes that any that are there are ours.
void replace_views(const Connection& connection, const Kind& kind,
                   std::span<const StoredColumn> columns);

}  // namespace ectors::store
