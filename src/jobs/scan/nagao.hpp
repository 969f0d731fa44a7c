// A search for high rank. It is a sweep with another layout.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/control.hpp"
#include "base/files.hpp"
#include "search/space/layout.hpp"

namespace ectors::jobs {

/// What is left out is as the database has it, or else by default.
struct NagaoRequest {
  std::optional<Word> best;
  std::optional<Word> primes;
  bool exhaustive = false;
  /// As `cutoffs_text` gives them. For a new file they are otherwise chosen for the region.
  std::optional<std::string> cutoffs;
};

/// As they would be typed.
std::string as_options(const NagaoRequest& request);

/// The layout of a search of a box. Throws InputError for a bad request.
Layout nagao_layout(const NagaoRequest& request, std::shared_ptr<const ParameterSpace> space,
                    const Box& box, const std::optional<NagaoSettings>& of_file,
                    const Control& control);

/// The rows of such a file, the best first.
std::vector<Row> best_rows(const Path& path);

/// What its scores do and do not show, in a sentence or two.
std::string nagao_caveat(const NagaoSettings& settings);

}  // namespace ectors::jobs
