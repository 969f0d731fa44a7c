#include "gp/frame.hpp"

#include <gmock/gmock.h>

#include "support/namespaces.hpp"

namespace ectors::test {
namespace {

Annotation cell_of_frame(const std::string& kind, const std::string& text) {
  const std::string bytes = "7 " + kind + " " + std::to_string(text.size()) + " " + text + "\n";
  return gp::annotation_from(gp::first_frame(bytes).value(), {1, "20M"});
}

TEST(Frame, IsTakenOnlyWhenWholeAndByItsSize) {
  const std::string first = "12 string 13 a\n13 end 0 \nb\n";
  for (std::size_t size = 0; size < first.size(); ++size)
    EXPECT_FALSE(gp::first_frame(std::string_view(first).substr(0, size))) << size;
  const std::string both = first + "13 end 0 \n";
  const gp::Frame frame = gp::first_frame(both).value();
  EXPECT_EQ(std::tuple(frame.id, frame.text, frame.size),
            std::tuple(12, "a\n13 end 0 \nb", first.size()));
}

TEST(Frame, OfAnyOtherShapeIsGarbled) {
  for (const char* const bytes : {"x string 1 a\n", "1 number 1 a\n", "1 string -1 a\n",
                                  "1 string 1 ab\n", "123456789012345678901"})
    EXPECT_EQ(gp::first_frame(bytes).value().kind, gp::Frame::Kind::garbled) << bytes;
}

TEST(Frame, GivesANumberOnlyIfSqlHoldsItWhole) {
  EXPECT_EQ(cell_of_frame("expression", "-9223372036854775808").datum, Datum(INT64_MIN));
  EXPECT_EQ(cell_of_frame("expression", "-1.5000 E-30").datum, Datum(-1.5e-30));
  for (const std::string text : {"9223372036854775808", "1/3", "1.0 E400", "1.0 E-320", "[1, 2]"})
    EXPECT_TRUE(cell_of_frame("expression", text) ==
                (Annotation{Outcome::value, text, TextType::expression}))
        << text;
  EXPECT_TRUE(cell_of_frame("string", "12") ==
              (Annotation{Outcome::value, "12", TextType::string}));
}

TEST(Frame, GivesAFailureAsOneLineOfUtf8) {
  EXPECT_EQ(cell_of_frame("error", "error(\"two\nlines \xC8.\")").datum,
            Datum("two lines \xEF\xBF\xBD"));
  EXPECT_EQ(cell_of_frame("string", "\xC8").outcome, Outcome::failed);
  EXPECT_THAT(std::get<std::string>(cell_of_frame("overflow", "").datum),
              testing::HasSubstr("20M"));
}

}  // namespace
}  // namespace ectors::test
