// The rows with the highest scores.
#pragma once

#include <optional>
#include <set>
#include <vector>

#include "search/space/layout.hpp"

namespace ectors::search {

/// Of isomorphic members it keeps the first by position, which also settles ties. So what it ends
/// with does not depend on the order of the rows, or on whether some have been through another.
class BestRows {
 public:
  struct Change {
    bool is_added = false;
    std::optional<Position> dropped;
  };

  /// The layout is that of a search, and must outlive it.
  explicit BestRows(const Layout& layout) : layout_(layout) {}

  Change add(const Row& row);

  /// In order of position.
  [[nodiscard]] std::vector<Row> rows() const;

 private:
  struct IsBetter {
    bool operator()(const Row& first, const Row& second) const {
      return first.score != second.score ? first.score > second.score
                                         : first.position < second.position;
    }
  };

  const Layout& layout_;
  std::set<Row, IsBetter> rows_;
};

}  // namespace ectors::search
