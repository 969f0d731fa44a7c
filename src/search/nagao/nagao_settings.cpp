#include "search/nagao/nagao_settings.hpp"

#include "base/strings.hpp"

namespace ectors::search {

std::string cutoffs_text(const std::vector<Word>& cutoffs) {
  return cutoffs.empty() ? "none" : joined(cutoffs, ":", [](Word n) { return std::to_string(n); });
}

std::optional<std::vector<Word>> cutoffs_from(std::string_view text) {
  std::vector<Word> cutoffs;
  if (text == "none") return cutoffs;
  for (const std::string_view number : split(text, ':')) {
    if (!reads_as(number, cutoffs.emplace_back())) return std::nullopt;
  }
  return cutoffs;
}

}  // namespace ectors::search
