#include "math/quantity/value.hpp"

namespace ectors::math {

Value::Value(Group group) {
  std::vector<Value> invariants;
  if (!is_cyclic(group)) invariants.emplace_back(2);
  if (group != Group::trivial) invariants.emplace_back(exponent(group));
  data_ = std::move(invariants);
}

std::string to_string(const Value& value) {
  if (value.number() != nullptr) return to_string(*value.number());
  std::string text = "[";
  for (const Value& entry : *value.list())
    text.append(text.size() > 1 ? "," : "").append(to_string(entry));
  return text + "]";
}

}  // namespace ectors::math
