#include "optimized/hoare/inference/linear.h"

#include <optional>
#include <utility>

#include "syntax/hoare/printer.h"

namespace arden::optimized::hoare {
namespace {

using syntax::Expression;
using syntax::Operator;

// A sum that grows at its right end.
struct Summands {
  std::optional<Expression> sum;

  void add(const Expression& term, const mpz_class& factor) {
    if (!sum && factor == -1) {
      sum = applied(Operator::negative, {term});
      return;
    }
    const mpz_class size = sum ? abs(factor) : factor;
    Expression part = size == 1 ? term : applied(Operator::multiply, {number_expression(size), term});
    sum = sum ? applied(factor > 0 ? Operator::add : Operator::subtract, {*sum, part}) : std::move(part);
  }

  Expression plus(const mpz_class& constant) const {
    if (!sum) return number_expression(constant);
    if (constant == 0) return *sum;
    return applied(constant > 0 ? Operator::add : Operator::subtract, {*sum, number_expression(abs(constant))});
  }
};

Operator mirrored(Operator op) {
  static const std::map<Operator, Operator> mirrors = {{Operator::less, Operator::greater},
                                                       {Operator::greater, Operator::less},
                                                       {Operator::at_most, Operator::at_least},
                                                       {Operator::at_least, Operator::at_most}};
  return mirrors.contains(op) ? mirrors.at(op) : op;
}

}  // namespace

Linear Linear::gap_of(const Expression& comparison) {
  return Linear(comparison.operands[0]).add(comparison.operands[1], -1);
}

Linear& Linear::add(const Expression& integer, const mpz_class& factor) {
  const Expressions& operands = integer.operands;
  if (integer.op == Operator::negative) return add(operands[0], -factor);
  if (integer.op == Operator::add) return add(operands[0], factor).add(operands[1], factor);
  if (integer.op == Operator::subtract) return add(operands[0], factor).add(operands[1], -factor);
  Linear part;
  if (integer.op == Operator::multiply) {
    const Linear left(operands[0]);
    const Linear right(operands[1]);
    if (left.multiples_.empty()) return add(right, factor * left.constant_);
    if (right.multiples_.empty()) return add(left, factor * right.constant_);
  }
  if (integer.op == Operator::number) {
    part.constant_ = mpz_class(integer.name);
  } else {
    part.multiples_[to_text(integer)] = {integer, 1};
  }
  return add(part, factor);
}

Linear& Linear::add(const Linear& other, const mpz_class& factor) {
  constant_ += other.constant_ * factor;
  for (const auto& [text, multiple] : other.multiples_) {
    const auto entry = multiples_.try_emplace(text, Multiple{multiple.term, 0}).first;
    entry->second.factor += multiple.factor * factor;
    if (entry->second.factor == 0) multiples_.erase(entry);
  }
  return *this;
}

Expression Linear::compared(Operator op) const {
  Summands left;
  Summands right;
  for (const auto& [text, multiple] : multiples_) {
    (multiple.factor > 0 ? left : right).add(multiple.term, abs(multiple.factor));
  }
  if (!left.sum && right.sum) return Linear().add(*this, -1).compared(mirrored(op));
  if (right.sum && op == Operator::at_most && constant_ == 1) return applied(Operator::less, {*left.sum, *right.sum});
  if (right.sum && op == Operator::greater && constant_ == 1)
    return applied(Operator::at_least, {*left.sum, *right.sum});
  return applied(op, {left.plus(0), right.plus(-constant_)});
}

Expression Linear::divisible_by(const mpz_class& modulus) const {
  const auto residue = [&](const mpz_class& value) -> mpz_class { return (value % modulus + modulus) % modulus; };
  Summands all;
  for (const auto& [text, multiple] : multiples_) {
    const mpz_class factor = residue(multiple.factor);
    if (factor != 0) all.add(multiple.term, 2 * factor > modulus ? mpz_class(factor - modulus) : factor);
  }
  return applied(Operator::equal, {applied(Operator::modulo, {all.plus(0), number_expression(modulus)}),
                                   number_expression(residue(-constant_))});
}

}  // namespace arden::optimized::hoare
