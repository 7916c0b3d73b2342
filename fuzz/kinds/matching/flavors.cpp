#include "fuzz/kinds/matching/flavors.h"

#include <algorithm>
#include <array>

#include "fuzz/kinds/matching/domain.h"
#include "fuzz/kinds/regex/marks.h"
#include "fuzz/kinds/regex/spelling.h"
#include "syntax/regex/printer.h"

namespace arden::fuzz::spans {
namespace {

using AssertionKind = syntax::Assertion::Kind;

struct FlavorRow {
  Features has;    // beyond those of re2
  Features lacks;  // of those
  std::vector<std::string_view> modes;
};

const FlavorRow& row_of(Flavor flavor) {
  using enum Feature;
  constexpr Features looks = {look_ahead, look_behind, backreference};
  constexpr Features atomic = looks.with({atomic_group, possessive_repeat});
  constexpr Features perls = atomic.with({search_anchor, line_break, grapheme});
  // Only re2 gives a meaning to input that is not UTF-8.
  static const std::array<FlavorRow, all_flavors.size()> rows = {{
      /* re2 */ {},
      /* rust */ {{class_operation, word_edge, mode_flags}, {invalid_utf8}, {"(?R)", "(?-u)"}},
      /* pcre */ {perls.with({branch_reset}), {invalid_utf8}},
      /* perl */ {perls.with({branch_reset, mode_flags}), {invalid_utf8}, {"(?a)"}},
      /* python */ {atomic.with({mode_flags}), {invalid_utf8, posix_class, unicode_class}, {"(?a)"}},
      /* js */ {looks, {invalid_utf8, posix_class, escaped_anchor, scoped_flags}},
      /* java */ {perls.with({class_operation, mode_flags}), {invalid_utf8}, {"(?u)", "(?U)", "(?d)"}},
      /* ruby */ {perls.with({class_operation}), {invalid_utf8, start_anchor, end_anchor}},
      /* posix */
      {{},
       {invalid_utf8, nul_byte, empty_alternative, lazy_repeat, perl_class, unicode_class, escaped_anchor,
        word_boundary, not_word_boundary, dot_all, scoped_flags}},
  }};
  return rows[static_cast<std::size_t>(flavor)];
}

bool is_line_anchor(const Pattern& node) {
  const auto* test = node.as<syntax::Assertion>();
  return test != nullptr && (test->kind == AssertionKind::line_start || test->kind == AssertionKind::line_end);
}

syntax::Assertion fitted_assertion(syntax::Assertion test, Flavor flavor, bool folds_case) {
  using enum AssertionKind;
  if (flavor == Flavor::ruby && (test.kind == text_start || test.kind == text_end)) test.escaped = true;
  if (flavor == Flavor::python && test.kind == text_end && test.escaped) test = {last_line_end};
  if (flavor == Flavor::js && (test.kind == word_boundary || test.kind == not_word_boundary))
    test.fold_case = folds_case;
  return test;
}

// POSIX has no group that does not capture, and its flag for lines bears on classes too.
Pattern fitted_to_posix(const Pattern& node, bool multiline) {
  if (node.is<syntax::Dot>()) return Pattern::of(syntax::Dot{.multiline = multiline});
  if (const auto* set = node.as<syntax::CharClass>()) {
    syntax::CharClass copy = *set;
    copy.multiline = multiline && copy.negated;
    return Pattern::of(std::move(copy));
  }
  Patterns children = syntax::children_of(node);
  for (Pattern& child : children) {
    const bool is_atom =
        child.is<syntax::Capture>() || (syntax::children_of(child).empty() && !child.is<syntax::Assertion>());
    const bool binds_looser =
        child.is<syntax::Alternation>() || (child.is<syntax::Concatenation>() && node.is<syntax::Concatenation>());
    if (node.is<syntax::Repeat>() ? !is_atom : binds_looser && !node.is<syntax::Capture>())
      child = patterns::capture(child);
  }
  return syntax::with_children(node, std::move(children));
}

}  // namespace

Features features_of_flavor(Flavor flavor) {
  constexpr Features common = membership_features.with({Feature::captures, Feature::start, Feature::all});
  return common.with(row_of(flavor).has).without(row_of(flavor).lacks);
}

Pattern fitted(const Pattern& pattern, Flavor flavor) {
  const Patterns nodes = patterns::nodes_of(pattern);
  const bool folds_case = std::ranges::any_of(nodes, patterns::folds_case);
  const bool multiline = std::ranges::any_of(nodes, is_line_anchor);
  return patterns::transformed(pattern, [&](const Pattern& node) {
    if (const auto* test = node.as<syntax::Assertion>())
      return Pattern::of(fitted_assertion(*test, flavor, folds_case));
    return flavor == Flavor::posix ? fitted_to_posix(node, multiline) : node;
  });
}

std::optional<std::string> spelled(const Pattern& pattern, Flavor flavor, Swarm& swarm) {
  const Pattern tree = fitted(pattern, flavor);
  const syntax::Chooser any = [&](std::size_t count) { return swarm.random.below(count); };
  const bool is_free = swarm.uses(Feature::escape_syntax);
  Result<std::string> text = patterns::plain_spelling(tree, flavor);
  if (text && is_free) {
    // People write few codes, and leave out the backslashes that they can. A code would leave none to drop.
    const std::string bare = patterns::with_fewer_backslashes(*text, tree, flavor, swarm.random);
    const bool is_fancy = swarm.random.percent(bare == *text ? 75 : 25);
    text = is_fancy ? syntax::print_pattern(tree, flavor, any) : bare;
    if (text && is_fancy) text = patterns::with_fewer_backslashes(*text, tree, flavor, swarm.random);
  }
  if (!text) return std::nullopt;
  const bool has_mode = swarm.uses(Feature::mode_flags) && swarm.random.one_in(2);
  return has_mode ? std::string(swarm.random.pick(row_of(flavor).modes)) + *text : *text;
}

}  // namespace arden::fuzz::spans
