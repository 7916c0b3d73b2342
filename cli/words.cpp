#include "cli/words.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "syntax/closest_word.h"
#include "syntax/display.h"

namespace arden::cli {
namespace {

constexpr char value_mark = ':';

// A dash and a digit or a sign, as in -1 or -+, is a value.
bool looks_like_option(std::string_view word) {
  const std::size_t name = word.starts_with("--") ? 2 : 1;
  return word.starts_with('-') && word.size() > name && std::isalpha(static_cast<unsigned char>(word[name])) != 0;
}

template <class Table>
std::vector<std::string> names_in(const Table& table) {
  std::vector<std::string> names;
  names.reserve(table.size());
  for (const auto& row : table) names.push_back(row.first);
  return names;
}

tl::unexpected<Error> unknown_command(const std::string& word, const CommandTable& commands) {
  const std::optional<std::string> meant = word.empty() ? std::nullopt : syntax::closest_word(word, names_in(commands));
  return tl::unexpected(Error{.message = fmt::format("there is no command {}; {}", syntax::in_quotes(word),
                                                     meant ? "did you mean " + *meant + "?" : "see arden --help")});
}

tl::unexpected<Error> unknown_option(const std::string& name, const std::string& command, const OptionTable& options) {
  const std::string program = command.empty() ? "arden" : "arden " + command;
  std::string advice = syntax::did_you_mean(name.starts_with("--") ? name : '-' + name, names_in(options));
  if (advice.empty())
    advice = fmt::format("; see {} --help, or put -- before a value that starts with a dash", program);
  return tl::unexpected(
      Error{.message = fmt::format("{} has no option {}{}", command.empty() ? program : command, name, advice)});
}

}  // namespace

Result<std::vector<std::string>> with_values_wrapped(std::span<const std::string> words, const CommandTable& commands) {
  std::vector<std::string> wrapped;
  std::string command;
  bool wants_help = false;
  bool only_values = false;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    if (word == "--" && !only_values) {
      only_values = true;
    } else if (looks_like_option(word) && !only_values) {
      const std::string name = word.substr(0, word.find('='));
      const OptionTable& options = commands.at(command);
      if (!options.contains(name)) return unknown_option(name, command, options);
      const bool takes_value = options.at(name) == OptionTakes::value;
      wrapped.push_back(takes_value ? name : word);
      if (takes_value && name != word) wrapped.push_back(value_mark + word.substr(name.size() + 1));
      if (takes_value && name == word && i + 1 < words.size()) wrapped.push_back(value_mark + words[++i]);
    } else if (!command.empty()) {
      wrapped.push_back(value_mark + word);
    } else if (word == "help") {
      wants_help = true;
    } else if (!word.empty() && commands.contains(word)) {
      wrapped.push_back(command = word);
    } else {
      return unknown_command(word, commands);
    }
  }
  if (wants_help) wrapped.emplace_back("--help");
  return wrapped;
}

std::string unwrapped(const std::string& value) { return value.substr(value.starts_with(value_mark) ? 1 : 0); }

}  // namespace arden::cli
