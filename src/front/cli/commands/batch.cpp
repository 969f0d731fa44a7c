#include <fcntl.h>

#include <unistd.h>

#include <cerrno>

#include <system_error>

#include "front/cli/console.hpp"
#include "front/cli/options.hpp"
#include "jobs/batch.hpp"

namespace ectors {
namespace {

int run(const Arguments& arguments) {
  const std::string path = arguments.text("FILE");
  const int descriptor = path == "-" ? STDIN_FILENO : open(path.c_str(), O_RDONLY);
  if (descriptor < 0) {
    throw std::system_error(errno, std::generic_category(), "cannot open " + path);
  }
  const auto out = [](std::string_view rows) {
    print(rows);
    flush_output();
  };
  const auto complain = [](std::string_view complaint) { log(Level::error, complaint); };
  const BatchTotals totals =
      run_batch(descriptor, format_from(arguments), {threads_from(arguments)}, out, complain);
  if (totals.answered + totals.bad == 0) log(Level::warning, "the input has no curves");
  log(totals.bad > 0 ? Level::note : Level::detail,
      std::to_string(totals.answered) + " answered, " + std::to_string(totals.bad) + " bad");
  return totals.bad > 0 ? 1 : 0;
}

}  // namespace

Command batch_command() {
  return {
      "batch",
      "Print the torsion subgroup of each curve of a file",
      {positional(
           "FILE",
           "One curve a line: any CURVE, Cremona's tables, CSV or an LMFDB download; - is stdin"),
       threads_option(), format_option()},
      {"batch curves.csv --format csv", "batch - --format json < allcurves.00000-09999"},
      run};
}

}  // namespace ectors
