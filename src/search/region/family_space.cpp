// The members of a family, each at the values of its parameters.

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

#include "search/region/parameter_space.hpp"

namespace ectors::search {
namespace {

class FamilySpace final : public ParameterSpace {
 public:
  explicit FamilySpace(const FamilyEquation& equation) : family_(equation) {}

  [[nodiscard]] const std::vector<std::string>& axes() const override {
    return family_.parameters();
  }
  [[nodiscard]] std::string equation() const override { return family_.equation(); }
  [[nodiscard]] std::string description() const override { return equation(); }
  [[nodiscard]] Words words() const override {
    return {"members", "boxes", "all nonsingular members"};
  }
  [[nodiscard]] const Family* family() const override { return &family_; }
  [[nodiscard]] bool has_minimal_models() const override { return false; }
  [[nodiscard]] Integer size(const Box& box) const override { return box.volume(); }
  [[nodiscard]] Measure usual_measure() const override { return Measure::bound; }

  [[nodiscard]] RationalCurve curve_at(const Position& position) const override {
    return RationalCurve(family_.model(position));
  }

  [[nodiscard]] std::string as_options(const Box& box) const override {
    std::vector<std::string> options;
    for (std::size_t axis = 0; axis < box.dimension(); ++axis)
      options.push_back("--range " + axes()[axis] + "=" + range_text(box[axis]));
    return joined(options, " ");
  }

  [[nodiscard]] Growth cutoffs(Measure measure, const Box& whole,
                               const BoxSet& covered) const override {
    if (measure != Measure::bound) {
      throw InputError(
          "--by height has no meaning for a curve with parameters; --by bound goes by the largest "
          "|parameter|");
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

std::shared_ptr<const ParameterSpace> space_of(const FamilyEquation& equation) {
  return std::make_shared<FamilySpace>(equation);
}

}  // namespace ectors::search
