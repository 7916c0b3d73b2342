// Expressions as SMT-LIB formulas, and Z3's word on whether they are valid.
#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "syntax/hoare/program.h"

namespace arden::reference::hoare {

// A prefix on each name keeps variables, locals, functions and SMT-LIB's own words apart.
using Formula = std::string;

// (head a b ...)
Formula list(const std::string& head, const std::vector<Formula>& operands);
Formula formula_of(const syntax::Program& program, const syntax::Expression& expression);

// That `demand` holds of each part of the expression, whenever that part is evaluated.
using Demand = std::function<Formula(const syntax::Expression&)>;
Formula wherever_evaluated(const syntax::Program& program, const syntax::Expression& expression, const Demand& demand);

// The variables, and the operators / and %.
std::string declare_variables(const syntax::Program& program);
// The function with no definition, and a constant for each of its parameters.
std::string declare_opaque(const syntax::Program& program, const syntax::Function& function);
std::string define(const syntax::Program& program, const syntax::Function& function);

bool calls(const syntax::Expression& e, const std::string& name);

enum class Extent { every_formula, to_the_first_invalid };

// For each formula, whether it is valid; empty where Z3 does not know by the time limit.
std::vector<std::optional<bool>> are_valid(const std::string& declarations, const std::vector<Formula>& formulas,
                                           std::chrono::milliseconds limit, Extent extent = Extent::every_formula);

}  // namespace arden::reference::hoare
