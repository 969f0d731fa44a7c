// One answer of gp, as dialogue.gp writes it: "ID KIND SIZE TEXT" and a line break.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "cells/annotation.hpp"
#include "gp/limits.hpp"

namespace ectors::gp {

struct Frame {
  /// The last stands for anything that is no frame.
  enum class Kind { expression, string, error, overflow, end, garbled };

  Kind kind = Kind::garbled;
  Word id = 0;
  std::string_view text;
  /// Of all of it.
  std::size_t size = 0;
};

/// The frame at the start of the bytes, or nothing if it is not whole yet.
std::optional<Frame> first_frame(std::string_view bytes);

/// The cell for a value, an error or an overflow.
Annotation annotation_from(const Frame& frame, const Limits& limits);

}  // namespace ectors::gp
