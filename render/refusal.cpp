#include "render/refusal.h"

#include <fmt/core.h>

#include "syntax/cases/answer.h"
#include "syntax/display.h"

namespace arden::render {

std::string refusal(const Error& error, Format format) {
  const bool invalid = error.cause == Error::Cause::invalid;
  if (format == Format::text) {
    return fmt::format("{}: {}\n", invalid ? "arden" : "undecided", syntax::printable(error.message));
  }
  using Status = syntax::Answer::Status;
  const Status status = invalid                                    ? Status::error
                        : error.cause == Error::Cause::unsupported ? Status::unsupported
                                                                   : Status::undecided;
  return to_json(syntax::Answer{status, error.message}) + '\n';
}

std::string refusal(const Error& error, std::string_view text, std::string_view name, Format format) {
  if (error.cause != Error::Cause::invalid) return refusal(error, format);
  if (format == Format::text) return syntax::full_message(error, text, name) + '\n';
  return refusal({.message = fmt::format("{}, {}", name, syntax::brief_message(error, text))}, format);
}

}  // namespace arden::render
