#include "fuzz/kinds/regex/edits.h"

#include <algorithm>
#include <utility>

#include "fuzz/kinds/regex/features.h"
#include "fuzz/kinds/regex/pieces.h"

namespace arden::fuzz::patterns {
namespace {

Pattern edited_repeat(const syntax::Repeat& node, Swarm& swarm) {
  const std::size_t min = node.min;
  const std::size_t max = node.max.value_or(node.min + 1);
  switch (swarm.random.below(7)) {
    case 0:
      return repeat(node.body, min + 1, node.max);
    case 1:
      return repeat(node.body, min - std::min<std::size_t>(min, 1), node.max);
    case 2:
      return repeat(node.body, min, max + 1);
    case 3:
      return max == 0 ? node.body : repeat(node.body, std::min(min, max - 1), max - 1);
    case 4:
      return repeat(node.body, min, node.max ? unbounded : Count(min + swarm.scale(300)));
    default:
      return random_repeat(node.body, swarm);
  }
}

Pattern edited_class(syntax::CharClass set, Swarm& swarm) {
  Random& random = swarm.random;
  syntax::ClassItem& item = set.items[random.below(set.items.size())];
  if (random.one_in(4)) {
    bool& flag = random.one_in(2) ? set.negated : set.fold_case;
    flag = !flag;
  } else if (auto* range = std::get_if<syntax::CodePointRange>(&item)) {
    char32_t& end = random.one_in(2) ? range->first : range->last;
    end = swarm.lookalike(end);
    if (range->first > range->last) std::swap(range->first, range->last);
  } else if (random.one_in(2)) {
    std::get<syntax::NamedClass>(item).negated ^= true;
  } else {
    item = random_class(swarm, 1).as<syntax::CharClass>()->items.front();
  }
  return Pattern::of(std::move(set));
}

Pattern edited_operands(const Pattern& node, Swarm& swarm) {
  Patterns operands = syntax::children_of(node);
  const auto place = operands.begin() + swarm.random.below(operands.size());
  switch (swarm.random.below(4)) {
    case 0:
      operands.erase(place);
      break;
    case 1:
      std::swap(*place, operands[swarm.random.below(operands.size())]);
      break;
    case 2:
      operands.insert(place, swarm.random.pick(operands));
      break;
    default:
      operands.insert(place, random_tree(swarm, swarm.random.between(1, 3)));
  }
  return syntax::with_children(node, std::move(operands));
}

Pattern edited_node(const Pattern& node, Swarm& swarm) {
  Random& random = swarm.random;
  if (random.one_in(4)) {
    const Pattern other = random_tree(swarm, random.between(1, 3));
    return random.pick(
        {other, random_repeat(node, swarm), choice({node, other}), sequence({node, other}), sequence({other, node})});
  }
  return syntax::visit(
      node,
      [&](const syntax::Literal& leaf) {
        if (random.one_in(5)) return with_folding(node, !leaf.fold_case);
        return literal(random.one_in(2) ? swarm.letter() : swarm.lookalike(leaf.code_point), leaf.fold_case);
      },
      [&](const syntax::Dot& leaf) { return Pattern::of(syntax::Dot{!leaf.matches_newline}); },
      [&](const syntax::CharClass& leaf) { return edited_class(leaf, swarm); },
      [&](const syntax::Assertion&) { return assertion(static_cast<syntax::Assertion::Kind>(random.below(6))); },
      [&](const syntax::EmptyWord&) { return random_character(swarm); },
      [&](const syntax::Repeat& repeated) { return edited_repeat(repeated, swarm); },
      [&](const auto&) { return edited_operands(node, swarm); });
}

}  // namespace

Pattern edited_pattern(const Pattern& pattern, Swarm& swarm) {
  const Patterns nodes = nodes_of(pattern);
  for (int tries = 0; tries < 8; ++tries) {
    const std::size_t number = swarm.random.below(nodes.size());
    Pattern result = with_node(pattern, number, edited_node(nodes[number], swarm));
    if (result != pattern && features_of_tree(result).within(swarm.allowed())) return result;
  }
  return pattern;
}

}  // namespace arden::fuzz::patterns
