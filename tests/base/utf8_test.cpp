#include "base/utf8.hpp"

#include <gtest/gtest.h>

#include <string>

#include "base/strings.hpp"

namespace ectors::base {
namespace {

TEST(Utf8, KeepsTheFirstAndLastCharactersOfEachSize) {
  const std::string text = "\x7F\u0080\u07FF\u0800\uD7FF\uE000\uFFFF\U00010000\U0010FFFF";
  EXPECT_EQ(as_valid_utf8(text), text);
}

TEST(Utf8, ReplacesWhatRfc3629Forbids) {
  for (const std::string bad : {"\x80", "\xC1\xBF", "\xE0\x9F\xBF", "\xF0\x8F\xBF\xBF",
                                "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x88", "\xFF"}) {
    const std::string marks = replaced(std::string(bad.size(), '?'), "?", "\uFFFD");
    EXPECT_EQ(as_valid_utf8(bad), marks);
    EXPECT_EQ(as_valid_utf8(bad + "zzz"), marks + "zzz");
  }
}

TEST(Utf8, CutsBetweenCharacters) {
  EXPECT_EQ(whole_characters("a\u2211b", 3), "a");
  EXPECT_EQ(whole_characters("a\u2211b", 4), "a\u2211");
  EXPECT_EQ(whole_characters("a\u2211b", 9), "a\u2211b");
}

}  // namespace
}  // namespace ectors::base
