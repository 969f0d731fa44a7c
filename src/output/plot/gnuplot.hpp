// Has gnuplot draw a script.
#pragma once

#include <filesystem>
#include <string>
#include "output/plot/frame.hpp"

namespace ectors::output {

/// The file is named only here and never in the script, so no name can be taken for a command.
class Picture {
 public:
  /// The size is "WxH" in pixels, or "WxHin" or "WxHcm". Throws InputError unless it is such a size
  /// and the name ends in .svg, .png or .pdf.
  Picture(std::filesystem::path path, const std::optional<std::string>& size);

  /// A larger picture has larger text, and so only its shape matters.
  [[nodiscard]] const Canvas& canvas() const { return canvas_; }

  /// Leaves the file as it was if anything fails.
  void draw(const std::string& script) const;

 private:
  std::filesystem::path path_;
  Canvas canvas_;
  std::string terminal_;
};

}  // namespace ectors::output
