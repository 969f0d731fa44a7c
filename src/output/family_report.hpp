// The output of `family`.
#pragma once

#include <string>

#include "ectors/family.hpp"
#include "output/row_format.hpp"

namespace ectors::output {

std::string family_report(const FamilySummary& family, Format format);

}  // namespace ectors::output
