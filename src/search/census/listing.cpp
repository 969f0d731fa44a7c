#include "search/census/listing.hpp"

#include <flint/fmpz.h>

#include <algorithm>

#include "math/curve/minimal.hpp"
#include "math/torsion/hensel_method.hpp"
#include "search/census/census.hpp"
#include "search/family/row_batches.hpp"
#include "search/region/growth.hpp"

namespace ectors {
namespace {

/// Works outward through shells of height, each thin enough to be sorted in memory.
class Lister {
 public:
  Lister(const Region& region, Group group, const ListOptions& options, const Control& control,
         const CurveVisitor& visit)
      : region_(region), group_(group), options_(options), control_(control), visit_(visit) {}

  void run() {
    const Integer last = max_height(region_);
    // A shell from H to 2^d H about doubles the number of curves, so the repeated work on the
    // rows that shells share adds up to a constant factor.
    Word thinning = 0;
    for (Integer first = min_height(region_); first <= last && listed_ < options_.limit;) {
      const Integer thickness =
          std::min(last - first, ((first + 1) << growth_denominator(group_)) >> thinning);
      if (!collect({first, first + thickness})) {
        thinning = std::max(thinning + 2, bit_length(first << growth_denominator(group_)) -
                                              bit_length(thickness) + 2);
        continue;
      }
      if (thinning > 0 && 4 * buffer_.size() < options_.buffer_size) --thinning;
      flush();
      first += thickness + 1;
    }
  }

 private:
  struct Overflow {};

  /// Returns false if the shell is too thick for the buffer.
  bool collect(const Interval<Integer>& heights) {
    buffer_.clear();
    const Region inner = heights.lo == 0 ? Region{} : region_of_height(heights.lo - 1);
    try {
      for (const Region& part : around(region_ & region_of_height(heights.hi), inner)) {
        for_each_candidate(part, [&](const ShortCurve<Integer>& curve) {
          control_.check_interrupt();
          const auto torsion = hensel_torsion(curve);
          if (!torsion || torsion->group != group_ ||
              (options_.minimal_only && !is_minimal(curve))) {
            return;
          }
          // Only a rare family repeats a curve with exactly its group, and needs all of a height.
          if (buffer_.size() >= options_.buffer_size) {
            if (heights.size() > 1) throw Overflow{};
            if (!is_rare(group_)) flush();
          }
          buffer_.emplace_back(naive_height(curve), curve);
        });
      }
    } catch (const Overflow&) {
      return false;
    }
    return true;
  }

  void for_each_candidate(const Region& part, const CurveVisitor& visit) const {
    if (group_ == Group::trivial || curve_by_curve_seconds(part) < seconds_to_count(group_, part)) {
      for (Integer a = part.a.lo; a <= part.a.hi; ++a) {
        for (Integer b = part.b.lo; b <= part.b.hi; ++b) visit({a, b});
      }
      return;
    }
    RowBatches batches(group_, part);
    while (const auto batch = batches.next()) {
      control_.check_interrupt();
      family_of(group_).list(part, batch->rows, visit);
    }
  }

  void flush() {
    std::sort(buffer_.begin(), buffer_.end());
    buffer_.erase(std::unique(buffer_.begin(), buffer_.end()), buffer_.end());
    for (const auto& [height, curve] : buffer_) {
      if (listed_++ < options_.limit) visit_(curve);
    }
    if (!buffer_.empty()) {
      control_.progress(fmpz_dlog((buffer_.back().first + 1).get()) /
                        fmpz_dlog((max_height(region_) + 1).get()));
    }
    buffer_.clear();
  }

  const Region& region_;
  Group group_;
  const ListOptions& options_;
  const Control& control_;
  const CurveVisitor& visit_;
  std::vector<std::pair<Integer, ShortCurve<Integer>>> buffer_;
  Word listed_ = 0;
};

}  // namespace

void list_curves(const Region& region, Group group, const ListOptions& options,
                 const Control& control, const CurveVisitor& visit) {
  Lister(region, group, options, control, visit).run();
}

}  // namespace ectors
