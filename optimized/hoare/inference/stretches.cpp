#include "optimized/hoare/inference/stretches.h"

#include <fmt/core.h>

#include <map>
#include <set>
#include <utility>

namespace arden::optimized::hoare {
namespace {

class StretchWalk {
 public:
  StretchWalk(PointId start, const syntax::Program& program, const Encoding& encoding, Stretches& stretches)
      : start_(start), program_(program), encoding_(encoding), stretches_(stretches) {}

  void run() {
    std::set<std::size_t> waiting(encoding_[start_].outgoing.begin(), encoding_[start_].outgoing.end());
    while (!waiting.empty()) {
      const Member& member = encoding_.members[waiting.extract(waiting.begin()).value()];
      Runs runs = through(member, member.from == start_ ? Runs{} : arrived_.at(member.from));
      const Point& end = encoding_[member.to];
      if (end.assertion && !end.open) {
        demand({member.kind, range_of(end.assertion->span)}, Translator(program_, runs.store).term(*end.assertion),
               runs);
        continue;
      }
      if (!end.assertion) waiting.insert(end.outgoing.begin(), end.outgoing.end());
      if (const auto [entry, is_first] = arrived_.try_emplace(member.to, runs); !is_first) join(entry->second, runs);
    }
    for (auto& [point, runs] : arrived_) {
      if (encoding_[point].open) stretches_.passages.push_back({start_, point, runs.taken, std::move(runs.store)});
    }
  }

 private:
  struct Runs {
    std::string taken = "true";
    Store store;
  };

  void require(const std::string& formula, Runs& runs) {
    runs.taken = stretches_.definitions.name_value("Bool", conjoin(runs.taken, formula));
  }

  void demand(const Obligation& obligation, const std::string& formula, Runs& runs) {
    if (formula.empty()) return;
    stretches_.hazards.push_back({start_, obligation, conjoin(runs.taken, "(not " + formula + ")")});
    require(formula, runs);
  }

  Runs through(const Member& member, Runs runs) {
    const Translator translator(program_, runs.store);
    const auto divide = [&](syntax::Span span, const syntax::Expression& part) {
      demand({Obligation::Kind::nonzero_divisor, range_of(span)}, translator.nonzero_divisors(part), runs);
    };
    for (const auto& [condition, test, holds] : member.guards) {
      divide(condition->span, *condition);
      require(holds ? translator.term(*condition) : "(not " + translator.term(*condition) + ")", runs);
    }
    if (!member.assignment) return runs;
    const syntax::Expression& target = member.assignment->target;
    divide(member.assignment->span, target);
    divide(member.assignment->span, member.assignment->value);
    std::string value = translator.term(member.assignment->value);
    const bool is_cell = target.op == syntax::Operator::cell;
    const syntax::Expression& whole = is_cell ? target.operands[0] : target;
    if (is_cell) {
      value = fmt::format("(store {} {} {})", translator.term(whole), translator.term(target.operands[1]), value);
    }
    runs.store[whole.name] = name(whole.name, value);
    return runs;
  }

  void join(Runs& into, const Runs& other) {
    for (const auto& [variable, term] : other.store) into.store.try_emplace(variable, term_of_variable(variable));
    for (auto& [variable, term] : into.store) {
      const std::string otherwise = term_of_variable(variable, other.store);
      if (term != otherwise) term = name(variable, fmt::format("(ite {} {} {})", into.taken, term, otherwise));
    }
    into.taken = stretches_.definitions.name_value("Bool", fmt::format("(or {} {})", into.taken, other.taken));
  }

  std::string name(const std::string& variable, const std::string& term) {
    return stretches_.definitions.name_value(smt_sort(program_.variables.at(variable)), term);
  }

  PointId start_;
  const syntax::Program& program_;
  const Encoding& encoding_;
  Stretches& stretches_;
  std::map<PointId, Runs> arrived_;
};

}  // namespace

Stretches stretches_of(const syntax::Program& program, const Encoding& encoding) {
  Stretches stretches;
  for (std::size_t point = 0; point < encoding.points.size(); ++point) {
    if (encoding.points[point].assertion) StretchWalk(static_cast<PointId>(point), program, encoding, stretches).run();
  }
  return stretches;
}

}  // namespace arden::optimized::hoare
