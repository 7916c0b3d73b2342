#include "fuzz/kinds/matching/enumerate.h"

#include <fmt/core.h>

#include <algorithm>

#include "fuzz/kinds/matching/domain.h"
#include "fuzz/kinds/matching/flavors.h"
#include "fuzz/kinds/regex/enumerate.h"
#include "fuzz/kinds/regex/parsed.h"
#include "fuzz/kinds/regex/spelling.h"

namespace arden::fuzz::spans {
namespace {

Patterns wrappings_of(const Pattern& x) {
  return {patterns::capture(x),
          patterns::star(x),
          patterns::repeat(x, 1, patterns::unbounded),
          patterns::repeat(x, 0, 1),
          patterns::counted(x, 1, 2),
          Pattern::of(syntax::Repeat{.body = x, .lazy = true}),
          Pattern::of(syntax::Atomic{x}),
          Pattern::of(syntax::LookAround{.body = x}),
          Pattern::of(syntax::LookAround{.body = x, .negated = true}),
          Pattern::of(syntax::LookAround{.body = x, .behind = true})};
}

bool is_or_branches_to_a_test(const Pattern& node) {
  return node.is<syntax::Assertion>() || node.is<syntax::LookAround>() ||
         (node.is<syntax::Alternation>() && std::ranges::any_of(syntax::children_of(node), is_or_branches_to_a_test));
}

// Many small trees repeat an assertion, which Oniguruma takes only in a group.
Pattern with_repeated_tests_grouped(const Pattern& tree) {
  return patterns::transformed(tree, [](const Pattern& node) {
    const auto* repeat = node.as<syntax::Repeat>();
    const bool needs_group = repeat != nullptr && is_or_branches_to_a_test(repeat->body);
    return needs_group ? syntax::with_children(node, {patterns::capture(repeat->body)}) : node;
  });
}

bool visit_texts(std::size_t nodes, Allowed allowed, const std::function<bool(const std::string&)>& visit) {
  static const patterns::Vocabulary vocabulary = {
      {patterns::literal('a'), patterns::literal('b'), patterns::empty_word(),
       patterns::assertion(syntax::Assertion::Kind::text_end), Pattern::of(syntax::Backreference{{1}})},
      wrappings_of};
  // Ruby spells the end another way, so anchors are checked once the text is known.
  const Features features = features_of_flavor(allowed.flavor).common_with(allowed).with({Feature::end_anchor});
  return patterns::visit_trees(nodes, vocabulary, features, [&](const Pattern& tree) {
    const Pattern sayable = allowed.flavor == Flavor::ruby ? with_repeated_tests_grouped(tree) : tree;
    const Result<std::string> text = patterns::plain_spelling(fitted(sayable, allowed.flavor), allowed.flavor);
    return !text || visit(*text);
  });
}

}  // namespace

bool enumerate_cases(Kind kind, Allowed allowed, std::size_t size, const CaseVisitor& visit) {
  const Case form{.kind = kind, .flavor = allowed.flavor, .all = kind == kinds::find && allowed.has(Feature::all)};
  const auto on_each_input = [&](const std::vector<std::string>& texts) {
    return std::ranges::all_of(patterns::enumerated_inputs, [&](const char* input) {
      const Case question = patterns::with_texts(form, texts, input);
      return !features_of_case(question).within(allowed.with({Feature::captures})) || visit(question);
    });
  };
  if (kind != kinds::set)
    return visit_texts(size, allowed, [&](const std::string& text) { return on_each_input({text}); });
  bool going = true;
  for (std::size_t in_first = 1; going && in_first <= size; ++in_first) {
    going = visit_texts(in_first, allowed, [&](const std::string& first) {
      return visit_texts(size + 1 - in_first, allowed,
                         [&](const std::string& second) { return on_each_input({first, second}); });
    });
  }
  return going;
}

std::string describe_size(Kind kind, std::size_t size) {
  return fmt::format(
      R"({} up to {} nodes, made of those of a b () $ \1 | * + ? {{1,2}} *? (?>) (?=) (?!) (?<=) that the flavor has, )"
      "on inputs of up to 3 letters a, b",
      kind == kinds::set ? "pairs of patterns with" : "patterns of", kind == kinds::set ? size + 1 : size);
}

}  // namespace arden::fuzz::spans
