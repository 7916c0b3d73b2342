// Expressions as SMT-LIB text.
//
// The parser allows only letters, digits and _ in a name, and each name gets a prefix: v. for a variable, l. for a
// local and f. for a function. So no name of the user's meets another, one of ours or one of SMT-LIB's.
#pragma once

#include <gmpxx.h>

#include <functional>
#include <map>
#include <string>
#include <string_view>

#include "syntax/hoare/program.h"

namespace arden::optimized::hoare {

// The term that each assigned variable holds. Any other variable holds its own constant.
using Store = std::map<std::string, std::string>;

std::string term_of_variable(const std::string& name, const Store& store = {});
std::string_view smt_sort(syntax::Sort sort);
std::string smt_number(const mpz_class& number);

class Translator {
 public:
  Translator(const syntax::Program& program, const Store& store) : program_(program), store_(store) {}

  std::string term(const syntax::Expression& expression) const;

  // What a part of an expression needs in order to be evaluated, or an empty text.
  using Need = std::function<std::string(const syntax::Expression&)>;
  // That each part has what it needs whenever evaluation gets to it; empty if no part needs anything.
  std::string needs(const syntax::Expression& expression, const Need& need) const;
  std::string nonzero_divisors(const syntax::Expression& expression) const;

 private:
  void write(const syntax::Expression& expression, std::string& text) const;

  const syntax::Program& program_;
  const Store& store_;
};

// Either text may be empty, which stands for true.
std::string conjoin(const std::string& left, const std::string& right);

// The variables, and what / and % need. n / 0 and n % 0 are the unspecified (zero/ n) and (zero% n).
std::string declare_variables(const syntax::Program& program);

std::string define_function(const syntax::Program& program, const syntax::Function& function);
// Z3 never forgets a recursive definition, so this makes it under a name of its own, which has the number in it.
std::string define_recursive_function(const syntax::Program& program, const syntax::Function& function,
                                      std::size_t number);
// The function with no definition, and its parameters as constants.
std::string declare_function(const syntax::Program& program, const syntax::Function& function);

}  // namespace arden::optimized::hoare
