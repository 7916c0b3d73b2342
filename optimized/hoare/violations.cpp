#include "optimized/hoare/violations.h"

#include <fmt/core.h>

#include <map>
#include <set>
#include <utility>

#include "optimized/hoare/smt.h"

namespace arden::optimized::hoare {
namespace {

class ForwardPass {
 public:
  ForwardPass(const syntax::Program& program, const Encoding& encoding, Definitions& definitions)
      : program_(program), encoding_(encoding), definitions_(definitions) {}

  void follow(std::size_t position) {
    const Member& member = encoding_.members[position];
    Flow flow = leave(member.from, encoding_[member.from].outgoing.back() == position);
    for (const Guard& guard : member.guards) pass(guard, flow);
    if (member.assignment) assign(*member.assignment, flow);
    if (const syntax::Expression* assertion = encoding_[member.to].assertion) {
      demand({member.kind, range_of(assertion->span)}, flow, Translator(program_, flow.store).term(*assertion));
    } else {
      arrivals_[member.to].push_back(std::move(flow));
    }
  }

  std::vector<Violation> violations() && {
    std::vector<Violation> result;
    result.reserve(violations_.size());
    for (auto& [place, violation] : violations_) result.push_back(std::move(violation));
    return result;
  }

 private:
  // The runs that get somewhere, and what the variables then hold.
  struct Flow {
    std::string reached;
    Store store;
  };

  struct NamedCondition {
    std::string value;
    std::string safe;
  };

  void demand(const Obligation& obligation, const Flow& flow, const std::string& formula) {
    if (formula.empty()) return;
    Violation& violation = violations_[{obligation.range.offset, obligation.kind}];
    violation.obligation = obligation;
    violation.formulas.push_back(conjoin(flow.reached, "(not " + formula + ")"));
  }

  // A written assertion is a cut: it starts from nothing but itself. Only one origin holds in any model, so all cuts
  // can share the variables' own constants.
  Flow leave(PointId point, bool last_time) {
    std::vector<Flow>& flows = arrivals_[point];
    if (const syntax::Expression* assertion = encoding_[point].assertion; flows.empty()) {
      flows.push_back(
          {definitions_.name_fact(fmt::format("(and (= {} {}) {})", origin_constant, static_cast<std::size_t>(point),
                                              Translator(program_, {}).term(*assertion)))});
    }
    for (; flows.size() > 1; flows.pop_back()) merge(flows.back(), flows[flows.size() - 2]);
    return last_time ? std::move(flows.front()) : flows.front();
  }

  void merge(const Flow& other, Flow& into) {
    const std::string here = definitions_.name_fact(into.reached);
    std::set<std::string> differing;
    for (const Store* store : {&std::as_const(into.store), &other.store}) {
      for (const auto& [name, term] : *store) {
        if (term_of_variable(name, into.store) != term_of_variable(name, other.store)) differing.insert(name);
      }
    }
    for (const std::string& name : differing) {
      set(name,
          fmt::format("(ite {} {} {})", here, term_of_variable(name, into.store), term_of_variable(name, other.store)),
          into);
    }
    into.reached = definitions_.name_fact("(or " + here + " " + other.reached + ")");
  }

  // A condition is met from one point only, so it is translated once. A run that divides by zero goes no further.
  void pass(const Guard& guard, Flow& flow) {
    const auto [entry, is_new] = conditions_.try_emplace(guard.condition);
    NamedCondition& condition = entry->second;
    if (is_new) {
      const Translator translator(program_, flow.store);
      condition.value = definitions_.name_value("Bool", translator.term(*guard.condition));
      condition.safe = require_nonzero(guard.condition->span, translator.nonzero_divisors(*guard.condition), flow);
    }
    flow.reached =
        conjoin(flow.reached, conjoin(condition.safe, guard.holds ? condition.value : "(not " + condition.value + ")"));
  }

  std::string require_nonzero(syntax::Span span, const std::string& formula, const Flow& flow) {
    demand({Obligation::Kind::nonzero_divisor, range_of(span)}, flow, formula);
    return formula.empty() ? "" : definitions_.name_fact(formula);
  }

  void assign(const syntax::Statement& assignment, Flow& flow) {
    const Translator translator(program_, flow.store);
    const syntax::Expression& target = assignment.target;
    const std::string safe = require_nonzero(
        assignment.span, conjoin(translator.nonzero_divisors(target), translator.nonzero_divisors(assignment.value)),
        flow);
    if (!safe.empty()) flow.reached = definitions_.name_fact(conjoin(flow.reached, safe));
    const std::string value = translator.term(assignment.value);
    if (target.op == syntax::Operator::variable) return set(target.name, value, flow);
    set(target.operands[0].name,
        fmt::format("(store {} {} {})", translator.term(target.operands[0]), translator.term(target.operands[1]),
                    value),
        flow);
  }

  void set(const std::string& variable, const std::string& term, Flow& flow) {
    flow.store[variable] = definitions_.name_value(smt_sort(program_.variables.at(variable)), term);
  }

  const syntax::Program& program_;
  const Encoding& encoding_;
  Definitions& definitions_;
  std::map<PointId, std::vector<Flow>> arrivals_;
  std::map<const syntax::Expression*, NamedCondition> conditions_;
  std::map<std::pair<std::size_t, Obligation::Kind>, Violation> violations_;
};

}  // namespace

std::vector<Violation> violations_of(const syntax::Program& program, const Encoding& encoding, Definitions& definitions,
                                     Prover& prover) {
  prover.declare(fmt::format("(declare-const {} Int)\n", origin_constant));
  ForwardPass pass(program, encoding, definitions);
  for (std::size_t position = 0; position < encoding.members.size(); ++position) {
    if (prover.time_left().count() == 0) give_up("the time limit was reached");
    pass.follow(position);
  }
  return std::move(pass).violations();
}

}  // namespace arden::optimized::hoare
