#include "search/parametrization/slice_batches.hpp"

#include "search/cost/cost_model.hpp"
#include "search/parallel/pipeline.hpp"

namespace ectors::search {
namespace {

double seconds_per_slice(Group group, const Region& region, SliceUse use) {
  return std::max(parametrization_of(group).seconds_per_slice(region),
                  use == SliceUse::list ? cost::root_tried : 0);
}

}  // namespace

SliceBatches::SliceBatches(Group group, const Region& region, SliceUse use)
    : slices_(parametrization_of(group).slices(region)),
      seconds_per_slice_(seconds_per_slice(group, region, use)) {}

std::optional<SliceBatch> SliceBatches::next() {
  while (!slices_.empty() && slices_.back().empty()) slices_.pop_back();
  if (slices_.empty()) return std::nullopt;
  auto& rest = slices_.back();
  Interval<Integer> slices{
      rest.lo, std::min(rest.hi, rest.lo + static_cast<Word>(cost::batch / seconds_per_slice_))};
  rest.lo = slices.hi + 1;
  const double seconds = static_cast<double>(slices.size()) * seconds_per_slice_;
  return SliceBatch{std::move(slices), seconds};
}

double seconds_for_slices(Group group, const Region& region, SliceUse use) {
  const Integer slices = total_size(parametrization_of(group).slices(region));
  return slices == 0 ? 0 : static_cast<double>(slices) * seconds_per_slice(group, region, use);
}

void list_in_parallel(Group group, const Region& region, bool minimal_only, const Control& control,
                      const CurveVisitor& visit) {
  using Curves = std::vector<ShortCurve<Integer>>;
  SliceBatches batches(group, region, SliceUse::list);
  const double seconds = seconds_for_slices(group, region, SliceUse::list);
  double seconds_done = 0;
  ordered_pipeline(
      seconds < cost::batch ? 1 : control.threads,
      [&] {
        control.check_interrupt();
        return batches.next();
      },
      [&](const SliceBatch& batch) {
        Curves curves;
        parametrization_of(group).list_models(region, batch.slices, minimal_only,
                                              [&](const auto& curve) { curves.push_back(curve); });
        return std::pair(std::move(curves), batch.seconds);
      },
      [&](const std::pair<Curves, double>& done) {
        std::ranges::for_each(done.first, visit);
        control.progress((seconds_done += done.second) / seconds);
      });
}

}  // namespace ectors::search
