#include "output/plot/gnuplot.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <map>
#include <memory>

#include "base/files.hpp"
#include "base/strings.hpp"
#include "ectors/error.hpp"

namespace ectors {
namespace {

using File = std::unique_ptr<FILE, int (*)(FILE*)>;

File temporary_with(const std::string& text) {
  File file(std::tmpfile(), std::fclose);
  if (!file || std::fputs(text.c_str(), file.get()) == EOF ||
      std::fseek(file.get(), 0, SEEK_SET) != 0) {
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
  if (pipe(ends.data()) != 0) fail_with_errno("cannot run gnuplot");
  const File picture(fdopen(ends[0], "r"), std::fclose);
  if (!picture) fail_with_errno("cannot run gnuplot");
  const std::array streams{fileno(commands.get()), ends[1], fileno(errors.get())};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int i = 0; i < 3; ++i) {
    posix_spawn_file_actions_adddup2(&actions, streams.at(i), i);
  }
  std::string program = "gnuplot";
  std::string no_user_settings = "--default-settings";
  const std::array<char*, 3> arguments{program.data(), no_user_settings.data(), nullptr};
  pid_t child = 0;
  const int code =
      posix_spawnp(&child, program.c_str(), &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);
  if (code == ENOENT) {
    throw std::runtime_error(
        "plots need gnuplot, which is not installed; on Debian: sudo apt install gnuplot-nox");
  }
  if (code != 0) throw std::system_error(code, std::generic_category(), "cannot run gnuplot");
  std::string image = rest_of(picture.get());
  int status = 0;
  if (waitpid(child, &status, 0) < 0) fail_with_errno("cannot wait for gnuplot");
  if (status != 0 || image.empty()) {
    std::rewind(errors.get());
    throw std::runtime_error("gnuplot failed: " + std::string(trimmed(rest_of(errors.get()))));
  }
  return image;
}

}  // namespace

Picture::Picture(std::filesystem::path path) : path_(std::move(path)) {
  const std::map<std::string, std::string> terminals{
      {".svg", "svg size 900,600 font 'sans-serif,15' background 'white'"},
      {".png", "pngcairo size 1800,1200 font 'sans,11' fontscale 2 linewidth 2 pointscale 2"},
      {".pdf", "pdfcairo size 7.5in,5in font 'sans,13' pointscale 0.6"}};
  const auto terminal = terminals.find(lower_case(path_.extension().string()));
  if (terminal == terminals.end()) {
    throw InputError("the picture's name must end in .svg, .png or .pdf: " +
                     excerpt(path_.string()));
  }
  terminal_ = terminal->second;
}

void Picture::draw(const std::string& script) const {
  replace_file(path_, run_gnuplot("set encoding utf8\nset terminal " + terminal_ + "\n" + script));
}

}  // namespace ectors
