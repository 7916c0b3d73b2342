#include "optimized/rewrites/unfolding.h"

#include <algorithm>
#include <set>

#include "optimized/rewrites/letters.h"

namespace arden::rewrites {
namespace {

// In a way, this marks a variable of the position itself. Those sort last.
constexpr std::uint32_t now_bit = 1U << 31;

Formula now(Formula variable) { return Formula{static_cast<std::uint32_t>(variable) | now_bit}; }

}  // namespace

Unfolding::Unfolding(Formula root, Circuit& circuit, const Terms& terms, Work& work)
    : circuit_(circuit), terms_(terms), work_(work), begins_(now(circuit.variable(Variable::begins))) {
  std::vector<bool> seen(circuit.size());
  std::set<SetId> sets;
  for (std::vector<Formula> pending = {root}; !pending.empty();) {
    const Formula formula = is_negated(pending.back()) ? !pending.back() : pending.back();
    pending.pop_back();
    if (seen[gate_of(formula)]) continue;
    seen[gate_of(formula)] = true;
    const Gate& gate = circuit[formula];
    if (gate.kind == Gate::Kind::previous) previous_gates_.push_back(formula);
    if (gate.kind == Gate::Kind::previous || gate.kind == Gate::Kind::next) sets.insert(gate.set);
    pending.insert(pending.end(), {gate.one, gate.other});
  }
  std::ranges::sort(previous_gates_);
  pasts_.number(std::vector<bool>(previous_gates_.size()));
  const regex::Alphabet alphabet = alphabet_of(std::vector(sets.begin(), sets.end()), terms, work);
  // The alphabet keeps ASCII apart from the rest, whether or not a set does.
  std::set<std::vector<bool>> signatures;
  for (std::size_t letter = 0; letter + 1 < alphabet.size(); ++letter) {
    work.spend(sets.size());
    const char32_t sample = alphabet.sample(static_cast<regex::Letter>(letter));
    std::vector<bool> signature;
    signature.reserve(sets.size());
    for (const SetId set : sets) signature.push_back(terms[set].contains(sample));
    if (signatures.insert(std::move(signature)).second) samples_ += sample;
  }
}

bool Unfolding::takes(SetId set, std::uint32_t letter) const {
  return letter < samples_.size() && terms_[set].contains(samples_[letter]);
}

const Unfolding::Ways& Unfolding::just(Formula demand) {
  if (gate_of(demand) == 0) return demand == Formula::always ? any_way_ : no_way_;
  const auto [known, is_new] = units_.try_emplace(demand);
  if (is_new) known->second = &kept_.emplace_back(Ways{Demands{demand}});
  return *known->second;
}

const Unfolding::Ways& Unfolding::ways(Formula formula, Step step) {
  work_.spend(2);
  const Gate& gate = circuit_[formula];
  const bool negated = is_negated(formula);
  switch (gate.kind) {
    case Gate::Kind::never:
      return just(formula);
    case Gate::Kind::variable:
      return just(now(formula));
    case Gate::Kind::next:
      if (!takes(gate.set, step.letter)) return negated ? any_way_ : no_way_;
      return just(negated ? !gate.one : gate.one);
    case Gate::Kind::previous: {
      const auto place = std::ranges::lower_bound(previous_gates_, negated ? !formula : formula);
      return pasts_[step.past][place - previous_gates_.begin()] != negated ? any_way_ : no_way_;
    }
    case Gate::Kind::both:
      break;
  }
  const auto key = std::tuple(formula, step.past, step.letter);
  if (const auto known = ways_.find(key); known != ways_.end()) return *known->second;
  const Work::Level level(work_);
  work_.spend(24);
  const Ways& made = ways_anew(formula, step);
  ways_[key] = &made;
  return made;
}

// A conjunction, or by De Morgan's law a disjunction.
const Unfolding::Ways& Unfolding::ways_anew(Formula formula, Step step) {
  const Gate& gate = circuit_[formula];
  const bool negated = is_negated(formula);
  const Ways* const settles = negated ? &any_way_ : &no_way_;
  const Ways* const is_neutral = negated ? &no_way_ : &any_way_;
  const Ways& one = ways(negated ? !gate.one : gate.one, step);
  if (&one == settles) return one;
  const Ways& other = ways(negated ? !gate.other : gate.other, step);
  if (&other == settles || &one == is_neutral || &one == &other) return other;
  if (&other == is_neutral) return one;

  Ways all = negated ? one : product(one, other);
  if (negated) {
    for (const Demands& way : other) add_way(all, way);
  }
  for (const Demands& way : all) work_.spend(24 + 2 * way.size());
  return all.empty() ? no_way_ : kept_.emplace_back(std::move(all));
}

bool Unfolding::is_absurd(const Demands& demands) const {
  if (std::ranges::adjacent_find(demands, [](Formula a, Formula b) { return a == !b; }) != demands.end()) return true;
  return std::ranges::any_of(demands, [&](Formula demand) {
    return std::ranges::any_of(circuit_.excluded_by(demand),
                               [&](Formula other) { return std::ranges::binary_search(demands, other); });
  });
}

void Unfolding::add_way(Ways& all, Demands way) {
  work_.spend(4 + all.size() * (1 + way.size() / 4));
  if (std::ranges::any_of(all, [&](const Demands& known) { return std::ranges::includes(way, known); })) return;
  std::erase_if(all, [&](const Demands& known) { return std::ranges::includes(known, way); });
  all.push_back(std::move(way));
}

Unfolding::Ways Unfolding::product(const Ways& some, const Ways& others) {
  Ways all;
  for (const Demands& one : some) {
    for (const Demands& other : others) {
      work_.spend(4 + 2 * (one.size() + other.size()));
      Demands both;
      std::ranges::set_union(one, other, std::back_inserter(both));
      if (!is_absurd(both)) add_way(all, std::move(both));
    }
  }
  return all;
}

// Null if there is none. Most letters fail one of the demands at once, so nothing is built until all have been seen.
const Unfolding::Ways* Unfolding::ways_of_all(const Demands& demands, Step step, Ways& room) {
  absl::InlinedVector<const Ways*, 16> factors;
  for (const Formula demand : demands) {
    const Ways& each = ways(demand, step);
    if (each.empty()) return nullptr;
    if (&each != &any_way_) factors.push_back(&each);
  }
  if (factors.size() < 2) return factors.empty() ? &any_way_ : factors.front();
  // Those that leave no choice are gathered first, and cut the choices of the rest.
  Demands forced;
  for (const Ways* factor : factors) {
    if (factor->size() == 1) forced.insert(forced.end(), factor->front().begin(), factor->front().end());
  }
  work_.spend(4 + 4 * forced.size());
  std::ranges::sort(forced);
  forced.erase(std::unique(forced.begin(), forced.end()), forced.end());
  if (is_absurd(forced)) return nullptr;
  room.clear();
  room.push_back(std::move(forced));
  for (const Ways* factor : factors) {
    if (factor->size() > 1) room = product(room, *factor);
  }
  return room.empty() ? nullptr : &room;
}

// What a look-behind will find is settled on the way past it. Where that depends on what is still to come, both
// answers are tried, each with the demands that make it true.
const Unfolding::Futures& Unfolding::futures(Step step) {
  if (const auto known = futures_.find({step.past, step.letter}); known != futures_.end()) return known->second;
  std::vector<std::pair<std::vector<bool>, Ways>> partial = {{{}, any_way_}};
  for (const Formula formula : previous_gates_) {
    const Gate& gate = circuit_[formula];
    const Formula holds = takes(gate.set, step.letter) ? gate.one : Formula::never;
    std::vector<std::pair<std::vector<bool>, Ways>> longer;
    for (const auto& [past, needs] : partial) {
      for (const bool value : {false, true}) {
        Ways both = product(needs, ways(value ? holds : !holds, step));
        if (both.empty()) continue;
        work_.spend(32 + past.size() / 8);
        longer.emplace_back(past, std::move(both)).first.push_back(value);
      }
    }
    partial = std::move(longer);
  }
  Futures all;
  for (auto& [past, needs] : partial) all.emplace_back(pasts_.number(std::move(past)), std::move(needs));
  return futures_[{step.past, step.letter}] = std::move(all);
}

Unfolding::Move Unfolding::move_of(PastId past, const Demands& way) const {
  const auto* const variables = std::ranges::lower_bound(way, now(Formula::never));
  return {past, Demands(way.begin(), variables), std::find(variables, way.end(), begins_) != way.end()};
}

void Unfolding::add_moves(PastId past, const Demands& demands, std::size_t letter, std::vector<Move>& moves) {
  const Step step{past, static_cast<std::uint32_t>(letter)};
  Ways room;
  const Ways* const all = ways_of_all(demands, step, room);
  if (all == nullptr) return;
  for (const auto& [future, needs] : futures(step)) {
    if (needs == any_way_) {
      for (const Demands& way : *all) moves.push_back(move_of(future, way));
    } else {
      for (const Demands& way : product(*all, needs)) moves.push_back(move_of(future, way));
    }
  }
}

std::optional<Unfolding::Move> Unfolding::ending(PastId past, const Demands& demands) {
  Ways room;
  const Ways* const all = ways_of_all(demands, {past, static_cast<std::uint32_t>(samples_.size())}, room);
  return all == nullptr ? std::nullopt : std::optional(move_of(past, all->front()));
}

}  // namespace arden::rewrites
