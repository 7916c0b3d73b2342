#include "fuzz/kinds/regex/reductions.h"

#include <algorithm>
#include <utility>

#include "reference/regex/unicode.h"

namespace arden::fuzz::patterns {
namespace {

template <class Item>
std::vector<Item> without_span(std::vector<Item> items, Span span) {
  items.erase(items.begin() + span.start, items.begin() + span.start + span.length);
  return items;
}

Patterns simpler_repeats(const syntax::Repeat& node) {
  Patterns simpler;
  const auto add = [&](std::size_t min, Count max) {
    syntax::Repeat changed = *repeat(node.body, min, max).as<syntax::Repeat>();
    simpler.push_back(Pattern::of(changed));
    changed.lazy = node.lazy;
    changed.counted = node.counted || changed.counted;
    simpler.push_back(Pattern::of(changed));
  };
  add(node.min, node.max);
  // Where the repeat needs a group, this is the least.
  for (const Pattern& body : {literal('a'), node.body}) {
    simpler.push_back(Pattern::of(syntax::Repeat{capture(body), node.min, node.max, node.counted, node.lazy}));
  }
  add(0, unbounded);
  add(1, unbounded);
  add(0, 1);
  const std::size_t min = node.min;
  const std::size_t max = node.max.value_or(node.min);
  add(min, min);
  for (std::size_t less = max; less > 0; less /= 2) {
    const std::size_t lower_min = min - std::min(min, less);
    add(lower_min, node.max ? Count(max - less) : unbounded);
    if (node.max && lower_min != min) add(lower_min, max);
    if (max - less >= min && min > 0) add(min, max - less);
  }
  return simpler;
}

Patterns simpler_classes(const syntax::CharClass& set) {
  Patterns simpler;
  const auto add = [&](std::vector<syntax::ClassItem> items) {
    if (!items.empty()) simpler.push_back(Pattern::of(syntax::CharClass{std::move(items), set.negated, set.fold_case}));
  };
  for (const Span span : spans_by_halves(set.items.size())) add(without_span(set.items, span));
  if (set.negated) simpler.push_back(Pattern::of(syntax::CharClass{set.items, false, set.fold_case}));
  for (std::size_t i = 0; i < std::min<std::size_t>(set.items.size(), 8); ++i) {
    const auto add_with = [&](syntax::ClassItem item) {
      std::vector<syntax::ClassItem> items = set.items;
      items[i] = std::move(item);
      add(std::move(items));
    };
    if (const auto* named = std::get_if<syntax::NamedClass>(&set.items[i])) {
      const bool is_in_re2 =
          named->family <= syntax::NamedClass::Family::unicode && named->name != "h" && named->name != "v";
      if (is_in_re2) add_with(reference::regex::members_of(*named).front());
      add_with(syntax::NamedClass{named->family, named->name});
      continue;
    }
    const auto [first, last] = std::get<syntax::CodePointRange>(set.items[i]);
    for (const char32_t end : {first, last}) {
      simpler.push_back(literal(end, set.fold_case));
      if (first != last) add_with(syntax::CodePointRange{end, end});
    }
  }
  return simpler;
}

Patterns simpler_forms(const Pattern& node);

Patterns simpler_operations(const syntax::ClassOperation& operation) {
  Patterns simpler = operation.operands;
  if (operation.negated) simpler.push_back(Pattern::of(syntax::ClassOperation{operation.kind, operation.operands}));
  for (std::size_t i = 0; i < operation.operands.size(); ++i) {
    for (const Pattern& operand : simpler_forms(operation.operands[i])) {
      if (!operand.is<syntax::CharClass>() && !operand.is<syntax::ClassOperation>()) continue;
      syntax::ClassOperation changed = operation;
      changed.operands[i] = operand;
      simpler.push_back(Pattern::of(std::move(changed)));
    }
  }
  return simpler;
}

// x? is the usual way to say x|, and is lighter.
Patterns simpler_choices(const syntax::Alternation& node) {
  if (node.choices.size() != 2) return {};
  return {repeat(node.choices[0], 0, 1), repeat(node.choices[1], 0, 1)};
}

Patterns simpler_forms(const Pattern& node) {
  Patterns simpler = syntax::visit(
      node, [](const syntax::Repeat& repeated) { return simpler_repeats(repeated); },
      [](const syntax::CharClass& set) { return simpler_classes(set); },
      [](const syntax::ClassOperation& operation) { return simpler_operations(operation); },
      [](const syntax::Backreference& reference) {
        return Patterns{Pattern::of(syntax::Backreference{reference.groups})};
      },
      [](const syntax::Alternation& choices) { return simpler_choices(choices); },
      [](const syntax::Dot&) { return Patterns{Pattern::of(syntax::Dot{})}; },
      [](const syntax::Assertion& test) {
        using enum syntax::Assertion::Kind;
        return Patterns{assertion(test.kind == line_end || test.kind == text_end ? text_end : text_start)};
      },
      [](const auto&) { return Patterns{}; });
  if (folds_case(node)) simpler.push_back(with_folding(node, false));
  // Where a group is needed, ( is shorter than (?:
  if (node.is<syntax::EmptyWord>() || syntax::children_of(node).size() > 1 || node.is<syntax::Repeat>())
    simpler.push_back(capture(node));
  if (node.is<syntax::Concatenation>()) simpler.push_back(sequence(syntax::children_of(node)));
  return simpler;
}

std::size_t weight_of_item(const syntax::ClassItem& item) {
  if (const auto* range = std::get_if<syntax::CodePointRange>(&item)) return range->first == range->last ? 1 : 2;
  return std::get<syntax::NamedClass>(item).negated ? 4 : 3;
}

}  // namespace

std::vector<Span> spans_by_halves(std::size_t size) {
  const std::size_t most_places = size <= 300 ? size : 12;
  std::vector<Span> spans;
  for (std::size_t length = size; length > 0; length = length == 1 ? 0 : (length + 1) / 2) {
    const std::size_t stride = std::max(length, size / most_places);
    for (std::size_t start = 0; start + length < size; start += size <= 16 ? 1 : stride)
      spans.push_back({start, length});
    spans.push_back({size - length, length});
  }
  return spans;
}

bool visit_reductions(const Pattern& node, const std::function<bool(const Pattern&)>& visit) {
  const Patterns children = syntax::children_of(node);
  if (!node.is<syntax::EmptyWord>() && !visit(empty_word())) return false;
  if (children.size() <= 8 && !std::ranges::all_of(children, visit)) return false;
  for (const Span span : spans_by_halves(children.size())) {
    if (span.length < children.size() && !visit(syntax::with_children(node, without_span(children, span))))
      return false;
  }
  return std::ranges::all_of(simpler_forms(node), [&](const Pattern& form) { return form == node || visit(form); });
}

std::size_t weight_of(const Pattern& pattern) {
  std::size_t weight = syntax::visit(
      pattern, [](const syntax::EmptyWord&) -> std::size_t { return 1; },
      [](const syntax::Capture&) -> std::size_t { return 0; },
      [](const syntax::Dot& leaf) -> std::size_t { return leaf.matches_newline ? 4 : 3; },
      [](const syntax::Assertion& leaf) -> std::size_t {
        using enum syntax::Assertion::Kind;
        return (leaf.kind == text_start || leaf.kind == text_end) && !leaf.escaped ? 3 : 4;
      },
      [](const syntax::Repeat& node) -> std::size_t { return 2 + (node.counted ? 1 : 0) + (node.lazy ? 1 : 0); },
      [](const syntax::CharClass& set) {
        std::size_t total = set.negated ? 4 : 3;
        for (const syntax::ClassItem& item : set.items) total += weight_of_item(item);
        return total;
      },
      [](const syntax::ClassOperation& operation) {
        std::size_t total = 1;
        for (const Pattern& operand : operation.operands) total += weight_of(operand);
        return total;
      },
      []<class Node>(const Node&) -> std::size_t { return syntax::BeyondRe2<Node> ? 3 : 2; });
  for (const Pattern& child : syntax::children_of(pattern)) weight += weight_of(child);
  return weight + (folds_case(pattern) ? 1 : 0);
}

}  // namespace arden::fuzz::patterns
