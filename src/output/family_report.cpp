#include "output/family_report.hpp"

#include "base/strings.hpp"
#include "math/family/family_equation.hpp"
#include "output/point_writer.hpp"

namespace ectors::output {

std::string family_report(const FamilySummary& family, Format format) {
  const bool for_people = format == Format::table;
  const std::string parameters = for_people
                                     ? joined(family.parameters, ", ")
                                     : R"([")" + joined(family.parameters, R"(",")") + R"("])";
  Record record{
      {"curve", text_cell(family.equation)},
      {"parameters", json_cell(parameters)},
      {"name", text_cell(name(family.group))},
      {"structure", json_cell(structure(family.group))},
      {"torsion_order", count_cell(order(family.group))},
      {"generators", points_cell(family.generators, format)},
      {"ainvs",
       text_cell("[" + joined({family.ainvs.begin(), family.ainvs.end()}, for_people ? ", " : ",") +
                 "]")},
      {"discriminant", text_cell(family.discriminant)},
      {"j_invariant", text_cell(family.j_invariant)}};
  if (!for_people)
    record.emplace_back("jacobian", json_cell(family.is_jacobian ? "true" : "false"));
  const bool is_labelled = for_people && family.is_jacobian;
  return format_record(format, record) +
         (is_labelled ? "\n" + std::string(jacobian_caveat) + "\n" : "");
}

}  // namespace ectors::output
