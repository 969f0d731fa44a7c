// What a table or a picture counts.
#pragma once

#include <string>

namespace ectors {

enum class Models {
  /// Every short model, with the minimal ones counted beside them.
  all,
  /// One for each isomorphism class over Q.
  minimal,
  /// The lines of a file, or the members of a family, for which minimality is not known.
  as_given
};

struct Scope {
  Models models = Models::all;

  [[nodiscard]] bool is_minimal() const { return models == Models::minimal; }
};

}  // namespace ectors
