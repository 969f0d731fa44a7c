#include "input/text/greek.hpp"

#include <set>
#include <utility>

#include "base/strings.hpp"

namespace ectors::input {
namespace {

/// Each way to write a letter, with its name.
const std::vector<std::pair<std::string, std::string>>& spellings() {
  static const auto all = [] {
    const auto names = words(
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
        "sigma tau upsilon phi chi psi omega");
    const auto small = words("α β γ δ ε ζ η θ ι κ λ μ ν ξ ο π ρ σ τ υ φ χ ψ ω");
    const auto capital = words("Α Β Γ Δ Ε Ζ Η Θ Ι Κ Λ Μ Ν Ξ Ο Π Ρ Σ Τ Υ Φ Χ Ψ Ω");
    // What a PDF gives for the italics of a formula.
    const auto italic = words("𝛼 𝛽 𝛾 𝛿 𝜀 𝜁 𝜂 𝜃 𝜄 𝜅 𝜆 𝜇 𝜈 𝜉 𝜊 𝜋 𝜌 𝜎 𝜏 𝜐 𝜑 𝜒 𝜓 𝜔");
    std::vector<std::pair<std::string, std::string>> made{
        {"ϵ", "epsilon"}, {"ϑ", "theta"}, {"ϕ", "phi"}, {"ϱ", "rho"}, {"µ", "mu"}};
    for (std::size_t i = 0; i < names.size(); ++i) {
      const std::string name(names[i]);
      const std::string upper = static_cast<char>(name[0] - 'a' + 'A') + name.substr(1);
      made.insert(made.end(), {{"\\" + name, name},
                               {"\\var" + name, name},
                               {std::string(small[i]), name},
                               {std::string(italic[i]), name},
                               {"\\" + upper, upper},
                               {std::string(capital[i]), upper}});
    }
    return made;
  }();
  return all;
}

}  // namespace

const std::vector<std::string>& greek_names() {
  static const auto names = [] {
    std::set<std::string> distinct;
    for (const auto& [spelling, name] : spellings()) distinct.insert(name);
    return std::vector(distinct.begin(), distinct.end());
  }();
  return names;
}

std::optional<GreekLetter> greek_letter_at(std::string_view text) {
  if (text.empty() || (text[0] != '\\' && static_cast<unsigned char>(text[0]) < 0x80))
    return std::nullopt;
  for (const auto& [spelling, name] : spellings()) {
    if (text.starts_with(spelling)) return GreekLetter{name, spelling.size()};
  }
  return std::nullopt;
}

}  // namespace ectors::input
