#include "cli/command.h"

#include <fmt/core.h>

#include "render/refusal.h"

namespace arden::cli {
namespace {

ExitStatus print_refusal(Error::Cause cause, std::string_view refusal, Format format) {
  fmt::print(format == Format::json ? stdout : stderr, "{}", refusal);
  return cause == Error::Cause::invalid ? ExitStatus::bad_input : ExitStatus::undecided;
}

}  // namespace

void print_note(std::string_view note) {
  std::fflush(stdout);
  fmt::print(stderr, "{}", note);
}

ExitStatus refuse(std::string_view message, Format format) {
  return refuse(Error{.message = std::string(message)}, format);
}

ExitStatus refuse(const Error& error, Format format) {
  return print_refusal(error.cause, render::refusal(error, format), format);
}

ExitStatus refuse(const Error& error, std::string_view text, std::string_view name, Format format) {
  return print_refusal(error.cause, render::refusal(error, text, name, format), format);
}

}  // namespace arden::cli
