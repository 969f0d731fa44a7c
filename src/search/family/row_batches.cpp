#include "search/family/row_batches.hpp"

#include "search/parallel/pipeline.hpp"
#include "search/region/cost_model.hpp"

namespace ectors {

RowBatches::RowBatches(Group group, const Region& region)
    : rows_(family_of(group).rows(region)),
      seconds_per_row_(family_of(group).seconds_per_row(region)) {}

std::optional<RowBatch> RowBatches::next() {
  while (!rows_.empty() && rows_.back().empty()) rows_.pop_back();
  if (rows_.empty()) return std::nullopt;
  auto& rest = rows_.back();
  Interval<Integer> rows{
      rest.lo, std::min(rest.hi, rest.lo + static_cast<Word>(cost::batch / seconds_per_row_))};
  rest.lo = rows.hi + 1;
  const double seconds = static_cast<double>(rows.size()) * seconds_per_row_;
  return RowBatch{std::move(rows), seconds};
}

double seconds_to_count(Group group, const Region& region) {
  const Family& family = family_of(group);
  const Integer rows = total_size(family.rows(region));
  return rows == 0 ? 0 : static_cast<double>(rows) * family.seconds_per_row(region);
}

void list_in_parallel(Group group, const Region& region, const Control& control,
                      const CurveVisitor& visit) {
  using Curves = std::vector<ShortCurve<Integer>>;
  RowBatches batches(group, region);
  const double seconds = seconds_to_count(group, region);
  double seconds_done = 0;
  ordered_pipeline(
      seconds < cost::batch ? 1 : control.threads,
      [&] {
        control.check_interrupt();
        return batches.next();
      },
      [&](const RowBatch& batch) {
        Curves curves;
        family_of(group).list(region, batch.rows,
                              [&](const auto& curve) { curves.push_back(curve); });
        return std::pair(std::move(curves), batch.seconds);
      },
      [&](const std::pair<Curves, double>& done) {
        std::ranges::for_each(done.first, visit);
        control.progress((seconds_done += done.second) / seconds);
      });
}

}  // namespace ectors
