// Evaluates expressions in the state that a model describes, with GMP and without Z3's reasoning.
//
// The model is asked only for the variables and cells that evaluation reads, which are then the ones worth showing.
#pragma once

#include <gmpxx.h>

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "optimized/hoare/prover.h"
#include "syntax/hoare/program.h"

namespace arden::optimized::hoare {

class Evaluator {
 public:
  // What evaluation throws.
  struct DividedByZero {
    syntax::Span divisor;
  };
  struct QuantifierInStatement {};
  struct Unreadable {};  // The model has no number for something, or the evaluation is too long.

  Evaluator(const syntax::Program& program, Prover& model) : program_(program), model_(model) {}

  // Empty if the few values that are tried for a quantifier do not settle it.
  std::optional<bool> assertion(const syntax::Expression& expression);
  bool condition(const syntax::Expression& expression);
  void assign(const syntax::Statement& assignment);

  // A variable or a cell, as it was before any assignment.
  mpz_class initial(const std::string& variable, const std::optional<mpz_class>& index = std::nullopt);
  std::vector<Binding> values_read() const;

 private:
  struct Array {
    std::string base;
    std::shared_ptr<const std::map<mpz_class, mpz_class>> written;
  };
  using Value = std::variant<std::monostate, bool, mpz_class, Array>;  // The first is the unsettled value.

  struct Scope {
    bool in_statement = false;
    std::map<std::string, Value> locals;
  };

  void charge(std::size_t steps);
  Value evaluate(const syntax::Expression& e, const Scope& scope);
  Value dispatch(const syntax::Expression& e, const Scope& scope);
  Value variable(const std::string& name);
  Value connective(const syntax::Expression& e, const Scope& scope);
  Value quantifier(const syntax::Expression& e, Scope scope);
  Value call(const syntax::Expression& e, const Scope& scope);
  Value equality(const Value& left, const Value& right);
  Value arithmetic(const syntax::Expression& e, const mpz_class& left, const mpz_class& right, const Scope& scope);
  mpz_class cell(const Array& array, const mpz_class& index);

  const syntax::Program& program_;
  Prover& model_;
  std::map<std::pair<std::string, std::optional<mpz_class>>, mpz_class> read_;
  std::map<std::string, Value> assigned_;
  std::size_t steps_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace arden::optimized::hoare
