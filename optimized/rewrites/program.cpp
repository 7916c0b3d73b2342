#include "optimized/rewrites/program.h"

#include <algorithm>
#include <ranges>

namespace arden::rewrites {
namespace {

using Op = Instruction::Kind;

constexpr std::uint32_t farthest_rewind = 1000;

}  // namespace

Address Program::reserve() {
  work_.spend(48);
  instructions_.emplace_back();
  return static_cast<Address>(instructions_.size() - 1);
}

Address Program::add(const Instruction& instruction) {
  const auto& [kind, next, other, number, tags] = instruction;
  // A path that has passed one fork_once may still pass its like, so those are never shared.
  const auto [known, is_new] = addresses_.try_emplace({kind, next, other, number, tags.first, tags.end});
  if (is_new || kind == Op::fork_once) fill(known->second = reserve(), instruction);
  return known->second;
}

// Balanced, so that a long alternation is not a deep one.
Address Program::fan_out(Instruction fork, std::span<const Address> targets) {
  if (targets.size() < 2) return targets.empty() ? Address::fail : targets.front();
  fork.next = fan_out(fork, targets.first(targets.size() / 2));
  fork.other = fan_out(fork, targets.subspan(targets.size() / 2));
  return add(fork);
}

Instruction Program::fork_of(Address more, Address out, bool lazy, Setting setting) {
  return {setting.may_return ? Op::fork_once : Op::fork, lazy ? out : more, lazy ? more : out, setting.depth};
}

Address Program::compile(TermId id, Address next, Setting setting) {
  const Work::Level level(work_);
  work_.spend(16);
  if (setting.may_return) return compile_anew(terms_[id], next, setting);
  const auto key = std::tuple(id, next, setting.depth, setting.leftwards);
  if (const auto known = compiled_.find(key); known != compiled_.end()) return known->second;
  const Address entry = compile_anew(terms_[id], next, setting);
  return compiled_[key] = entry;
}

Address Program::compile_anew(const Term& term, Address next, Setting setting) {
  switch (term.kind) {
    case Term::Kind::character:
      return add({.kind = setting.leftwards ? Op::step_back : Op::step, .next = next, .number = term.number});
    case Term::Kind::variable:
      return add({.kind = Op::test, .next = next, .number = term.number});
    case Term::Kind::sequence:
      for (std::size_t i = 0; i < term.parts.size(); ++i) {
        next = compile(term.parts[setting.leftwards ? i : term.parts.size() - 1 - i], next, setting);
      }
      return next;
    case Term::Kind::choice: {
      std::vector<Address> branches;
      branches.reserve(term.parts.size());
      for (const TermId part : term.parts) branches.push_back(compile(part, next, setting));
      return fan_out(fork_of({}, {}, false, setting), branches);
    }
    case Term::Kind::repeat:
      return compile_repeat(term, next, setting);
    case Term::Kind::group: {
      const Tag first = 2 * term.number + (setting.leftwards ? 1 : 0);
      const Address body = compile(term.body(), add({.kind = Op::write, .next = next, .number = first ^ 1}), setting);
      return add({.kind = Op::write, .next = body, .number = first});
    }
    case Term::Kind::atomic:
      ++setting.depth;
      return compile(term.body(), add({.kind = Op::commit, .next = next, .number = setting.depth}), setting);
    case Term::Kind::ahead:
    case Term::Kind::behind:
      break;
  }
  const Address body = term.kind == Term::Kind::ahead ? compile(term.body(), Address::accept) : compile_behind(term);
  return add({.kind = term.negated ? Op::look_not : Op::look, .next = next, .other = body, .tags = term.outline.tags});
}

// Whether a branch ends here can be found by running it leftwards, which is far cheaper. Only groups and atomic parts
// can tell that from trying each start.
Address Program::compile_behind(const Term& look) {
  const bool runs_leftwards =
      terms_.habits().looks_behind_leftwards || (!look.has_atomic && (look.negated || look.outline.tags.empty()));
  std::vector<Address> attempts;
  for (const TermId branch : look.parts) {
    if (runs_leftwards) {
      attempts.push_back(compile(branch, Address::accept, {.leftwards = true}));
      continue;
    }
    const Outline& outline = terms_[branch].outline;
    if (outline.most > farthest_rewind) throw GivenUp("the limit of 1000 characters in a look-behind with groups");
    const Address body = compile(branch, add({Op::arrive, Address::accept}));
    for (std::uint32_t length = outline.most + 1; length-- > outline.least;) {
      attempts.push_back(add({.kind = Op::rewind, .next = body, .number = length}));
    }
  }
  return fan_out({Op::fork}, attempts);
}

// From the last round back to the first.
Address Program::compile_repeat(const Term& repeat, Address next, Setting setting) {
  const bool is_written_out = terms_.habits().idle_round == IdleRound::no_choice_twice;
  if (is_written_out && repeat.max == endless) return compile_written_out(repeat, next, setting);
  Address rest = next;
  if (repeat.max == endless) {
    rest = reserve();
    const Address round = compile_round(repeat, std::uint64_t{repeat.min} + 1, rest, next, setting);
    fill(rest, fork_of(round, next, repeat.lazy, setting));
  }
  for (std::uint32_t round = repeat.max == endless ? repeat.min : repeat.max; round > 0; --round) {
    rest = compile_round(repeat, round, rest, next, setting);
    if (round > repeat.min) rest = add(fork_of(rest, next, repeat.lazy, setting));
  }
  return rest;
}

// x{3,} is xxx+. x* is x+ entered at its choice, or (?:x+)? if x can be empty.
Address Program::compile_written_out(const Term& repeat, Address next, Setting setting) {
  const bool can_be_empty = terms_[repeat.body()].outline.least == 0;
  Setting inside = setting;
  inside.may_return |= can_be_empty;
  const Address choice = reserve();
  Address entry = compile(repeat.body(), choice, inside);
  fill(choice, fork_of(entry, next, repeat.lazy, inside));
  if (repeat.min == 0) return can_be_empty ? add(fork_of(entry, next, repeat.lazy, setting)) : choice;
  for (std::uint32_t copy = 1; copy < repeat.min; ++copy) entry = compile(repeat.body(), entry, setting);
  return entry;
}

Address Program::compile_round(const Term& repeat, std::uint64_t round, Address more, Address out, Setting setting) {
  using enum IdleRound;
  const IdleRound rule = terms_.habits().idle_round;
  const Outline& body = terms_[repeat.body()].outline;
  const bool from_least = rule == leaves_from_least || rule == leaves_from_least_if_endless;
  const bool if_endless = rule == leaves_from_least_if_endless || rule == leaves_past_least_if_endless;
  const bool is_watched = body.least == 0 && rule != no_choice_twice && (!if_endless || repeat.max == endless) &&
                          (from_least ? round >= repeat.min : round > repeat.min);
  if (is_watched) more = add({Op::end_round, more, rule == fails_past_least ? Address::fail : out});
  Address entry = compile(repeat.body(), more, setting);
  if (is_watched) entry = add({Op::begin_round, entry});
  const bool unsets = terms_.habits().rounds_unset_groups && !body.tags.empty() && repeat.max > 1;
  return unsets ? add({.kind = Op::unset, .next = entry, .tags = body.tags}) : entry;
}

}  // namespace arden::rewrites
