// The calls by which Sage, gp, Magma and Oscar make a curve, and the rings that they name.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "input/text/phrase.hpp"
#include "input/text/remarks.hpp"

namespace ectors::input {

bool is_constructor(const Token& word);

/// The arguments, if the phrase is a call of a constructor, perhaps with a request for its torsion.
std::optional<Phrase> constructor_arguments(Phrase phrase);

/// The formula in such a call that is its curve. `rings` has the names of the rings that the text
/// declares, and of their variables. Throws InputError for another field, or a bare label.
Phrase curve_in_call(const Phrase& call, const std::vector<std::string>& rings, Remarks& remarks);

/// Throws InputError unless the phrase names Q, or polynomials or rational functions over it.
void check_ring(const Phrase& phrase, const std::vector<std::string>& rings);

}  // namespace ectors::input
