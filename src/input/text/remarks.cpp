#include "input/text/remarks.hpp"

#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "ectors/error.hpp"

namespace ectors::input {
namespace {

std::string sentences_of(const Remark& remark, std::string_view equation, Word line) {
  const auto& [reading, other_reading, remedy] = *remark.topic;
  const std::string subject = line > 0 ? "line " + std::to_string(line) : "the curve";
  std::string text(reading);
  if (!other_reading.empty()) text.append(", but ").append(other_reading);
  text = replaced(text, "{}", remark.place);
  if (remedy.empty() || equation.empty()) {
    if (line > 0) text.insert(0, subject + ": ");
  } else {
    const std::string_view start = whole_characters(equation, 200);
    text.append(". So " + subject + " is read as '")
        .append(start)
        .append(start == equation ? "'" : "...'");
  }
  return remedy.empty() ? text : text.append(". ").append(remedy);
}

}  // namespace

bool Listener::minds(const Remarks& remarks) const {
  return std::ranges::any_of(remarks.all, [&](const Remark& remark) {
    return (is_strict_ && remark.topic->is_guess()) || !told_.contains(remark.topic);
  });
}

void Listener::hear(const Remarks& remarks, std::string_view equation, Word line) {
  for (const Remark& remark : remarks.all) {
    if (is_strict_ && remark.topic->is_guess())
      throw InputError(strict_refusal(sentences_of(remark, equation, 0)));
  }
  for (const Remark& remark : remarks.all) {
    const Tell& tell = remark.topic->is_guess() ? warn_ : note_;
    if (told_.insert(remark.topic).second && tell) tell(sentences_of(remark, equation, line));
  }
}

}  // namespace ectors::input
