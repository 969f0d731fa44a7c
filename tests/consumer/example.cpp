#include <ectors/torsion.hpp>
#include <iostream>

int main() {
  const auto small = ectors::torsion(-43, 166);
  std::cout << ectors::name(small.group) << " at x = " << small.generators[0].x << '\n';

  const auto any = ectors::torsion("y^2 + xy = x^3 + 4x + 1");
  std::cout << ectors::name(any.group) << " at x = " << any.generators[0].x << '\n';
}
