// Evaluates expressions in a state, with GMP and without Z3's reasoning.
//
// The state's source is asked only for the variables and cells that evaluation reads, which are then the ones worth
// showing.
#pragma once

#include <gmpxx.h>

#include <functional>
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
  struct Stopped {};
  struct DividedByZero : Stopped {
    syntax::Span divisor;
  };
  struct QuantifierInStatement : Stopped {};
  struct Unreadable : Stopped {};  // The source has no number for something, or the evaluation is too long.

  // The value of a variable, or of its cell at an index.
  using Source = std::function<std::optional<mpz_class>(const std::string&, const std::optional<mpz_class>&)>;
  static constexpr std::size_t usual_steps = 2'000'000;

  Evaluator(const syntax::Program& program, Source source) : program_(program), source_(std::move(source)) {}

  // Allows this many steps from now on. It also makes the evaluator fit for use after it has thrown.
  void renew(std::size_t steps = usual_steps) {
    steps_left_ = steps;
    depth_ = 0;
  }

  // Empty if the few values that are tried for a quantifier do not settle it.
  std::optional<bool> assertion(const syntax::Expression& expression);
  bool condition(const syntax::Expression& expression);
  mpz_class integer(const syntax::Expression& expression);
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
  Source source_;
  std::map<std::pair<std::string, std::optional<mpz_class>>, mpz_class> read_;
  std::map<std::string, Value> assigned_;
  std::size_t steps_left_ = usual_steps;
  std::size_t depth_ = 0;
};

// Reads the model of the prover's last query.
Evaluator::Source values_in_model(const syntax::Program& program, Prover& prover);

}  // namespace arden::optimized::hoare
