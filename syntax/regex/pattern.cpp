#include "syntax/regex/pattern.h"

#include <stdexcept>

#include "syntax/utf8.h"

namespace arden::syntax {
namespace {

template <class Node>
concept HasBody = requires(Node node) { node.body; };

}  // namespace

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
      [](const Alternation& node) { return node.choices; },
      [](const HasBody auto& node) { return std::vector{node.body}; },
      [](const auto&) { return std::vector<Pattern>{}; });
}

Pattern with_children(const Pattern& pattern, std::vector<Pattern> children) {
  return visit(
      pattern, [&](const Concatenation&) { return concatenation_of(std::move(children)); },
      [&](const Alternation&) { return alternation_of(std::move(children)); },
      [&](const HasBody auto& node) {
        auto copy = node;
        copy.body = concatenation_of(std::move(children));
        return Pattern::of(std::move(copy));
      },
      [&](const auto&) { return pattern; });
}

std::string_view construct_name(const PatternNode& node) {
  return std::visit(
      Overloaded{
          [](const EmptyWord&) { return "the empty word"; },
          [](const Literal&) { return "a character"; },
          [](const Dot&) { return "a dot"; },
          [](const CharClass&) { return "a class"; },
          [](const Assertion&) { return "an assertion"; },
          [](const Concatenation&) { return "a sequence"; },
          [](const Alternation&) { return "an alternation"; },
          [](const Repeat&) { return "a repeat"; },
          [](const Capture&) { return "a group"; },
          [](const ClassOperation&) { return "an operation on classes"; },
          [](const BranchReset&) { return "a branch reset"; },
          [](const Atomic& atomic) { return atomic.possessive ? "a possessive repeat" : "an atomic group"; },
          [](const LookAround& look) { return look.behind ? "a look-behind" : "a look-ahead"; },
          [](const Backreference&) { return "a backreference"; },
          [](const LineBreak&) { return "\\R"; },
          [](const Grapheme&) { return "\\X"; },
      },
      node.value);
}

void refuse_beyond_re2(const PatternNode& node) {
  throw std::invalid_argument(std::string(construct_name(node)) + " is not supported here");
}

}  // namespace arden::syntax
