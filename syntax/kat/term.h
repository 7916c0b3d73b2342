// KAT terms and claims as they were written.
#pragma once

#include <set>
#include <string>
#include <variant>
#include <vector>

#include "syntax/tree.h"

namespace arden::syntax {

struct ConditionNode;
using Condition = Tree<ConditionNode>;

struct Constant {
  bool value = false;
  bool operator==(const Constant&) const = default;
};

struct TestName {
  std::string name;
  bool operator==(const TestName&) const = default;
};

struct Not {
  Condition operand;
  bool operator==(const Not&) const = default;
};

struct And {
  std::vector<Condition> operands;  // two or more
  bool operator==(const And&) const = default;
};

struct Or {
  std::vector<Condition> operands;  // two or more
  bool operator==(const Or&) const = default;
};

struct ConditionNode {
  std::variant<Constant, TestName, Not, And, Or> value;
};

struct TermNode;
using Term = Tree<TermNode>;

// [b]. The terms 0 and 1 are tests of a constant.
struct Test {
  Condition condition;
  bool operator==(const Test&) const = default;
};

struct Action {
  std::string name;
  bool operator==(const Action&) const = default;
};

struct Sum {
  std::vector<Term> terms;  // two or more
  bool operator==(const Sum&) const = default;
};

struct Product {
  std::vector<Term> terms;  // two or more
  bool operator==(const Product&) const = default;
};

struct Star {
  Term body;
  bool operator==(const Star&) const = default;
};

struct TermNode {
  std::variant<Test, Action, Sum, Product, Star> value;
};

struct Claim {
  enum class Relation { equal, at_most };
  Term left;
  Relation relation = Relation::equal;
  Term right;
  bool operator==(const Claim&) const = default;
};

struct KatProblem {
  Claim claim;
  std::vector<Claim> assumptions;
  bool operator==(const KatProblem&) const = default;
};

Condition constant(bool value);
Condition test_named(std::string name);
Condition negation_of(Condition operand);
Term test_of(Condition condition);
Term action_named(std::string name);
Term star_of(Term body);

// These take any number of operands: one stands for itself, and none gives the unit.
Condition conjunction_of(std::vector<Condition> operands);
Condition disjunction_of(std::vector<Condition> operands);
Term sum_of(std::vector<Term> terms);
Term product_of(std::vector<Term> terms);

struct Names {
  std::set<std::string> tests;
  std::set<std::string> actions;
};

void collect_names(const Condition& condition, Names& names);
void collect_names(const Term& term, Names& names);
Names names_of(const KatProblem& problem);

}  // namespace arden::syntax
