#include "output/plot/gnuplot.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <cmath>
#include <memory>

#include "base/files.hpp"
#include "base/process.hpp"
#include "base/strings.hpp"
#include "ectors/error.hpp"

namespace ectors::output {
namespace {

using File = std::unique_ptr<FILE, int (*)(FILE*)>;

File temporary_with(const std::string& text) {
  File file(std::tmpfile(), std::fclose);
  if (!file || fcntl(fileno(file.get()), F_SETFD, FD_CLOEXEC) != 0 ||
      std::fputs(text.c_str(), file.get()) == EOF || std::fseek(file.get(), 0, SEEK_SET) != 0) {
    fail_with_errno("cannot write a temporary file");
  }
  return file;
}

std::string rest_of(FILE* file) {
  std::string bytes;
  std::array<char, 1 << 16> block{};
  while (const std::size_t size = std::fread(block.data(), 1, block.size(), file)) {
    bytes.append(block.data(), size);
  }
  return bytes;
}

std::string run_gnuplot(const std::string& script) {
  // The picture comes through a pipe, because gnuplot does not notice when a file is cut short.
  const File commands = temporary_with(script);
  const File errors = temporary_with("");
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) fail_with_errno("cannot run gnuplot");
  const File picture(fdopen(ends[0], "r"), std::fclose);
  if (!picture) fail_with_errno("cannot run gnuplot");
  const pid_t child = [&] {
    const Descriptor written(ends[1]);
    return spawn(
        {{"gnuplot", "--default-settings"},
         ECTORS_GNUPLOT_FALLBACK,
         "plots need gnuplot, which is not installed; on Debian: sudo apt install gnuplot-nox"},
        std::array{fileno(commands.get()), written.get(), fileno(errors.get())});
  }();
  std::string image = rest_of(picture.get());
  const int status = wait_for(child);
  if (status != 0 || image.empty()) {
    std::rewind(errors.get());
    throw std::runtime_error("gnuplot failed: " + std::string(trimmed(rest_of(errors.get()))));
  }
  return image;
}

/// In pixels.
Canvas parse_size(const std::string& text, double pixels_per_inch) {
  const std::string plain = replaced(replaced(lower_case(text), ",", "x"), " ", "");
  const std::string unit = plain.ends_with("in") ? "in" : plain.ends_with("cm") ? "cm" : "px";
  const double scale = unit == "px" ? 1 : pixels_per_inch / (unit == "in" ? 1 : 2.54);
  const std::string numbers = replaced(plain, unit, "");
  std::vector<double> sides;
  for (const std::string_view side : split(numbers, 'x')) {
    double value = 0;
    sides.push_back(reads_as(side, value) ? std::round(value * scale) : 0);
  }
  if (sides.size() != 2 ||
      !std::ranges::all_of(sides, [](double side) { return side >= 100 && side <= 10'000; })) {
    throw InputError(
        "--size must be like 1200x800, 5x3.5in or 12x8cm, with each side from 100 to 10000 pixels, "
        "not " +
        excerpt(text));
  }
  return {sides[0], sides[1]};
}

}  // namespace

Picture::Picture(std::filesystem::path path, const std::optional<std::string>& size)
    : path_(std::move(path)) {
  const std::string ending = lower_case(path_.extension().string());
  if (ending != ".svg" && ending != ".png" && ending != ".pdf") {
    throw InputError("the picture's name must end in .svg, .png or .pdf: " +
                     excerpt(path_.string()));
  }
  const double pixels_per_inch = ending == ".png" ? 240 : 120;
  const auto [width, height] = parse_size(size.value_or("7.5x5in"), pixels_per_inch);
  const double scale = std::min(width / canvas_.width, height / canvas_.height);
  canvas_ = {width / scale, height / scale};
  if (ending == ".svg") {
    terminal_ =
        fmt::format("svg size {},{} font 'sans-serif,{:f}' linewidth {:f} background 'white'",
                    width, height, 15 * scale, scale);
  } else if (ending == ".png") {
    terminal_ = fmt::format(
        "pngcairo size {0},{1} font 'sans,11' fontscale {2:f} linewidth {2:f} pointscale {2:f}",
        width, height, scale);
  } else {
    terminal_ = fmt::format(
        "pdfcairo size {:f}in,{:f}in font 'sans,13' fontscale {:f} linewidth {:f} pointscale {:f}",
        width / pixels_per_inch, height / pixels_per_inch, 0.5 * scale, scale, 0.6 * scale);
  }
}

void Picture::draw(const std::string& script) const {
  replace_file(path_, run_gnuplot("set encoding utf8\nset terminal " + terminal_ + "\n" + script));
}

}  // namespace ectors::output
