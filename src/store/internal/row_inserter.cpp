#include "store/internal/row_inserter.hpp"

namespace ectors::store {
namespace {

constexpr std::size_t rows_at_once = 64;

}  // namespace

RowInserter::RowInserter(const Connection& connection, std::vector<RowTable> tables)
    : tables_(std::move(tables)) {
  for (const RowTable& table : tables_)
    queues_.push_back({{connection, table.insert(rows_at_once)}, {connection, table.insert()}});
}

void RowInserter::insert(const std::vector<Row>& rows) {
  for (Queue& queue : queues_) queue.rows.clear();
  for (const Row& row : rows) {
    const std::size_t i = table_for(row.torsion.group, tables_);
    Queue& queue = queues_[i];
    queue.rows.push_back(&row);
    if (queue.rows.size() < rows_at_once) continue;
    tables_[i].write(queue.many, queue.rows);
    queue.rows.clear();
  }
  for (std::size_t i = 0; i < queues_.size(); ++i) {
    for (const Row* const& row : queues_[i].rows) tables_[i].write(queues_[i].one, {&row, 1});
  }
}

}  // namespace ectors::store
