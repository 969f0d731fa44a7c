// Writes the man page and the bash completion from the commands' own declarations.
#include <fstream>
#include <string>
#include <string_view>

#include "base/strings.hpp"
#include "front/cli/command.hpp"
#include "output/quantity_report.hpp"

namespace ectors::cli {
namespace {

std::string roff(std::string_view text) {
  return replaced(replaced(replaced(text, "-", "\\-"), "'", "\\(aq"), "^", "\\(ha");
}

std::string man_section(const Command& command) {
  std::string text = ".SS " + command.name + "\n" + roff(command.summary) + ".\n";
  for (const Option& option : command.options) {
    text += ".TP\n\\fB" + roff(replaced(option.name, ",", ", ")) + "\\fR " + option.value_name +
            joined(option.choices, "|") + "\n" + roff(option.help) + ".\n";
  }
  return text + ".PP\n.EX\nectors " + roff(joined(command.examples, "\nectors ")) + "\n.EE\n";
}

std::string man_page() {
  std::string text = ".TH ECTORS 1 \"\" \"ectors " ECTORS_VERSION "\"\n.SH NAME\nectors \\- " +
                     std::string(program_summary) + R"(
.SH SYNOPSIS
.B ectors
.I COMMAND
.RI [ ARGUMENTS ]
.SH DESCRIPTION
Finds the torsion subgroup of every elliptic curve y\(ha2 = x\(ha3 + ax + b in a region,
exactly, and keeps the results in an SQLite database.
Integers may be typed 1000000, 1e6, 2.7e10, 10\(ha6 or 1_000_000.
Results go to standard output, and progress to standard error.
.SH COMMANDS
)";
  for (const Command& command : all_commands()) text += man_section(command);
  text += ".SH QUANTITIES\nThese are the values of \\-\\-add, and functions in SQL.\n";
  for (const Quantity& quantity : all_quantities())
    text += ".TP\n.B " + output::signature_of(quantity) + "\n" + roff(quantity.help) + "\n";
  return text + R"(.SH EXIT STATUS
0 if done; 1 if it failed, or some lines of a batch were bad; 2 for bad usage or input;
128 + N if stopped by signal N.
.SH SEE ALSO
.BR sqlite3 (1),
.BR gp (1)
)";
}

std::string bash_completion() {
  std::string names;
  std::string cases;
  for (const Command& command : all_commands()) {
    std::string options = "--help --version";
    for (const Option& option : command.options) {
      if (!option.is_positional()) options += " " + option.key();
      if (!option.choices.empty()) {
        cases += "    " + command.name + ":" + option.key() + ":*) words='" +
                 joined(option.choices, " ") + "' ;;\n";
      }
    }
    cases += "    " + command.name + ":*:-*) words='" + options + "' ;;\n";
    names += command.name + " ";
  }
  return R"(# shellcheck shell=bash
_ectors() {
  local words='' current=${COMP_WORDS[COMP_CWORD]}
  case "${COMP_WORDS[1]}:${COMP_WORDS[COMP_CWORD - 1]}:$current" in
)" + cases +
         "  esac\n  if ((COMP_CWORD == 1)); then words='" + names + R"(--help --version'; fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _ectors ectors
)";
}

bool write(const char* path, const std::string& text) {
  return static_cast<bool>(std::ofstream(path) << text << std::flush);
}

}  // namespace
}  // namespace ectors::cli

int main(int count, char** paths) {
  return count == 3 && ectors::cli::write(paths[1], ectors::cli::man_page()) &&
                 ectors::cli::write(paths[2], ectors::cli::bash_completion())
             ? 0
             : 1;
}
