// Has gnuplot draw a script.
#pragma once

#include <filesystem>
#include <string>

namespace ectors {

/// The file is named only here and never in the script, so no name can be taken for a command.
class Picture {
 public:
  /// Throws InputError unless the name ends in .svg, .png or .pdf.
  explicit Picture(std::filesystem::path path);

  /// Leaves the file as it was if anything fails.
  void draw(const std::string& script) const;

 private:
  std::filesystem::path path_;
  std::string terminal_;
};

}  // namespace ectors
