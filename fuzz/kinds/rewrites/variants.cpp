#include "fuzz/kinds/rewrites/variants.h"

#include <algorithm>

namespace arden::fuzz::rewriting {
namespace {

using patterns::choice;
using patterns::Pattern;
using patterns::Patterns;
using patterns::sequence;
using Variant = std::optional<Pattern>;

bool has_group(const Pattern& pattern) {
  return std::ranges::any_of(patterns::nodes_of(pattern), &Pattern::is<syntax::Capture>);
}

bool is_one_character(const Pattern& x) {
  return x.is<syntax::Literal>() || x.is<syntax::CharClass>() || x.is<syntax::Dot>();
}

bool may_be_empty(const Pattern& x) {
  const Patterns children = syntax::children_of(x);
  if (x.is<syntax::LookAround>() || children.empty()) return !is_one_character(x);
  if (x.is<syntax::Repeat>() && x.as<syntax::Repeat>()->min == 0) return true;
  return x.is<syntax::Alternation>() ? std::ranges::any_of(children, may_be_empty)
                                     : std::ranges::all_of(children, may_be_empty);
}

Patterns items_of(const Pattern& x) { return x.is<syntax::Concatenation>() ? syntax::children_of(x) : Patterns{x}; }

Pattern with_counts(syntax::Repeat repeat, std::uint32_t min, std::optional<std::uint32_t> max) {
  repeat.counted = min > 1 || (max && (min != 0 || *max != 1));
  repeat.min = min;
  repeat.max = max;
  return Pattern::of(std::move(repeat));
}

Variant repeat_law(const syntax::Repeat& x, Random& random) {
  if (may_be_empty(x.body) || x.max == 0U) return std::nullopt;
  const auto less = [&](std::uint32_t rounds) { return x.max ? std::optional(*x.max - rounds) : std::nullopt; };
  if (x.min == 0 && x.max == 1U) {
    return x.lazy ? choice({patterns::empty_word(), x.body}) : choice({x.body, patterns::empty_word()});
  }
  const auto optional = [&](const Pattern& body) { return with_counts({.body = body, .lazy = x.lazy}, 0, 1); };
  if (x.min == 0 && random.one_in(2)) return optional(with_counts(x, 1, x.max));
  if (has_group(x.body)) return std::nullopt;
  if (x.min == 0) return optional(sequence({x.body, with_counts(x, 0, less(1))}));
  if (x.max == x.min && x.min <= 8) return sequence(Patterns(x.min, x.body));
  if (x.min > 1 && random.one_in(2)) return sequence({with_counts(x, x.min, x.min), with_counts(x, 0, less(x.min))});
  const Pattern rest = with_counts(x, x.min - 1, less(1));
  return is_one_character(x.body) && random.one_in(3) ? sequence({rest, x.body}) : sequence({x.body, rest});
}

// Two neighbouring branches are factored at either end, or one is said twice.
Variant choice_law(Patterns branches, Random& random) {
  const std::size_t at = random.below(branches.size() - 1);
  Patterns one = items_of(branches[at]);
  Patterns other = items_of(branches[at + 1]);
  const Pattern first = one.front();
  const Pattern last = one.back();
  if (first == other.front() && is_one_character(first)) {
    branches[at] =
        sequence({first, choice({sequence({one.begin() + 1, one.end()}), sequence({other.begin() + 1, other.end()})})});
  } else if (last == other.back() && is_one_character(last)) {
    branches[at] =
        sequence({choice({sequence({one.begin(), one.end() - 1}), sequence({other.begin(), other.end() - 1})}), last});
  } else {
    if (has_group(branches[at]) || may_be_empty(branches[at])) return std::nullopt;
    branches.push_back(branches[at]);
    return choice(branches);
  }
  branches.erase(branches.begin() + at + 1);
  return choice(branches);
}

// (?:x|y)c is xc|yc.
Variant sequence_law(Patterns parts, Random& random) {
  const std::size_t at = random.below(parts.size() - 1);
  if (!parts[at].is<syntax::Alternation>() || !is_one_character(parts[at + 1])) return std::nullopt;
  Patterns branches = syntax::children_of(parts[at]);
  for (Pattern& branch : branches) branch = sequence({branch, parts[at + 1]});
  parts[at] = choice(branches);
  parts.erase(parts.begin() + at + 1);
  return sequence(parts);
}

Variant class_law(const syntax::CharClass& set, Random& random) {
  if (set.negated || set.items.size() < 2) return std::nullopt;
  syntax::CharClass front = set;
  syntax::CharClass back = set;
  const std::size_t cut = random.between(1, set.items.size() - 1);
  front.items.resize(cut);
  back.items.erase(back.items.begin(), back.items.begin() + cut);
  return choice({Pattern::of(back), Pattern::of(front)});
}

Variant by_a_law(const Pattern& x, Random& random) {
  if (const auto* repeat = x.as<syntax::Repeat>()) return repeat_law(*repeat, random);
  if (const auto* branches = x.as<syntax::Alternation>()) return choice_law(branches->choices, random);
  if (const auto* parts = x.as<syntax::Concatenation>()) return sequence_law(parts->parts, random);
  if (const auto* set = x.as<syntax::CharClass>()) return class_law(*set, random);
  if (!is_one_character(x) || !random.one_in(8)) return std::nullopt;
  return random.one_in(2) ? patterns::counted(x, 1, 1) : choice({x, x});
}

Variant changed_repeat(syntax::Repeat x, Random& random) {
  switch (random.below(5)) {
    case 0:
      x.lazy = !x.lazy;
      return Pattern::of(x);
    case 1:
      return x.max == x.min ? with_counts(x, x.min + 1, x.min + 1) : with_counts(x, x.min + 1, x.max);
    case 2:
      return x.min == 0 ? x.body : with_counts(x, x.min - 1, x.max);
    case 3:
      return with_counts(x, x.min, x.max.value_or(x.min + 2) + 1);
    default:
      return x.max > x.min ? with_counts(x, x.min, *x.max - 1) : with_counts(x, x.min, std::nullopt);
  }
}

Variant changed_list(const Pattern& x, Random& random) {
  Patterns parts = syntax::children_of(x);
  const std::size_t at = random.below(parts.size() - 1);
  const auto* group = parts[at].as<syntax::Capture>();
  if (group != nullptr && x.is<syntax::Concatenation>()) {
    parts[at] = patterns::capture(sequence({group->body, parts[at + 1]}));
    parts.erase(parts.begin() + at + 1);
  } else if (random.one_in(2) && !has_group(parts[at + 1])) {
    parts.erase(parts.begin() + at + 1);
  } else {
    std::swap(parts[at], parts[at + 1]);
  }
  return x.is<syntax::Alternation>() ? choice(parts) : sequence(parts);
}

Variant by_a_change(const Pattern& x, Random& random) {
  if (const auto* repeat = x.as<syntax::Repeat>()) return changed_repeat(*repeat, random);
  if (x.is<syntax::Alternation>() || x.is<syntax::Concatenation>()) return changed_list(x, random);
  if (const auto* atomic = x.as<syntax::Atomic>()) return atomic->body;
  if (x.is<syntax::Assertion>()) return patterns::empty_word();
  if (x.is<syntax::LookAround>()) {
    syntax::LookAround look = *x.as<syntax::LookAround>();
    look.negated = !look.negated;
    return random.one_in(2) || has_group(x) ? Pattern::of(look) : patterns::empty_word();
  }
  if (x.is<syntax::CharClass>() && x.as<syntax::CharClass>()->items.size() > 1) {
    syntax::CharClass set = *x.as<syntax::CharClass>();
    set.items.erase(set.items.begin() + random.below(set.items.size()));
    return Pattern::of(set);
  }
  if (!random.one_in(4) || x.is<syntax::EmptyWord>()) return std::nullopt;
  if (x.is<syntax::Literal>() && random.one_in(2)) return patterns::literal('x', patterns::folds_case(x));
  return patterns::repeat(x, random.below(2), random.one_in(2) ? patterns::unbounded : patterns::Count(2));
}

Pattern with_one(const Pattern& pattern, Variant (*vary)(const Pattern&, Random&), Random& random) {
  const Patterns nodes = patterns::nodes_of(pattern);
  for (std::size_t attempt = 0; attempt < 20 + 4 * nodes.size(); ++attempt) {
    const std::size_t number = random.below(nodes.size());
    const auto* outer = number > 0 ? nodes[number - 1].as<syntax::Atomic>() : nullptr;
    const Variant variant = vary(nodes[number], random);
    if (!variant || *variant == nodes[number]) continue;
    // What is no longer a repeat cannot be written as a possessive one.
    return outer != nullptr ? patterns::with_node(pattern, number - 1, Pattern::of(syntax::Atomic{*variant}))
                            : patterns::with_node(pattern, number, *variant);
  }
  return pattern;
}

}  // namespace

Pattern lawful_copy(const Pattern& pattern, std::size_t laws, Random& random) {
  return laws == 0 ? pattern : lawful_copy(with_one(pattern, by_a_law, random), laws - 1, random);
}

Pattern changed_copy(const Pattern& pattern, Random& random) { return with_one(pattern, by_a_change, random); }

}  // namespace arden::fuzz::rewriting
