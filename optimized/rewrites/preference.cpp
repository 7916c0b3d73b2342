#include "optimized/rewrites/preference.h"

#include <algorithm>

namespace arden::rewrites {

Formula Preference::differ(Address left, Address right, bool has_tags) {
  using enum Claim::Kind;
  fork_sets_.number({});
  find_repeated_tags();
  std::set<Tag> claimed = repeated_tags_;
  if (has_tags) claimed.insert(single_tags);
  Formula found = Formula::never;
  for (const auto& [one, other] : {std::pair(left, right), std::pair(right, left)}) {
    found = circuit_.either(found, circuit_.both(success({one}), !success({other})));
    for (const Tag tag : claimed) {
      found = circuit_.either(found, circuit_.both(formula({fits, tag}, {one}), formula({misfits, tag}, {other})));
    }
  }
  while (!unfinished_.empty()) {
    const auto [step, claim, beyond] = unfinished_.back();
    unfinished_.pop_back();
    circuit_.set_beyond(step, formula(claim, beyond));
    note_exclusions(claim, beyond);
  }
  return found;
}

void Preference::note_exclusions(Claim claim, Place place) {
  using enum Claim::Kind;
  if (claim.kind == succeeds) return;
  const Formula own = formula(claim, place);
  circuit_.exclude(own, !success(place));
  if (claim.kind == misfits) circuit_.exclude(own, formula({fits, claim.number}, place));
  if (claim.kind == spares) circuit_.exclude(own, formula({touches, claim.number}, place));
}

Formula Preference::formula(Claim claim, Place place) {
  using enum Claim::Kind;
  if (claim.kind != succeeds && !may_touch(claim.number, place.address)) {
    return claim.kind == fits || claim.kind == spares ? success(place) : Formula::never;
  }
  const Key key{claim.kind, claim.number, place.address, place.idle_rounds, place.passed, place.rewound};
  if (const auto known = formulas_.find(key); known != formulas_.end()) return known->second;
  const Work::Level level(work_);
  work_.spend(48);
  const Formula made = formula_anew(claim, place);
  return formulas_[key] = made;
}

Formula Preference::formula_anew(Claim claim, Place place) {
  using enum Instruction::Kind;
  const Instruction& here = program_[place.address];
  Place after = place.at(here.next);
  switch (here.kind) {
    case fail:
      return Formula::never;
    case accept:
      return Formula::always;
    case step:
    case step_back:
      return over_step(claim, here, place);
    case fork:
    case fork_once:
      return over_fork(claim, here, place);
    case either:
      return circuit_.either(formula(claim, after), formula(claim, place.at(here.other)));
    case commit:
      return claim.kind == Claim::Kind::succeeds && claim.number == here.number ? Formula::always
                                                                                : formula(claim, after);
    case begin_round:
      ++after.idle_rounds;
      return formula(claim, after);
    case end_round:
      if (place.idle_rounds == 0) return formula(claim, after);
      --place.idle_rounds;
      return formula(claim, place.at(here.other));
    case test:
      return circuit_.both(circuit_.variable(Variable{here.number}), formula(claim, after));
    case write:
    case unset:
      return over_write(claim, here, after);
    case look:
      return over_look(claim, here, after);
    case look_not:
      return circuit_.both(!success({here.other}), formula(claim, after));
    case rewind:
      return over_rewind(claim, here);
    case arrive:
      break;
  }
  return place.rewound == 0 ? formula(claim, {here.next}) : Formula::never;
}

Formula Preference::over_step(Claim claim, const Instruction& step, Place place) {
  const bool is_behind = place.rewound > 0 && place.rewound != endless;
  const Place beyond{.address = step.next, .rewound = is_behind ? place.rewound - 1 : endless};
  const Key key{claim.kind, claim.number, beyond.address, 0, ForksId::none, beyond.rewound};
  const auto [known, is_new] = steps_.try_emplace({step.kind, {step.number, key}});
  if (is_new) {
    const Gate::Kind direction = step.kind == Instruction::Kind::step ? Gate::Kind::next : Gate::Kind::previous;
    known->second = circuit_.across(direction, SetId{step.number});
    unfinished_.push_back({known->second, claim, beyond});
  }
  return known->second;
}

Formula Preference::over_fork(Claim claim, const Instruction& fork, Place place) {
  if (fork.kind == Instruction::Kind::fork_once) {
    std::vector<Address> passed = fork_sets_[place.passed];
    const auto spot = std::ranges::lower_bound(passed, place.address);
    if (spot != passed.end() && *spot == place.address) return Formula::never;
    passed.insert(spot, place.address);
    work_.spend(32 + 2 * passed.size());
    place.passed = fork_sets_.number(std::move(passed));
  } else {
    place.passed = ForksId::none;
  }
  const Formula first = formula(claim, place.at(fork.next));
  const Formula second = formula(claim, place.at(fork.other));
  if (claim.kind == Claim::Kind::succeeds && claim.number == fork.number) return circuit_.either(first, second);
  return circuit_.either(first,
                         circuit_.both(!formula({Claim::Kind::succeeds, fork.number}, place.at(fork.next)), second));
}

// Only the last write to a tag counts.
Formula Preference::over_write(Claim claim, const Instruction& write, Place after) {
  using enum Claim::Kind;
  const bool sets = write.kind == Instruction::Kind::write;
  const Tag tag = write.number;
  const bool is_named = sets ? claim.number == tag : write.tags.has(claim.number);
  if (claim.kind == touches && is_named) return success(after);
  if (claim.kind == spares && is_named) return Formula::never;
  const Formula rest = formula(claim, after);
  if (!sets || (claim.kind != fits && claim.kind != misfits) || !is_about(claim, tag)) return rest;
  const Formula marked = circuit_.variable(mark_of(tag));
  if (claim.kind == fits) return circuit_.both(rest, circuit_.either(marked, formula({touches, tag}, after)));
  return circuit_.either(rest, circuit_.both(!marked, formula({spares, tag}, after)));
}

// What the body wrote to a tag stands unless the rest of the path touches that tag.
Formula Preference::over_look(Claim claim, const Instruction& look, Place after) {
  using enum Claim::Kind;
  const Place body{look.other};
  if (claim.kind == spares) return circuit_.both(formula(claim, body), formula(claim, after));
  Formula whole = circuit_.both(success(body), formula(claim, after));
  if (claim.kind == succeeds) return whole;
  if (claim.kind == touches) return circuit_.either(whole, circuit_.both(formula(claim, body), success(after)));
  for (Tag tag = look.tags.first; tag < look.tags.end; ++tag) {
    if (!is_about(claim, tag)) continue;
    const Formula inside = formula({claim.kind, tag}, body);
    whole = claim.kind == fits ? circuit_.both(whole, circuit_.either(inside, formula({touches, tag}, after)))
                               : circuit_.either(whole, circuit_.both(inside, formula({spares, tag}, after)));
  }
  return whole;
}

Formula Preference::over_rewind(Claim claim, const Instruction& rewind) {
  Formula behind = formula(claim, {.address = rewind.next, .rewound = rewind.number});
  for (std::uint32_t i = 0; i < rewind.number; ++i) {
    const Formula step = circuit_.across(Gate::Kind::previous, any_character_);
    circuit_.set_beyond(step, behind);
    behind = step;
  }
  return behind;
}

void Preference::find_repeated_tags() {
  for (std::size_t i = 0; i < program_.size(); ++i) {
    const Instruction& each = program_[static_cast<Address>(i)];
    if (each.kind != Instruction::Kind::write && each.kind != Instruction::Kind::look) continue;
    const Tags tags = each.kind == Instruction::Kind::look ? each.tags : Tags{each.number, each.number + 1};
    for (Tag tag = tags.first; tag < tags.end; ++tag) {
      if (may_touch(tag, each.next)) repeated_tags_.insert(tag);
    }
  }
}

// By a walk against the arrows, from the instructions that do.
bool Preference::may_touch(Tag tag, Address from) {
  const auto [known, is_new] = touchers_.try_emplace(tag, program_.size());
  std::vector<bool>& reaches = known->second;
  if (!is_new) return reaches[index_of(from)];
  work_.spend(4 * program_.size());
  const bool links = predecessors_.empty();
  predecessors_.resize(program_.size());
  std::vector<Address> pending;
  for (std::size_t i = 0; i < program_.size(); ++i) {
    const auto address = static_cast<Address>(i);
    const Instruction& each = program_[address];
    if (links) predecessors_[index_of(each.next)].push_back(address);
    if (links && each.kind != Instruction::Kind::look_not) predecessors_[index_of(each.other)].push_back(address);
    const bool sets = each.kind == Instruction::Kind::write && (tag == single_tags || tag == each.number);
    if (sets || (each.kind == Instruction::Kind::unset && each.tags.has(tag))) pending.push_back(address);
  }
  while (!pending.empty()) {
    const std::size_t address = index_of(pending.back());
    pending.pop_back();
    if (reaches[address]) continue;
    reaches[address] = true;
    std::ranges::copy(predecessors_[address], std::back_inserter(pending));
  }
  return reaches[index_of(from)];
}

}  // namespace arden::rewrites
