#include "gp/syntax.hpp"

#include <gmock/gmock.h>

#include "base/gp_text.hpp"
#include "support/oracle.hpp"

namespace ectors::test {
namespace {

TEST(Syntax, GpBindsEachParameterWhateverItsName) {
  const std::vector<std::string> parameters{"a4", "I", "E", "sigma"};
  const std::vector<std::pair<std::string, std::string>> cases{
      {"/* \" */ a4 + 1", "6"},
      {"a_4 + 1", "6"},
      {"eval(\"a4 + I\")", "12"},
      {"my(a4 = 2); a4 + a_4", "7"},
      {"polcoef(('a4 + 3)^2, 1)", "6"},
      {"Str('a4)", "a4"},
      {"E.a6", "9"},
      {"/* \" */ sigma (sigma) /* \" */", "12"}};
  for (const auto& [expression, value] : cases) {
    const std::string function = gp_string(gp::as_function(expression, parameters));
    EXPECT_EQ(pari("print(eval(" + function + ")(ellinit([0, 9]), 5, 7, 2, 6))").at(0), value)
        << expression;
  }
}

}  // namespace
}  // namespace ectors::test
