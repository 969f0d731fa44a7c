// What is written around one curve: a prompt, a name, a constructor, Sage's wording, a full stop.
#pragma once

#include <string>
#include <string_view>

#include "base/namespaces.hpp"

namespace ectors::input {

struct CurveText {
  /// The name before ':' or '=', if there is one.
  std::string name;
  /// The equation, list or numbers, in ASCII. It may still be malformed.
  std::string body;
};

/// Removes only what cannot change the curve, and leaves the rest in the body for its grammar to
/// refuse. Throws InputError if a constructor is given more than a curve over Q.
CurveText without_surroundings(std::string_view text);

/// The text without a bullet that cannot be a sign.
std::string_view without_bullet(std::string_view text);

}  // namespace ectors::input
