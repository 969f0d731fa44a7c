// The options that several commands share: each declaration, and its reader.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "base/system.hpp"
#include "ectors/search.hpp"
#include "front/cli/command.hpp"
#include "input/text/number.hpp"
#include "jobs/columns/added_columns.hpp"
#include "jobs/read/row_choice.hpp"
#include "jobs/region/regions.hpp"
#include "math/curve/rational_curve.hpp"
#include "math/genus_one/given_curve.hpp"
#include "output/row_format.hpp"
#include "search/rows/cumulative_counts.hpp"

namespace ectors::cli {

Option positional(const std::string& name, const std::string& help, bool many = false);
/// Nothing if the option is not given. Throws InputError unless it is in the range.
std::optional<Word> number_from(const Arguments& arguments, const std::string& option,
                                const Interval<Word>& range);
Option database_argument();

/// The options of a REGION, and then the others.
std::vector<Option> with_region_options(const std::vector<Option>& others);
Option range_option(const std::string& help);
Option rational_option(const std::string& help);
RegionText region_text_from(const Arguments& arguments);

/// Those that name a database, which is curves.db by default, and choose its rows; and then the
/// others.
std::vector<Option> with_selection_options(const std::vector<Option>& others);
jobs::RowChoice row_choice_from(const Arguments& arguments);

Option census_force_option();
CensusOptions census_options_from(const Arguments& arguments);

Option threads_option();
/// With those threads, and messages that go to stderr. A `Job` adds the progress and the signals.
Control console_control(const Arguments& arguments);

Option format_option(bool with_latex = false);
output::Format format_from(const Arguments& arguments);

Option size_option();
Option minimal_option();

Option split_option();

Option by_option();
Measure measure_from(const Arguments& arguments);

Option strict_option();

/// CURVE, as one word or several, and then the argument called `last`, if there is one.
Option curve_argument(const std::string& last = "", const std::string& help_for_last = "");
Option identity_option();
GivenCurve curve_argument_from(const Arguments& arguments);
std::pair<GivenCurve, std::string> curve_and_last_from(const Arguments& arguments,
                                                       const std::string& name);

Option seconds_option();
Option stack_option();
double seconds_from(const Arguments& arguments);

/// The others, and then `--add`, `--gp`, `--seconds` and `--stack`.
std::vector<Option> with_column_options(std::vector<Option> others);
jobs::ColumnRequest column_request_from(const Arguments& arguments);

}  // namespace ectors::cli
