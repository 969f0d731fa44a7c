// Checks a database without trusting the code path that wrote it.
#pragma once

#include "base/control.hpp"
#include "base/namespaces.hpp"
#include "store/contents.hpp"

namespace ectors::jobs {

struct VerifyOptions {
  /// Also recompute all of the coverage, with each engine that did not write it alone.
  bool full = false;
  /// However long the sieve takes for that. Otherwise it then checks only windows.
  bool force = false;
  Word sample_size = 100'000;
  std::uint64_t seed = 1;
};

inline constexpr std::size_t max_failures = 10;

struct Check {
  std::string what;
  /// The first few.
  std::vector<std::string> failures;
  /// What it leaves unchecked, if that might be overlooked.
  std::string limits;
};

/// Reports each check as it ends. Returns whether all passed.
bool verify(const Path& path, const VerifyOptions& options, const Control& control,
            const std::function<void(const Check&)>& report);

}  // namespace ectors::jobs
