// Regions, and arrays of curves.
#include <pybind11/stl.h>

#include <memory>
#include <utility>

#include "ectors/family.hpp"
#include "ectors/reading.hpp"
#include "ectors/search.hpp"
#include "front/python/background.hpp"
#include "front/python/bindings.hpp"
#include "front/python/gil.hpp"
#include "front/python/numbers.hpp"

namespace ectors::python {
namespace {

template <class Options, GroupCounts (*Count)(const Options&, const JobOptions&)>
py::list rows_of(const Options& options, int threads, const py::object& progress) {
  GroupCounts counts;
  run_in_background(threads, progress,
                    [&](const JobOptions& job) { counts = Count(options, job); });
  py::list rows;
  for (const auto& [group, all, minimal] : counts) {
    rows.append(py::make_tuple(structure_of(group), name(group), order(group), number_of(all),
                               minimal ? number_of(*minimal) : py::none()));
  }
  return rows;
}

/// The library's `list`, which runs only while Python waits for more.
class Listing {
 public:
  using Curves = std::vector<std::pair<std::string, std::string>>;

  explicit Listing(ListingOptions options)
      : options_(std::move(options)),
        background_(
            std::make_unique<Background>(1, [this](const JobOptions& job) { produce(job); })) {}
  Listing(const Listing&) = delete;
  Listing& operator=(const Listing&) = delete;
  ~Listing() { forget_inherited(); }

  /// None at the end.
  Curves more(const py::object& progress) {
    if (forget_inherited()) {
      // A child process starts the search again, and passes over what it has had.
      found_.clear();
      background_ =
          std::make_unique<Background>(1, [this](const JobOptions& job) { produce(job); });
    }
    background_->advance(progress);
    delivered_ += found_.size();
    return std::exchange(found_, {});
  }

 private:
  bool forget_inherited() {
    return background_->is_inherited() && background_.release() != nullptr;
  }

  void produce(const JobOptions& outer) {
    std::size_t to_skip = delivered_;
    constexpr std::size_t batch_size = 256;
    JobOptions job = outer;
    // What is found does not wait for a long search.
    job.progress = [&](double share) {
      if (!found_.empty()) background_->pause();
      outer.progress(share);
    };
    list(
        options_,
        [&](const std::string& a, const std::string& b) {
          if (to_skip > 0) {
            --to_skip;
            return true;
          }
          found_.emplace_back(a, b);
          if (found_.size() == batch_size) background_->pause();
          return true;
        },
        job);
  }

  ListingOptions options_;
  Curves found_;
  std::size_t delivered_ = 0;
  std::unique_ptr<Background> background_;
};

std::span<std::int64_t> words_in(const py::buffer_info& array) {
  if (array.ndim != 1 || array.itemsize != sizeof(std::int64_t) ||
      (array.size > 1 && array.strides[0] != array.itemsize)) {
    throw InputError("an array must be flat, contiguous and of int64");
  }
  return {static_cast<std::int64_t*>(array.ptr), static_cast<std::size_t>(array.size)};
}

void orders_of(const py::buffer& a, const py::buffer& b, const py::buffer& orders, int threads,
               const py::object& progress) {
  const std::array arrays{a.request(), b.request(), orders.request(true)};
  run_in_background(threads, progress, [&](const JobOptions& job) {
    torsion_orders(words_in(arrays[0]), words_in(arrays[1]), words_in(arrays[2]), job);
  });
}

py::list best_members(const NagaoOptions& options, int threads, const py::object& progress) {
  std::vector<ScoredMember> members;
  run_in_background(threads, progress,
                    [&](const JobOptions& job) { members = nagao(options, job); });
  py::list rows;
  for (const auto& [parameters, ainvs, group, score] : members)
    rows.append(py::make_tuple(parameters, ainvs, structure_of(group), score));
  return rows;
}

/// The counts of each column, or for a dry run the estimate.
py::object annotate_rows(const AnnotateOptions& options, bool dry_run, int threads,
                         const py::object& progress) {
  if (dry_run) {
    AnnotationEstimate found;
    run_in_background(threads, progress,
                      [&](const JobOptions& job) { found = estimate(options, job); });
    return py::make_tuple(found.rows, found.sampled_rows, found.seconds);
  }
  std::vector<ColumnCounts> counts;
  run_in_background(threads, progress,
                    [&](const JobOptions& job) { counts = annotate(options, job); });
  py::list rows;
  for (const auto& [name, values, not_defined, gave_up, timed_out, failed] : counts)
    rows.append(py::make_tuple(name, values, not_defined, gave_up, timed_out, failed));
  return {rows};
}

}  // namespace

void bind_searches(py::module_& module) {
  module.def("census", rows_of<CensusOptions, census>);
  module.def("sweep", rows_of<SweepOptions, sweep>);
  module.def("nagao", best_members);
  module.def("annotate", annotate_rows);
  py::class_<Listing>(module, "Listing", py::module_local())
      .def(py::init<ListingOptions>())
      .def("more", &Listing::more);
  module.def("family",
             [](const std::string& curve, const std::vector<std::string>& parameters, bool strict) {
               heed(without_gil([&] { return family_guesses(curve, parameters); }), strict);
               const FamilySummary found = without_gil([&] { return family(curve, parameters); });
               py::list generators;
               for (const auto& [x, y] : found.generators) generators.append(py::make_tuple(x, y));
               return py::make_tuple(found.equation, found.parameters, structure_of(found.group),
                                     name(found.group), order(found.group), generators, found.ainvs,
                                     found.discriminant, found.j_invariant, found.is_jacobian);
             });
  module.def("torsion_orders", orders_of);
}

}  // namespace ectors::python
