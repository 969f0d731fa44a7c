#include "input/text/lexer.hpp"

#include <gmock/gmock.h>

#include <string>

#include "support/curves.hpp"

namespace ectors::input {
namespace {

TEST(Source, HasAsManyTokensAsTheLimitAndNoMore) {
  std::string text(2'000'000, '+');
  EXPECT_EQ(Source(text).tokens().size(), text.size());
  text += '1';
  EXPECT_THAT([&] { const Source source(text); }, test::refuses_with("limit of 2000000"));
  EXPECT_EQ(Source(text, false).tokens().size(), text.size());
}

}  // namespace
}  // namespace ectors::input
