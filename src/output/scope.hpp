// What a table or a picture counts.
#pragma once

#include <string>
#include <vector>

#include "base/namespaces.hpp"
#include "search/geometry/box_set.hpp"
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
std::string omitted_groups(const Layout& layout);

/// Its formulas are ASCII, such as "|a| <= 2*10^6", and each kind of output typesets them.
struct Scope {
  Models models = Models::all;
  /// The equation, and then what bounds the region.
  std::vector<std::string> formulas;
  /// What is counted, in words.
  std::string counted;

  static Scope of_region(const Region& region, bool minimal);
  static Scope of_height(const Integer& height, bool minimal);
  /// Throws InputError if only minimal models are wanted of a family.
  static Scope of_boxes(const BoxSet& boxes, const ParameterSpace& space,
                        const std::string& counted, bool minimal);

  [[nodiscard]] bool is_minimal() const { return models == Models::minimal; }
  /// On one line.
  [[nodiscard]] std::string caption() const;
};

}  // namespace ectors::output
