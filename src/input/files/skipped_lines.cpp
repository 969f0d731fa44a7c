#include "input/files/skipped_lines.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "input/files/columns.hpp"
#include "input/text/accepted_lines.hpp"
#include "input/text/reserved_words.hpp"

namespace ectors::input {

constexpr Topic unused_equation{"the equation above, {}, is not used", "it may be that of the rows",
                                "If it is, use --curve"};

namespace {

constexpr Topic unused_field{"{} is skipped, and every answer is over Q", "it may name a field",
                             "Remove it"};
constexpr Topic skipped_title{"{} is skipped as a title, since it stands above the header",
                              "it may be a curve", "Move it, or start it with #"};
constexpr Topic skipped_output{"{} is skipped as a comment", "it may be a curve that gp printed",
                               "Remove the % and its number, or start it with #"};

bool has_only(const Line& line, std::string_view marks) {
  return std::ranges::all_of(line.text, [&](char c) { return is_one_of(c, marks); });
}

bool has_comment_mark(std::string_view text) {
  const auto starts = [&](std::string_view mark) { return text.starts_with(mark); };
  constexpr std::array marks{"#", "\"#", "//", "\\\\", "%", "```"};
  constexpr std::array spreadsheet_errors{"#DIV/0!", "#N/A",  "#NAME?", "#NULL!",
                                          "#NUM!",   "#REF!", "#VALUE!"};
  return is_one_of(text[0], "#\"/\\%`") && std::ranges::any_of(marks, starts) &&
         std::ranges::none_of(spreadsheet_errors, starts);
}

}  // namespace

CommentTracker::Kind CommentTracker::kind_of(const Line& line) {
  const std::string_view text = trimmed(line.text);
  if (line.too_long) return Kind::other;
  if (is_in_block_ || text.starts_with("/*")) {
    is_in_block_ = !contains(text, "*/");
    return Kind::block;
  }
  if (has_only(line, "\t;,| \"\xc2\xa0\v\f") ||
      (line.number == 1 && text.size() <= 5 && line.text.starts_with("sep=")))
    return Kind::blank;
  if (has_only(line, "|-: \t") && contains(text, "|")) return Kind::rule;
  return has_comment_mark(text) ? Kind::comment : Kind::other;
}

void doubt_heading(const Line& line, Remarks& remarks) {
  const Source source(line.text, false);
  const Phrase text(source);
  const auto place = [&] {
    return excerpt(trimmed(line.text)) + " in line " + std::to_string(line.number);
  };
  if (has_other_equation(text)) remarks.add(unused_equation, place());
  if (find_other_field(text) < text.size()) remarks.add(unused_field, place());
}

std::vector<Remark> doubt_skipped(const Line& line, bool is_title) {
  if (!is_title && !trimmed(line.text).starts_with('%')) return {};
  const Source source(line.text, false);
  const Phrase text(source);
  const bool is_output = text[1].is_number() && text[2].is('=');
  if (is_title ? !outline_of(text).is_curve : !is_output) return {};
  return {{is_title ? &skipped_title : &skipped_output, excerpt(trimmed(line.text))}};
}

}  // namespace ectors::input
