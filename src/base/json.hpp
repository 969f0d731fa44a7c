// JSON from exact numbers, or from nested lists of them such as [[1,-1/4]].
#pragma once

#include <string>
#include <string_view>

namespace ectors::base {

/// JSON has no fractions, so each goes in quotes: [[1,"-1/4"]]. The database holds points so.
std::string with_fractions_quoted(std::string_view numbers);

/// Readers of JSON round long integers, so the commands quote every coordinate: [["1","-1/4"]].
std::string with_all_quoted(std::string_view numbers);

}  // namespace ectors::base
