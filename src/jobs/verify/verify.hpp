// Checks a database without trusting the code path that wrote it.
#pragma once

#include <functional>

#include "base/control.hpp"
#include "store/check.hpp"

namespace ectors::jobs {

/// Reports each check as it ends. Returns whether all passed.
bool verify(const Path& path, const store::VerifyOptions& options, const Control& control,
            const std::function<void(const store::Check&)>& report);

}  // namespace ectors::jobs
