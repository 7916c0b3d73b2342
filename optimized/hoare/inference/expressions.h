// Builds and inspects the expressions that inference proposes.
#pragma once

#include <gmpxx.h>

#include <functional>
#include <set>
#include <string>
#include <vector>

#include "syntax/hoare/program.h"

namespace arden::optimized::hoare {

using Expressions = std::vector<syntax::Expression>;

syntax::Expression number_expression(const mpz_class& value);
syntax::Expression variable_expression(const std::string& name);
syntax::Expression applied(syntax::Operator op, Expressions operands);
// Turns a comparison round, where ! would do.
syntax::Expression negated(syntax::Expression condition);
syntax::Expression all_of(const Expressions& conditions);

void add_conjuncts(const syntax::Expression& condition, Expressions& conjuncts);
// In the order of their first appearance.
Expressions without_repeats(Expressions expressions);

// The expression itself first, and then its operands.
void visit_parts(const syntax::Expression& expression, const std::function<void(const syntax::Expression&)>& visit);
// The variables that the expression reads, itself or through a function.
std::set<std::string> variables_in(const syntax::Program& program, const syntax::Expression& expression);
// Whether it has a parameter or a quantified variable.
bool has_local(const syntax::Expression& expression);
bool is_integer(const syntax::Program& program, const syntax::Expression& expression);
// Whether it is a comparison of two integers that the program's state alone determines.
bool compares_integers(const syntax::Program& program, const syntax::Expression& expression);

}  // namespace arden::optimized::hoare
