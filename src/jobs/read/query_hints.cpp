#include "jobs/read/query_hints.hpp"

#include <algorithm>
#include <span>

#include "base/strings.hpp"
#include "ectors/error.hpp"
#include "input/text/group_text.hpp"
#include "sql/tokens.hpp"

namespace ectors::jobs {
namespace {

bool is_value(const std::string& token) { return token[0] == '\'' || is_digits(token); }

bool compares(std::string_view token) {
  return std::ranges::count(
             std::to_array<std::string_view>({"=", "!", "<", ">", "is", "not", "in"}), token) > 0;
}

/// The values after an operator, which may be a list.
std::vector<std::string> values_after(std::span<const std::string> rest) {
  auto token = std::ranges::find_if_not(rest, compares);
  if (token == rest.begin()) return {};
  const bool is_list = token != rest.end() && *token == "(";
  std::vector<std::string> values;
  for (token += is_list ? 1 : 0;
       token != rest.end() && (is_value(*token) || *token == ",") && (is_list || values.empty());
       ++token) {
    if (*token != ",") values.push_back(*token);
  }
  return values;
}

std::string hint_for(std::string_view value) {
  try {
    return "structure is stored as '" + std::string(structure(input::parse_group(value))) +
           "', and never as " + excerpt(value);
  } catch (const InputError&) {
    return "structure is never " + excerpt(value) +
           "; it is one of Mazur's groups, such as '[4]' or '[2,4]'";
  }
}

}  // namespace

std::vector<std::string> structure_hints(std::string_view sql) {
  std::vector<std::string> tokens;
  for (sql::Token& token : sql::tokens_of(sql)) tokens.push_back(std::move(token.text));
  std::vector<std::string> hints;
  for (auto token = tokens.begin(); token != tokens.end(); ++token) {
    if (*token != "structure" && *token != "torsion_structure") continue;
    const auto last = *token == "structure" ? token : std::find(token, tokens.end() - 1, ")");
    std::vector<std::string> values = values_after({last + 1, tokens.end()});
    if (token - tokens.begin() >= 2 && token[-1] == "=" && is_value(token[-2]))
      values.push_back(token[-2]);
    for (const std::string& value : values) {
      const std::string text = replaced(value, "'", "");
      if (std::ranges::count(all_groups, text, structure) == 0) hints.push_back(hint_for(text));
    }
  }
  return hints;
}

}  // namespace ectors::jobs
