// Reads the expressions of one function from libclang's cursors.
//
// Two expressions get one meaning only if they do the same, so whatever is not understood in full is refused.
#pragma once

#include <string>
#include <vector>

#include "cfront/expressions/expression.h"

namespace arden::cfront {

// Each member may throw Refusal.
class Reader {
 public:
  // The tree must outlive the reader and its expressions.
  Reader(const Tree& function, Meanings& meanings);

  const Survey& survey() const { return survey_; }
  Meanings& meanings() { return meanings_; }
  Type result_type();

  Expression read(const Tree& tree);
  // The use of a variable or a parameter.
  Expression variable(const Tree& use, CXCursor declaration);
  // `int x = e` as `x = e`. Nothing if reaching the declaration does nothing.
  std::optional<Expression> initialization(const Tree& declaration);
  Expression integer(const Tree& source, Type type, Wide value, std::string spelling);

 private:
  // What stands before, between and after the operands.
  struct Spelling {
    std::string before;
    std::string between;
    std::string after;
  };

  struct FirstValue {
    Meaning meaning{};
    std::string text;
  };

  Type type_of(const Tree& tree) { return types_.of_value(clang_getCursorType(tree.cursor), tree.cursor); }
  std::vector<Expression> read_all(const Tree& tree);
  // `head` must tell it from every other expression with this type and these operands.
  Expression compose(const Tree& tree, std::string head, std::vector<Expression> operands, const Spelling& spelling);
  Expression folded(Expression expression);
  Expression read_without_qualifiers(const Tree& tree);

  Expression literal(const Tree& tree);
  Expression conversion(const Tree& tree, std::string spelling);
  Expression unary(const Tree& tree);
  Expression binary(const Tree& tree);
  Expression choice(const Tree& tree);
  Expression call(const Tree& tree);
  Expression member(const Tree& tree);
  Expression aggregate(const Tree& tree);

  // names.cpp
  Expression name(const Tree& tree);
  std::optional<FirstValue> first_value_of(CXCursor variable);

  // extensions.cpp
  Expression unexposed(const Tree& tree);
  Expression designated(const Tree& tree);
  Expression builtin(const Tree& tree, const std::string& token);
  Expression selection(const Tree& tree);
  Expression statement(const Tree& tree);

  const Tree& function_;
  Meanings& meanings_;
  Types types_;
  Survey survey_;
  CXCursor owner_;  // the function, or the variable whose first value is being read
  ByDeclaration<bool> has_ranges_;
  ByDeclaration<std::optional<FirstValue>> first_values_;
};

}  // namespace arden::cfront
