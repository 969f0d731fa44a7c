// The output of `isogenies`.
#pragma once

#include <string>

#include "ectors/isogeny.hpp"
#include "output/row_format.hpp"

namespace ectors::output {

std::string isogeny_report(const Isogenies& found, Format format);

}  // namespace ectors::output
