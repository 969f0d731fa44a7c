// What a sweep runs over, and which of its curves get a row.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "search/rows/row.hpp"
#include "search/space/nagao_settings.hpp"
#include "search/space/parameter_space.hpp"

namespace ectors::search {

/// Which curves get a row: those whose group has at least this order.
struct Store {
  int min_order;

  static constexpr int max_order = 16;
  static const Store all;
  static const Store nontrivial;
  /// No member is exceptional where the generic group is the largest of all.
  static const Store none;

  /// Whether some curves with torsion have no row.
  [[nodiscard]] constexpr bool omits_torsion() const { return min_order > 2; }
  [[nodiscard]] constexpr bool keeps(Group group) const { return order(group) >= min_order; }

  friend bool operator==(Store, Store) = default;
};

inline constexpr Store Store::all{1};
inline constexpr Store Store::nontrivial{2};
inline constexpr Store Store::none{Store::max_order + 1};

constexpr std::string_view name(Store store) { return store == Store::all ? "all" : "nontrivial"; }

/// Fixed when a database is made.
struct Layout {
  Store store = Store::nontrivial;
  std::shared_ptr<const ParameterSpace> space = plane_space();
  /// For a search for high rank, which has rows of any group, but only for its best members.
  std::optional<NagaoSettings> nagao;

  [[nodiscard]] const std::vector<std::string>& axes() const { return space->axes(); }
  [[nodiscard]] std::size_t dimension() const { return axes().size(); }
};

}  // namespace ectors::search
