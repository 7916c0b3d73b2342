#include "optimized/kat/guards/atoms.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace arden::optimized::kat {

Atoms::Atoms(Circuit& circuit, Diagrams& diagrams, Meter& meter, const Tuning& tuning, std::vector<Guard> constraints)
    : circuit_(circuit),
      diagrams_(diagrams),
      meter_(meter),
      tuning_(tuning),
      sat_(circuit, meter, tuning),
      constraints_(std::move(constraints)),
      preferred_(circuit.test_count()),
      values_(circuit.test_count()) {
  for (auto last = constraints_.rbegin(); last != constraints_.rend(); ++last) {
    admitted_ = circuit_.both(admitted_, *last);
  }
  if (admitted_ == Guard::always) return;
  find_base();
  index_constraints();
}

void Atoms::find_base() {
  if (!evaluate(admitted_) && !solve(admitted_)) admitted_ = Guard::never;
  true_in_base_.swap(changed_);
}

void Atoms::index_constraints() {
  constraints_on_.resize(circuit_.test_count());
  std::vector<Guard> met_in(2 * circuit_.size(), Guard::never);  // by guard: the last constraint that has it
  std::vector<Guard> pending;
  for (const Guard constraint : constraints_) {
    pending.push_back(constraint);
    while (!pending.empty()) {
      const Guard guard = pending.back();
      pending.pop_back();
      if (gate_of(guard) == 0 || std::exchange(met_in[index_of(guard)], constraint) == constraint) continue;
      meter_.charge(sizeof(Guard));
      const Circuit::Gate& gate = circuit_.gate(gate_of(guard));
      if (gate.is_input()) {
        constraints_on_[index_of(gate.test())].push_back(constraint);
      } else {
        for (const Guard operand : {gate.left, gate.right}) pending.push_back(inverted(guard) ? ~operand : operand);
      }
    }
  }
  for (std::uint32_t test = 0; test < circuit_.test_count(); ++test) {
    const Guard input = circuit_.guard_of(TestId{test});
    preferred_[test] = met_in[index_of(input)] != Guard::never && met_in[index_of(~input)] == Guard::never;
  }
}

std::optional<std::uint32_t> Atoms::sample_with(Guard first, Guard second) const {
  for (std::uint32_t word = 0; tuning_.samples && word < Circuit::sample_words; ++word) {
    if (const std::uint64_t hits = circuit_.samples(first, word) & circuit_.samples(second, word)) {
      return 64 * word + std::countr_zero(hits);
    }
  }
  return std::nullopt;
}

bool Atoms::pick(Guard guard) {
  if (guard == Guard::never) return false;
  sample_ = sample_with(guard, admitted_);
  if (sample_ || (tuning_.samples && circuit_.test_count() <= Circuit::tests_sampled_fully)) return sample_.has_value();
  return pick_plain(guard);
}

bool Atoms::pick_plain(Guard guard) {
  impossible_.resize(2 * circuit_.size());
  if (admitted_ == Guard::never || impossible_[index_of(guard)]) return false;
  Guard goal = guard;
  for (std::size_t round = 0; solve(goal); ++round) {
    const Guard broken = broken_constraints();
    if (broken == Guard::always) return true;
    goal = round < tuning_.local_rounds ? circuit_.both(goal, broken) : circuit_.both(guard, admitted_);
  }
  impossible_[index_of(guard)] = true;
  return false;
}

// Heeds no constraint that is not part of the guard.
bool Atoms::solve(Guard guard) {
  sample_.reset();
  ++serial_;
  for (const TestId test : changed_) values_[index_of(test)].flip();
  changed_.clear();
  if (gate_of(guard) == 0) return guard == Guard::always;

  settings_.clear();
  if (const std::optional<std::uint32_t> sample = sample_with(guard, Guard::always)) {
    justify(guard, *sample);
  } else if (!search(guard)) {
    return false;
  }
  for (const Setting& setting : settings_) {
    if (values_[index_of(setting.test)] == setting.value) continue;
    values_[index_of(setting.test)] = setting.value;
    changed_.push_back(setting.test);
  }
  return true;
}

// Takes from a sample only the tests that the guard needs: both operands of a gate that is true, and one of a gate
// that is false.
void Atoms::justify(Guard guard, std::uint32_t sample) {
  evaluated_.resize(circuit_.size());
  needed_.assign(1, guard);
  while (!needed_.empty()) {
    meter_.tick();
    const Guard needed = needed_.back();
    needed_.pop_back();
    const std::uint64_t mark = serial_ << 1 | std::uint64_t{!inverted(needed)};
    if (std::exchange(evaluated_[gate_of(needed)], mark) == mark) continue;
    const Circuit::Gate& gate = circuit_.gate(gate_of(needed));
    if (gate.is_input()) {
      settings_.push_back({gate.test(), !inverted(needed)});
    } else if (!inverted(needed)) {
      needed_.insert(needed_.end(), {gate.left, gate.right});
    } else {
      needed_.push_back(circuit_.holds_in_sample(gate.left, sample) ? ~gate.right : ~gate.left);
    }
  }
}

bool Atoms::search(Guard guard) {
  if (const std::optional<bool> found = diagrams_.solve(guard, preferred_, settings_)) return *found;
  if (!tuning_.sat) throw LimitReached{"a decision diagram grew too large"};
  return sat_.solve(guard, preferred_, settings_);
}

// The conjunction of the constraints that fail in the current atom.
Guard Atoms::broken_constraints() {
  Guard broken = Guard::always;
  if (constraints_on_.empty()) return broken;
  for (const TestId test : changed_) {
    for (const Guard constraint : constraints_on_[index_of(test)]) {
      if (!evaluate(constraint)) broken = circuit_.both(broken, constraint);
    }
  }
  return broken;
}

bool Atoms::evaluate(Guard guard) {
  evaluated_.resize(circuit_.size());
  const auto value = [&](Guard operand) { return ((evaluated_[gate_of(operand)] & 1) != 0) != inverted(operand); };
  circuit_.walk(
      guard, [&](std::uint32_t number) { return evaluated_[number] >> 1 == serial_; },
      [&](std::uint32_t number, const Circuit::Gate& gate) {
        const bool output = gate.is_input() ? values_[index_of(gate.test())] : value(gate.left) && value(gate.right);
        evaluated_[number] = serial_ << 1 | std::uint64_t{output};
      });
  return value(guard);
}

std::vector<std::string> Atoms::true_tests() const {
  std::vector<std::string> names;
  for (const auto* candidates : {&true_in_base_, &changed_}) {
    for (const TestId test : *candidates) {
      if (values_[index_of(test)]) names.emplace_back(circuit_.name_of(test));
    }
  }
  meter_.charge((1 + names.size()) * sizeof(std::string));
  std::sort(names.begin(), names.end());
  return names;
}

}  // namespace arden::optimized::kat
