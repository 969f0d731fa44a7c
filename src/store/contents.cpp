#include "store/contents.hpp"

namespace ectors::store {

Integer Contents::expected_rows() const {
  Integer rows;
  for (const Group group : all_groups)
    rows += layout.store.keeps(group) ? frequencies[group].count : 0;
  return rows;
}

void check_size_limit(const Layout& layout, const BoxSet& coverage) {
  if (layout.format_version() > 1 || coverage.volume() <= max_database_curves) return;
  throw TooManyCurves("the database would hold " + to_string(coverage.volume()) +
                      " curves, past the limit of 9e18 in one database with rows for Z/2; `ectors "
                      "census` counts larger regions");
}

void check_same_layout(const Path& path, const Layout& existing, const Layout& wanted) {
  if (!existing.has_the_curves_of(wanted)) {
    const auto curves = [](const Layout& layout) {
      return layout.equation() + (layout.is_plane() ? " with no --curve" : "");
    };
    throw InputError(path.string() + " holds " + curves(existing) + ", and not " + curves(wanted) +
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
