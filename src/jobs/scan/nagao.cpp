#include "jobs/scan/nagao.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "base/strings.hpp"
#include "search/nagao/cutoffs.hpp"
#include "store/reader.hpp"

namespace ectors::jobs {

std::string as_options(const NagaoRequest& request) {
  std::string options;
  if (request.best) options += " --best " + std::to_string(*request.best);
  if (request.primes) options += " --primes " + std::to_string(*request.primes);
  if (request.exhaustive) options += " --exhaustive";
  if (request.cutoffs) options += " --cutoffs " + shell_quoted(*request.cutoffs);
  return options;
}

Layout nagao_layout(const NagaoRequest& request, std::shared_ptr<const ParameterSpace> space,
                    const Box& box, const std::optional<NagaoSettings>& of_file,
                    const Control& control) {
  if (space->has_minimal_models())
    throw InputError("a search takes --rational or --range for each parameter of its family");
  if (std::ranges::count(space->axes(), "score", lower_case) > 0)
    throw InputError("'score' cannot name a parameter here: it is a fixed column of the view best");
  Layout layout{Store::all, std::move(space), of_file.value_or(NagaoSettings())};
  NagaoSettings& settings = *layout.nagao;
  settings.best = request.best.value_or(settings.best);
  settings.primes = request.primes.value_or(settings.primes);
  if (settings.best < 1 || settings.best > max_best)
    throw InputError("--best must be from 1 to the limit of " + std::to_string(max_best));
  if (settings.primes < 2 || settings.primes > max_search_primes)
    throw InputError("--primes must be from 2 to the limit of " +
                     std::to_string(max_search_primes));

  if (request.exhaustive && request.cutoffs.value_or("none") != "none")
    throw InputError("--exhaustive has no stages, and so takes no --cutoffs");
  if (request.exhaustive || request.cutoffs) {
    const auto cutoffs = cutoffs_from(request.cutoffs.value_or("none"));
    if (!cutoffs)
      throw InputError(
          "--cutoffs must be integers between colons, as a file of this search has them, not " +
          excerpt(*request.cutoffs));
    settings.cutoffs = *cutoffs;
  } else if (!of_file) {
    settings.cutoffs = choose_cutoffs(layout, box, control);
  }
  return layout;
}

std::vector<Row> best_rows(const Path& path) {
  store::Reader reader(path);
  std::vector<Row> rows = reader.rows_in(reader.contents().coverage.hull());
  std::ranges::stable_sort(rows, std::greater(), &Row::score);
  return rows;
}

std::string nagao_caveat(const NagaoSettings& settings) {
  return std::string("a score proves nothing about a rank. ") +
         (settings.cutoffs.empty() ? "Every member was scored in full"
                                   : "Members were dropped in stages by their partial sums, so a "
                                     "good one may have been lost; --exhaustive drops none");
}

}  // namespace ectors::jobs
