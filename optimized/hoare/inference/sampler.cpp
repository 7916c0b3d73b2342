#include "optimized/hoare/inference/sampler.h"

#include <fmt/core.h>

#include <algorithm>
#include <memory>
#include <utility>

#include "optimized/hoare/execution.h"

namespace arden::optimized::hoare {
namespace {

constexpr int models_of_an_assertion = 6;
constexpr int scales[] = {1, 2, 4, 7, 12, 40, 150};
constexpr int runs_at_a_scale = 14;
constexpr int tries_at_a_scale = 150;
constexpr std::size_t turns_of_a_short_run = 250;
constexpr std::size_t turns_of_an_aimed_run = 5'000;
constexpr std::size_t most_samples_at_a_loop = 1'500;
constexpr std::size_t most_persistent_runs = 12;
// Evaluation grows dearer with the size of the numbers, and this stops a run whose numbers explode.
constexpr std::size_t steps_for_a_turn = 400;

template <class Items>
const auto& any_of_them(const Items& items, std::mt19937& random) {
  return *std::next(std::begin(items), static_cast<std::ptrdiff_t>(random() % std::size(items)));
}

}  // namespace

std::set<PointId> Sampler::origins() const {
  std::set<PointId> origins;
  for (const Passage& passage : inquiry_.stretches.passages) {
    if (!inquiry_.encoding[passage.from].open) origins.insert(passage.from);
  }
  return origins;
}

void Sampler::explore() {
  for (const PointId origin : origins()) explore(origin);
}

void Sampler::explore(PointId origin) {
  const std::string premise = inquiry_.premise(origin, {});
  if (inquiry_.check(premise) != Satisfiable::yes) return;
  const std::size_t earlier = starts_.size();
  const Start first = start_in_model(origin);
  admit(first, turns_of_a_short_run);
  if (first.integers.empty()) return;
  // Chance seldom meets an equation, so Z3 is asked to move each variable that the assertion constrains.
  const std::set<std::string> constrained = variables_in(inquiry_.program, *inquiry_.encoding[origin].assertion);
  for (int i = 0; i < models_of_an_assertion && !constrained.empty(); ++i) {
    const std::string& name = any_of_them(constrained, random_);
    if (!first.integers.contains(name)) continue;
    const std::string moved = fmt::format("(and {} (> (abs (- {} {})) {}))", premise, term_of_variable(name),
                                          smt_number(first.integers.at(name)), i);
    if (inquiry_.check(moved) == Satisfiable::yes) admit(start_in_model(origin), turns_of_a_short_run);
  }
  for (const int scale : scales) {
    for (int tries = 0, runs = 0; tries < tries_at_a_scale && runs < runs_at_a_scale; ++tries) {
      if (starts_.size() == earlier || !inquiry_.in_time()) return;
      runs += admit(changed(std::span(starts_).subspan(earlier), scale), turns_of_a_short_run) ? 1 : 0;
    }
  }
}

void Sampler::persist(std::size_t turns) {
  // The latest were aimed or have the largest numbers. The earliest, with small numbers, mostly never end.
  for (std::size_t i = unfinished_.size(), count = 0; i > 0 && count < most_persistent_runs; --i, ++count) {
    if (ends(unfinished_[i - 1], turns)) {
      unfinished_.erase(unfinished_.begin() + static_cast<std::ptrdiff_t>(i - 1));
    }
  }
}

void Sampler::run_model(PointId origin) { admit(start_in_model(origin), turns_of_an_aimed_run); }
void Sampler::run(PointId origin, const Integers& values) { admit({origin, values}, turns_of_an_aimed_run); }

std::vector<Evaluator*> Sampler::all_states() {
  std::vector<Evaluator*> states;
  for (auto& [loop, samples] : samples_) {
    for (Sample& sample : samples) states.push_back(&sample.state);
  }
  return states;
}

bool Sampler::has_refuted(const Obligation& obligation) const {
  return std::ranges::any_of(failures_, [&](const auto& failure) { return is_same(failure.obligation, obligation); });
}

Sampler::Start Sampler::start_in_model(PointId origin) const {
  Evaluator model = inquiry_.model();
  for (const auto& [name, sort] : inquiry_.program.variables) {
    if (sort != syntax::Sort::integer) continue;
    truth_in(model, applied(syntax::Operator::less, {variable_expression(name), number_expression(0)}));
  }
  // The cells that matter are those which the assertion and the first turns read.
  truth_in(model, *inquiry_.encoding[origin].assertion);
  std::optional<PointId> point = origin;
  for (int turn = 0; turn < 64 && (turn == 0 || (point && inquiry_.encoding[*point].open)); ++turn) {
    point = inquiry_.advance(*point, model);
  }
  if (point) truth_in(model, *inquiry_.encoding[*point].assertion);
  Start start{origin};
  for (const auto& [name, index, value] : model.values_read()) {
    (index.empty() ? start.integers[name] : start.cells[{name, mpz_class(index)}]) = mpz_class(value);
  }
  return start;
}

mpz_class Sampler::some_number(int scale) {
  if (scale > 4 && random_() % 4 == 0) return any_of_them(clues_.thresholds(), random_);
  if (scale > 100 && random_() % 4 == 0) return *clues_.thresholds().rbegin() * (1 + random_() % 3) + random_() % 4;
  const mpz_class size = random_() % (scale + 1);
  return random_() % 4 == 0 ? mpz_class(-size) : size;
}

Sampler::Start Sampler::changed(std::span<const Start> starts, int scale) {
  Start start = any_of_them(starts, random_);
  const auto way = random_() % 4;
  if (way == 0) {  // Adding a difference of two solutions keeps every linear equation.
    const Integers& from = any_of_them(starts, random_).integers;
    const Integers& to = starts[random_() % std::min<std::size_t>(starts.size(), models_of_an_assertion + 1)].integers;
    for (auto& [name, value] : start.integers) {
      if (from.contains(name) && to.contains(name)) value += from.at(name) - to.at(name);
    }
    return start;
  }
  for (auto& [name, value] : start.integers) {
    if (way == 1 || random_() % 2 == 0) value = some_number(scale);
  }
  if (random_() % 2 == 0) start.cells.clear();
  mend(start);
  return start;
}

// Makes the conjuncts x = e of the assertion hold.
void Sampler::mend(Start& start) const {
  Expressions conjuncts;
  add_conjuncts(*inquiry_.encoding[start.origin].assertion, conjuncts);
  for (const syntax::Expression& conjunct : conjuncts) {
    if (conjunct.op != syntax::Operator::equal || conjunct.operands[0].op != syntax::Operator::variable) continue;
    const auto variable = start.integers.find(conjunct.operands[0].name);
    if (variable == start.integers.end() || !inquiry_.in_time()) continue;
    try {
      variable->second = state_at(start).integer(conjunct.operands[1]);
    } catch (const Evaluator::Stopped&) {
      return;
    }
  }
}

Evaluator Sampler::state_at(const Start& start) const {
  return {inquiry_.program, [kept = std::make_shared<Start>(start)](const std::string& name, const auto& index) {
            if (!index) return std::optional(kept->integers.contains(name) ? kept->integers.at(name) : mpz_class(0));
            if (const auto cell = kept->cells.find({name, *index}); cell != kept->cells.end()) {
              return std::optional(cell->second);
            }
            std::string place = name + index->get_str();
            for (const auto& [variable, value] : kept->integers) place += value.get_str();
            return std::optional(mpz_class(static_cast<int>(std::hash<std::string>()(place) % 13) - 4));
          }};
}

// Whether the start is new and may satisfy its assertion.
bool Sampler::admit(const Start& start, std::size_t turns) {
  Evaluator state = state_at(start);
  if (truth_in(state, *inquiry_.encoding[start.origin].assertion) == false) return false;
  if (!tried_.insert({start.origin, {start.integers, start.cells}}).second) return false;
  starts_.push_back(start);
  if (!ends(starts_.size() - 1, turns)) unfinished_.push_back(starts_.size() - 1);
  return true;
}

bool Sampler::ends(std::size_t number, std::size_t turns) {
  const Start& start = starts_[number];
  const Encoding& encoding = inquiry_.encoding;
  const syntax::Expression& premise = *encoding[start.origin].assertion;
  Evaluator state = state_at(start);
  const bool is_real = truth_in(state, premise) == true;
  Execution execution(encoding, state);
  std::optional<FailedObligation> failure;
  try {
    state.renew(turns * steps_for_a_turn);
    const Member* last = &execution.to_next_assertion(start.origin);
    for (std::size_t turn = 0; encoding[last->to].open; ++turn) {
      if (turn == turns || (turn % 64 == 0 && !inquiry_.in_time())) return false;
      observe(last->to, state, turn, number);
      last = &execution.to_next_assertion(last->to);
    }
    const syntax::Expression& assertion = *encoding[last->to].assertion;
    state.renew();
    if (execution.is_false(assertion) == true) failure = {{last->kind, range_of(assertion.span)}, *execution.culprit()};
  } catch (const Evaluator::DividedByZero& division) {
    failure = {{Obligation::Kind::nonzero_divisor, range_of(execution.current())}, range_of(division.divisor)};
  } catch (const Evaluator::Stopped&) {
    return false;
  }
  if (failure && is_real && !has_refuted(failure->obligation)) {
    failures_.push_back({failure->obligation, failure->culprit, range_of(premise.span), state.values_read(), true});
  }
  return true;
}

// Keeps the first states of a run, ever fewer of the later ones, and those at which a loop stops.
void Sampler::observe(PointId loop, Evaluator& state, std::size_t turn, std::size_t number) {
  std::vector<Sample>& samples = samples_[loop];
  if (samples.size() >= most_samples_at_a_loop + (turn > turns_of_a_short_run ? 200 : 0)) return;
  const bool is_early = random_() % (turn + 1) < 3;
  const bool is_new_run = samples.empty() || samples.back().run != number;
  if (is_early || is_new_run ||
      (!state.condition(condition_of_loop(inquiry_.encoding, loop)) && exits_[{loop, number}]++ < 4)) {
    samples.push_back({state, number});
  }
}

}  // namespace arden::optimized::hoare
