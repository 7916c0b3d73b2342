// One subcommand of arden. Only main.cpp sees the argument parser, which is slow to compile.
#pragma once

#include <chrono>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "arden/error.h"
#include "render/format.h"

namespace arden::cli {

enum class ExitStatus { yes = 0, no = 1, bad_input = 2, undecided = 3, cannot_test = 125 };

inline ExitStatus status_for(bool verdict) { return verdict ? ExitStatus::yes : ExitStatus::no; }

// A name that starts with a dash declares an option, and any other a positional argument.
class Arguments {
 public:
  virtual ~Arguments() = default;
  virtual void flag(const std::string& name, bool& value, const std::string& help) = 0;
  virtual void required(const std::string& name, std::string& value, const std::string& help) = 0;
  virtual void optional(const std::string& name, std::optional<std::string>& value, const std::string& help) = 0;
  virtual void repeated(const std::string& name, std::vector<std::string>& values, const std::string& help) = 0;
  virtual void number(const std::string& name, std::optional<std::uint64_t>& value, const std::string& help) = 0;
  // As in 90s, 10m or 1h30m. What `value` holds is the default.
  virtual void duration(const std::string& name, std::chrono::milliseconds& value, const std::string& help) = 0;
};

// Every command takes --json.
using render::Format;

struct Help {
  std::string name;
  std::string summary;
  std::string example;
};

class Command {
 public:
  virtual ~Command() = default;
  virtual Help help() const = 0;
  virtual void declare(Arguments& arguments) = 0;
  virtual ExitStatus run(Format format) = 0;
};

using Commands = std::vector<std::unique_ptr<Command>>;

void add_harness_commands(Commands& commands);
void add_match_command(Commands& commands);
void add_find_command(Commands& commands);
void add_comparison_commands(Commands& commands);
void add_draw_command(Commands& commands);
void add_kat_commands(Commands& commands);
void add_hoare_commands(Commands& commands);
void add_flow_command(Commands& commands);
void add_sentence_commands(Commands& commands);
void add_verify_command(Commands& commands);

// On standard error, after what has been printed so far.
void print_note(std::string_view note);

// These print the refusal, as text on standard error or as JSON on standard output, and give its exit status.
ExitStatus refuse(std::string_view message, Format format);
ExitStatus refuse(const Error& error, Format format);
// With the place: `text` is the text at fault, and `name` is its file or a word such as "pattern".
ExitStatus refuse(const Error& error, std::string_view text, std::string_view name, Format format);

}  // namespace arden::cli
