// Names for intermediate values and conditions.
//
// Substituting would double a formula at each x := x + x and at each `if`. A name is written $12, and a query carries
// the definitions of just the names that it leads to.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace arden::optimized::hoare {

struct Query {
  std::string commands;
  std::set<std::string> variables;  // of the program, that the commands mention
};

class Definitions {
 public:
  std::string name_value(std::string_view sort, const std::string& term);
  // The name only implies the formula, which is all that a fact that is never negated needs, and spares Z3 the
  // negation of its quantifiers.
  std::string name_fact(const std::string& formula);

  // Asserts the formula.
  Query query(const std::string& formula) const;

 private:
  std::vector<std::string> commands_;  // for each name
};

}  // namespace arden::optimized::hoare
