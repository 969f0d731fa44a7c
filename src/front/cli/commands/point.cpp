#include "front/cli/console.hpp"
#include "front/cli/options.hpp"
#include "input/curve_text.hpp"
#include "input/number.hpp"
#include "math/local/modular_curve.hpp"
#include "math/torsion/point_arithmetic.hpp"

namespace ectors {
namespace {

std::string why_infinite(const RationalCurve& curve, int fractional_multiple) {
  if (fractional_multiple == 0) {
    return "no multiple up to the 12th is O, and by Mazur's theorem no finite order is larger";
  }
  const bool own_model =
      curve.change_of_model().y_scale == 1 && curve.change_of_model().x_scale == 1;
  return (fractional_multiple == 1 ? "the point"
                                   : std::to_string(fractional_multiple) + " times the point") +
         " is not integral" +
         (own_model ? "" : " on the short model " + to_string(curve.short_model())) +
         ", but by Nagell-Lutz every torsion point is";
}

struct Answer {
  RationalPoint point;
  std::optional<Word> order;
  /// Why there is none.
  std::string reason;
};

Answer over_rationals(const RationalCurve& curve, const std::string& point_text,
                      const Arguments& arguments) {
  RationalPoint point = parse_point_on(curve, point_text);
  const RationalPoint addend = parse_point_on(curve, arguments.text("--add", "O"));
  if (arguments.has("--times"))
    point = point_multiple(curve, point, parse_integer(arguments.text("--times")));
  if (addend) point = point_sum(curve, point, addend);
  const auto [order, fractional_multiple] = point_order(curve, point);
  return {point, order, order ? "" : why_infinite(curve, fractional_multiple)};
}

Answer over_prime_field(const RationalCurve& curve, const std::string& point_text,
                        const Arguments& arguments) {
  const ModularCurve group(curve, parse_option("--mod", arguments.text("--mod"), parse_integer));
  const auto point = group.sum(group.multiple(group.point(parse_coordinates(point_text)),
                                              parse_integer(arguments.text("--times", "1"))),
                               group.point(parse_coordinates(arguments.text("--add", "O"))));
  return {point ? RationalPoint({point->x, point->y}) : std::nullopt, group.order_of(point)};
}

int point_main(const Arguments& arguments) {
  const auto [curve, point_text] = curve_and_last_from(arguments, "P");
  const auto [point, order, reason] = arguments.has("--mod")
                                          ? over_prime_field(curve, point_text, arguments)
                                          : over_rationals(curve, point_text, arguments);

  if (const Format format = format_from(arguments); format != Format::table) {
    print(format_record(format, {{"point", point ? json_cell(to_json(*point)) : text_cell("O")},
                                 {"order", order ? count_cell(*order) : text_cell("infinite")},
                                 {"reason", order ? Cell{} : text_cell(reason)}}));
  } else if (arguments.has("--times") || arguments.has("--add")) {
    print((point ? to_string(*point) : "O") + "\n");
  } else {
    print(order ? "order " + std::to_string(*order) + "\n" : "order infinite: " + reason + "\n");
  }
  return 0;
}

}  // namespace

Command point_command() {
  return {"point",
          "Print the order of a point P, or the point N P + Q",
          {curve_argument("P", "a point (x,y), [x,y], [x:y:z] or O"),
           {"--add", "Q", "A point to add"},
           {"--times", "N", "An integer to multiply P by"},
           {"--mod", "p", "Work modulo this prime"},
           format_option()},
          {"point -4 1 '(0,1)'", "point 'y^2 = x^3 - 2' '(3,5)' --times 2",
           "point 1 6 '(2,7)' --mod 11"},
          point_main};
}

}  // namespace ectors
