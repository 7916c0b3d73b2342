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
  // A lemma follows from the definitions. Every query that needs `name` gets it.
  void add_lemma(std::string_view name, const std::string& lemma);

  // Asserts the formula. The names before `first` are left without their definitions.
  Query query(const std::string& formula, std::string_view first = "$0") const;
  // The formula inside a `let` for each name that it leads to, so that it may stand under a binder of the variables.
  // They must be names of values.
  std::string closed(const std::string& formula) const;

 private:
  struct Definition {
    std::string_view sort;
    std::string term;
    std::string assertions;
  };

  std::set<std::size_t> names_under(std::string_view formula, std::size_t first_defined, Query& query) const;
  std::string name(std::string_view sort, std::string_view relation, const std::string& term);

  std::vector<Definition> definitions_;
};

}  // namespace arden::optimized::hoare
