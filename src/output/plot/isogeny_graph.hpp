// The graph of an isogeny class.
#pragma once

#include <string>

#include "ectors/isogeny.hpp"
#include "output/plot/frame.hpp"

namespace ectors::output {

/// A script that draws each curve with its group, and each isogeny of prime degree.
std::string isogeny_graph(const Isogenies& found, const Canvas& canvas);

}  // namespace ectors::output
