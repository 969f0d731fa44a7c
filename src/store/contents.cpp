#include "store/contents.hpp"

#include <algorithm>
#include <string>

#include "store/internal/storage.hpp"

namespace ectors::store {

Integer Contents::expected_rows() const {
  Integer rows;
  for (const Group group : all_groups)
    rows += layout.store.keeps(group) ? frequencies[group].count : 0;
  return rows;
}

void check_size_limit(const Layout& layout, const BoxSet& coverage) {
  if (storage_of(layout)->has_pieces() || coverage.volume() <= max_database_curves) return;
  throw TooManyCurves("the database would hold " + to_string(coverage.volume()) +
                      " curves, past the limit of 9e18 in one database with rows for Z/2; `ectors "
                      "census` counts larger regions");
}

void check_same_layout(const Path& path, const Layout& existing, const Layout& wanted) {
  if (existing.space->description() != wanted.space->description()) {
    throw InputError(path.string() + " holds " + existing.space->description() + ", and not " +
                     wanted.space->description() +
                     ". A database has one equation: use another file");
  }
  if (existing.store == wanted.store) return;
  const std::string groups = std::max(existing.store.min_order, wanted.store.min_order) > 2
                                 ? "some groups"
                                 : "trivial curves";
  throw InputError(
      path.string() + " was made with " + as_option(existing.store) + ", which conflicts with " +
      as_option(wanted.store) + ": " + groups +
      " would have rows in only part of the coverage. Give the same --min-order, or another --db");
}

}  // namespace ectors::store
