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

  /// It keeps at most so many. The space must outlive it.
  BestRows(const ParameterSpace& space, Word most) : space_(space), most_(most) {}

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

  const ParameterSpace& space_;
  Word most_;
  std::set<Row, IsBetter> rows_;
};

}  // namespace ectors::search
