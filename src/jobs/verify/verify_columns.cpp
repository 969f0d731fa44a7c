#include "jobs/verify/verify_columns.hpp"

#include <algorithm>

#include "base/number_text.hpp"
#include "base/sample.hpp"
#include "base/strings.hpp"
#include "jobs/columns/added_cells.hpp"
#include "search/parallel/pipeline.hpp"
#include "search/scan/scanner.hpp"

namespace ectors::jobs {
namespace {

std::vector<store::StoredCell> sample_of(const store::Reader& reader,
                                         const store::StoredColumn& column,
                                         const VerifyOptions& options) {
  // A rank takes far longer than a torsion group.
  constexpr Word max_size = 5000;
  Sample<store::StoredCell> sample(std::min(options.sample_size, max_size), options.seed);
  reader.for_each_cell(column, [&](const store::StoredCell& cell) {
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

std::optional<Check> check_columns(const store::Reader& reader, const VerifyOptions& options,
                                   const Control& control) {
  const store::Contents& contents = reader.contents();
  if (contents.columns.empty()) return std::nullopt;
  const auto scanner = scanner_for(contents.layout);
  const double share = 1 / static_cast<double>(contents.columns.size());
  Check check;
  Word checked = 0;
  std::vector<std::string> skipped;
  for (std::size_t k = 0; k < contents.columns.size(); ++k) {
    const store::StoredColumn& column = contents.columns[k];
    if (column.is_from_gp || quantity_called(column.name) == nullptr) {
      skipped.push_back(column.name);
      continue;
    }
    const AddedColumns quantity({{column.name}}, {}, [](std::string_view /*warning*/) {});
    const std::vector<store::StoredCell> sample = sample_of(reader, column, options);
    checked += std::ssize(sample);
    ordered_runs(
        sample.size(), 1, control.part(static_cast<double>(k) * share, share),
        [&](std::size_t i, std::size_t /*end*/) {
          return is_right(sample[i], quantity, *scanner) ? nullptr : &sample[i];
        },
        [&](const store::StoredCell* wrong) {
          if (wrong == nullptr || check.failures.size() >= max_failures) return;
          check.failures.push_back(
              "curve " + to_string(wrong->position, contents.layout.dimension()) + " has a " +
              column.name + " that differs from its recomputed one");
        });
  }
  check.what = "a sample of " + with_separators(checked) + " stored quantities, recomputed";
  if (!skipped.empty())
    check.limits = "not checked, since they are not this program's own: " + joined(skipped, ", ");
  return check;
}

}  // namespace ectors::jobs
