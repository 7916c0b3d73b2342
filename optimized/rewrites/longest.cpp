#include "optimized/rewrites/longest.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>

#include "optimized/rewrites/letters.h"

namespace arden::rewrites {
namespace {

// The path of the last state that this one continues, and what it has done to tags since.
struct Trail {
  std::uint32_t origin = 0;
  std::vector<Instruction> edits;
};

// A path that waits at a character, or a part of the pattern with the paths that are in one instance of it.
struct Bough {
  TermId term{};
  std::uint32_t count = 0;  // the parts of a sequence or the rounds of a repeat that have begun
  std::vector<Bough> inner;
  Trail trail;
};
using Boughs = std::vector<Bough>;  // the preferred first

using Shape = std::vector<std::uint32_t>;

// Follows all paths at one position, given which anchors hold there.
class Closure {
 public:
  Closure(const Terms& terms, const std::set<TermId>& holding, Work& work)
      : terms_(terms), holding_(holding), work_(work) {}

  // Each of these appends the paths that wait for a character, and gives the best that leaves at this position.
  std::optional<Trail> enter(TermId id, Trail trail, Boughs& waiting) {
    const Work::Level level(work_);
    work_.spend(32 + 8 * trail.edits.size());
    const Term& term = terms_[id];
    if (term.kind == Term::Kind::ahead) return holding_.contains(id) ? std::optional(trail) : std::nullopt;
    if (term.kind == Term::Kind::character) {
      waiting.push_back({.term = id, .trail = std::move(trail)});
      return std::nullopt;
    }
    if (term.kind != Term::Kind::choice) return go_on(id, 0, std::move(trail), waiting);
    std::optional<Trail> best;
    for (const TermId part : term.parts) {
      std::optional<Trail> left = enter(part, trail, waiting);
      if (!best) best = std::move(left);
    }
    return best;
  }

  // Every path of `boughs` has just taken its character. A part that goes on is preferred to one that ends here.
  std::optional<Trail> resume(const Boughs& boughs, Boughs& waiting) {
    std::optional<Trail> best;
    for (const Bough& bough : boughs) {
      std::optional<Trail> left = bough.trail;
      if (!bough.inner.empty()) {
        Bough same{bough.term, bough.count};
        left = resume(bough.inner, same.inner);
        if (!same.inner.empty()) waiting.push_back(std::move(same));
        if (left) left = go_on(bough.term, bough.count, *std::move(left), waiting);
      }
      if (!best) best = std::move(left);
    }
    return best;
  }

 private:
  std::optional<Trail> enter_within(TermId id, std::uint32_t count, TermId part, Trail trail, Boughs& waiting) {
    Bough instance{id, count};
    std::optional<Trail> left = enter(part, std::move(trail), instance.inner);
    if (!instance.inner.empty()) waiting.push_back(std::move(instance));
    return left;
  }

  // After `count` parts of a group or a sequence, or rounds of a repeat.
  std::optional<Trail> go_on(TermId id, std::uint32_t count, Trail trail, Boughs& waiting) {
    const Term& term = terms_[id];
    if (term.kind == Term::Kind::repeat) return go_round(id, count, std::move(trail), waiting);
    const bool is_group = term.kind == Term::Kind::group;
    if (is_group && count == 0) trail.edits.push_back({.kind = Instruction::Kind::write, .number = 2 * term.number});
    std::optional<Trail> left = std::move(trail);
    for (; left && count < term.parts.size(); ++count) {
      left = enter_within(id, count + 1, term.parts[count], *std::move(left), waiting);
    }
    if (is_group && left) left->edits.push_back({.kind = Instruction::Kind::write, .number = 2 * term.number + 1});
    return left;
  }

  // Past the least count, only a first round may be empty, and it is then the last.
  std::optional<Trail> go_round(TermId id, std::uint32_t count, Trail trail, Boughs& waiting) {
    const Term& repeat = terms_[id];
    for (std::uint32_t round = count + 1; round <= repeat.max; ++round) {
      Trail afresh = trail;
      afresh.edits.push_back({.kind = Instruction::Kind::unset, .tags = repeat.outline.tags});
      const std::uint32_t remembered = repeat.max == endless ? std::min(round, std::max(repeat.min, 1U)) : round;
      std::optional<Trail> idle = enter_within(id, remembered, repeat.body(), std::move(afresh), waiting);
      if (round > repeat.min) return round == 1 && idle ? idle : trail;
      if (!idle) return std::nullopt;
      trail = *std::move(idle);
    }
    return trail;
  }

  const Terms& terms_;
  const std::set<TermId>& holding_;
  Work& work_;
};

class LongestCompiler {
 public:
  LongestCompiler(TermId root, Terms& terms, Program& program, Work& work)
      : root_(root), terms_(terms), program_(program), work_(work) {
    std::set<TermId> seen;
    std::set<SetId> sets;
    survey(root, seen, sets);
    letters_ = alphabet_of(std::vector(sets.begin(), sets.end()), terms, work).members();
  }

  Address compile() {
    states_.push_back({.alive = program_.reserve(), .winners = {program_.reserve()}});
    for (std::size_t number = 0; number < states_.size(); ++number) compile_state(number);
    return states_.front().winners.front();
  }

 private:
  using enum Instruction::Kind;

  struct State {
    Boughs boughs;                 // The first state has none, and one path that has yet to enter the pattern.
    Address alive{};               // succeeds if any path does
    std::vector<Address> winners;  // for each path
  };

  // The ways out of a state, by where they start.
  struct Exits {
    std::vector<Address> alive;
    std::vector<std::vector<Address>> winners;
  };

  void survey(TermId id, std::set<TermId>& seen, std::set<SetId>& sets) {
    const Term& term = terms_[id];
    if (!seen.insert(id).second) return;
    if (term.kind == Term::Kind::ahead) return anchors_.push_back(id);
    if (term.kind == Term::Kind::character) sets.insert(SetId{term.number});
    for (const TermId part : term.parts) survey(part, seen, sets);
  }

  void compile_state(std::size_t number) {
    Exits all{.winners = std::vector<std::vector<Address>>(states_[number].winners.size())};
    for (std::size_t holds = 0; holds < std::size_t{1} << anchors_.size(); ++holds) {
      std::set<TermId> holding;
      std::vector<TermId> conditions;
      for (std::size_t i = 0; i < anchors_.size(); ++i) {
        if ((holds >> i & 1) != 0) holding.insert(anchors_[i]);
        conditions.push_back(terms_.ahead(anchors_[i], !holding.contains(anchors_[i])));
      }
      const TermId condition = terms_.sequence(conditions);
      const auto guarded = [&](const std::vector<Address>& ways) { return program_.compile(condition, any_of(ways)); };
      const Exits exits = exits_of(number, holding);
      all.alive.push_back(guarded(exits.alive));
      for (std::size_t path = 0; path < all.winners.size(); ++path)
        all.winners[path].push_back(guarded(exits.winners[path]));
    }
    const State& state = states_[number];
    program_.fill(state.alive, {either, any_of(all.alive)});
    for (std::size_t path = 0; path < all.winners.size(); ++path) {
      program_.fill(state.winners[path], {either, any_of(all.winners[path])});
    }
  }

  Exits exits_of(std::size_t number, const std::set<TermId>& holding) {
    Closure closure(terms_, holding, work_);
    Boughs waiting;
    const std::optional<Trail> match =
        number == 0 ? closure.enter(root_, {}, waiting) : closure.resume(states_[number].boughs, waiting);

    std::map<std::pair<std::size_t, Shape>, std::pair<CharSet, std::vector<Trail>>> targets;
    for (const CharSet& letter : letters_) {
      std::vector<Trail> trails;
      Shape context;
      std::set<Shape> places;
      Boughs moved = survivors(waiting, letter, context, places, trails);
      if (moved.empty()) continue;
      Shape history;
      for (const Trail& trail : trails)
        history.insert(history.end(), {trail.origin, static_cast<std::uint32_t>(edited(trail, Address::accept))});
      auto& [characters, kept] = targets[{state_of(std::move(moved), trails.size()), history}];
      characters.add(letter);
      kept = std::move(trails);
    }

    Exits exits{.winners = std::vector<std::vector<Address>>(states_[number].winners.size())};
    for (auto& [target, way] : targets) {
      way.first.normalize();
      const auto set = static_cast<std::uint32_t>(terms_.set(way.first));
      const State& next = states_[target.first];
      exits.alive.push_back(program_.add({.kind = step, .next = next.alive, .number = set}));
      for (std::size_t path = 0; const Trail& trail : way.second) {
        const Address moves = program_.add({.kind = step, .next = next.winners[path++], .number = set});
        exits.winners[trail.origin].push_back(edited(trail, moves));
      }
    }
    if (!match) return exits;
    const Address none_longer = program_.add({look_not, Address::accept, any_of(exits.alive)});
    exits.winners[match->origin].push_back(edited(*match, none_longer));
    exits.alive = {Address::accept};
    return exits;
  }

  // The paths that take the letter. Of two at the same place in the pattern, the later can never win.
  Boughs survivors(const Boughs& boughs, const CharSet& letter, Shape& context, std::set<Shape>& places,
                   std::vector<Trail>& trails) {
    Boughs kept;
    for (const Bough& bough : boughs) {
      work_.spend(8);
      context.insert(context.end(), {static_cast<std::uint32_t>(bough.term), bough.count});
      if (!bough.inner.empty()) {
        Boughs inner = survivors(bough.inner, letter, context, places, trails);
        if (!inner.empty()) kept.push_back({bough.term, bough.count, std::move(inner)});
      } else if (terms_[SetId{terms_[bough.term].number}].meets(letter) && places.insert(context).second) {
        work_.spend(64 + 8 * context.size());
        kept.push_back({.term = bough.term, .trail = {static_cast<std::uint32_t>(trails.size())}});
        trails.push_back(bough.trail);
      }
      context.resize(context.size() - 2);
    }
    return kept;
  }

  static void describe(const Boughs& boughs, Shape& shape) {
    shape.push_back(boughs.size());
    for (const Bough& bough : boughs) {
      shape.insert(shape.end(), {static_cast<std::uint32_t>(bough.term), bough.count});
      describe(bough.inner, shape);
    }
  }

  std::size_t state_of(Boughs boughs, std::size_t paths) {
    Shape shape;
    describe(boughs, shape);
    const auto [known, is_new] = numbers_.try_emplace(shape, states_.size());
    if (!is_new) return known->second;
    work_.spend(24 * shape.size());
    work_.allow_states(states_.size() + 1);
    State& state = states_.emplace_back(State{std::move(boughs), program_.reserve()});
    while (state.winners.size() < paths) state.winners.push_back(program_.reserve());
    return known->second;
  }

  Address edited(const Trail& trail, Address next) {
    for (auto edit = trail.edits.rbegin(); edit != trail.edits.rend(); ++edit) {
      if (edit->kind == unset && edit->tags.empty()) continue;
      next = program_.add({.kind = edit->kind, .next = next, .number = edit->number, .tags = edit->tags});
    }
    return next;
  }

  Address any_of(const std::vector<Address>& ways) { return program_.fan_out({either}, ways); }

  TermId root_;
  Terms& terms_;
  Program& program_;
  Work& work_;
  std::vector<TermId> anchors_;
  std::vector<CharSet> letters_;
  std::deque<State> states_;
  std::map<Shape, std::size_t> numbers_;
};

}  // namespace

Address compile_longest(TermId root, Terms& terms, Program& program, Work& work) {
  return LongestCompiler(root, terms, program, work).compile();
}

}  // namespace arden::rewrites
