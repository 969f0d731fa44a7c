// Tables for a paper.
#pragma once

#include "output/row_format.hpp"

namespace ectors {

/// `tabular` environments that need no package. A table too wide for a page is cut into several,
/// each with the first column. Assumes that the text is ours: names of groups and columns.
std::string latex_table(const std::vector<std::string>& columns,
                        const std::vector<std::vector<Cell>>& rows);

}  // namespace ectors
