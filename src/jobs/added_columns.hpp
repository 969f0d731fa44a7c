// The columns that `--add` and `--gp` ask for.
#pragma once

#include <array>
#include <atomic>
#include <deque>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "gp/evaluator.hpp"
#include "math/quantity/table.hpp"
#include "output/table_writer.hpp"
#include "search/region/parameter_space.hpp"

namespace ectors::jobs {

struct ColumnRequest {
  /// Lists such as "conductor,root_number".
  std::vector<std::string> quantities;
  /// Each is NAME=EXPR.
  std::vector<std::string> gp;
  gp::Limits limits;
};

class AddedColumns {
 public:
  /// An expression may use the parameters. `warn` is told of the first value of each column that
  /// is lost. Throws InputError for a bad request.
  AddedColumns(const ColumnRequest& request, std::vector<std::string> parameters,
               output::Sink warn);

  /// Appends their names to those that a table has anyway, and drops any quantity that it has
  /// already. Throws InputError if an expression has such a name.
  std::vector<std::string> after(std::vector<std::string> names);

  [[nodiscard]] bool empty() const { return columns_.empty(); }
  [[nodiscard]] std::vector<ColumnDefinition> definitions() const;

  /// Whether a run would compute a cell that is now so.
  [[nodiscard]] bool is_open(const Annotation& cell) const;

 private:
  friend class AddedCells;

  struct Column {
    ColumnDefinition definition;
    /// Otherwise it is an expression.
    std::optional<QuantityCall> call;
    std::size_t expression = 0;
  };

  enum class Trouble { lost, out_of_range };

  [[nodiscard]] bool is_first(Trouble trouble, std::size_t column) const;
  void warn_about(std::size_t column, const Annotation& cell, std::string_view arguments) const;

  std::vector<Column> columns_;
  double seconds_;
  std::optional<gp::Evaluator> evaluator_;
  output::Sink warn_;
  mutable std::deque<std::array<std::atomic<bool>, 2>> has_warned_;
};

/// Those columns for a run of curves, on one thread. gp is asked about the whole run at once.
class AddedCells {
 public:
  AddedCells(const AddedColumns& columns, Control control)
      : columns_(columns), control_(std::move(control)) {}

  /// Adds a row. Of any cells that are `known`, it computes only those that are open.
  void add(CurveFacts& facts, std::span<const Rational> parameters = {},
           std::span<const Annotation> known = {});
  void add(const ParameterSpace& space, const Position& position,
           std::span<const Annotation> known = {});
  /// If it is interrupted, the cells that it has not reached stay as they were.
  void finish();

  [[nodiscard]] std::size_t size() const { return rows_.size(); }
  [[nodiscard]] const std::vector<Annotation>& operator[](std::size_t row) const {
    return rows_[row];
  }
  void append(std::size_t row, output::Format format, std::vector<output::Cell>& cells) const;

 private:
  [[nodiscard]] Annotation own_cell(std::size_t column, CurveFacts& facts) const;

  const AddedColumns& columns_;
  Control control_;
  std::vector<std::vector<Annotation>> rows_;
  /// What gp is sent for each.
  std::vector<std::string> arguments_;
};

}  // namespace ectors::jobs
