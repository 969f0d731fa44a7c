// The rows that a user chooses, and the heading that says which they are.
#pragma once

#include <vector>

#include "ectors/region.hpp"
#include "output/scope.hpp"
#include "store/kind.hpp"

namespace ectors::jobs {

struct RowChoice {
  Path database;
  /// If it is empty, all that the database has.
  RegionText region;
  /// In any order. If there are none, all.
  std::vector<Group> groups;
  bool minimal_only = false;
};

/// As they would be typed.
std::string as_options(const RowChoice& choice);

/// Of all its region of the plane, as a census counts it.
output::Scope scope_of(const RowChoice& choice);

/// Of a part of a file. Throws InputError if only minimal models are wanted of a family.
output::Scope scope_of(const RowChoice& choice, const store::Kind& kind, const BoxSet& covered);

}  // namespace ectors::jobs
