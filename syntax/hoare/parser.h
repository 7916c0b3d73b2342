// Reads annotated while programs.
#pragma once

#include <cstddef>
#include <string_view>

#include "arden/error.h"
#include "syntax/hoare/program.h"

namespace arden::syntax {

inline constexpr std::size_t max_program_bytes = std::size_t{2} << 20;
// Statements, brackets and operands inside one another.
inline constexpr std::size_t max_program_nesting = 200;
// Operators above any one operand, which a chain such as a + b + c adds up without nesting.
inline constexpr std::size_t max_expression_height = 1000;
inline constexpr std::size_t max_number_digits = 1000;
inline constexpr std::size_t max_program_functions = 1000;
// Variables of the program that one function reads without taking them as parameters.
inline constexpr std::size_t max_variables_read = 100;

// In the result every name is resolved and every sort agrees.
Result<Program> parse_program(std::string_view text);
// One expression, with no name resolved and no sort checked.
Result<Expression> parse_assertion(std::string_view text);

}  // namespace arden::syntax
