// How the curves of one layout lie in a file: its format, its tables, and a row in each of them.
// schema/ defines the tables.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "math/family/family.hpp"
#include "search/space/layout.hpp"
#include "store/estimates.hpp"
#include "store/internal/row_table.hpp"

namespace ectors::store {

class Storage {
 public:
  virtual ~Storage() = default;

  /// The oldest format that can hold the layout.
  [[nodiscard]] virtual Word version() const = 0;

  /// Format 1 has no table `pieces`. It derives every count from the rows, and holds it in 64 bits.
  /// Format 4 has no counts.
  [[nodiscard]] bool has_pieces() const { return version() == 2 || version() == 3; }

  /// With the one row of `summary`.
  virtual void create_tables(const Connection& connection) const = 0;

  /// The last takes the groups that have no table of their own.
  [[nodiscard]] virtual std::vector<RowTable> row_tables() const = 0;

  /// Roughly what the rows of a box take on disk.
  [[nodiscard]] virtual double estimated_bytes(const Box& box, const Workload& load) const = 0;
};

std::unique_ptr<Storage> storage_of(const Layout& layout);

// The kinds of storage, a file for each, and what they share.

std::unique_ptr<Storage> plane_storage(const Layout& layout);
std::unique_ptr<Storage> family_storage(const Layout& layout, const Family& family);
std::unique_ptr<Storage> nagao_storage(const Layout& layout);

/// All but the tables of curves. The last two arguments go in `summary`.
void create_tables_with_pieces(const Connection& connection, const Layout& layout,
                               std::string_view curve, std::string_view parameters);

void create_parameter_table(const Connection& connection, const Layout& layout);

/// What SQLite takes for an integer of this size.
double integer_bytes(Word typical);

}  // namespace ectors::store
