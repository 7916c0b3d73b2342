// How operators are spelled and how tightly they bind: the one table of the parser and the printer.
#pragma once

#include <array>
#include <string_view>

#include "syntax/hoare/program.h"

namespace arden::syntax {

enum class Tightness { implication, disjunction, conjunction, negation, comparison, sum, product, negative };

constexpr Tightness above(Tightness tightness) { return static_cast<Tightness>(static_cast<int>(tightness) + 1); }

struct Infix {
  std::string_view spelling;
  Operator op;
  Tightness tightness;

  // What may stand on each side without brackets: -> groups to the right, comparisons do not chain, and the rest
  // group to the left.
  constexpr Tightness left() const {
    return tightness == Tightness::implication || tightness == Tightness::comparison ? above(tightness) : tightness;
  }
  constexpr Tightness right() const { return tightness == Tightness::implication ? tightness : above(tightness); }
};

inline constexpr std::array<Infix, 14> infix_operators = {{
    {"->", Operator::implication, Tightness::implication},
    {"|", Operator::disjunction, Tightness::disjunction},
    {"&", Operator::conjunction, Tightness::conjunction},
    {"=", Operator::equal, Tightness::comparison},
    {"!=", Operator::unequal, Tightness::comparison},
    {"<", Operator::less, Tightness::comparison},
    {"<=", Operator::at_most, Tightness::comparison},
    {">", Operator::greater, Tightness::comparison},
    {">=", Operator::at_least, Tightness::comparison},
    {"+", Operator::add, Tightness::sum},
    {"-", Operator::subtract, Tightness::sum},
    {"*", Operator::multiply, Tightness::product},
    {"/", Operator::divide, Tightness::product},
    {"%", Operator::modulo, Tightness::product},
}};

}  // namespace arden::syntax
