#include "output/literal.hpp"

#include <gmock/gmock.h>

#include "base/gp_text.hpp"
#include "support/namespaces.hpp"

namespace ectors::test {
namespace {

std::string literal_for(output::ExportTarget target, const std::string& expression) {
  return output::literal_of({output::Cell::Kind::expression, expression}, target);
}

TEST(Literal, OfWhatCouldRunOrBreakOutIsAString) {
  for (const std::string text :
       {"write(\"ran\", 1)", "(() -> write(\"ran\", 1))()", "(()->write(\"ran\", 1))()", "1],[2",
        "1, 2", "[1]; write(\"ran\", 1)", "Mod(1, 2)(3)", "x = 1",
        "(()->1)],write(\"ran\", 1),[(2)", "(()->})", "(()->/*)", "1 \\\\", "wri te(1)", "(1", "",
        "[1;2)", "x.a", "x'"}) {
    for (const auto target :
         {output::ExportTarget::gp, output::ExportTarget::sage, output::ExportTarget::magma})
      EXPECT_EQ(literal_for(target, text), gp_string(text));
  }
}

TEST(Literal, OfAValueIsInTheLanguageOfEachSystem) {
  using output::ExportTarget;
  EXPECT_EQ(literal_for(ExportTarget::gp, "[1/2, x^2 + 1]"), "[1/2, 'x^2 + 1]");
  EXPECT_EQ(literal_for(ExportTarget::sage, "[1/2, 1.5 E-7]"), "[1/2, 1.5e-7]");
  EXPECT_EQ(literal_for(ExportTarget::magma, "[1/2, 0.E-38]"), "[* 1/2, 0.0e-38 *]");
  EXPECT_EQ(literal_for(ExportTarget::sage, "x^2 + 1"), "\"x^2 + 1\"");
}

}  // namespace
}  // namespace ectors::test
