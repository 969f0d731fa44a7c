// How each group looks, in every picture.
#pragma once

#include <array>
#include <string>

#include "ectors/group.hpp"
#include "text/strings.hpp"

namespace ectors {

inline std::string plot_label(Group group) { return replaced(name(group), " x ", " × "); }

/// Okabe and Ito's colours, which colour-blind readers can tell apart, less the pale yellow.
inline std::string plot_colour(Group group) {
  constexpr std::array colours{"#000000", "#0072B2", "#D55E00", "#009E73",
                               "#CC79A7", "#E69F00", "#56B4E9"};
  return std::string("linecolor rgb '") + colours.at(index(group) % colours.size()) + "'";
}

/// Groups that share a colour differ in their marks, so the picture also works in grey.
inline std::string plot_mark(Group group) {
  constexpr std::array point_types{7, 5, 9, 13, 11, 15, 1, 6, 4, 8, 12, 2, 10, 14, 3};
  return plot_colour(group) + " pointtype " + std::to_string(point_types.at(index(group)));
}

}  // namespace ectors
