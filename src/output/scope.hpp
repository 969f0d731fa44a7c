// What a table or a picture counts.
#pragma once

#include <string>
#include "search/region/layout.hpp"

namespace ectors {

enum class Models {
  /// Every short model, with the minimal ones counted beside them.
  all,
  /// One for each isomorphism class over Q.
  minimal,
  /// The lines of a file, or the members of a family, for which minimality is not known.
  as_given
};

/// Throws InputError if only minimal models are wanted of a curve with parameters.
inline Models models_of(const Layout& layout, bool minimal) {
  if (layout.is_plane()) return minimal ? Models::minimal : Models::all;
  if (!minimal) return Models::as_given;
  throw InputError(
      "--minimal has no meaning for a curve with parameters, whose members are counted as they are "
      "given; in SQL, minimal_model(ainvs) tells which are isomorphic");
}

/// "curves with Z/2", or "groups of order below 5".
inline std::string omitted_groups(Store store) {
  return store.min_order == 3 ? "curves with Z/2"
                              : "groups of order below " + std::to_string(store.min_order);
}

struct Scope {
  Models models = Models::all;

  [[nodiscard]] bool is_minimal() const { return models == Models::minimal; }
};

}  // namespace ectors
