// Turns the command line into a call of one Command.
#include <CLI/CLI.hpp>
#include <algorithm>
#include <cstdio>
#include <new>

#include "cli/command.h"
#include "cli/values.h"
#include "cli/words.h"
#include "syntax/display.h"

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
    const auto take_all = [&values](const CLI::results_t& results) {
      for (const std::string& result : results) values.push_back(unwrapped(result));
      return true;
    };
    const bool is_option = name.starts_with('-');
    app_.add_option(name, take_all, help)
        ->type_name(is_option ? "TEXT" : "")
        ->expected(1, -1)
        ->take_all()
        ->allow_extra_args(!is_option);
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
      set(unwrapped(results.back()));
      return true;
    };
    return app_.add_option(name, take_last, help)->type_name(name.starts_with('-') ? "TEXT" : "");
  }

  CLI::App& app_;
};

Commands all_commands() {
  Commands commands;
  add_harness_commands(commands);
  add_match_command(commands);
  add_find_command(commands);
  add_comparison_commands(commands);
  add_draw_command(commands);
  add_kat_commands(commands);
  add_verify_command(commands);
  add_hoare_commands(commands);
  add_flow_command(commands);
  add_sentence_commands(commands);
  return commands;
}

OptionTable options_of(const CLI::App& app) {
  OptionTable table;
  for (const CLI::Option* option : app.get_options()) {
    const OptionTakes takes = option->get_items_expected_max() > 0 ? OptionTakes::value : OptionTakes::nothing;
    for (const std::string& name : option->get_lnames()) table["--" + name] = takes;
    for (const std::string& name : option->get_snames()) table["-" + name] = takes;
  }
  return table;
}

// Nothing if a command is to run.
std::optional<ExitStatus> parse(CLI::App& app, const std::vector<std::string>& words) {
  const Format format = std::ranges::count(words, "--json") > 0 ? Format::json : Format::text;
  CommandTable table = {{"", options_of(app)}};
  for (const CLI::App* command : app.get_subcommands({})) table[command->get_name()] = options_of(*command);
  Result<std::vector<std::string>> wrapped = with_values_wrapped(words, table);
  if (!wrapped) return refuse(wrapped.error(), format);
  std::string complaint;
  try {
    std::ranges::reverse(*wrapped);
    app.parse(*std::move(wrapped));
    const std::vector<std::string> extra = app.remaining(true);
    if (extra.empty()) return std::nullopt;
    complaint = syntax::in_quotes(unwrapped(extra.front())) + " is one argument too many";
  } catch (const CLI::Success& request) {
    return static_cast<ExitStatus>(app.exit(request));
  } catch (const CLI::ParseError& error) {
    complaint = error.what();
  }
  const auto chosen = app.get_subcommands();
  return refuse(complaint + "; see arden " + (chosen.empty() ? "" : chosen.front()->get_name() + " ") + "--help",
                format);
}

ExitStatus run(const std::vector<std::string>& words) {
  const Commands commands = all_commands();
  CLI::App app("Does this fast regex matcher or KAT checker agree with the mathematics?", "arden");
  app.set_version_flag("--version", "arden " ARDEN_VERSION);
  app.require_subcommand(0, 1);
  app.footer("Exit status: 0 yes, or nothing found; 1 no, or a finding; 2 bad usage or input; 3 undecided.");
  bool json = false;
  const std::string json_help = "Print one JSON document in place of the text";
  app.add_flag("--json", json, json_help);
  const bool names_command = !words.empty() && std::ranges::any_of(commands, [&](const auto& known) {
    return known->help().name == words[0];
  });
  for (const auto& command : commands) {
    const Help help = command->help();
    // Setting up the other commands would take a good part of a short run.
    if (names_command && help.name != words[0]) continue;
    CLI::App* subcommand = app.add_subcommand(help.name, help.summary)->footer("Example:\n  " + help.example);
    subcommand->group("Commands")->allow_extras();
    if (std::ranges::find(words, help.name) == words.end()) continue;
    Cli11Arguments arguments(*subcommand);
    command->declare(arguments);
    subcommand->add_flag("--json", json, json_help);
  }

  if (const std::optional<ExitStatus> status = parse(app, words)) return *status;
  const Format format = json ? Format::json : Format::text;
  const std::vector<CLI::App*> chosen = app.get_subcommands();
  for (const auto& command : commands) {
    if (chosen.empty() || chosen.front()->get_name() != command->help().name) continue;
    try {
      return command->run(format);
    } catch (const std::bad_alloc&) {
      return refuse(Error{Error::Cause::exhausted, "out of memory"}, format);
    } catch (const std::system_error& error) {
      return refuse(error.what(), format);
    }
  }
  std::fputs(app.help().c_str(), stderr);
  return ExitStatus::bad_input;
}

}  // namespace
}  // namespace arden::cli

int main(int argc, char** argv) {
  const arden::cli::ExitStatus status = arden::cli::run({argv + std::min(argc, 1), argv + argc});
  if (std::fflush(stdout) == 0 && std::ferror(stdout) == 0) return static_cast<int>(status);
  std::perror("arden: cannot write the output");
  return static_cast<int>(arden::cli::ExitStatus::bad_input);
}
