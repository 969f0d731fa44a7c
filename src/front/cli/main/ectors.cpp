#include "base/control.hpp"
#include "base/number_text.hpp"
#include "base/system.hpp"
#include "ectors/error.hpp"
#include "front/cli/console.hpp"
#include "front/cli/memory.hpp"
#include "front/cli/parser.hpp"
#include "front/cli/signals.hpp"
#include "front/cli/watch.hpp"
#include "math/curve/rational_curve.hpp"
#include "store/tuning.hpp"

namespace ectors::cli {
namespace {

void announce_large_model(double digits) {
  constexpr double seconds_per_digit = 1.5e-6;
  note("without its denominators this curve has about " + rough_number(digits) +
       " digits, and may take " + rough_duration(seconds_per_digit * digits));
}

int run(const std::vector<std::string>& words) {
  const auto parsed = parse_command_line(words);
  int status = 0;
  if (const auto* const invocation = std::get_if<Invocation>(&parsed)) {
    if (invocation->arguments.has("--verbose")) set_least_level(Level::detail);
    if (invocation->arguments.has("--quiet")) set_least_level(Level::warning);
    observe_large_model = announce_large_model;
    const Watch watch;
    status = invocation->command.run(invocation->arguments);
  } else {
    print(std::get<std::string>(parsed));
  }
  flush_output();
  return status;
}

}  // namespace
}  // namespace ectors::cli

int main(int count, char** words) {
  using ectors::cli::Level;
  ectors::cli::exit_on_signals();
  ectors::cli::exit_when_arithmetic_lacks_memory();
  ectors::store::tune_sqlite_for_this_process();
  ectors::base::keep_freed_memory();
  try {
    return ectors::cli::run({words + 1, words + count});
  } catch (const ectors::Interrupted& interruption) {
    return 128 + interruption.signal;
  } catch (const ectors::InputError& error) {
    ectors::cli::log(Level::error, error.what());
    return 2;
  } catch (const std::bad_alloc&) {
    ectors::cli::log(Level::error, "out of memory");
    return 1;
  } catch (const std::exception& error) {
    ectors::cli::log(Level::error, error.what());
    return 1;
  }
}
