// KAT terms as the paper has them: binary, over numbered tests and actions.
//
//   b ::= 0 | 1 | t | !b | b & b | b | b          e ::= p | b | e + e | e e | e*
//
// The paper is Almeida, Broda and Moreira, "Deciding KAT and Hoare Logic with Derivatives". Anything in this folder
// may throw OutOfBudget.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <span>
#include <variant>

#include "reference/kat/hashed_tree.h"

namespace arden::reference::kat {

enum class TestId : std::uint32_t {};
enum class ActionId : std::uint32_t {};

inline std::size_t index_of(TestId test) { return static_cast<std::size_t>(test); }
inline std::size_t index_of(ActionId action) { return static_cast<std::size_t>(action); }

struct ConditionNode;
using Condition = HashedTree<ConditionNode>;

struct Constant {
  bool value;
  std::strong_ordering operator<=>(const Constant&) const = default;
};

struct Primitive {
  TestId id;
  std::strong_ordering operator<=>(const Primitive&) const = default;
};

struct Not {
  Condition operand;
  std::strong_ordering operator<=>(const Not&) const = default;
};

struct And {
  Condition left, right;
  std::strong_ordering operator<=>(const And&) const = default;
};

struct Or {
  Condition left, right;
  std::strong_ordering operator<=>(const Or&) const = default;
};

struct ConditionNode {
  std::variant<Constant, Primitive, Not, And, Or> value;
};

struct TermNode;
using Term = HashedTree<TermNode>;

struct Action {
  ActionId id;
  std::strong_ordering operator<=>(const Action&) const = default;
};

struct Test {
  Condition condition;
  std::strong_ordering operator<=>(const Test&) const = default;
};

struct Sum {
  Term left, right;
  std::strong_ordering operator<=>(const Sum&) const = default;
};

struct Product {
  Term left, right;
  std::strong_ordering operator<=>(const Product&) const = default;
};

struct Star {
  Term body;
  std::strong_ordering operator<=>(const Star&) const = default;
};

struct TermNode {
  std::variant<Action, Test, Sum, Product, Star> value;
};

using Terms = std::set<Term>;

// No constructor simplifies.
Condition constant(bool value);
Condition primitive(TestId id);
Condition negation(const Condition& operand);
Condition conjunction(const Condition& left, const Condition& right);
Condition disjunction(const Condition& left, const Condition& right);

Term zero();
Term one();
Term action(ActionId id);
Term test(const Condition& condition);
Term sum(const Term& left, const Term& right);
Term product(const Term& left, const Term& right);
Term star(const Term& body);

// Any number of operands, as a balanced tree, so that a long sequence is not a deep term. None gives the unit.
Condition conjunction_of(std::span<const Condition> operands);
Condition disjunction_of(std::span<const Condition> operands);
Term sum_of(std::span<const Term> terms);
Term product_of(std::span<const Term> terms);

// Whether the term is the constant itself.
bool is_zero(const Term& term);
bool is_one(const Term& term);

// The condition that a term without actions amounts to; nothing if it has an action.
std::optional<Condition> as_condition(const Term& term);

// The term with images[p] in place of each action p.
Term substitute(const Term& term, std::span<const Term> images);

}  // namespace arden::reference::kat
