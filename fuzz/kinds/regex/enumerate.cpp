#include "fuzz/kinds/regex/enumerate.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <functional>

#include "fuzz/kinds/regex/features.h"
#include "fuzz/kinds/regex/parsed.h"
#include "syntax/regex/printer.h"

namespace arden::fuzz::patterns {
namespace {

Patterns enumerated_leaves() {
  using enum syntax::Assertion::Kind;
  return {literal('a'),
          literal('b'),
          empty_word(),
          Pattern::of(syntax::Dot{}),
          assertion(text_start),
          assertion(text_end),
          assertion(word_boundary),
          assertion(not_word_boundary)};
}

Patterns enumerated_repeats(const Pattern& body) {
  return {star(body),          repeat(body, 1, unbounded), repeat(body, 0, 1),
          counted(body, 0, 0), counted(body, 2, 2),        counted(body, 1, 2)};
}

bool visit_small_trees(std::size_t nodes, Features allowed, const TreeVisitor& visit) {
  static const Vocabulary vocabulary = {enumerated_leaves(), enumerated_repeats};
  return visit_trees(nodes, vocabulary, allowed, visit);
}

}  // namespace

bool visit_trees(std::size_t nodes, const Vocabulary& vocabulary, Features allowed, const TreeVisitor& visit) {
  const auto offer = [&](const Pattern& tree) { return !features_of_tree(tree).within(allowed) || visit(tree); };
  const auto each_of = [&](std::size_t size, const TreeVisitor& take) {
    return visit_trees(size, vocabulary, allowed, take);
  };
  if (nodes <= 1) return nodes == 0 || std::ranges::all_of(vocabulary.leaves, offer);
  bool going =
      each_of(nodes - 1, [&](const Pattern& body) { return std::ranges::all_of(vocabulary.around(body), offer); });
  for (std::size_t on_left = 1; going && on_left + 1 < nodes; ++on_left) {
    going = each_of(on_left, [&](const Pattern& left) {
      return each_of(nodes - 1 - on_left, [&](const Pattern& right) {
        return offer(syntax::concatenation_of({left, right})) && offer(choice({left, right}));
      });
    });
  }
  return going;
}

bool enumerate_cases(Kind kind, Features allowed, std::size_t size, const CaseVisitor& visit) {
  if (!is_comparison(kind)) {
    return visit_small_trees(size, allowed, [&](const Pattern& pattern) {
      const std::string text = syntax::to_text(pattern);
      return std::ranges::all_of(enumerated_inputs,
                                 [&](const char* input) { return visit(case_of(kind, {text}, input)); });
    });
  }
  bool going = true;
  for (std::size_t on_left = 1; going && on_left <= size; ++on_left) {
    going = visit_small_trees(on_left, allowed, [&](const Pattern& left) {
      return visit_small_trees(size + 1 - on_left, allowed, [&](const Pattern& right) {
        return visit(case_of(kind, {syntax::to_text(left), syntax::to_text(right)}));
      });
    });
  }
  return going;
}

std::string describe_size(Kind kind, std::size_t size) {
  constexpr std::string_view parts = R"(a b () . ^ $ \b \B | * + ? {0} {2} {1,2})";
  if (is_comparison(kind))
    return fmt::format("pairs of patterns with up to {} nodes in all, made of {}", size + 1, parts);
  return fmt::format("patterns of up to {} nodes, made of {}, on inputs of up to 3 letters a, b", size, parts);
}

}  // namespace arden::fuzz::patterns
