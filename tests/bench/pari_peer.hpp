// libpari, kept in one file because its macros clash with FLINT's.
#pragma once

#include <string>
#include <vector>

#include "support/namespaces.hpp"

namespace ectors::test {

/// The entries of a gp vector, which may use tests/support/curves.gp.
class PariCases {
 public:
  explicit PariCases(const std::string& expression);

  [[nodiscard]] std::vector<std::string> texts() const;
  /// ellinit and elltors on each curve. Returns the sum of the orders.
  [[nodiscard]] long torsion_orders() const;
  /// ellinit and ellglobalred. Returns the sum of the conductors, modulo 2^64.
  [[nodiscard]] unsigned long conductors() const;
  /// ellinit and ellrank. Returns for how many the bounds meet.
  [[nodiscard]] unsigned long ranks_settled() const;
  /// ellinit, ellcard and ellgroup on each [a, b, p]. Returns the sum of the orders, modulo 2^64.
  [[nodiscard]] unsigned long group_orders() const;

  /// ellisomat, and elltors on each curve of the class. Returns the sum of the orders.
  [[nodiscard]] unsigned long class_orders() const;

  /// elltors over Q(sqrt d), which is made once. Returns the sum of the orders.
  [[nodiscard]] unsigned long orders_over(long d) const;

  /// ellrootno. Returns how many are 1.
  [[nodiscard]] unsigned long even_signs() const;

 private:
  long* entries_;
};

}  // namespace ectors::test
