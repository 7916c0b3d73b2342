#include "optimized/kat/evidence.h"

#include <string>
#include <utility>
#include <vector>

namespace arden::optimized::kat {
namespace {

using syntax::KatCertificate;

syntax::Condition condition_of_input(const Circuit& circuit, const Circuit::Gate& input) {
  return syntax::test_named(std::string(circuit.name_of(input.test())));
}

// Gives a line to each guard and term that a pair needs, when it is first needed.
class CertificateWriter {
 public:
  CertificateWriter(Workspace& space, KatCertificate& certificate) : space_(space), certificate_(certificate) {}

  std::vector<KatCertificate::TermNumber> numbers_of(std::span<const TermId> terms) {
    std::vector<KatCertificate::TermNumber> numbers;
    for (const TermId term : terms) numbers.push_back(number_of(term));
    return numbers;
  }

  KatCertificate::Literal literal_of(Guard guard) {
    const auto written = [&](Guard operand) {
      return KatCertificate::Literal{gates_.at(gate_of(operand)), inverted(operand)};
    };
    space_.circuit.walk(
        guard, [&](std::uint32_t number) { return gates_.contains(number); },
        [&](std::uint32_t number, const Circuit::Gate& gate) {
          space_.meter.charge(sizeof(KatCertificate::GuardLine));
          gates_[number] = KatCertificate::GuardNumber(certificate_.guards.size());
          KatCertificate::GuardLine& line = certificate_.guards.emplace_back();
          if (gate.is_input()) {
            line.condition = condition_of_input(space_.circuit, gate);
          } else {
            line.operands = {written(gate.left), written(gate.right)};
          }
        });
    return written(guard);
  }

 private:
  using Kind = KatCertificate::TermLine::Kind;

  KatCertificate::TermNumber add(KatCertificate::TermLine line) {
    space_.meter.charge(sizeof line);
    certificate_.terms.push_back(std::move(line));
    return KatCertificate::TermNumber(certificate_.terms.size() - 1);
  }

  KatCertificate::TermLine line_of(const Terms::Factor& factor) {
    switch (factor.kind) {
      case Terms::Factor::Kind::test:
        return {.kind = Kind::test, .condition = *factor.written};
      case Terms::Factor::Kind::action:
        return {.kind = Kind::action, .action = std::string(space_.terms.name_of(factor.action))};
      case Terms::Factor::Kind::anything:
        return {.kind = Kind::anything};
      default:
        return {.kind = factor.kind == Terms::Factor::Kind::sum ? Kind::sum : Kind::star,
                .operands = numbers_of(space_.terms.operands(factor))};
    }
  }

  KatCertificate::TermNumber number_of(FactorId factor) {
    if (const auto known = factors_.find(factor); known != factors_.end()) return known->second;
    const KatCertificate::TermNumber number = add(line_of(space_.terms.factor(factor)));
    return factors_[factor] = number;
  }

  // A list may be millions of factors long, so only nesting recurses.
  KatCertificate::TermNumber number_of(TermId term) {
    const Terms& terms = space_.terms;
    if (term == TermId::one && !lists_.contains(term)) lists_[term] = add({.kind = Kind::product});
    std::vector<TermId> unwritten;
    for (TermId rest = term; rest != TermId::one && !lists_.contains(rest); rest = terms.tail(rest)) {
      unwritten.push_back(rest);
    }
    for (auto list = unwritten.rbegin(); list != unwritten.rend(); ++list) {
      const KatCertificate::TermNumber head = number_of(terms.head(*list));
      const TermId tail = terms.tail(*list);
      const auto whole = tail == TermId::one ? head : add({.kind = Kind::product, .operands = {head, lists_.at(tail)}});
      lists_[*list] = whole;
    }
    return lists_.at(term);
  }

  Workspace& space_;
  KatCertificate& certificate_;
  absl::flat_hash_map<std::uint32_t, KatCertificate::GuardNumber> gates_;
  absl::flat_hash_map<FactorId, KatCertificate::TermNumber> factors_;
  absl::flat_hash_map<TermId, KatCertificate::TermNumber> lists_;
};

}  // namespace

syntax::Condition condition_of(const Circuit& circuit, std::span<const Guard> conjuncts) {
  std::vector<Guard> pending(conjuncts.rbegin(), conjuncts.rend());
  std::vector<syntax::Condition> operands;
  while (!pending.empty()) {
    const Guard guard = pending.back();
    pending.pop_back();
    const Circuit::Gate& gate = circuit.gate(gate_of(guard));
    if (gate_of(guard) == 0) {
      operands.push_back(syntax::constant(guard == Guard::always));
    } else if (inverted(guard)) {
      operands.push_back(syntax::negation_of(condition_of(circuit, std::array{~guard})));
    } else if (gate.is_input()) {
      operands.push_back(condition_of_input(circuit, gate));
    } else {
      pending.insert(pending.end(), {gate.right, gate.left});
    }
  }
  return syntax::conjunction_of(std::move(operands));
}

KatCertificate certificate_of(const syntax::KatProblem& problem, Workspace& space, const Relation& relation) {
  KatCertificate certificate{.problem = problem};
  CertificateWriter writer(space, certificate);
  for (const Pair& pair : relation.pairs()) {
    if (pair.dropped) continue;
    KatCertificate::Pair line{writer.numbers_of(relation.terms_of(pair.left)),
                              writer.numbers_of(relation.terms_of(pair.right))};
    if (pair.context != Guard::always) line.context = writer.literal_of(pair.context);
    certificate.pairs.push_back(std::move(line));
  }
  return certificate;
}

}  // namespace arden::optimized::kat
