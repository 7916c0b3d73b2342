// Boolean formulas, and Z3's search for an assignment that makes one true.
//
// The formulas are kept here as well as in Z3, so that every model that Z3 returns is evaluated without it. All
// circuits of a thread use one Z3 context; a circuit stays on the thread that made it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "reference/kat/term.h"

namespace arden::reference {

// A formula of one circuit. Formulas that are built alike are equal.
enum class Formula : std::uint32_t {};

struct Search {
  enum class Outcome { none, found, unknown };

  Outcome outcome = Outcome::unknown;
  std::vector<bool> model;  // if found: a value for each variable
  std::string reason;       // if unknown
};

// Every member may throw OutOfBudget.
class Circuit {
 public:
  explicit Circuit(std::size_t variables);
  ~Circuit();
  Circuit(const Circuit&) = delete;
  Circuit& operator=(const Circuit&) = delete;

  Formula constant(bool value);
  Formula variable(std::size_t number);
  Formula negation(Formula operand);
  Formula all_of(std::vector<Formula> operands);
  Formula any_of(std::vector<Formula> operands);
  Formula implies(Formula premise, Formula conclusion);
  Formula differ(Formula left, Formula right);
  // Test t is variable t.
  Formula formula_of(const kat::Condition& condition);

  // Z3 works under a limit on its own steps, and the outcome is unknown if it reaches that.
  Search satisfy(Formula formula);

 private:
  struct Gates;
  std::unique_ptr<Gates> gates_;
};

}  // namespace arden::reference
