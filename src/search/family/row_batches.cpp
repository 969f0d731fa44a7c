#include "search/family/row_batches.hpp"

#include "search/parallel/pipeline.hpp"
#include "search/region/cost_model.hpp"

namespace ectors {
namespace {

double seconds_per_row(Group group, const Region& region, RowUse use) {
  return std::max(family_of(group).seconds_per_row(region),
                  use == RowUse::list ? cost::root_tried : 0);
}

}  // namespace

RowBatches::RowBatches(Group group, const Region& region, RowUse use)
    : rows_(family_of(group).rows(region)), seconds_per_row_(seconds_per_row(group, region, use)) {}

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

double seconds_for_rows(Group group, const Region& region, RowUse use) {
  const Integer rows = total_size(family_of(group).rows(region));
  return rows == 0 ? 0 : static_cast<double>(rows) * seconds_per_row(group, region, use);
}

void list_in_parallel(Group group, const Region& region, const Control& control,
                      const CurveVisitor& visit) {
  using Curves = std::vector<ShortCurve<Integer>>;
  RowBatches batches(group, region, RowUse::list);
  const double seconds = seconds_for_rows(group, region, RowUse::list);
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
