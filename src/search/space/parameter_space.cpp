#include "search/space/parameter_space.hpp"

namespace ectors::search {

Integer ParameterSpace::size(const BoxSet& boxes) const {
  Integer total;
  for (const Box& box : boxes) total += size(box);
  return total;
}

std::vector<std::string> ParameterSpace::parameter_names() const {
  std::vector<std::string> names;
  for (const Family::Parameter& parameter : parameters()) names.push_back(parameter.name);
  return names;
}

std::vector<Rational> ParameterSpace::values_at(const Position& position) const {
  std::vector<Rational> values;
  values.reserve(parameters().size());
  for (const auto& [name, is_rational, axis] : parameters())
    values.emplace_back(position[axis], is_rational ? position[axis + 1] : 1);
  return values;
}

}  // namespace ectors::search
