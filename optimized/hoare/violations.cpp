#include "optimized/hoare/violations.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <memory>
#include <utility>

#include "optimized/hoare/merger.h"
#include "optimized/hoare/smt.h"

namespace arden::optimized::hoare {
namespace {

// So few paths are no burden to Z3, and lemmas would only be in its way.
constexpr std::size_t plain_merges = 3;

class ForwardPass {
 public:
  ForwardPass(const syntax::Program& program, const Encoding& encoding, Definitions& definitions, Prover& prover)
      : program_(program), encoding_(encoding), definitions_(definitions), merger_(definitions, prover) {}

  void follow(std::size_t position) {
    const Member& member = encoding_.members[position];
    Flow flow = leave(member.from, encoding_[member.from].outgoing.back() == position);
    for (const Guard& guard : member.guards) pass(guard, flow);
    if (member.assignment) assign(*member.assignment, flow);
    if (const syntax::Expression* assertion = encoding_[member.to].assertion) {
      demand({member.kind, range_of(assertion->span)}, flow, Translator(program_, flow.store).term(*assertion));
    } else {
      arrive(std::move(flow), arrivals_[member.to]);
    }
  }

  std::vector<Violation> violations() && {
    std::vector<Violation> result;
    result.reserve(violations_.size());
    for (auto& [place, violation] : violations_) result.push_back(std::move(violation));
    return result;
  }

 private:
  // A condition is met from one point only, so it is translated once.
  struct Fork {
    std::string condition;
    std::string safe;  // that it does not divide by zero
  };

  struct Turn {
    const Fork* fork;
    bool holds;
    std::shared_ptr<const Store> store;  // just before it
  };

  // The runs that get somewhere, and what the variables then hold. The turns stand apart from the other facts, so
  // that they cancel where two branches meet.
  struct Flow {
    std::string facts;
    std::vector<Turn> turns;
    Store store;
    std::size_t merges = 0;

    std::string reached() const {
      std::string all = facts;
      for (const auto& [fork, holds, before] : turns)
        all = conjoin(all, holds ? fork->condition : "(not " + fork->condition + ")");
      return all;
    }
  };

  void demand(const Obligation& obligation, const Flow& flow, const std::string& formula) {
    Violation& violation = violations_[{obligation.range.offset, obligation.kind}];
    violation.obligation = obligation;
    violation.formulas.push_back(conjoin(flow.reached(), "(not " + formula + ")"));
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
    for (; flows.size() > 1; flows.pop_back()) merge_strangers(flows[flows.size() - 2], flows.back());
    return last_time ? std::move(flows.front()) : flows.front();
  }

  static bool are_branches_of_one_if(const Flow& then, const Flow& otherwise) {
    return !then.turns.empty() && then.turns.size() == otherwise.turns.size() &&
           then.turns.back().fork == otherwise.turns.back().fork && then.turns.back().holds &&
           !otherwise.turns.back().holds;
  }

  void arrive(Flow flow, std::vector<Flow>& waiting) {
    waiting.push_back(std::move(flow));
    for (; waiting.size() > 1 && are_branches_of_one_if(waiting[waiting.size() - 2], waiting.back());
         waiting.pop_back()) {
      merge_branches(waiting[waiting.size() - 2], waiting.back());
    }
  }

  void merge_branches(Flow& then, const Flow& otherwise) {
    const Fork& fork = *then.turns.back().fork;
    then.turns.pop_back();
    if (then.facts != otherwise.facts) {
      then.facts = definitions_.name_fact(fmt::format("(ite {} {} {})", fork.condition, then.facts, otherwise.facts));
    }
    merge_stores(fork.condition, then, otherwise,
                 then.merges < plain_merges ? nullptr : otherwise.turns.back().store.get());
  }

  // For flows that a cut in one branch has parted.
  void merge_strangers(Flow& into, const Flow& other) {
    const std::string here = definitions_.name_fact(into.reached());
    merge_stores(here, into, other);
    into.facts = definitions_.name_fact(fmt::format("(or {} {})", here, other.reached()));
    into.turns.clear();
  }

  // `before` is the store before the `if`, if that is one of a long run.
  void merge_stores(const std::string& condition, Flow& then, const Flow& otherwise, const Store* before = nullptr) {
    for (const auto& [name, term] : otherwise.store) {
      if (!then.store.contains(name)) then.store[name] = term_of_variable(name);
    }
    for (auto& [name, term] : then.store) {
      const Merge merge{before ? term_of_variable(name, *before) : "", condition, term,
                        term_of_variable(name, otherwise.store)};
      if (merge.then == merge.otherwise) continue;
      const syntax::Sort sort = program_.variables.at(name);
      term = before ? merger_.choice_in_a_run(sort, merge) : merger_.choice(sort, merge);
    }
    then.merges = std::max(then.merges, otherwise.merges) + 1;
  }

  void pass(const Guard& guard, Flow& flow) {
    const auto [entry, is_new] = forks_.try_emplace(guard.condition);
    Fork& fork = entry->second;
    if (is_new) {
      const Translator translator(program_, flow.store);
      fork = {definitions_.name_value("Bool", translator.term(*guard.condition)),
              translator.nonzero_divisors(*guard.condition)};
    }
    if (!fork.safe.empty()) divide(guard.condition->span, fork.safe, flow, is_new);
    flow.turns.push_back({&fork, guard.holds, std::make_shared<Store>(flow.store)});
  }

  // A run that divides by zero goes no further.
  void divide(syntax::Span span, const std::string& safe, Flow& flow, bool is_new = true) {
    if (is_new) demand({Obligation::Kind::nonzero_divisor, range_of(span)}, flow, safe);
    flow.facts = definitions_.name_fact(conjoin(flow.facts, safe));
  }

  void assign(const syntax::Statement& assignment, Flow& flow) {
    const Translator translator(program_, flow.store);
    const syntax::Expression& target = assignment.target;
    const std::string safe =
        conjoin(translator.nonzero_divisors(target), translator.nonzero_divisors(assignment.value));
    if (!safe.empty()) divide(assignment.span, safe, flow);
    const std::string value = translator.term(assignment.value);
    if (target.op == syntax::Operator::cell) {
      const syntax::Expression& array = target.operands[0];
      std::string name = merger_.written(translator.term(array), translator.term(target.operands[1]), value);
      flow.store[array.name] = std::move(name);
    } else {
      std::string name = definitions_.name_value(smt_sort(program_.variables.at(target.name)), value);
      merger_.note_value(name, assignment.value, flow.store);
      flow.store[target.name] = std::move(name);
    }
  }

  const syntax::Program& program_;
  const Encoding& encoding_;
  Definitions& definitions_;
  Merger merger_;
  std::map<PointId, std::vector<Flow>> arrivals_;
  std::map<const syntax::Expression*, Fork> forks_;
  std::map<std::pair<std::size_t, Obligation::Kind>, Violation> violations_;
};

}  // namespace

std::vector<Violation> violations_of(const syntax::Program& program, const Encoding& encoding, Definitions& definitions,
                                     Prover& prover) {
  ForwardPass pass(program, encoding, definitions, prover);
  for (std::size_t position = 0; position < encoding.members.size(); ++position) {
    if (prover.time_left().count() == 0) give_up("the time limit was reached");
    pass.follow(position);
  }
  return std::move(pass).violations();
}

}  // namespace arden::optimized::hoare
