// Curves as people write them. Each reader throws InputError with the cause.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "input/text/curve_tree.hpp"
#include "math/genus_one/given_curve.hpp"

namespace ectors::input {

/// Any CURVE of docs/input.md. With no identity, a cubic or a quartic that is no Weierstrass model
/// gets a small point as one.
GivenCurve parse_curve(std::string_view text, Listener& listener,
                       const std::optional<std::string>& identity = std::nullopt);

/// The same for a caller that has no user to tell, or has told them already.
GivenCurve parse_curve(std::string_view text);

/// The same for a text, a cell or a line that has been lexed.
GivenCurve read_curve(const Phrase& text, Context context, Remarks& remarks,
                      const std::optional<Triple>& identity = std::nullopt);

/// The curve with two or five coefficients.
RationalCurve curve_from(std::vector<Rational> coefficients);

/// In the letters that it was given in, unless it is a Weierstrass model.
std::string equation_as_read(const GivenCurve& curve);

}  // namespace ectors::input
