#include "input/files/published_tables.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "input/files/fields.hpp"
#include "input/files/free_line.hpp"
#include "input/text/reserved_words.hpp"

namespace ectors::input {
namespace {

bool consists_of(std::string_view text, std::string_view characters) {
  return text.find_first_not_of(characters) == npos;
}

bool is_list_of_five(std::string_view word) {
  return word.starts_with('[') && word.ends_with(']') && std::ranges::count(word, ',') == 4;
}

/// The conductor, its primes, the rank, an L-value, and the isogeny and modular degrees.
bool is_class_head(std::string_view line) {
  if (line.empty() || !is_digit(line[0])) return false;
  const auto parts = words(line.substr(0, 300));
  return parts.size() == 6 && is_digits(parts[0]) && parts[1].starts_with('[') &&
         consists_of(parts[1], "[0123456789,]") && is_digits(parts[2]) && contains(parts[3], ".");
}

/// The a-invariants, the exponents of the discriminant, the order of Sha, and the torsion.
bool is_class_member(std::string_view line) {
  if (!line.starts_with('[')) return false;
  const auto parts = words(line.substr(0, 300));
  return parts.size() == 4 && is_list_of_five(parts[0]) && is_one_of(parts[1][0], "[(") &&
         consists_of(parts[1], "[(0123456789,)]") && consists_of(parts[2], "0123456789X+") &&
         consists_of(parts[3], "0123456789x");
}

GivenCurve parse_class_member(std::string_view line, std::string& label) {
  line = trimmed(line);
  return is_class_member(line) ? parse_saved_curve(line.substr(0, line.find(']') + 1))
                               : parse_free_line(line, label);
}

class PublishedTable final : public FileFormat {
 public:
  PublishedTable(std::string description, const CurveParser& parser)
      : description_(std::move(description)), parser_(std::make_shared<CurveParser>(parser)) {}

  [[nodiscard]] std::string description() const override { return description_; }
  void read(Line line, LineReader& /*reader*/, std::vector<Entry>& entries) override {
    if (!contains(line.text, ".") || !is_class_head(trimmed(line.text)))
      entries.push_back({std::move(line), parser_});
  }

 private:
  std::string description_;
  std::shared_ptr<const CurveParser> parser_;
};

}  // namespace

bool is_ecdata_line(std::string_view line) {
  if (line.empty() || !is_digit(line[0])) return false;
  const std::size_t open = line.find('[');
  const auto parts = words(line.substr(0, std::min<std::size_t>(open, 200)));
  if (parts.size() < 3 || !is_digits(parts[0]) || parts[1].size() > 5 ||
      !std::ranges::all_of(parts[1], is_letter) || !is_digits(parts[2])) {
    return false;
  }
  return !contains(line, "=") &&
         (open == npos || is_list_of_five(line.substr(open, line.find(']') + 1 - open)));
}

GivenCurve parse_ecdata_line(std::string_view line, std::string& label) {
  const std::size_t open = line.find('[');
  if (open == npos) refuse_bare_label(line);
  const auto parts = words(line.substr(0, open));
  label.append(parts[0]).append(parts[1]).append(parts[2]);
  const std::size_t end = line.find(']') + 1;
  if (std::ranges::any_of(line.substr(end), is_letter) && names_other_field(line.substr(end)))
    refuse_other_field(line);
  return parse_saved_curve(line.substr(open, end - open));
}

std::unique_ptr<FileFormat> ecdata_file() {
  return std::make_unique<PublishedTable>(
      "an ecdata file; the curve is the first list in square brackets", parse_free_line);
}

bool is_stein_watkins_line(std::string_view line) {
  return is_class_head(line) || is_class_member(line);
}

std::unique_ptr<FileFormat> stein_watkins_file() {
  return std::make_unique<PublishedTable>(
      "a Stein-Watkins file; the curve is the first column, and the heads of classes are skipped",
      parse_class_member);
}

}  // namespace ectors::input
