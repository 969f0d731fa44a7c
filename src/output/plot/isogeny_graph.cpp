#include "output/plot/isogeny_graph.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <complex>
#include <cstddef>
#include <numbers>
#include <numeric>
#include <random>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "math/arith/factor.hpp"
#include "output/plot/style.hpp"

namespace ectors::output {
namespace {

using Place = std::complex<double>;
using Degrees = std::vector<std::vector<int>>;

/// The number of isogenies of prime degree in one of this degree.
double steps_in(int degree) {
  Word steps = 0;
  for (const PrimePower& power : factor(degree)) steps += power.exponent;
  return static_cast<double>(steps);
}

/// Moves each curve to where its distances best match those in the graph. Returns how far they are
/// off.
double relax(std::vector<Place>& places, const Degrees& degrees) {
  double stress = 0;
  for (std::size_t i = 0; i < places.size(); ++i) {
    Place sum;
    double weight = 0;
    for (std::size_t k = 0; k < places.size(); ++k) {
      if (k == i) continue;
      const double steps = steps_in(degrees[i][k]);
      const double distance = std::abs(places[i] - places[k]) + 1e-9;
      sum += (places[k] + steps * (places[i] - places[k]) / distance) / (steps * steps);
      weight += 1 / (steps * steps);
      stress += std::pow(distance / steps - 1, 2);
    }
    if (weight > 0) places[i] = sum / weight;
  }
  return stress;
}

/// The best of some seeded starts, centred, with its long side level.
std::vector<Place> places_for(const Degrees& degrees) {
  std::mt19937_64 random(1);
  std::vector<Place> best;
  double least_stress = HUGE_VAL;
  for (int start = 0; start < 12; ++start) {
    std::vector<Place> places(degrees.size());
    for (Place& place : places)
      place = {static_cast<double>(random() % 1000), static_cast<double>(random() % 1000)};
    for (int round = 0; round < 200; ++round) relax(places, degrees);
    if (const double stress = relax(places, degrees); stress < least_stress)
      std::tie(least_stress, best) = std::pair(stress, places);
  }
  const Place centre =
      std::accumulate(best.begin(), best.end(), Place()) / static_cast<double>(best.size());
  Place spread;
  for (const Place& place : best) spread += (place - centre) * (place - centre);
  for (Place& place : best) place = (place - centre) * std::polar(1.0, -std::arg(spread) / 2);
  return best;
}

}  // namespace

std::string isogeny_graph(const Isogenies& found, const Canvas& canvas) {
  constexpr std::size_t longest_model = 28;
  const std::vector<Place> places = places_for(found.degrees);
  Place reach(0.5, 0.5);
  for (const Place& place : places)
    reach = {std::max(reach.real(), std::abs(place.real())),
             std::max(reach.imag(), std::abs(place.imag()))};
  const Place margin(reach.real() / (1 - 300 / canvas.width),
                     reach.imag() / (1 - 140 / canvas.height));

  std::string script =
      "unset key\nunset border\nunset tics\nset margins 0, 0, 0, 0\nset style textbox opaque "
      "noborder\n";
  const auto label = [&](const std::string& text, Place place, double line,
                         std::string_view style) {
    script +=
        fmt::format("set label {} at {:f}, {:f} center offset 0, {:f} front boxed noenhanced {}\n",
                    plot_text(text), place.real(), place.imag(), line, style);
  };
  for (std::size_t i = 0; i < places.size(); ++i) {
    const auto& [model, group] = found.curves[i];
    const std::string ainvs = "[" + joined({model.begin(), model.end()}, ",") + "]";
    label(plot_label(group), places[i], 0.45, "font ':Bold'");
    label(ainvs.size() <= longest_model ? ainvs : fmt::format("curve {}", i + 1), places[i], -0.45,
          "");
    for (std::size_t k = 0; k < i; ++k) {
      if (steps_in(found.degrees[i][k]) > 1) continue;
      script +=
          fmt::format("set arrow from {:f}, {:f} to {:f}, {:f} nohead linecolor rgb 'gray50'\n",
                      places[i].real(), places[i].imag(), places[k].real(), places[k].imag());
      // Off the middle, where two edges may cross.
      label(std::to_string(found.degrees[i][k]), 0.58 * places[i] + 0.42 * places[k], 0,
            "textcolor rgb '#0072B2'");
    }
  }
  return script + fmt::format("plot [{0:f}:{1:f}] [{2:f}:{3:f}] {4:f}\n", -margin.real(),
                              margin.real(), -margin.imag(), margin.imag(), 2 * margin.imag());
}

}  // namespace ectors::output
