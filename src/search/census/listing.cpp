#include "search/census/listing.hpp"

#include <flint/fmpz.h>

#include <algorithm>

#include "math/curve/minimal.hpp"
#include "math/torsion/hensel_method.hpp"
#include "search/census/census.hpp"
#include "search/parametrization/slice_batches.hpp"
#include "search/region/growth.hpp"

namespace ectors::search {
namespace {

/// Works outward through bands of height, each thin enough to be sorted in memory.
class Lister {
 public:
  Lister(const Region& region, Group group, const ListOptions& options, const Control& control,
         const CurveVisitor& visit)
      : region_(region), group_(group), options_(options), control_(control), visit_(visit) {}

  void run() {
    const Integer last = max_height(region_);
    // A band from H to 2^d H about doubles the number of curves, so the repeated work on the
    // slices that bands share adds up to a constant factor.
    Word thinning = 0;
    for (Integer first = min_height(region_); first <= last && listed_ < options_.limit;) {
      const Integer thickness =
          std::min(last - first, ((first + 1) << growth_denominator(group_)) >> thinning);
      if (!collect({first, first + thickness})) {
        thinning = std::max(thinning + 2, bit_length(first << growth_denominator(group_)) -
                                              bit_length(thickness) + 2);
        continue;
      }
      if (thinning > 0 && 4 * buffer_.size() < capacity_) --thinning;
      flush();
      first += thickness + 1;
    }
  }

 private:
  struct Overflow {};
  struct LimitReached {};

  /// Returns false if the band is too thick for the buffer.
  bool collect(const Interval<Integer>& heights) {
    buffer_.clear();
    const Region inner = heights.lo == 0 ? Region{} : region_of_height(heights.lo - 1);
    const auto parts = around(region_ & region_of_height(heights.hi), inner);
    const double share = 1 / static_cast<double>(parts.size());
    try {
      for (std::size_t i = 0; i < parts.size(); ++i) {
        // Curves of one height that come in order need no sorting.
        const bool is_sorted =
            heights.size() == 1 && parts.size() == 1 && goes_curve_by_curve(parts[i]);
        for_each_candidate(parts[i], control_.part(share * static_cast<double>(i), share),
                           [&](const ShortCurve<Integer>& curve) {
                             if (!is_wanted(curve)) return;
                             if (heights.size() > 1 && buffer_.size() >= capacity_)
                               throw Overflow{};
                             // Only a rare parametrization repeats a curve with exactly its group,
                             // and needs all of a height.
                             if (buffer_.size() >= (is_sorted ? capacity_ : options_.buffer_size) &&
                                 !is_rare(group_))
                               flush();
                             if (listed_ >= options_.limit) throw LimitReached{};
                             buffer_.emplace_back(naive_height(curve), curve);
                           });
      }
    } catch (const Overflow&) {
      return false;
    } catch (const LimitReached&) {
      return true;
    }
    return true;
  }

  [[nodiscard]] bool is_wanted(const ShortCurve<Integer>& curve) const {
    control_.check_interrupt();
    const auto torsion = hensel_torsion(curve);
    return torsion && torsion->group == group_ && (!options_.minimal_only || is_minimal(curve));
  }

  [[nodiscard]] bool goes_curve_by_curve(const Region& part) const {
    return group_ == Group::trivial ||
           curve_by_curve_seconds(part) < seconds_for_slices(group_, part, SliceUse::list);
  }

  void for_each_candidate(const Region& part, const Control& control,
                          const CurveVisitor& visit) const {
    if (goes_curve_by_curve(part)) {
      const auto area = static_cast<double>(part.area());
      double done = 0;
      for (Integer a = part.a.lo; a <= part.a.hi; ++a) {
        for (Integer b = part.b.lo; b <= part.b.hi; ++b) {
          visit({a, b});
          control.progress(++done / area);
        }
      }
      return;
    }
    const double seconds = seconds_for_slices(group_, part, SliceUse::list);
    double done = 0;
    SliceBatches batches(group_, part, SliceUse::list);
    while (const auto batch = batches.next()) {
      control.check_interrupt();
      parametrization_of(group_).list(part, batch->slices, visit);
      control.progress((done += batch->seconds) / seconds);
    }
  }

  void flush() {
    std::sort(buffer_.begin(), buffer_.end());
    buffer_.erase(std::unique(buffer_.begin(), buffer_.end()), buffer_.end());
    for (const auto& [height, curve] : buffer_) {
      if (listed_++ < options_.limit) visit_(curve);
    }
    if (!buffer_.empty()) {
      options_.pause();
      capacity_ = std::min(2 * capacity_, options_.buffer_size);
    }
    buffer_.clear();
  }

  const Region& region_;
  Group group_;
  const ListOptions& options_;
  const Control& control_;
  const CurveVisitor& visit_;
  std::vector<std::pair<Integer, ShortCurve<Integer>>> buffer_;
  /// Small at first, so that the first curves come at once.
  std::size_t capacity_ = std::min<std::size_t>(options_.buffer_size, 256);
  Word listed_ = 0;
};

}  // namespace

void list_curves(const Region& region, Group group, const ListOptions& options,
                 const Control& control, const CurveVisitor& visit) {
  Lister(region, group, options, control, visit).run();
}

}  // namespace ectors::search
