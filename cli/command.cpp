#include "cli/command.h"

#include <fmt/core.h>

#include "syntax/cases/answer.h"
#include "syntax/display.h"

namespace arden::cli {
namespace {

ExitStatus print_refusal(Error::Cause cause, std::string_view for_people, std::string for_programs, Format format) {
  using Status = syntax::Answer::Status;
  const Status status = cause == Error::Cause::invalid       ? Status::error
                        : cause == Error::Cause::unsupported ? Status::unsupported
                                                             : Status::undecided;
  if (format == Format::json) {
    fmt::print("{}\n", to_json(syntax::Answer{status, std::move(for_programs)}));
  } else {
    fmt::print(stderr, "{}\n", for_people);
  }
  return status == Status::error ? ExitStatus::bad_input : ExitStatus::undecided;
}

}  // namespace

ExitStatus refuse(std::string_view message, Format format) {
  return refuse(Error{.message = std::string(message)}, format);
}

ExitStatus refuse(const Error& error, Format format) {
  const std::string_view prefix = error.cause == Error::Cause::invalid ? "arden" : "undecided";
  return print_refusal(error.cause, fmt::format("{}: {}", prefix, syntax::printable(error.message)), error.message,
                       format);
}

ExitStatus refuse(const Error& error, std::string_view text, std::string_view name, Format format) {
  if (error.cause != Error::Cause::invalid) return refuse(error, format);
  return print_refusal(error.cause, syntax::full_message(error, text, name),
                       fmt::format("{}, {}", name, syntax::brief_message(error, text)), format);
}

}  // namespace arden::cli
