#include "jobs/annotate/open_rows.hpp"

#include <utility>

namespace ectors::jobs {

const store::StoredColumn* stored_twin(const ColumnDefinition& column, const Selection& selection) {
  const auto* const stored =
      store::column_called(selection.reader().contents().columns, column.name);
  return stored != nullptr && store::have_same_definition(*stored, column) ? stored : nullptr;
}

OpenRows::OpenRows(const Selection& selection, const std::vector<ColumnDefinition>& columns,
                   Rule is_open)
    : is_open_(std::move(is_open)), pages_(selection, selection.stored_groups()) {
  for (const ColumnDefinition& column : columns) {
    stored_.push_back(stored_twin(column, selection));
    counts_.columns.push_back({column.name});
  }
}

bool OpenRows::read(std::deque<OpenRow>& open) {
  if (!pages_.next()) return false;
  const std::vector<Row>& rows = pages_.rows();
  std::vector<std::vector<std::size_t>> open_columns(rows.size());
  for (std::size_t k = 0; k < stored_.size(); ++k) {
    const std::vector<Annotation> cells =
        stored_[k] != nullptr ? pages_.cells(*stored_[k]) : std::vector<Annotation>(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
      if (is_open_(cells[i])) {
        open_columns[i].push_back(k);
      } else {
        ++counts_.columns[k].outcomes[cells[i].outcome];
      }
    }
  }
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (open_columns[i].empty()) continue;
    const double share = 1 / static_cast<double>(open_columns[i].size());
    open.push_back({rows[i].position, std::move(open_columns[i]), share});
    ++counts_.open_rows;
  }
  rows_read_ += std::ssize(rows);
  return true;
}

}  // namespace ectors::jobs
