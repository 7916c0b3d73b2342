#include "fuzz/kinds/regex/trees.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "syntax/regex/parser.h"
#include "syntax/utf8.h"

namespace arden::fuzz::patterns {
namespace {

syntax::Repeat bounded_repeat(Pattern body, std::size_t min, Count max) {
  const auto cut = [](std::size_t count) {
    return static_cast<std::uint32_t>(std::min<std::size_t>(count, syntax::max_repeat_count));
  };
  return {std::move(body), cut(min), max ? std::optional(cut(std::max(min, *max))) : std::nullopt, true};
}

void collect_nodes(const Pattern& pattern, Patterns& nodes) {
  nodes.push_back(pattern);
  for (const Pattern& child : syntax::children_of(pattern)) collect_nodes(child, nodes);
}

// Counts `ahead` down as it passes nodes, and leaves it empty once the replacement is made.
Pattern replace_ahead(const Pattern& pattern, Count& ahead, const Pattern& replacement) {
  if (*ahead == 0) {
    ahead.reset();
    return replacement;
  }
  --*ahead;
  Patterns children = syntax::children_of(pattern);
  for (Pattern& child : children) {
    child = replace_ahead(child, ahead, replacement);
    if (!ahead) return syntax::with_children(pattern, std::move(children));
  }
  return pattern;
}

}  // namespace

Pattern empty_word() { return Pattern::of(syntax::EmptyWord{}); }
Pattern literal(char32_t letter, bool fold_case) { return Pattern::of(syntax::Literal{letter, fold_case}); }
Pattern assertion(syntax::Assertion::Kind kind) { return Pattern::of(syntax::Assertion{kind}); }
Pattern capture(Pattern body) { return Pattern::of(syntax::Capture{std::move(body)}); }
Pattern choice(Patterns choices) { return syntax::alternation_of(std::move(choices)); }
Pattern star(Pattern body) { return repeat(std::move(body), 0, unbounded); }

Pattern word_of(std::u32string_view letters, bool fold_case) {
  Patterns parts;
  for (const char32_t letter : letters) parts.push_back(literal(letter, fold_case));
  return syntax::concatenation_of(std::move(parts));
}

Pattern class_of(std::u32string_view letters) {
  syntax::CharClass set;
  for (const char32_t letter : letters) set.items.emplace_back(syntax::CodePointRange{letter, letter});
  return Pattern::of(std::move(set));
}

Pattern sequence(const Patterns& parts) {
  Patterns spliced;
  for (const Pattern& part : parts) {
    if (const auto* inner = part.as<syntax::Concatenation>()) {
      spliced.insert(spliced.end(), inner->parts.begin(), inner->parts.end());
    } else if (!part.is<syntax::EmptyWord>()) {
      spliced.push_back(part);
    }
  }
  return syntax::concatenation_of(std::move(spliced));
}

Pattern repeat(Pattern body, std::size_t min, Count max) {
  syntax::Repeat node = bounded_repeat(std::move(body), min, max);
  node.counted = max ? min != 0 || *max != 1 : min > 1;
  return Pattern::of(std::move(node));
}

Pattern counted(Pattern body, std::size_t min, Count max) {
  return Pattern::of(bounded_repeat(std::move(body), min, max));
}

Patterns nodes_of(const Pattern& pattern) {
  Patterns nodes;
  collect_nodes(pattern, nodes);
  return nodes;
}

Pattern with_node(const Pattern& pattern, std::size_t number, const Pattern& replacement) {
  Count ahead = number;
  return replace_ahead(pattern, ahead, replacement);
}

Pattern transformed(const Pattern& pattern, const std::function<Pattern(const Pattern&)>& change) {
  Patterns children = syntax::children_of(pattern);
  for (Pattern& child : children) child = transformed(child, change);
  return change(syntax::with_children(pattern, std::move(children)));
}

bool folds_case(const Pattern& leaf) {
  if (const auto* set = leaf.as<syntax::CharClass>()) return set->fold_case;
  return leaf.is<syntax::Literal>() && leaf.as<syntax::Literal>()->fold_case;
}

Pattern with_folding(const Pattern& leaf, bool fold_case) {
  if (const auto* set = leaf.as<syntax::CharClass>())
    return Pattern::of(syntax::CharClass{set->items, set->negated, fold_case});
  return leaf.is<syntax::Literal>() ? literal(leaf.as<syntax::Literal>()->code_point, fold_case) : leaf;
}

std::u32string letters_in(const Pattern& pattern) {
  std::u32string letters;
  for (const Pattern& node : nodes_of(pattern)) {
    if (const auto* letter = node.as<syntax::Literal>()) letters += letter->code_point;
    if (const auto* operation = node.as<syntax::ClassOperation>()) {
      for (const Pattern& operand : operation->operands) letters += letters_in(operand);
    }
    if (!node.is<syntax::CharClass>()) continue;
    for (const syntax::ClassItem& item : node.as<syntax::CharClass>()->items) {
      if (const auto* range = std::get_if<syntax::CodePointRange>(&item)) letters += {range->first, range->last};
    }
  }
  return letters;
}

std::string utf8_of(char32_t letter) {
  std::string bytes;
  syntax::append_utf8(bytes, letter);
  return bytes;
}

}  // namespace arden::fuzz::patterns
