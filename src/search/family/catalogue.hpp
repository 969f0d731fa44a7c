// The constructors of the families, one file for each kind.
#pragma once

#include <memory>

#include "search/family/family.hpp"
#include "search/family/forms.hpp"

namespace ectors {

/// The groups of order up to 4, whose rows are solved directly.
std::unique_ptr<Family> make_order_two_family();
std::unique_ptr<Family> make_full_two_torsion_family();
std::unique_ptr<Family> make_order_three_family();
std::unique_ptr<Family> make_order_four_family();
/// Z/5, Z/6 or Z/2 x Z/4, whose members are the points of a lattice.
std::unique_ptr<Family> make_lattice_family(Group group);
/// The short model of Tate's normal form for a rare group.
Forms kubert_forms(Group group);

/// For a constructor that is asked for a group of another kind.
[[noreturn]] inline void no_family_for(Group group) {
  throw std::logic_error("there is no such family for " + std::string(name(group)));
}

/// A rare group, from Tate's normal form.
std::unique_ptr<Family> make_tate_family(Group group);

}  // namespace ectors
