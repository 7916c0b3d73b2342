// The words and signs of while programs.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "arden/error.h"
#include "syntax/hoare/program.h"

namespace arden::syntax {

struct ProgramToken {
  enum class Type { name, number, fixed, end };  // Keywords and signs are fixed.

  Type type = Type::end;
  std::string_view text;
  std::size_t offset = 0;

  Span span() const { return {offset, text.size()}; }
};

// The first token at or after `offset`, past blanks and comments.
ProgramToken token_at(std::string_view text, std::size_t offset);

// Throws an Error, which parse_program turns into its result.
[[noreturn]] void reject_program(Span span, std::string message);

}  // namespace arden::syntax
