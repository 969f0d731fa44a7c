#include "gp/frame.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>

#include "base/gp_text.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"

namespace ectors::gp {
namespace {

/// An integer that fits, or a real that a double holds to all its digits, or else the text.
Annotation value_from(std::string_view printed) {
  if (Word integer = 0; reads_as(printed, integer)) return {Outcome::value, integer};
  if (double real = 0; is_gp_real(printed) && reads_as(replaced(printed, " E", "e"), real) &&
                       (real == 0 || std::isnormal(real)))
    return {Outcome::value, real};
  return {Outcome::value, std::string(printed), TextType::expression};
}

/// One short line, from such as error("impossible inverse in gdiv: 0.").
std::string message_in(std::string_view error) {
  constexpr std::size_t max_size = 200;
  constexpr std::string_view opening = "error(\"";
  if (error.starts_with(opening) && error.ends_with("\")"))
    error = error.substr(opening.size(), error.size() - opening.size() - 2);
  if (error.ends_with('.')) error.remove_suffix(1);
  return joined(words(whole_characters(error, max_size)), " ", as_valid_utf8);
}

}  // namespace

std::optional<Frame> first_frame(std::string_view bytes) {
  constexpr std::size_t max_field_size = 20;
  constexpr std::array<std::string_view, 5> kinds{"expression", "string", "error", "overflow",
                                                  "end"};
  std::array<std::string_view, 3> fields;
  std::string_view rest = bytes;
  for (std::string_view& field : fields) {
    field = rest.substr(0, rest.find(' '));
    if (field.size() > max_field_size) return Frame();
    if (field.size() == rest.size()) return std::nullopt;
    rest.remove_prefix(field.size() + 1);
  }
  const auto kind = static_cast<Frame::Kind>(std::ranges::find(kinds, fields[1]) - kinds.begin());
  Word id = 0;
  std::size_t size = 0;
  if (!reads_as(fields[0], id) || kind == Frame::Kind::garbled || !reads_as(fields[2], size))
    return Frame();
  if (rest.size() <= size) return std::nullopt;
  if (rest[size] != '\n') return Frame();
  return Frame{kind, id, rest.substr(0, size), bytes.size() - rest.size() + size + 1};
}

Annotation annotation_from(const Frame& frame, const Limits& limits) {
  if (frame.kind == Frame::Kind::error) return {Outcome::failed, message_in(frame.text)};
  if (frame.kind == Frame::Kind::overflow) {
    return {Outcome::failed,
            "gp's stack of " + limits.stack_text() + " overflows; --stack gives it more"};
  }
  if (as_valid_utf8(frame.text) != frame.text)
    return {Outcome::failed, "the value has a string that is not UTF-8"};
  if (frame.kind == Frame::Kind::string)
    return {Outcome::value, std::string(frame.text), TextType::string};
  return value_from(frame.text);
}

}  // namespace ectors::gp
