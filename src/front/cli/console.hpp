// Results go to stdout, and everything else to stderr. Any thread may call these.
#pragma once

#include <string_view>

#include "base/namespaces.hpp"

namespace ectors::cli {

/// These throw if stdout cannot be written.
void print(std::string_view text);
void flush_output();

enum class Level { detail, note, warning, error };

/// Lesser messages are dropped.
void set_least_level(Level level);
bool is_shown(Level level);
void log(Level level, std::string_view message);
inline void detail(std::string_view message) { log(Level::detail, message); }
inline void note(std::string_view message) { log(Level::note, message); }
inline void warn(std::string_view message) { log(Level::warning, message); }

/// The seconds since the last message, or since the last result that went to the same terminal.
double silence();

/// The columns of the terminal of stderr.
std::size_t status_width();
/// Draws over the last status on a terminal. An empty one clears it. Nothing is drawn while the
/// reader of the results keeps them waiting, since that may be a pager on the same screen.
void show_status(std::string_view line);

}  // namespace ectors::cli
