// The members of a family, each at the values of its parameters.

#include <cstddef>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "search/region/coprime_count.hpp"
#include "search/region/parameter_space.hpp"

namespace ectors::search {
namespace {

class FamilySpace final : public ParameterSpace {
 public:
  FamilySpace(const FamilyEquation& equation, const std::set<std::string>& rational)
      : family_(equation, rational) {}

  [[nodiscard]] const std::vector<std::string>& axes() const override { return family_.axes(); }
  [[nodiscard]] std::string equation() const override { return family_.equation().text(); }
  [[nodiscard]] std::string description() const override {
    std::string text = equation();
    for (const auto& [name, is_rational, axis] : family_.parameters())
      text += is_rational ? ", with " + name + " rational" : "";
    return text;
  }
  [[nodiscard]] Words words() const override {
    std::string counted = family_.equation().is_jacobian()
                              ? "the Jacobians of all nonsingular members (a member with a "
                                "rational point has the same group)"
                              : "all nonsingular members";
    if (family_.generic().is_whole)
      counted += ", generic group " + std::string(name(family_.generic().group));
    return {"members", "boxes", counted};
  }
  [[nodiscard]] const Family* family() const override { return &family_; }
  [[nodiscard]] bool has_minimal_models() const override { return false; }
  [[nodiscard]] Integer size(const Box& box) const override {
    Integer members = 1;
    for (const auto& [name, is_rational, axis] : family_.parameters())
      members *= is_rational ? count_coprime(box[axis], box[axis + 1]) : Integer(box[axis].size());
    return members;
  }
  [[nodiscard]] Measure usual_measure() const override { return Measure::bound; }

  [[nodiscard]] RationalCurve curve_at(const Position& position) const override {
    return RationalCurve(family_.model(position));
  }

  [[nodiscard]] std::string as_options(const Box& box) const override {
    std::vector<std::string> options;
    for (const auto& [name, is_rational, axis] : family_.parameters()) {
      options.push_back((is_rational ? "--rational " : "--range ") + name + "=" +
                        range_text(box[axis]));
      if (is_rational) options.back() += "/" + range_text(box[axis + 1]);
    }
    return joined(options, " ");
  }

  [[nodiscard]] Growth cutoffs(Measure measure, const Box& whole,
                               const BoxSet& covered) const override {
    if (measure != Measure::bound) {
      throw InputError(
          "--by height has no meaning for a family; --by bound goes by the largest "
          "|parameter|, numerator or denominator");
    }
    Growth growth = growth_steps_of_family(whole, covered);
    if (!growth.steps.empty()) return growth;
    throw InputError(
        "the database has no complete cut-off by bound: the least values of its ranges are not all "
        "covered");
  }

  [[nodiscard]] Box up_to(Measure /*measure*/, const Integer& cutoff,
                          const Box& whole) const override {
    return within_bound(whole, cutoff);
  }

 private:
  Family family_;
};

}  // namespace

std::shared_ptr<const ParameterSpace> space_of(const FamilyEquation& equation,
                                               const std::set<std::string>& rational) {
  return std::make_shared<FamilySpace>(equation, rational);
}

}  // namespace ectors::search
