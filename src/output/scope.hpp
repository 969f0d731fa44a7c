// What a table or a picture counts.
#pragma once

#include <string>
#include <vector>

#include "base/namespaces.hpp"
#include "search/space/layout.hpp"

namespace ectors::output {

enum class Models {
  /// Every short model, with the minimal ones counted beside them.
  all,
  /// One for each isomorphism class over Q.
  minimal,
  /// The lines of a file, or the members of a family, for which minimality is not known.
  as_given
};

/// "curves with Z/2", or "groups of order below 5".
inline std::string omitted_groups(const Layout& layout) {
  return layout.min_order == 3 ? "curves with Z/2"
                               : "groups of order below " + std::to_string(layout.min_order);
}

/// Its formulas are ASCII, such as "|a| <= 2*10^6", and each kind of output typesets them.
struct Scope {
  Models models = Models::all;
  /// The equation, and then what bounds the region.
  std::vector<std::string> formulas;
  /// What is counted, in words.
  std::string counted;
  /// Those that are shown, in the order of `all_groups`. The others are counted too.
  std::vector<Group> groups{all_groups.begin(), all_groups.end()};

  [[nodiscard]] bool is_minimal() const { return models == Models::minimal; }
  /// On one line.
  [[nodiscard]] std::string caption() const {
    return formulas.empty() ? counted : joined(formulas, ", ") + ": " + counted;
  }
};

}  // namespace ectors::output
