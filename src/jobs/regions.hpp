// From the text of a region to its boxes, and back. Each reader throws InputError.
#pragma once

#include <string>
#include <vector>

#include "ectors/region.hpp"
#include "input/text/parameters.hpp"
#include "output/scope.hpp"
#include "search/region/layout.hpp"

namespace ectors::jobs {

/// Of the (a, b) plane, and of any size.
Region plane_region(const RegionText& text);

/// These throw if it is past the limits of a sweep.
Box swept_box(const Region& region);
Box swept_box(const std::vector<input::NamedRange>& ranges);

/// What a census of that region counts.
output::Scope scope_of(const RegionText& text, bool minimal);

/// The part of a database that a region names, cut to the limits of a sweep. A parameter with no
/// range keeps its side of `whole`.
Box part_named(const RegionText& text, const Layout& layout, Box whole);

/// Whether `part_named` has to cut the region.
bool passes_limits_of_sweep(const RegionText& text, const Layout& layout);

/// As they would be typed.
std::string as_options(const RegionText& text);

}  // namespace ectors::jobs
