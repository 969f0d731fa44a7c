#include "output/frequency_report.hpp"

#include <gmock/gmock.h>

#include "support/namespaces.hpp"

namespace ectors::test {
namespace {

std::string table_with(const Frequencies<Integer>& counts, const output::Scope& scope,
                       output::Format format) {
  std::string text;
  output::report_frequencies(counts, scope, format, [&](std::string_view part) { text += part; });
  return text;
}

TEST(FrequencyReport, NeverPrintsAFractionBelowOneAsOne) {
  Frequencies<Integer> counts;
  counts[Group::trivial].count = pow(Integer(10), 20) - 3;
  counts[Group::z2].count = 3;
  for (const auto format : {output::Format::table, output::Format::csv})
    EXPECT_THAT(table_with(counts, {}, format), testing::HasSubstr("0.99999999999999999997"));
  EXPECT_THAT(table_with(counts, {}, output::Format::latex),
              testing::HasSubstr("$1-3{\\cdot}10^{-20}$"));
}

TEST(FrequencyReport, GivesTheGroupsThatItShowsTheirSharesOfAllCurves) {
  Frequencies<Integer> counts;
  counts[Group::trivial] = {6, 5};
  counts[Group::z3] = {2, 1};
  const output::Scope scope{.groups = {Group::z3}};
  EXPECT_EQ(table_with(counts, scope, output::Format::csv),
            "structure,name,torsion_order,count,minimal_count,fraction\n[3],Z/3,3,2,1,0.25\n");
  EXPECT_THAT(table_with(counts, scope, output::Format::table),
              testing::ContainsRegex("all groups +8 +6 +1\n"));
}

}  // namespace
}  // namespace ectors::test
