#include "fuzz/kinds/matching/parts.h"

#include <algorithm>

#include "fuzz/kinds/regex/pieces.h"

namespace arden::fuzz::spans {
namespace {

using patterns::capture;
using patterns::choice;
using patterns::sequence;

Pattern class_operation(Swarm& swarm, bool nests) {
  using enum syntax::ClassOperation::Kind;
  Random& random = swarm.random;
  const auto operand = [&] {
    return nests && random.one_in(4) ? class_operation(swarm, false)
                                     : patterns::random_class(swarm, random.between(1, 3));
  };
  const auto kind = random.pick({unite, intersect, intersect, intersect, subtract, symmetric_difference});
  return Pattern::of(syntax::ClassOperation{kind, {operand(), operand()}, random.one_in(4)});
}

// Classes that re2 lacks. A flavor that lacks one too cannot print it, and the pattern is drawn again.
Pattern rare_class(Swarm& swarm) {
  using enum syntax::NamedClass::Family;
  Random& random = swarm.random;
  syntax::NamedClass named{perl, random.pick({"h", "v"}), random.one_in(4)};
  if (swarm.uses(Feature::unicode_class)) {
    named.family = random.pick({property, property, script_extension});
    named.name = named.family == property ? random.pick({"Alphabetic", "Lowercase", "Uppercase", "White_Space"})
                                          : random.pick({"Greek", "Han", "Cyrillic"});
  }
  return Pattern::of(syntax::CharClass{.items = {named}, .fold_case = swarm.flag(Feature::fold_case)});
}

Pattern random_leaf(Swarm& swarm) {
  Random& random = swarm.random;
  if (swarm.uses(Feature::backreference) && random.one_in(5)) return unbound_reference(swarm);
  if (swarm.uses(Feature::empty_alternative) && random.one_in(8)) return patterns::empty_word();
  if (swarm.uses(Feature::class_operation) && random.one_in(8)) return class_operation(swarm, true);
  if (swarm.uses(Feature::line_break) && random.one_in(16)) return Pattern::of(syntax::LineBreak{});
  if (swarm.uses(Feature::grapheme) && random.one_in(24)) return Pattern::of(syntax::Grapheme{});
  if ((swarm.uses(Feature::perl_class) || swarm.uses(Feature::unicode_class)) && random.one_in(30))
    return rare_class(swarm);
  const Pattern anchor = random.one_in(6) ? random_anchor(swarm) : patterns::empty_word();
  return anchor.is<syntax::EmptyWord>() ? random_letter(swarm) : anchor;
}

// Of exactly this many characters, which is all that most flavors allow behind.
Pattern fixed_length_term(Swarm& swarm, std::size_t length) {
  Random& random = swarm.random;
  if (random.one_in(5)) return capture(fixed_length_term(swarm, length));
  if (swarm.uses(Feature::alternation) && random.one_in(7)) {
    return choice({fixed_length_term(swarm, length), fixed_length_term(swarm, length)});
  }
  if (length == 0) return random.one_in(3) ? random_look(swarm, 2) : random_anchor(swarm);
  if (length > 1 && swarm.uses(Feature::counted_repeat) && random.one_in(4)) {
    return patterns::counted(fixed_length_term(swarm, 1), length, length);
  }
  if (length == 1 && !random.one_in(5)) return random_letter(swarm);
  const std::size_t left = length == 1 ? random.below(2) : random.between(1, length - 1);
  return sequence({fixed_length_term(swarm, left), fixed_length_term(swarm, length - left)});
}

Pattern body_behind(Swarm& swarm, std::size_t nodes) {
  Random& random = swarm.random;
  const auto fixed = [&] { return fixed_length_term(swarm, random.between(1, std::min<std::size_t>(nodes + 1, 3))); };
  if (random.one_in(4)) return random_term(swarm, nodes);
  return swarm.uses(Feature::alternation) && random.one_in(5) ? choice({fixed(), fixed()}) : fixed();
}

bool uses_looks(const Swarm& swarm) { return swarm.uses(Feature::look_ahead) || swarm.uses(Feature::look_behind); }

class ReferenceBinder {
 public:
  ReferenceBinder(const Pattern& whole, Swarm& swarm)
      : swarm_(swarm), groups_(std::ranges::count_if(patterns::nodes_of(whole), &Pattern::is<syntax::Capture>)) {}

  Pattern bound(const Pattern& node) {
    if (const auto* reference = node.as<syntax::Backreference>())
      return reference->groups.empty() ? bind(*reference) : node;
    const std::uint32_t number = node.is<syntax::Capture>() ? ++opened_ : 0;
    Patterns children = syntax::children_of(node);
    for (Pattern& child : children) child = bound(child);
    if (number != 0) closed_.push_back(number);
    return syntax::with_children(node, std::move(children));
  }

 private:
  Pattern bind(syntax::Backreference reference) {
    Random& random = swarm_.random;
    if (groups_ > 0 && random.one_in(closed_.empty() ? 2 : 5)) {
      reference.groups = {static_cast<std::uint32_t>(random.between(1, groups_))};
    } else if (!closed_.empty()) {
      reference.groups = {random.one_in(3) ? closed_.back() : random.pick(closed_)};
    }
    return reference.groups.empty() ? random_letter(swarm_) : Pattern::of(std::move(reference));
  }

  Swarm& swarm_;
  std::size_t groups_;
  std::uint32_t opened_ = 0;
  std::vector<std::uint32_t> closed_;
};

}  // namespace

Pattern random_letter(Swarm& swarm) {
  return swarm.random.percent(60) ? patterns::random_literal(swarm) : patterns::random_character(swarm);
}

Pattern random_anchor(Swarm& swarm) {
  using enum syntax::Assertion::Kind;
  Random& random = swarm.random;
  if (swarm.uses(Feature::search_anchor) && random.one_in(4)) return patterns::assertion(search_start);
  if (swarm.uses(Feature::word_edge) && random.one_in(2)) {
    return patterns::assertion(random.pick({word_start, word_end, word_start_half, word_end_half}));
  }
  // The flavors that have \G also have \Z.
  if (swarm.uses(Feature::escaped_anchor) && swarm.allowed().has(Feature::search_anchor) && random.one_in(4)) {
    return patterns::assertion(last_line_end);
  }
  return patterns::random_assertion(swarm);
}

Pattern random_class_operation(Swarm& swarm) { return class_operation(swarm, true); }

Pattern random_loop(const Pattern& body, Swarm& swarm) {
  Random& random = swarm.random;
  const bool counts = swarm.uses(Feature::counted_repeat) && (!swarm.uses(Feature::repeat) || random.one_in(3));
  if (!counts && !swarm.uses(Feature::repeat)) return body;
  syntax::Repeat loop{.body = body, .counted = counts};
  loop.min = counts ? random.pick({0, 0, 1, 1, 2, 2, 3}) : random.one_in(3) ? 1 : 0;
  if (counts && !random.one_in(4)) loop.max = loop.min + random.pick({0, 0, 0, 1, 1, 1, 2, 2, 2, 3, 4, 8});
  if (!counts && loop.min == 0 && random.one_in(3)) loop.max = 1;
  if (swarm.uses(Feature::possessive_repeat) && random.one_in(4)) {
    return Pattern::of(syntax::Atomic{Pattern::of(std::move(loop)), true});
  }
  loop.lazy = swarm.uses(Feature::lazy_repeat) && random.percent(35);
  return Pattern::of(std::move(loop));
}

Pattern perhaps_looped(const Pattern& body, Swarm& swarm) {
  return swarm.random.one_in(2) ? random_loop(body, swarm) : body;
}

Pattern perhaps_grouped(const Pattern& body, Swarm& swarm) { return swarm.random.percent(60) ? capture(body) : body; }

Pattern random_look(Swarm& swarm, std::size_t nodes) {
  if (!uses_looks(swarm)) return random_anchor(swarm);
  const bool behind = !swarm.uses(Feature::look_ahead) || (swarm.uses(Feature::look_behind) && swarm.random.one_in(2));
  return Pattern::of(syntax::LookAround{behind ? body_behind(swarm, nodes) : random_term(swarm, nodes), behind,
                                        swarm.random.percent(45)});
}

Pattern unbound_reference(Swarm& swarm) {
  return Pattern::of(syntax::Backreference{.fold_case = swarm.flag(Feature::fold_case)});
}

Pattern random_term(Swarm& swarm, std::size_t nodes) {
  Random& random = swarm.random;
  if (nodes <= 1) return random_leaf(swarm);
  if (uses_looks(swarm) && random.one_in(8)) return random_look(swarm, nodes - 1);
  if (swarm.uses(Feature::atomic_group) && random.one_in(10))
    return Pattern::of(syntax::Atomic{random_term(swarm, nodes - 1)});
  if (random.one_in(4)) return capture(random_term(swarm, nodes - 1));
  if (nodes == 2 || random.one_in(3)) return random_loop(random_term(swarm, nodes - 1), swarm);
  const std::size_t left = random.between(1, nodes - 2);
  const Patterns parts = {random_term(swarm, left), random_term(swarm, nodes - 1 - left)};
  if (!swarm.uses(Feature::alternation) || random.percent(58)) return sequence(parts);
  if (!swarm.uses(Feature::branch_reset) || !random.one_in(3)) return choice(parts);
  return Pattern::of(syntax::BranchReset{choice({perhaps_grouped(parts[0], swarm), perhaps_grouped(parts[1], swarm)})});
}

Pattern dressed(Pattern pattern, Swarm& swarm) {
  Random& random = swarm.random;
  for (std::size_t changes = random.below(5); changes > 0; --changes) {
    const Patterns nodes = patterns::nodes_of(pattern);
    const std::size_t number = random.below(nodes.size());
    const Pattern& node = nodes[number];
    Pattern changed = capture(node);
    if (swarm.uses(Feature::atomic_group) && random.one_in(5)) changed = Pattern::of(syntax::Atomic{node});
    if (swarm.uses(Feature::backreference) && random.one_in(4)) changed = sequence({changed, unbound_reference(swarm)});
    if (uses_looks(swarm) && random.one_in(4)) {
      Patterns parts = {node, random_look(swarm, random.between(1, 3))};
      random.shuffle(parts);
      changed = sequence(parts);
    }
    pattern = patterns::with_node(pattern, number, changed);
  }
  return pattern;
}

Pattern with_references_bound(const Pattern& pattern, Swarm& swarm) {
  return ReferenceBinder(pattern, swarm).bound(pattern);
}

}  // namespace arden::fuzz::spans
