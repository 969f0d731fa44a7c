// The command line, by CLI11.
#pragma once

#include <variant>

#include "front/cli/command.hpp"

namespace ectors::cli {

struct Invocation {
  Command command;
  Arguments arguments;
};

/// A command to run, or the help or version to print. Throws InputError for bad usage.
std::variant<Invocation, std::string> parse_command_line(const std::vector<std::string>& words);

}  // namespace ectors::cli
