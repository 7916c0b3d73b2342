// Reads KAT terms and claims.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "arden/error.h"
#include "syntax/kat/term.h"

namespace arden::syntax {

inline constexpr std::size_t max_kat_bytes = std::size_t{16} << 20;
// Brackets, negations and stars around any one name.
inline constexpr std::size_t max_kat_nesting = 1000;

Result<Condition> parse_condition(std::string_view text);
Result<Term> parse_term(std::string_view text);
Result<Claim> parse_claim(std::string_view text);
// An error's `text` is 0 for the claim and i + 1 for assumption i.
Result<KatProblem> parse_problem(std::string_view claim, std::span<const std::string> assumptions);

}  // namespace arden::syntax
