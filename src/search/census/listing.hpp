// The curves of a region that have exactly one given group.
#pragma once

#include <unordered_map>

#include "base/control.hpp"
#include "base/namespaces.hpp"
#include "search/parametrization/parametrization.hpp"

namespace ectors::search {

struct ListOptions {
  bool minimal_only = false;
  Word limit = INT64_MAX;
  /// The most curves held in memory to be sorted.
  std::size_t buffer_size = 1 << 19;
  /// Called after each run of curves, before what may be a long search for the next.
  std::function<void()> pause = [] {};
};

/// Visits them in order of naive height, starting at once however large the region is. Curves of
/// one height come in order of (a, b), unless there are more of them than the buffer holds. The
/// progress that it reports is that of the search for the next run.
class Lister {
 public:
  /// `visit` runs on the caller's thread.
  Lister(Region region, Group group, ListOptions options, Control control, CurveVisitor visit);

  /// Lists one more band, which may be empty. Returns false if none was left.
  bool advance();

 private:
  struct Candidate {
    Integer height;
    /// Whether it is known to have no more than the group.
    bool is_exact;
  };

  /// Returns false if the band is too thick for the buffer.
  bool collect(const Interval<Integer>& heights);
  void collect_part(const Region& part, const Interval<Integer>& heights, bool is_whole_band,
                    const Control& control);

  /// Those in the part that have at least the group.
  void for_each_candidate(const Region& part, const Control& control,
                          const CurveVisitor& add) const;

  [[nodiscard]] bool goes_curve_by_curve(const Region& part) const;
  [[nodiscard]] bool is_wanted(const ShortCurve<Integer>& curve) const;
  void flush();

  Region region_;
  Group group_;
  ListOptions options_;
  Control control_;
  CurveVisitor visit_;

  Integer next_height_;
  /// How many times the next band is halved.
  Word thinning_ = 0;
  std::unordered_map<ShortCurve<Integer>, Candidate, ShortCurveHash> buffer_;
  /// Small at first, so that the first curves come at once.
  std::size_t capacity_;
  Word listed_ = 0;
};

/// All the bands.
void list_curves(const Region& region, Group group, const ListOptions& options,
                 const Control& control, const CurveVisitor& visit);

}  // namespace ectors::search
