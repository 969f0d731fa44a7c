#include "jobs/verify/verify_columns.hpp"

#include <algorithm>

#include "base/number_text.hpp"
#include "base/sample.hpp"
#include "base/strings.hpp"
#include "jobs/columns/added_cells.hpp"
#include "search/parallel/pipeline.hpp"

namespace ectors::jobs {
namespace {

std::vector<store::StoredCell> sample_of(const store::Audit& audit,
                                         const store::StoredColumn& column) {
  // A rank takes far longer than a torsion group.
  constexpr Word max_size = 5000;
  Sample<store::StoredCell> sample(std::min(audit.options.sample_size, max_size),
                                   audit.options.seed);
  audit.reader.for_each_cell(column, [&](const store::StoredCell& cell) {
    if (cell.annotation.is_final()) sample.offer(cell);
  });
  return sample.items();
}

bool is_right(const store::StoredCell& stored, const AddedColumns& quantity,
              const Scanner& scanner) {
  if (!scanner.row_at(stored.position)) return false;
  AddedCells fresh(quantity, {});
  fresh.add(*scanner.layout().space, stored.position);
  return !fresh[0][0].is_final() || fresh[0][0] == stored.annotation;
}

}  // namespace

store::Check columns_check(const store::Audit& audit, const store::Survey& /*survey*/,
                           const Control& control) {
  const store::Contents& contents = audit.contents;
  Subtasks subtasks(control, static_cast<double>(contents.columns.size()));
  store::Check check;
  Word checked = 0;
  std::vector<std::string> skipped;
  for (const store::StoredColumn& column : contents.columns) {
    if (column.is_from_gp || quantity_called(column.name) == nullptr) {
      skipped.push_back(column.name);
      continue;
    }
    const AddedColumns quantity({.quantities = {column.name}});
    const std::vector<store::StoredCell> sample = sample_of(audit, column);
    checked += std::ssize(sample);
    ordered_runs(
        sample.size(), 1, subtasks.next(),
        [&](std::size_t i, std::size_t /*end*/) {
          return is_right(sample[i], quantity, audit.scanner) ? nullptr : &sample[i];
        },
        [&](const store::StoredCell* wrong) {
          if (wrong == nullptr) return;
          check.fail_at(wrong->position, contents.layout,
                        "has a " + column.name + " that differs from its recomputed one");
        });
  }
  check.what = "a sample of " + with_separators(checked) + " stored quantities, recomputed";
  if (!skipped.empty())
    check.limits = "not checked, since they are not this program's own: " + joined(skipped, ", ");
  return check;
}

}  // namespace ectors::jobs
