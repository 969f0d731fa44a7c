#include <ectors/search.hpp>
#include <iostream>

int main() {
  const ectors::JobOptions job{.progress = [](double share) { std::clog << share << '\n'; }};
  const auto counts = ectors::sweep({.region = {.bound = "100"}, .database = "small.db"}, job);
  for (const auto& row : counts) std::cout << ectors::name(row.group) << ' ' << row.count << '\n';
}
