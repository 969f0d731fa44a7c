#include "output/plot/frame.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/strings.hpp"

namespace ectors::output {

std::string Frame::things() const { return scope.is_minimal() ? "isomorphism classes" : "curves"; }

std::string Frame::heading(const std::string& usual_title, const std::vector<std::string>& notes,
                           double& top) const {
  const auto characters = static_cast<std::size_t>(canvas.width / 9.5);
  std::string commands;
  double y = canvas.height;
  const auto add = [&](const std::string& line, std::string_view style) {
    y -= 22;
    commands += fmt::format("set label {} at screen 0.5, screen {:f} center noenhanced {}\n",
                            plot_text(line), y / canvas.height, style);
  };
  for (const std::string& line : wrapped(title.value_or(usual_title), characters))
    add(line, "font ':Bold'");
  for (const std::string& line : wrapped(scope.caption(), characters))
    add(typeset_formula(line), "");
  for (const std::string& line : wrapped(joined(notes, "; "), characters))
    add(typeset_formula(line), "");
  top = std::max(0.5, (y - 20) / canvas.height);
  return commands;
}

std::string Frame::margins(double left, double right, double bottom, double top) const {
  return fmt::format(
      "set lmargin at screen {:f}\nset rmargin at screen {:f}\nset bmargin at screen {:f}\nset "
      "tmargin at screen {:f}\n",
      left / canvas.width, 1 - right / canvas.width, bottom / canvas.height, top);
}

std::string plot_text(std::string_view text) {
  // gnuplot reads these escapes only after it has looked for commands to run. Version 5 would take
  // a digit after one for its fourth, so digits are escaped too.
  std::string quoted = "\"";
  for (const unsigned char byte : text) {
    const auto c = static_cast<char>(byte);
    quoted +=
        is_letter(c) ? std::string(1, c) : fmt::format("\\{:03o}", std::max<unsigned>(byte, ' '));
  }
  return quoted + '"';
}

std::string typeset_formula(std::string_view ascii) {
  constexpr std::array raised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string text;
  bool in_exponent = false;
  for (const char c : ascii) {
    in_exponent = c == '^' || (in_exponent && is_digit(c));
    if (!in_exponent) text += c;
    if (in_exponent && c != '^') text += raised.at(c - '0');
  }
  return replaced(replaced(replaced(text, "<=", "≤"), "*", "·"), "-", "−");
}

std::string decade_ticks(char axis, double last, Word most_steps) {
  const auto decades = static_cast<Word>(last);
  std::vector<std::string> ticks;
  const Word step = std::max<Word>(1, ceil_div(decades, most_steps));
  for (Word k = 0; k <= decades; k += step) {
    ticks.push_back(fmt::format("'{}' {}",
                                k > 1    ? typeset_formula(fmt::format("10^{}", k))
                                : k == 0 ? "1"
                                         : "10",
                                k));
  }
  return fmt::format("set {}tics ({})\n", axis, joined(ticks, ", "));
}

}  // namespace ectors::output
