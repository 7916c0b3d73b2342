// Turns the command line into a call of one Command.
#include <CLI/CLI.hpp>
#include <algorithm>
#include <cstdio>
#include <new>

#include "cli/command.h"
#include "cli/values.h"

namespace arden::cli {
namespace {

class Cli11Arguments final : public Arguments {
 public:
  explicit Cli11Arguments(CLI::App& app) : app_(app) {}

  void flag(const std::string& name, bool& value, const std::string& help) override {
    app_.add_flag(name, value, help);
  }

  void required(const std::string& name, std::string& value, const std::string& help) override {
    add(name, help, [&value](const std::string& text) { value = text; })->required();
  }

  void optional(const std::string& name, std::optional<std::string>& value, const std::string& help) override {
    add(name, help, [&value](const std::string& text) { value = text; });
  }

  void repeated(const std::string& name, std::vector<std::string>& values, const std::string& help) override {
    CLI::Option* option = app_.add_option(name, values, help)->type_name("");
    // Otherwise CLI11 would read a value in brackets as a list, and swallow the arguments after it.
    if (name.starts_with('-')) option->allow_extra_args(false)->type_name("TEXT");
  }

  void number(const std::string& name, std::optional<std::uint64_t>& value, const std::string& help) override {
    add(name, help, [&value, name](const std::string& text) {
      value = parse_number(text);
      if (!value) throw CLI::ValidationError(name, "expected a whole number, not " + text);
    })->type_name("N");
  }

  void duration(const std::string& name, std::chrono::milliseconds& value, const std::string& help) override {
    add(name, help, [&value, name](const std::string& text) {
      const auto parsed = parse_duration(text);
      if (!parsed) throw CLI::ValidationError(name, "expected a time such as 30s, 10m or 1h30m, not " + text);
      value = *parsed;
    })->type_name("TIME");
  }

 private:
  CLI::Option* add(const std::string& name, const std::string& help,
                   const std::function<void(const std::string&)>& set) {
    const auto take_last = [set](const CLI::results_t& results) {
      set(results.back());
      return true;
    };
    return app_.add_option(name, take_last, help)->type_name(name.starts_with('-') ? "TEXT" : "");
  }

  CLI::App& app_;
};

ExitStatus run(int argc, char** argv) {
  Commands commands;
  add_harness_commands(commands);
  add_pattern_commands(commands);
  add_kat_commands(commands);
  add_hoare_commands(commands);
  add_sentence_commands(commands);

  CLI::App app("Does this fast regex matcher or KAT checker agree with the mathematics?", "arden");
  app.set_version_flag("--version", "arden " ARDEN_VERSION);
  app.require_subcommand(0, 1);
  app.footer("Exit status: 0 yes, or nothing found; 1 no, or a finding; 2 bad usage or input; 3 undecided.");
  bool json = false;
  const std::string json_help = "Print one JSON document in place of the text";
  app.add_flag("--json", json, json_help);
  for (const auto& command : commands) {
    const Help help = command->help();
    CLI::App* subcommand = app.add_subcommand(help.name, help.summary)->footer("Example:\n  " + help.example);
    subcommand->group("Commands");
    Cli11Arguments arguments(*subcommand);
    command->declare(arguments);
    subcommand->add_flag("--json", json, json_help);
  }

  const auto format = [&] { return json ? Format::json : Format::text; };
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    return static_cast<ExitStatus>(app.exit(request));
  } catch (const CLI::ParseError& error) {
    json = std::any_of(argv, argv + argc, [](std::string_view argument) { return argument == "--json"; });
    const auto chosen = app.get_subcommands();
    const std::string name = chosen.empty() ? "arden" : "arden " + chosen.front()->get_name();
    return refuse(std::string(error.what()) + "; see " + name + " --help", format());
  }
  for (const auto& command : commands) {
    if (!app.got_subcommand(command->help().name)) continue;
    try {
      return command->run(format());
    } catch (const std::bad_alloc&) {
      return refuse(Error{Error::Cause::exhausted, "out of memory"}, format());
    } catch (const std::system_error& error) {
      return refuse(error.what(), format());
    }
  }
  std::fputs(app.help().c_str(), stderr);
  return ExitStatus::bad_input;
}

}  // namespace
}  // namespace arden::cli

int main(int argc, char** argv) {
  const arden::cli::ExitStatus status = arden::cli::run(argc, argv);
  if (std::fflush(stdout) == 0 && std::ferror(stdout) == 0) return static_cast<int>(status);
  std::perror("arden: cannot write the output");
  return static_cast<int>(arden::cli::ExitStatus::bad_input);
}
