#include "fuzz/model/file_format.h"

#include <fmt/core.h>

#include "syntax/display.h"

namespace arden::fuzz {

void report_at(const Error& error, std::string_view text, LineNumber first_line, CaseSink& sink) {
  const syntax::Place place = syntax::place_of(text, error.offset);
  const bool placed = error.offset > 0 || error.length > 0;
  sink.bad_line(placed ? fmt::format("column {}: {}", place.column, error.message) : error.message,
                LineNumber{static_cast<std::size_t>(first_line) + place.line - 1});
}

}  // namespace arden::fuzz
