#include "input/files/file_layout.hpp"

#include "base/strings.hpp"
#include "ectors/error.hpp"

namespace ectors {

RationalCurve Entry::parse(std::string& label) const {
  if (line.too_long) refuse_too_many_digits();
  RationalCurve curve = (*parser)(line.text, label);
  if (label.size() == 5 && lower_case(label) == "total") {
    throw InputError(
        "this looks like a spreadsheet's row of totals; remove it, or change its label");
  }
  return curve;
}

Entry refused_entry(Word line_number, const std::string& reason) {
  const auto refuse = [reason](std::string_view /*text*/, std::string& /*label*/) -> RationalCurve {
    throw InputError(reason);
  };
  return {{line_number}, std::make_shared<CurveParser>(refuse)};
}

}  // namespace ectors
