// The value of an expression in a state, over unbounded integers.
#pragma once

#include <gmpxx.h>

#include <map>
#include <optional>
#include <string>
#include <variant>

#include "syntax/hoare/program.h"

namespace arden::reference::hoare {

using Integer = mpz_class;
// A cell that is not listed holds 0, as does a variable that is not.
using Array = std::map<Integer, Integer>;

// As in SMT-LIB, n / 0 and n % 0 are some integers that depend on n alone. A state fixes them, as the cell n of the
// arrays named "/" and "%".
struct State {
  std::map<std::string, Integer> integers;
  std::map<std::string, Array> arrays;
};

// What a quantifier gives when trying values does not settle it. Connectives follow Kleene's three-valued logic.
struct Unsettled {};
using Value = std::variant<Unsettled, bool, Integer, Array>;

// These spend from the budget. The result is empty if it is unsettled.
std::optional<bool> holds(const syntax::Program& program, const syntax::Expression& assertion, const State& state);

struct ZeroDivisor {};
// For an expression in a statement: throws ZeroDivisor if it divides by zero, other than inside a function.
Value compute(const syntax::Program& program, const syntax::Expression& expression, const State& state);

}  // namespace arden::reference::hoare
