// What a sweep runs over, and which of its curves get a row.
#pragma once

#include <string>
#include <vector>

#include <memory>
#include "math/curve/family.hpp"
#include "search/region/box.hpp"

namespace ectors::search {

/// Which curves get a row: those whose group has at least this order.
struct Store {
  int min_order;

  static constexpr int max_order = 16;
  static const Store all;
  static const Store nontrivial;

  /// Whether some curves with torsion have no row.
  [[nodiscard]] constexpr bool omits_torsion() const { return min_order > 2; }
  [[nodiscard]] constexpr bool keeps(Group group) const { return order(group) >= min_order; }

  friend bool operator==(Store, Store) = default;
};

inline constexpr Store Store::all{1};
inline constexpr Store Store::nontrivial{2};

constexpr std::string_view name(Store store) { return store == Store::all ? "all" : "nontrivial"; }

/// As the option that asks for it.
inline std::string as_option(Store store) {
  return store.omits_torsion() ? "--min-order " + std::to_string(store.min_order)
                               : "--store " + std::string(name(store));
}

/// Fixed when a database is made.
struct Layout {
  Store store = Store::nontrivial;
  /// A name for each side of a box.
  std::vector<std::string> parameters{"a", "b"};
  /// The curve with those parameters, or null for the (a, b) plane.
  std::shared_ptr<const Family> family;

  static Layout of(Store store, const FamilyEquation& curve) {
    return {store, curve.parameters, std::make_shared<Family>(curve)};
  }

  [[nodiscard]] std::size_t dimension() const { return parameters.size(); }
  [[nodiscard]] bool is_plane() const { return family == nullptr; }
  [[nodiscard]] std::string equation() const {
    return is_plane() ? "y^2 = x^3 + ax + b" : family->equation();
  }
  /// Format 1 derives every count from the rows, and holds it in 64 bits.
  [[nodiscard]] int format_version() const { return store.omits_torsion() || !is_plane() ? 2 : 1; }

  [[nodiscard]] bool has_the_curves_of(const Layout& other) const {
    return is_plane() == other.is_plane() && parameters == other.parameters &&
           equation() == other.equation();
  }
};

/// "[-43,166]".
inline std::string to_string(const Position& position, std::size_t dimension) {
  std::string text;
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    text += (axis == 0 ? "[" : ",") + std::to_string(position[axis]);
  }
  return text + "]";
}

}  // namespace ectors::search
