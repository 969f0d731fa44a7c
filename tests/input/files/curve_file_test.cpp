#include "input/files/curve_file.hpp"

#include <gmock/gmock.h>

#include <fcntl.h>
#include <fstream>

#include "base/files.hpp"
#include "math/curve/notation.hpp"
#include "support/curves.hpp"
#include "support/scratch.hpp"

namespace ectors::test {
namespace {

using Lines = std::vector<std::string>;

/// The label and the curve of each entry, or its line and why it is refused.
Lines entries_in(const std::string& bytes, const input::FileOptions& options = {}) {
  const Scratch scratch;
  std::ofstream(scratch / "in", std::ios::binary) << bytes;
  const Descriptor descriptor(open((scratch / "in").c_str(), O_RDONLY | O_CLOEXEC));
  input::CurveFile file(descriptor.get(), options);
  Lines found;
  for (auto entries = file.next_entries(); !entries.empty(); entries = file.next_entries()) {
    for (const input::Entry& entry : entries) {
      try {
        input::Remarks remarks;
        if (const auto curve = parse_entry(entry, remarks))
          found.push_back(remarks.label + to_string(*curve));
      } catch (const InputError& error) {
        found.push_back("line " + std::to_string(entry.line.number) + ": " + error.what());
      }
    }
  }
  return found;
}

const std::string clean_table = "label,a,b\ncafé,-43,166\nsecond,0,1\n";
const Lines its_entries{"café[-43,166]", "second[0,1]"};

/// Text in Latin-1, in code units of so many bytes.
std::string in_units(const std::string& text, std::size_t size, bool is_big_endian) {
  const std::string zeros(size - 1, '\0');
  return joined(text, "", [&](char c) { return is_big_endian ? zeros + c : c + zeros; });
}

TEST(CurveFile, ReadsEachEncodingWithEachLineEnd) {
  for (const char* const line_end : {"\n", "\r\n", "\r"}) {
    const std::string utf8 = replaced(clean_table, "\n", line_end);
    const std::string latin = replaced(utf8, "é", "\xE9");
    for (const std::string& bytes :
         {"\xEF\xBB\xBF" + utf8, latin, in_units(latin, 2, false), in_units(latin, 2, true),
          "\xFF\xFE" + in_units(latin, 2, false),
          std::string("\xFF\xFE\0\0", 4) + in_units(latin, 4, false)})
      EXPECT_EQ(entries_in(bytes), its_entries);
  }
}

TEST(CurveFile, ReadsEachLayoutAlike) {
  const std::string& clean = clean_table;
  for (const std::string& text : Lines{
           replaced(clean, ",", ";"),
           replaced(clean, ",", "\t"),
           replaced(clean, ",", "  "),
           std::string(trimmed(clean)),
           replaced(clean, ",", " , "),
           replaced(clean, "\n", ",,\n,,,,\n\n"),
           "sep=,\n" + clean,
           "Curves with a and b, 12, 2026\n\n# comment\n" + clean,
           "Table of a b pairs\n" + clean,
           "label,a,b\ncafé,-4.3E+01,1.660000000000000000e+02\nsecond,0E+00,1e0",
           "café,-43,166\nsecond,0,1",
           "café -43 166 # seven\nsecond [0,1]",
           "café: y^2 = x^3 - 43x + 166\nsecond\ty² = x³ + 1",
           "\"B\",\" Label \",rank,\" A\"\n\"166.0\",\"café\",0,\"−43\"\n1.00,second,0,-0",
           "label;a;b\ncafé;-43,0;'166\nlabel;b;a\nsecond;1;0",
           "Name,a_1,a_2,a_3,a_4,a_6\ncafé,0,0,0,-43,166\nsecond,0,0,0,0,1",
           "label,a,b,note\ncafé,-43,166,\"two\nlines\"\nsecond,0,1,5\" disk",
           "lmfdb_label,torsion,ainvs\ncafé,{7},\"{0,0,0,-43,166}\"\nsecond,\"[2,3]\",[0,0,0,0,1]",
           R"(# Elliptic curves
# [Label, Primes, Coefficients]

"café"	[2, 3, 5, 7, 11]	[0, 0, 0, -43, 166]
"second"	[2, 3]	[0, 0, 0, 0, 1]
# end)",
           R"(\\ download
columns = ["label", "ainvs"];
data = [\
["café", [0,0,0,-43,166]],\
["second", [0,0,0,0,1]]\
];
make_data() = 1;)"})
    EXPECT_EQ(entries_in(text), its_entries) << text;
}

TEST(CurveFile, ReadsCremonasLines) {
  EXPECT_THAT(entries_in("11 a 1 [0,-1,1,-10,-20] 0 5\n37 a 1 [0,0,1,-1,0] 1 [] [0:0:1]\n"
                         "14 e 1 [1,0,1,4,-6] [[1,0,1,4,-6],[1,0,1,-36,-70]]"),
              testing::ElementsAre("11a1[0,-1,1,-10,-20]", "37a1[0,0,1,-1,0]", "14e1[1,0,1,4,-6]"));
}

TEST(CurveFile, RefusesABadLineBrieflyAndReadsTheRest) {
  const std::vector<std::array<std::string, 3>> cases{
      {"a,b", "1.23457E+15,1", "lost digits"},
      {"", "[1.23457e+15,1]", "lost digits"},
      {"a,b", "12345678901234568.0,1", "lost digits"},
      {"a,b", "\"1,234\",1", "ambiguous"},
      {"a,b", "1.000,1", "ambiguous"},
      {"a,b", "(5),1", "ambiguous"},
      {"a,b", "1,234,5", "3 cells"},
      {"a,b", "0.333,1", "rounded"},
      {"a,b", "1,", "missing"},
      {"a,b", "2026-01-02,1", "date"},
      {"a,b", "\"1,2", "cannot read"},
      {"", "1,2,3", "3 numbers"},
      {"", "0,1,[2,2]", "both"},
      {"", "bad curve", "no curve"},
      {"a,b", "#DIV/0!,1", "cannot read"},
      {"a,b,label", "5,6,Total", "totals"},
      {"a,b", "1E+06,1", "lost digits"},
      {"", "-3 2", "singular"},
      {"", "nonsense", "no curve"},
      {"", "10^10^10 1", "limit"},
      {"", std::string(1000, '['), "entry"},
      {"", "y^2 = x^3 + " + std::string(1000, '(') + "1" + std::string(1000, ')'), "nested"},
      {"", "1 " + std::string(1'000'001, '9'), "limit"},
      {"", "1 " + std::string(input::LineReader::max_line_bytes, '9'), "limit"}};
  for (const auto& [header, line, cause] : cases) {
    const auto refusal = testing::AllOf(testing::StartsWith("line 3: "), testing::HasSubstr(cause),
                                        testing::SizeIs(testing::Lt(450)));
    EXPECT_THAT(entries_in(joined({header, "0,1", line, "0,8\n"}, "\n")),
                testing::ElementsAre("[0,1]", refusal, "[0,8]"))
        << line.substr(0, 40);
  }
}

TEST(CurveFile, RefusesAFileWhoseNumbersAreNoCurves) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"a,b,A\n1,2,3\n", "two columns"},
      {"PK\3\4rest", "CSV"},
      {"# x, y\n[3,8]\n", "points"},
      {"# (c4,c6) or (a,b)\n48 -864\n", "names both"},
      {"Label\tConductor\tj-invariant\n26.b2\t26\t[-2146689, 1664]\n", "no a-invariants"},
      {"# [Label, j-invariant]\n# more\n[\"26.b2\", [-2146689, 1664]]\n", "no a-invariants"}};
  for (const auto& refusal : cases)
    EXPECT_THAT([&] { entries_in(refusal.first); }, refuses_with(refusal.second));
}

TEST(CurveFile, DoesNotGuessANamedFormatAgain) {
  EXPECT_THAT([] { entries_in("-43 166\n", {.format = "table"}); }, refuses_with("hold no curve"));
  EXPECT_THAT(
      [] {
        entries_in("1\n", {.columns = {"a", "b"}, .format = "lines"});
      },
      refuses_with("no named columns"));
}

}  // namespace
}  // namespace ectors::test
