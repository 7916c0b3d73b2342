#include "optimized/kat/guards/circuit.h"

#include <algorithm>
#include <functional>

namespace arden::optimized::kat {
namespace {

// SplitMix64
std::uint64_t scrambled(std::uint64_t number) {
  number *= 0x9E3779B97F4A7C15;
  number = (number ^ (number >> 30)) * 0xBF58476D1CE4E5B9;
  number = (number ^ (number >> 27)) * 0x94D049BB133111EB;
  return number ^ (number >> 31);
}

// For the first tests, their columns of the truth table.
std::uint64_t samples_of_test(std::size_t test, std::size_t word) {
  constexpr std::array<std::uint64_t, 6> columns = {0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC, 0xF0F0F0F0F0F0F0F0,
                                                    0xFF00FF00FF00FF00, 0xFFFF0000FFFF0000, 0xFFFFFFFF00000000};
  if (test < columns.size()) return columns[test];
  if (test < Circuit::tests_sampled_fully) return -(word >> (test - columns.size()) & 1);
  return scrambled(test * Circuit::sample_words + word);
}

}  // namespace

Guard Circuit::input_for(std::string_view name) {
  const auto [entry, is_new] = by_name_.try_emplace(name, Guard(2 * gates_.size()));
  if (is_new) {
    meter_.charge(2 * sizeof(Gate));
    Gate& input = gates_.emplace_back(Gate{.right = Guard(names_.size())});
    for (std::size_t word = 0; word < sample_words; ++word) input.samples[word] = samples_of_test(names_.size(), word);
    names_.push_back(name);
    inputs_.push_back(entry->second);
  }
  return entry->second;
}

Guard Circuit::gate_for(Guard older, Guard newer) {
  // One look inside the newer gate settles a & (a & b), a & (!a & b) and a & !(!a & b).
  if (const Gate& inner = gates_[gate_of(newer)]; !inner.is_input()) {
    if (inner.left == ~older || inner.right == ~older) return inverted(newer) ? older : Guard::never;
    if (!inverted(newer) && (inner.left == older || inner.right == older)) return newer;
  }
  const auto [entry, is_new] = by_operands_.try_emplace(key_of(older, newer), Guard(2 * gates_.size()));
  if (is_new) {
    meter_.charge(sizeof(Gate) + 32);
    Gate made{older, newer};
    for (std::size_t word = 0; word < sample_words; ++word) {
      made.samples[word] = samples(older, word) & samples(newer, word);
    }
    gates_.push_back(made);
  }
  return entry->second;
}

void Circuit::gather_conjuncts(const syntax::Condition& condition, bool negated) {
  const auto* conjunction = condition.as<syntax::And>();
  const auto* disjunction = condition.as<syntax::Or>();
  if (const auto* negation = condition.as<syntax::Not>()) {
    gather_conjuncts(negation->operand, !negated);
  } else if (negated ? disjunction != nullptr : conjunction != nullptr) {
    for (const auto& operand : negated ? disjunction->operands : conjunction->operands) {
      gather_conjuncts(operand, negated);
    }
  } else {
    const Guard guard = guard_of(condition);
    conjuncts_.push_back(negated ? ~guard : guard);
  }
}

// Operands are flattened and sorted, so conditions that differ only by brackets, order, repeats and De Morgan's laws
// become one guard.
Guard Circuit::guard_of(const syntax::Condition& condition) {
  if (const auto* test = condition.as<syntax::TestName>()) return input_for(test->name);
  if (const auto* negation = condition.as<syntax::Not>()) return ~guard_of(negation->operand);
  if (const auto* constant = condition.as<syntax::Constant>()) return constant->value ? Guard::always : Guard::never;

  const bool negated = condition.is<syntax::Or>();
  const std::size_t base = conjuncts_.size();
  gather_conjuncts(condition, negated);
  // The oldest test comes last, so each step puts a node on top of the decision diagram instead of rebuilding it.
  std::sort(conjuncts_.begin() + base, conjuncts_.end(), std::greater{});
  Guard all = Guard::always;
  for (std::size_t i = base; i < conjuncts_.size(); ++i) all = both(all, conjuncts_[i]);
  conjuncts_.resize(base);
  return negated ? ~all : all;
}

}  // namespace arden::optimized::kat
