#include "store/contents.hpp"

namespace ectors {

Integer Contents::expected_rows() const {
  Integer rows;
  for (const Group group : all_groups)
    rows += layout.store.keeps(group) ? frequencies[group].count : 0;
  return rows;
}

void check_size_limit(const BoxSet& coverage) {
  if (coverage.volume() <= max_database_curves) return;
  throw InputError(
      "the database would hold " + to_string(coverage.volume()) +
      " curves, past the limit of 9e18 in one database; `ectors census` counts larger regions");
}

void check_same_layout(const Path& path, const Layout& existing, const Layout& wanted) {
  if (existing == wanted) return;
  throw InputError(path.string() + " was made with --store " + std::string(name(existing.store)) +
                   ", which conflicts with --store " + std::string(name(wanted.store)) +
                   ": trivial curves would have rows in only part of the coverage");
}

}  // namespace ectors
