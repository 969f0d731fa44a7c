#include "input/text/quantity_text.hpp"

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <utility>

#include "base/strings.hpp"
#include "input/text/number.hpp"

namespace ectors::input {
namespace {

QuantityCall parse_quantity(std::string_view text) {
  const std::size_t open = std::min(text.find('('), text.size());
  const std::string name = lower_case(trimmed(text.substr(0, open)));
  const Quantity* const quantity = quantity_called(name);
  if (quantity == nullptr) {
    throw InputError("there is no quantity " + excerpt(name) + "; there are " +
                     joined(all_quantities(), ", ", &Quantity::name));
  }
  if (quantity->argument.empty() != (open == text.size())) {
    throw InputError(name + (quantity->argument.empty()
                                 ? " takes no argument"
                                 : " needs its " + std::string(quantity->argument) + ", as in '" +
                                       name + "(5)'"));
  }
  if (open == text.size()) return {quantity};

  // A bad argument is bad for every curve, so one shows it before any work starts.
  QuantityCall call{quantity, parse_integer(text.substr(open))};
  CurveFacts sample(RationalCurve({0, 0, 1, -1, 0}));
  static_cast<void>(call.of(sample));
  return call;
}

}  // namespace

std::vector<QuantityCall> parse_quantities(std::span<const std::string> lists) {
  std::vector<QuantityCall> calls;
  for (const std::string& list : lists) {
    for (const std::string_view text : split(list, ',')) {
      QuantityCall call = parse_quantity(text);
      if (std::ranges::count(calls, call.name(), &QuantityCall::name) == 0)
        calls.push_back(std::move(call));
    }
  }
  return calls;
}

}  // namespace ectors::input
