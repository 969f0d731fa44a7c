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
