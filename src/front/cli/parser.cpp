#include "front/cli/parser.hpp"

#include <CLI/CLI.hpp>

#include "base/strings.hpp"
#include "ectors/error.hpp"

namespace ectors {
namespace {

constexpr std::string_view version_line = "ectors " ECTORS_VERSION;

/// Put before a word that CLI11 must not interpret: it would take "-x^3 + y^2 = 1" for options,
/// and "[0,1]" for a list of arguments.
constexpr std::string_view literal_mark = "\x1f";

bool needs_literal_mark(std::string_view word) {
  if (word.empty() || word.starts_with('[')) return true;
  if (!word.starts_with('-') || word == "--" || word.starts_with("-o")) return false;
  const std::string_view name = word.starts_with("--") ? word.substr(0, word.find('=')) : word;
  return name == "-" || !std::ranges::all_of(name, [](char c) { return is_letter(c) || c == '-'; });
}

std::string shell_quoted(const std::string& word) {
  const bool plain = !word.empty() && std::ranges::all_of(word, [](char c) {
    return is_letter(c) || is_digit(c) || is_one_of(c, "-_./:=,+^");
  });
  return plain ? word : "'" + replaced(word, "'", "'\\''") + "'";
}

void declare(CLI::App& app, const Option& option) {
  if (option.is_flag()) {
    app.add_flag(option.name)->description(option.help);
    return;
  }
  CLI::Option* const declared =
      app.add_option(option.name)->description(option.help)->required(option.required);
  declared->type_name(option.value_name + joined(option.choices, "|"));
  if (!option.choices.empty()) declared->check(CLI::IsMember(option.choices).description(""));
  if (option.many) declared->expected(1, -1)->allow_extra_args()->take_all();
}

void declare(CLI::App& app, const Command& command) {
  CLI::App* const declared = app.add_subcommand(command.name, command.summary);
  for (const Option& option : command.options) declare(*declared, option);
  declared->set_version_flag("--version", std::string(version_line));
  declared->footer("Examples:\n  ectors " + joined(command.examples, "\n  ectors "));
}

void collect(const CLI::App& app, const Option& option, Arguments& arguments) {
  const CLI::Option* const parsed = app.get_option_no_throw(option.key());
  if (parsed == nullptr) return;
  for (const std::string& value : parsed->results()) {
    arguments.values[option.key()].push_back(value.substr(value.starts_with(literal_mark) ? 1 : 0));
  }
}

}  // namespace

std::variant<Invocation, std::string> parse_command_line(const std::vector<std::string>& words) {
  std::vector<Command> commands = all_commands();
  const auto first =
      std::ranges::find_if(words, [](const std::string& word) { return !word.starts_with('-'); });
  const auto chosen =
      first == words.end() ? commands.end() : std::ranges::find(commands, *first, &Command::name);
  if (first != words.end() && chosen == commands.end()) {
    throw InputError("there is no command " + excerpt(*first) + "; see `ectors --help`");
  }

  CLI::App app(std::string("ectors: ") + program_summary, "ectors");
  app.require_subcommand(1)->set_version_flag("--version", std::string(version_line));
  app.footer(
      "Examples:\n  ectors sweep --bound 10000\n  ectors curve -43 166\n  ectors sweep --help");
  for (const Command& command : commands) {
    if (chosen == commands.end() || command.name == chosen->name) declare(app, command);
  }

  // The command goes first, so that options such as --quiet may stand before it.
  std::vector<std::string> stack;
  if (first != words.end()) stack.push_back(*first);
  for (auto word = words.begin(); word != words.end(); ++word) {
    if (word != first) {
      stack.push_back(std::string(needs_literal_mark(*word) ? literal_mark : "") + *word);
    }
  }
  std::ranges::reverse(stack);
  try {
    app.parse(stack);
  } catch (const CLI::CallForVersion&) {
    return std::string(version_line) + "\n";
  } catch (const CLI::Success&) {
    return app.help();
  } catch (const CLI::ParseError& error) {
    throw InputError(replaced(error.what(), literal_mark, "") + "; see `ectors " +
                     (first == words.end() ? "" : *first + " ") + "--help`");
  }

  Arguments arguments;
  for (const Option& option : chosen->options) {
    collect(*app.get_subcommand(chosen->name), option, arguments);
  }
  for (const std::string& word : words) {
    arguments.command_line += (arguments.command_line.empty() ? "" : " ") + shell_quoted(word);
  }
  return Invocation{std::move(*chosen), std::move(arguments)};
}

}  // namespace ectors
