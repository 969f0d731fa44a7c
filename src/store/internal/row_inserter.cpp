#include "store/internal/row_inserter.hpp"

#include "base/strings.hpp"

namespace ectors::store {
namespace {

constexpr std::size_t rows_at_once = 64;

}  // namespace

RowInserter::RowInserter(const Connection& connection, const Layout& layout)
    : dimension_(layout.dimension()), tables_(storage_of(layout)->row_tables()) {
  for (const RowTable& table : tables_) {
    // OR FAIL spares SQLite a statement journal: any failure rolls back the whole transaction
    // anyway.
    const auto insert = [&](std::size_t rows) {
      return Statement(
          connection,
          "INSERT OR FAIL INTO " + table.name + " VALUES " +
              joined(std::vector(rows, placeholders(dimension_ + table.columns.size())), ","));
    };
    queues_.push_back({insert(rows_at_once), insert(1)});
  }
}

void RowInserter::run(Statement& statement, const RowTable& table,
                      std::span<const Row* const> rows) const {
  int parameter = 1;
  for (const Row* const row : rows) {
    for (std::size_t axis = 0; axis < dimension_; ++axis)
      statement.bind_at(parameter++, row->position[axis]);
    table.bind(statement, parameter, *row);
    parameter += static_cast<int>(table.columns.size());
  }
  statement.run();
}

void RowInserter::insert(const std::vector<Row>& rows) {
  for (Queue& queue : queues_) queue.rows.clear();
  for (const Row& row : rows) {
    const std::size_t i = table_for(row.torsion.group, tables_);
    Queue& queue = queues_[i];
    queue.rows.push_back(&row);
    if (queue.rows.size() < rows_at_once) continue;
    run(queue.many, tables_[i], queue.rows);
    queue.rows.clear();
  }
  for (std::size_t i = 0; i < queues_.size(); ++i) {
    for (const Row* const& row : queues_[i].rows) run(queues_[i].one, tables_[i], {&row, 1});
  }
}

}  // namespace ectors::store
