#include "output/row_format.hpp"

#include <gmock/gmock.h>

#include "support/namespaces.hpp"

namespace ectors::test {
namespace {

std::string printed(output::Format format, const std::string& text) {
  return output::format_record(format, {{"label", output::text_cell(text)}});
}

TEST(RowFormat, KeepsAUsersTextAsText) {
  using output::Format;
  EXPECT_EQ(printed(Format::csv, "=1+1"), "label\n'=1+1\n");
  EXPECT_EQ(printed(Format::csv, "-1/2"), "label\n-1/2\n");
  EXPECT_EQ(printed(Format::csv, "say \"hi\", @x"), "label\n\"say \"\"hi\"\", @x\"\n");
  EXPECT_EQ(printed(Format::json, "a\"\n\xC8"), "{\"label\":\"a\\\"\\n\xEF\xBF\xBD\"}\n");
}

}  // namespace
}  // namespace ectors::test
