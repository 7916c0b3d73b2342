#include "fuzz/kinds/regex/laws.h"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "fuzz/kinds/regex/features.h"
#include "fuzz/kinds/regex/pieces.h"
#include "reference/regex/classes.h"
#include "reference/regex/unicode.h"

namespace arden::fuzz::patterns {
namespace {

// Nothing if the law does not apply to the node.
using Outcome = std::optional<Pattern>;

struct Law {
  std::string_view name;
  Outcome (*apply)(const Pattern&, Swarm&);
};

Pattern optional_of(const Pattern& r) { return repeat(r, 0, 1); }

const Pattern* starred_body(const Pattern& r) {
  const auto* node = r.as<syntax::Repeat>();
  return node != nullptr && node->min == 0 && !node->max ? &node->body : nullptr;
}

// The first operands of a sequence or an alternation, and the others.
std::pair<Pattern, Pattern> cut_in_two(const Pattern& r, Random& random) {
  const Patterns operands = syntax::children_of(r);
  const auto cut = operands.begin() + random.between(1, operands.size() - 1);
  return {syntax::with_children(r, {operands.begin(), cut}), syntax::with_children(r, {cut, operands.end()})};
}

Outcome commute(const Pattern& r, Swarm& swarm) {
  if (!r.is<syntax::Alternation>()) return std::nullopt;
  Patterns choices = syntax::children_of(r);
  swarm.random.shuffle(choices);
  return choice(choices);
}

Outcome associate(const Pattern& r, Swarm& swarm) {
  if (syntax::children_of(r).size() < 3) return std::nullopt;
  const auto [first, rest] = cut_in_two(r, swarm.random);
  return syntax::with_children(r, {first, rest});
}

Outcome apply_unit(const Pattern& r, Swarm& swarm) {
  if (!swarm.random.one_in(4)) return std::nullopt;
  const Pattern other = random_character(swarm);
  return swarm.random.pick({choice({r, r}), capture(r), counted(r, 1, 1), sequence({r, counted(other, 0, 0)}),
                            syntax::concatenation_of({empty_word(), r}), choice({r, sequence({other, choice({})})})});
}

// r (s + t) u = r s u + r t u
Outcome distribute(const Pattern& r, Swarm& swarm) {
  if (!r.is<syntax::Concatenation>()) return std::nullopt;
  Patterns parts = syntax::children_of(r);
  Pattern& part = parts[swarm.random.below(parts.size())];
  if (part.is<syntax::Capture>()) part = Pattern(part.as<syntax::Capture>()->body);
  if (!part.is<syntax::Alternation>()) return std::nullopt;
  const auto [first, rest] = cut_in_two(part, swarm.random);
  part = first;
  const Pattern with_first = sequence(parts);
  part = rest;
  return choice({with_first, sequence(parts)});
}

Outcome unroll_star(const Pattern& r, Swarm& swarm) {
  const Pattern* body = starred_body(r);
  if (body == nullptr) return std::nullopt;
  const std::size_t turns = swarm.random.one_in(4) ? swarm.scale(70) : 2;
  return swarm.random.pick({choice({empty_word(), sequence({*body, r})}), optional_of(sequence({r, *body})),
                            sequence({r, r}), star(r), star(optional_of(*body)),
                            optional_of(repeat(*body, 1, unbounded)),
                            sequence({star(repeat(*body, turns, turns)), repeat(*body, 0, turns - 1)})});
}

// (s + t)* = s* (t s*)* = (s* t*)*
Outcome denest(const Pattern& r, Swarm& swarm) {
  const Pattern* body = starred_body(r);
  if (body == nullptr || !body->is<syntax::Alternation>()) return std::nullopt;
  const auto [s, t] = cut_in_two(*body, swarm.random);
  return swarm.random.pick({sequence({star(s), star(sequence({t, star(s)}))}), star(sequence({star(s), star(t)}))});
}

// (s t)* = 1 + s (t s)* t
Outcome slide(const Pattern& r, Swarm& swarm) {
  const Pattern* body = starred_body(r);
  if (body == nullptr || !body->is<syntax::Concatenation>()) return std::nullopt;
  const auto [s, t] = cut_in_two(*body, swarm.random);
  return optional_of(sequence({s, star(sequence({t, s})), t}));
}

// s{a+b,c+d} = s{a,c} s{b,d}
Outcome add_counts(const Pattern& r, Swarm& swarm) {
  const auto* node = r.as<syntax::Repeat>();
  if (node == nullptr) return std::nullopt;
  const std::size_t min = swarm.random.below(node->min + 1);
  const std::size_t max = min + swarm.random.below(node->max.value_or(node->min + 2) - node->min + 1);
  Patterns parts = {min == 1 && max == 1 ? node->body : repeat(node->body, min, max),
                    repeat(node->body, node->min - min, node->max ? Count(*node->max - max) : unbounded)};
  swarm.random.shuffle(parts);
  return sequence(parts);
}

// s{a,c} = s{a,b} + s{b+1,c}, and s{ab} = (s{a}){b}
Outcome split_counts(const Pattern& r, Swarm& swarm) {
  const auto* node = r.as<syntax::Repeat>();
  if (node == nullptr || node->min >= 990) return std::nullopt;
  if (node->max == node->min) {
    const std::size_t factor = swarm.random.between(2, 5);
    if (node->min % factor != 0) return std::nullopt;
    return counted(counted(node->body, factor, factor), node->min / factor, node->min / factor);
  }
  const std::size_t middle = swarm.random.between(node->min, node->max.value_or(node->min + 3) - 1);
  return choice({repeat(node->body, node->min, middle), repeat(node->body, middle + 1, node->max)});
}

Outcome toggle_greed(const Pattern& r, Swarm& /*swarm*/) {
  const auto* node = r.as<syntax::Repeat>();
  if (node == nullptr) return std::nullopt;
  return Pattern::of(syntax::Repeat{node->body, node->min, node->max, node->counted, !node->lazy});
}

// [st] = [s] + [t], with a range cut anywhere, and an ASCII class written out.
Outcome split_class(const Pattern& r, Swarm& swarm) {
  std::optional<syntax::CharClass> set = reference::regex::as_class(r);
  if (!set) return std::nullopt;
  if (set->items.empty()) return choice({Pattern::of(syntax::Dot{}), literal('\n')});
  swarm.random.shuffle(set->items);
  const syntax::ClassItem last = set->items.back();
  if (const auto* named = std::get_if<syntax::NamedClass>(&last)) {
    const auto& members = reference::regex::members_of(*named);
    if (named->negated && set->items.size() == 1) {
      set = {{syntax::NamedClass{named->family, named->name}}, !set->negated, set->fold_case};
    } else if (!named->negated && members.size() < 20) {
      set->items.pop_back();
      set->items.insert(set->items.end(), members.begin(), members.end());
    }
  } else if (const auto range = std::get<syntax::CodePointRange>(last); range.first < range.last) {
    const auto middle = static_cast<char32_t>(swarm.random.between(range.first, range.last - 1));
    set->items.back() = syntax::CodePointRange{range.first, middle};
    set->items.emplace_back(syntax::CodePointRange{middle + 1, range.last});
  }
  if (set->negated || set->items.size() == 1 || swarm.random.one_in(2)) return Pattern::of(*set);
  const syntax::CharClass apart{{set->items.back()}, false, set->fold_case};
  set->items.pop_back();
  return choice({Pattern::of(*set), Pattern::of(apart)});
}

Outcome spell_out_cases(const Pattern& r, Swarm& swarm) {
  const auto* letter = r.as<syntax::Literal>();
  if (letter == nullptr || !letter->fold_case) return std::nullopt;
  if (swarm.random.one_in(2)) return literal(swarm.any_case(letter->code_point), true);
  const auto orbit = reference::regex::case_orbits().find(letter->code_point);
  return orbit == reference::regex::case_orbits().end() ? literal(letter->code_point) : class_of(orbit->second);
}

Outcome apply_test_law(const Pattern& r, Swarm& swarm) {
  using enum syntax::Assertion::Kind;
  const auto* test = r.as<syntax::Assertion>();
  if (test == nullptr) {
    if (!swarm.uses(Feature::word_boundary)) return std::nullopt;
    return sequence({choice({assertion(word_boundary), assertion(not_word_boundary)}), r});
  }
  if (swarm.random.one_in(2)) return swarm.random.pick({sequence({r, r}), repeat(r, 1, unbounded), counted(r, 2, 3)});
  if (test->kind == text_start || test->kind == text_end)
    return Pattern::of(syntax::Assertion{test->kind, !test->escaped});
  if (test->kind == line_start || test->kind == line_end)
    return choice({r, assertion(test->kind == line_start ? text_start : text_end)});
  return choice({r, sequence({assertion(word_boundary), assertion(not_word_boundary)})});
}

Outcome add_alternative(const Pattern& r, Swarm& swarm) {
  return choice({r, random_tree(swarm, swarm.random.between(1, 3))});
}

Outcome add_turns(const Pattern& r, Swarm& swarm) {
  const auto* node = r.as<syntax::Repeat>();
  if (node == nullptr) return swarm.random.pick({optional_of(r), star(r), repeat(r, 1, unbounded), counted(r, 1, 2)});
  if (node->min > 0 && (!node->max || swarm.random.one_in(2))) return repeat(node->body, node->min - 1, node->max);
  return repeat(node->body, node->min, node->max && swarm.random.percent(70) ? Count(*node->max + 1) : unbounded);
}

Outcome loosen_leaf(const Pattern& r, Swarm& swarm) {
  if (r.is<syntax::Assertion>()) return empty_word();
  std::optional<syntax::CharClass> set = reference::regex::as_class(r);
  if (!set) return std::nullopt;
  if (set->negated || swarm.random.one_in(4)) return Pattern::of(syntax::Dot{true});
  if (r.is<syntax::Literal>() && swarm.random.one_in(2)) return with_folding(r, true);
  const char32_t added = swarm.any_letter();
  set->items.emplace_back(syntax::CodePointRange{added, added});
  return Pattern::of(*set);
}

constexpr auto equations = std::to_array<Law>({
    {"alternation commutes", commute},
    {"brackets may move", associate},
    {"units and idempotence", apply_unit},
    {"sequence distributes over alternation", distribute},
    {"a star unrolls", unroll_star},
    {"denesting", denest},
    {"sliding", slide},
    {"counts add", add_counts},
    {"counts split", split_counts},
    {"greed changes no language", toggle_greed},
    {"a class is the sum of its parts", split_class},
    {"a folded letter is the sum of its cases", spell_out_cases},
    {"assertions are Boolean", apply_test_law},
});

constexpr auto inequations = std::to_array<Law>({
    {"an alternative adds words", add_alternative},
    {"wider counts add words", add_turns},
    {"a looser leaf adds words", loosen_leaf},
});

Rewritten apply_any(std::span<const Law> laws, const Pattern& pattern, Swarm& swarm) {
  const Patterns nodes = nodes_of(pattern);
  // The law comes first and then a node for it, or the laws for leaves would crowd out the others.
  for (int tries = 0; tries < 12; ++tries) {
    const Law law = swarm.random.pick(laws);
    for (int places = 0; places < 4; ++places) {
      const std::size_t number =
          swarm.random.below(places == 0 ? std::min<std::size_t>(nodes.size(), 4) : nodes.size());
      const Outcome outcome = law.apply(nodes[number], swarm);
      if (!outcome) continue;
      const Pattern result = with_node(pattern, number, *outcome);
      if (features_of_tree(result).within(swarm.allowed())) return {result, law.name};
    }
  }
  return {capture(pattern), "a group changes no language"};
}

}  // namespace

Rewritten rewritten(const Pattern& pattern, Swarm& swarm) { return apply_any(equations, pattern, swarm); }
Rewritten widened(const Pattern& pattern, Swarm& swarm) { return apply_any(inequations, pattern, swarm); }

}  // namespace arden::fuzz::patterns
