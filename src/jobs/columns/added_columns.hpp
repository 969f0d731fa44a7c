// The columns that `--add` and `--gp` ask for.
#pragma once

#include <atomic>
#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ectors/job.hpp"
#include "gp/evaluator.hpp"
#include "math/quantity/table.hpp"
#include "output/table_writer.hpp"

namespace ectors::jobs {

struct ColumnRequest {
  /// Lists such as "conductor,root_number".
  std::vector<std::string> quantities;
  /// Each is NAME=EXPR.
  std::vector<std::string> gp;
  double seconds = default_gp_seconds;
  std::optional<std::string> stack;
};

class AddedColumns {
 public:
  /// An expression may use the parameters. Throws InputError for a bad request.
  explicit AddedColumns(const ColumnRequest& request, std::vector<std::string> parameters = {});

  /// Appends their names to those that a table has anyway, and drops any quantity that it has
  /// already. Throws InputError if an expression has such a name.
  std::vector<std::string> after(std::vector<std::string> names);

  [[nodiscard]] bool empty() const { return columns_.empty(); }
  [[nodiscard]] std::vector<ColumnDefinition> definitions() const;

  [[nodiscard]] std::size_t size() const { return columns_.size(); }
  /// Null for an expression.
  [[nodiscard]] const Quantity* quantity(std::size_t column) const {
    return columns_[column].call ? columns_[column].call->quantity : nullptr;
  }

 private:
  friend class CellBatch;

  struct Column {
    ColumnDefinition definition;
    /// Otherwise it is an expression.
    std::optional<QuantityCall> call;
    std::size_t expression = 0;
  };

  /// Those that have been given.
  struct Warnings {
    std::atomic<bool> lost = false;
    std::atomic<bool> out_of_range = false;
  };

  // These two warn of the first value that is lost. Any thread may call them.
  [[nodiscard]] Annotation own_cell(std::size_t column, CurveFacts& facts,
                                    const Control& control) const;
  void warn_about_answer(std::size_t column, const Annotation& cell, std::string_view arguments,
                         const Control& control) const;

  std::vector<Column> columns_;
  std::optional<gp::Evaluator> evaluator_;
  /// Our own quantities share one warning, as they share the factorization.
  mutable std::atomic<bool> has_given_up_ = false;
  mutable std::deque<Warnings> of_expressions_;
};

}  // namespace ectors::jobs
