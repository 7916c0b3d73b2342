// Sorts the words of a command line into options and values, before CLI11 sees them.
//
// CLI11 gives some values a meaning of its own: `[a,b]` is a list, `++` ends a command, and `--out=` takes the next
// word. Here they are patterns and paths, so each value is wrapped in a form that it leaves alone.
#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "arden/error.h"

namespace arden::cli {

enum class OptionTakes { nothing, value };
using OptionTable = std::map<std::string, OptionTakes>;   // by name, with its dashes
using CommandTable = std::map<std::string, OptionTable>;  // "" has the options that come before a command

// An unknown command or option is refused, with the one that was meant. `help COMMAND` becomes `COMMAND --help`.
Result<std::vector<std::string>> with_values_wrapped(std::span<const std::string> words, const CommandTable& commands);
std::string unwrapped(const std::string& value);

}  // namespace arden::cli
