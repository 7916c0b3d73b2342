#include "syntax/regex/pattern.h"

#include "syntax/utf8.h"

namespace arden::syntax {

Pattern concatenation_of(std::vector<Pattern> parts) {
  if (parts.empty()) return Pattern::of(EmptyWord{});
  return parts.size() == 1 ? std::move(parts.front()) : Pattern::of(Concatenation{std::move(parts)});
}

Pattern alternation_of(std::vector<Pattern> choices) {
  if (choices.empty()) return Pattern::of(CharClass{.items = {CodePointRange{0, max_code_point}}, .negated = true});
  return choices.size() == 1 ? std::move(choices.front()) : Pattern::of(Alternation{std::move(choices)});
}

std::vector<Pattern> children_of(const Pattern& pattern) {
  return visit(
      pattern, [](const Concatenation& node) { return node.parts; },
      [](const Alternation& node) { return node.choices; }, [](const Repeat& node) { return std::vector{node.body}; },
      [](const Capture& node) { return std::vector{node.body}; }, [](const auto&) { return std::vector<Pattern>{}; });
}

Pattern with_children(const Pattern& pattern, std::vector<Pattern> children) {
  return visit(
      pattern, [&](const Concatenation&) { return concatenation_of(std::move(children)); },
      [&](const Alternation&) { return alternation_of(std::move(children)); },
      [&](const Repeat& node) {
        Repeat repeat = node;
        repeat.body = concatenation_of(std::move(children));
        return Pattern::of(std::move(repeat));
      },
      [&](const Capture&) { return Pattern::of(Capture{concatenation_of(std::move(children))}); },
      [&](const auto&) { return pattern; });
}

}  // namespace arden::syntax
