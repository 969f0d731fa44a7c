#include "input/files/file_format.hpp"

#include "base/strings.hpp"
#include "ectors/error.hpp"
#include "input/files/free_line.hpp"

namespace ectors::input {

GivenCurve Entry::parse(std::string& label) const {
  if (line.too_long) refuse_too_many_digits();
  GivenCurve curve = (*parser)(line.text, label);
  if (label.size() == 5 && lower_case(label) == "total") {
    throw InputError(
        "this looks like a spreadsheet's row of totals; remove it, or change its label");
  }
  return curve;
}

Entry refused_entry(Word line_number, const std::string& reason) {
  const auto refuse = [reason](std::string_view /*text*/, std::string& /*label*/) -> GivenCurve {
    throw InputError(reason);
  };
  return {{line_number}, std::make_shared<CurveParser>(refuse)};
}

bool Entry::is_bare() const {
  return numbers == Numbers::unnamed && has_only_bare_numbers(line.text);
}

}  // namespace ectors::input
