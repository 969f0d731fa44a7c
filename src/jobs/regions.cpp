#include "jobs/regions.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "input/number.hpp"

namespace ectors {
namespace {

Integer cutoff_from(const std::string& option, const std::string& text) {
  Integer cutoff = parse_option(option, text, parse_integer);
  if (cutoff < 0) throw InputError(option + " must not be negative");
  return cutoff;
}

}  // namespace

Region plane_region(const RegionText& text) {
  if (!text.ranges.empty())
    throw InputError(
        "--range needs a curve with parameters, from --curve; the plane takes --a and --b");
  const std::array given{text.bound.has_value(), text.height.has_value(), text.a || text.b};
  if (std::ranges::count(given, true) != 1) {
    throw InputError("give one region: --bound N, --height H, or --a LO:HI --b LO:HI");
  }
  if (text.bound) return region_of_bound(cutoff_from("--bound", *text.bound));
  if (text.height) return region_of_height(cutoff_from("--height", *text.height));
  if (!text.a || !text.b) throw InputError("a region of ranges needs both --a and --b");
  return {parse_option("--a", *text.a, parse_range), parse_option("--b", *text.b, parse_range)};
}

Box swept_box(const Region& region) {
  if (std::max(region.a.max_abs(), region.b.max_abs()) > max_sweep_coefficient) {
    throw InputError(
        "the region is past the limit of a sweep, which is |a| and |b| up to 10^18; `ectors "
        "census` counts any region");
  }
  return region.as<Word>();
}

Box swept_box(const std::vector<NamedRange>& ranges, const Layout& layout) {
  std::vector<Interval<Word>> sides;
  for (const std::string& name : layout.parameters) {
    const Interval<Integer>& values = std::ranges::find(ranges, name, &NamedRange::name)->values;
    if (values.max_abs() > max_sweep_coefficient) {
      throw InputError("the range of " + name +
                       " is past the limit of a sweep, which is 10^18 in size");
    }
    sides.push_back(values.as<Word>());
  }
  return Box(sides);
}

std::string as_options(const Box& box, const Layout& layout) {
  std::vector<std::string> options;
  for (std::size_t axis = 0; axis < box.dimension(); ++axis) {
    const std::string& name = layout.parameters[axis];
    options.push_back((layout.is_plane() ? "--" + name + " " : "--range " + name + "=") +
                      std::to_string(box[axis].lo) + ":" + std::to_string(box[axis].hi));
  }
  return joined(options, " ");
}

}  // namespace ectors
