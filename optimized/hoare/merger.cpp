#include "optimized/hoare/merger.h"

#include <fmt/core.h>

#include <algorithm>

namespace arden::optimized::hoare {
namespace {

using syntax::Operator;

constexpr std::size_t most_steps_in_a_branch = 32;

}  // namespace

void Merger::note_value(const std::string& name, const syntax::Expression& value, const Store& store) {
  if (value.op == Operator::number) offsets_[name] = {"0", mpz_class(value.name), mpz_class(value.name)};
  if (value.op != Operator::add && value.op != Operator::subtract) return;
  const bool number_first = value.op == Operator::add && value.operands[0].op == Operator::number;
  const syntax::Expression& variable = value.operands[number_first ? 1 : 0];
  const syntax::Expression& number = value.operands[number_first ? 0 : 1];
  if (variable.op != Operator::variable || number.op != Operator::number) return;
  const mpz_class step = mpz_class(number.name) * (value.op == Operator::add ? 1 : -1);
  offsets_[name] = {term_of_variable(variable.name, store), step, step};
}

std::string Merger::written(const std::string& array, const std::string& index, const std::string& value) {
  std::string name =
      definitions_.name_value(smt_sort(syntax::Sort::array), fmt::format("(store {} {} {})", array, index, value));
  writes_[name] = {array, index, value};
  return name;
}

std::string Merger::choice(syntax::Sort sort, const Merge& merge) {
  return definitions_.name_value(smt_sort(sort),
                                 fmt::format("(ite {} {} {})", merge.condition, merge.then, merge.otherwise));
}

std::string Merger::choice_in_a_run(syntax::Sort sort, const Merge& merge) {
  if (sort == syntax::Sort::integer) {
    std::string after = choice(sort, merge);
    if (add_offsets(merge, after, merge.before) || add_offsets(merge, after, "0")) return after;
    // As for a running maximum, or a sum of absolute values.
    if (add_if_proved(merge, after, fmt::format("(>= {} {})", after, merge.before))) return after;
    add_if_proved(merge, after, fmt::format("(<= {} {})", after, merge.before));
    return after;
  }
  const auto then = writes_since(merge.before, merge.then);
  const auto otherwise = writes_since(merge.before, merge.otherwise);
  if (!then || !otherwise) return choice(sort, merge);
  std::string array = merge.before;
  const auto repeat = [&](const std::vector<Write>& writes, const std::string& taken) {
    for (const Write& write : writes) {
      array = written(array, write.index,
                      fmt::format("(ite {} {} (select {} {}))", taken, write.value, array, write.index));
    }
  };
  repeat(*then, merge.condition);
  repeat(*otherwise, "(not " + merge.condition + ")");
  return array;
}

std::optional<std::vector<Merger::Write>> Merger::writes_since(const std::string& base, std::string name) const {
  std::vector<Write> writes;
  for (; name != base; name = writes.front().array) {
    const auto write = writes_.find(name);
    if (write == writes_.end() || writes.size() == most_steps_in_a_branch) return std::nullopt;
    writes.insert(writes.begin(), write->second);
  }
  return writes;
}

std::optional<Merger::Offset> Merger::offset_from(const std::string& base, const std::string& name) const {
  Offset total{name};
  for (std::size_t steps = 0; total.base != base; ++steps) {
    const auto step = offsets_.find(total.base);
    if (step == offsets_.end() || steps == most_steps_in_a_branch) return std::nullopt;
    total = {step->second.base, total.least + step->second.least, total.most + step->second.most};
  }
  return total;
}

// The bounds are linear in the condition's indicator, so they also keep what relates two variables, as x + y = n.
bool Merger::add_offsets(const Merge& merge, const std::string& after, const std::string& base) {
  const std::optional<Offset> then = offset_from(base, merge.then);
  const std::optional<Offset> otherwise = offset_from(base, merge.otherwise);
  if (!then || !otherwise) return false;
  offsets_[after] = {base, std::min(then->least, otherwise->least), std::max(then->most, otherwise->most)};

  std::string& indicator = indicators_[merge.condition];
  if (indicator.empty()) {
    indicator = definitions_.name_value("Int", fmt::format("(ite {} 1 0)", merge.condition));
    definitions_.add_lemma(indicator, fmt::format("(<= 0 {} 1)", indicator));
  }
  const auto bound = [&](const mpz_class& if_true, const mpz_class& if_false) {
    return fmt::format("(+ {} {} (* {} {}))", base, smt_number(if_false), smt_number(if_true - if_false), indicator);
  };
  return add_if_proved(
      merge, after,
      fmt::format("(<= {} {} {})", bound(then->least, otherwise->least), after, bound(then->most, otherwise->most)));
}

bool Merger::add_if_proved(const Merge& merge, const std::string& after, const std::string& lemma) {
  if (too_hard_) return false;
  const Query query = definitions_.query("(not " + lemma + ")", merge.condition);
  const Satisfiable violated = prover_.check(query.commands, Prover::Effort::aside);
  too_hard_ = violated == Satisfiable::unknown;
  if (violated == Satisfiable::no) definitions_.add_lemma(after, lemma);
  return violated == Satisfiable::no;
}

}  // namespace arden::optimized::hoare
