#include "fuzz/kinds/traits/node_table.h"

#include <fmt/core.h>

#include <algorithm>

#include "fuzz/kinds/regex/features.h"
#include "fuzz/kinds/traits/wording.h"

namespace arden::fuzz::traits {
namespace {

using enum Trait::Rank;
using syntax::Assertion;
using syntax::Capture;
using syntax::CharClass;
using syntax::LookAround;
using syntax::NamedClass;
using syntax::Repeat;

constexpr std::string_view rule_of_classes =
    "A class takes one character that one of its items has, or if negated none.";
constexpr std::string_view rule_of_names = "A named class has the members that the flavor gives it.";

template <class Node>
NodeTest is() {
  return &Pattern::is<Node>;
}

template <class Node>
NodeTest is(bool (*test)(const Node&)) {
  return [test](const Pattern& node) { return node.is<Node>() && test(*node.as<Node>()); };
}

template <class Item>
NodeTest has_item(std::function<bool(const Item&)> test) {
  return [test](const Pattern& node) {
    return node.is<CharClass>() && std::ranges::any_of(node.as<CharClass>()->items, [&](const syntax::ClassItem& item) {
             return std::holds_alternative<Item>(item) && test(std::get<Item>(item));
           });
  };
}

NodeTest is_assertion(std::vector<Assertion::Kind> choices) {
  return [choices = std::move(choices)](const Pattern& node) {
    return node.is<Assertion>() && std::ranges::count(choices, node.as<Assertion>()->kind) > 0;
  };
}

bool can_be_empty(const Pattern& node) {
  const Patterns children = syntax::children_of(node);
  if (node.is<LookAround>() || (node.is<Repeat>() && node.as<Repeat>()->min == 0)) return true;
  if (node.is<syntax::Alternation>()) return std::ranges::any_of(children, can_be_empty);
  if (!children.empty()) return std::ranges::all_of(children, can_be_empty);
  return node.is<syntax::EmptyWord>() || node.is<Assertion>() || node.is<syntax::Backreference>();
}

bool has_width_0(const Pattern& node) { return node.is<Assertion>() || node.is<LookAround>(); }

NodeTest is_leaf_with(Feature feature) {
  return [feature](const Pattern& node) {
    return syntax::children_of(node).empty() && patterns::features_of_tree(node).has(feature);
  };
}

// clang-format off
std::vector<NodeRow> repeat_rows(const Rules& rules) {
  const std::string any = "a repeat", counted = "a counted repeat", loop = "a repeat of several rounds";
  const std::string skippable = "a repeat that may be skipped", endless = "an unbounded repeat";
  const std::string_view rule = rule_of_repeats(rules);
  return {
      {{any, plain, rule}, is<Repeat>()},
      {{loop, plain, rule, {any}}, is<Repeat>([](auto& x) { return !x.max || *x.max > 1; })},
      {{skippable, plain, rule, {any}}, is<Repeat>([](auto& x) { return x.min == 0; })},
      {{"a repeat that may not be skipped", plain, rule, {any}}, is<Repeat>([](auto& x) { return x.min > 0; })},
      {{endless, plain, rule, {any, loop}}, is<Repeat>([](auto& x) { return !x.max; })},
      {{"a greedy repeat", plain, rule, {any}}, is<Repeat>([](auto& x) { return !x.lazy && x.max != x.min; })},
      {{"a lazy repeat", distinct, rule, {any}}, is<Repeat>([](auto& x) { return x.lazy; })},
      {{"the operator *", plain, rule, {endless, skippable}},
       is<Repeat>([](auto& x) { return !x.counted && !x.max && x.min == 0; })},
      {{"the operator +", plain, rule, {endless, "a repeat that may not be skipped"}},
       is<Repeat>([](auto& x) { return !x.counted && x.min == 1; })},
      {{"the operator ?", plain, rule, {skippable}}, is<Repeat>([](auto& x) { return !x.counted && x.max == 1U; })},
      {{counted, distinct, rule, {any}}, is<Repeat>([](auto& x) { return x.counted; })},
      {{"an exact count", distinct, rule, {counted}}, is<Repeat>([](auto& x) { return x.max == x.min; })},
      {{"the count {0}", distinct, rule, {"an exact count", skippable}}, is<Repeat>([](auto& x) { return x.max == 0U; })},
      {{"a range of counts", distinct, rule, {counted}},
       is<Repeat>([](auto& x) { return x.counted && x.max && x.max != x.min; })},
      {{"a repeat of what can be empty", distinct, rule_of_empty_rounds(rules), {any}},
       is<Repeat>([](auto& x) { return can_be_empty(x.body); })},
  };
}

std::vector<NodeRow> assertion_rows(const Rules& rules) {
  using enum Assertion::Kind;
  const std::string any = "an assertion", start = "an anchor at a start", end = "an anchor at an end";
  const std::string word = "an assertion about words", look = "a look-around";
  constexpr std::string_view of_starts = "^ holds at the start, and with m after a line terminator.";
  constexpr std::string_view of_words = "\\b holds where just one neighbour is a word character, and \\B elsewhere.";
  constexpr std::string_view of_looks = "A look-around takes no text. It holds if its body matches there, or if negated does not.";
  return {
      {{any, plain, "An assertion takes no text, and is tested each time that a path passes it."}, has_width_0},
      {{start, distinct, of_starts, {any}}, is_assertion({text_start, line_start})},
      {{end, distinct, rule_of_the_end(rules), {any}}, is_assertion({text_end, line_end, last_line_end})},
      {{"an anchor for lines", distinct, "", {any}}, is_assertion({line_start, line_end})},
      {{"an anchor for the whole input", plain, "", {any}}, is_assertion({text_start, text_end, last_line_end})},
      {{"\\A or \\z", distinct, "\\A holds only at the start, and \\z only at the end.", {any}},
       is<Assertion>([](auto& x) { return x.escaped; })},
      {{"\\Z", distinct, "\\Z holds at the end and, except in python, before a final line terminator.", {end}},
       is_assertion({last_line_end})},
      {{"\\G", distinct, "\\G holds where the search began.", {any}}, is_assertion({search_start})},
      {{word, distinct, of_words, {any}},
       is_assertion({word_boundary, not_word_boundary, word_start, word_end, word_start_half, word_end_half})},
      {{"\\b", distinct, of_words, {word}}, is_assertion({word_boundary})},
      {{"\\B", distinct, of_words, {word}}, is_assertion({not_word_boundary})},
      {{look, distinct, of_looks, {any}}, is<LookAround>()},
      {{"a look-ahead", distinct, of_looks, {look}}, is<LookAround>([](auto& x) { return !x.behind; })},
      {{"a look-behind", distinct, of_looks, {look}}, is<LookAround>([](auto& x) { return x.behind; })},
      {{"a negative look-around", distinct, of_looks, {look}}, is<LookAround>([](auto& x) { return x.negated; })},
      {{"a positive look-around", plain, of_looks, {look}}, is<LookAround>([](auto& x) { return !x.negated; })},
  };
}

std::vector<NodeRow> class_rows(const Rules& rules) {
  const std::string any = "a dot or a class", set = "a class", named = "a named class";
  constexpr std::string_view of_dots = "A dot takes any one character, and a line terminator only with s.";
  return {
      {{any, plain, rule_of_classes}, [](const Pattern& x) { return x.is<CharClass>() || x.is<syntax::Dot>(); }},
      {{"a dot", distinct, of_dots, {any}}, is<syntax::Dot>()},
      {{"the flag s", distinct, of_dots}, is<syntax::Dot>([](auto& x) { return x.matches_newline; })},
      {{set, distinct, rule_of_classes, {any}}, is<CharClass>()},
      {{"a negated class", distinct, rule_of_classes, {set}}, is<CharClass>([](auto& x) { return x.negated; })},
      {{"a range", distinct, rule_of_classes, {set}},
       has_item<syntax::CodePointRange>([](auto& x) { return x.first != x.last; })},
      {{named, distinct, rule_of_names, {set}}, has_item<NamedClass>([](auto&) { return true; })},
      {{"a negated name of a class", distinct, rule_of_names, {named}}, has_item<NamedClass>([](auto& x) { return x.negated; })},
      {{"a POSIX class", distinct, rule_of_names, {named}},
       has_item<NamedClass>([](auto& x) { return x.family == NamedClass::Family::posix; })},
      {{"a Unicode class", distinct, rule_of_names, {named}},
       has_item<NamedClass>([](auto& x) { return x.family > NamedClass::Family::posix; })},
      {{"an operation on classes", distinct, "Classes combine as sets do, and negation comes last.", {set}},
       is<syntax::ClassOperation>()},
      {{"the flag i", distinct, rule_of_folding(rules)}, is_leaf_with(Feature::fold_case)},
      {{"a flag for other letters or line ends", distinct}, is_leaf_with(Feature::mode_flags)},
      {{"\\R", distinct, "\\R takes CR LF, or one character that breaks a line."}, is<syntax::LineBreak>()},
      {{"\\X", distinct, "\\X takes one extended grapheme cluster of UAX 29."}, is<syntax::Grapheme>()},
  };
}

std::vector<NodeRow> structure_rows(const Rules& rules) {
  const std::string group = "a group", choice = "an alternation", repeat = "a repeat", atomic = "an atomic part";
  constexpr std::string_view of_atoms = "An atomic part gives just the first result of its body.";
  const NodeTest branches = is<syntax::Alternation>();
  return {
      {{group, plain, "A group holds the span that its body passed, and is unset if it took no part."}, is<Capture>()},
      {{choice, plain, rule_of_branches(rules)}, branches},
      {{"an empty part", plain}, is<syntax::EmptyWord>()},
      {{atomic, distinct, of_atoms}, is<syntax::Atomic>()},
      {{"a possessive repeat", distinct, of_atoms, {atomic, repeat}}, is<syntax::Atomic>([](auto& x) { return x.possessive; })},
      {{"an atomic group", distinct, of_atoms, {atomic}}, is<syntax::Atomic>([](auto& x) { return !x.possessive; })},
      {{"a backreference", distinct, rule_of_backreferences(rules), {group}}, is<syntax::Backreference>()},
      {{"a branch reset", distinct, "Each branch numbers its groups from the same start.", {choice}}, is<syntax::BranchReset>()},
      {{"a group in a repeat", plain, rule_of_groups_in_loops(rules), {group, repeat}}, is<Repeat>(), is<Capture>()},
      {{"a group in a branch", plain, rule_of_branches(rules), {group, choice}}, branches, is<Capture>()},
      {{"a group in a group", plain, "", {group, "at least 2 groups"}}, is<Capture>(), is<Capture>()},
      {{"a group in a look-around", plain, "A look-around keeps the groups of its first result, and a negative one none.",
        {group, "a look-around"}}, is<LookAround>(), is<Capture>()},
      {{"a repeat in a repeat", plain, "", {repeat}}, is<Repeat>(), is<Repeat>()},
      {{"an alternation in a repeat", plain, "", {choice, repeat}}, is<Repeat>(), branches},
      {{"an assertion in a repeat", plain, "", {"an assertion", repeat}}, is<Repeat>(), has_width_0},
      {{"a backreference in a group", plain, "", {"a backreference"}}, is<Capture>(), is<syntax::Backreference>()},
  };
}
// clang-format on

}  // namespace

std::vector<NodeRow> node_rows(const Rules& rules) {
  std::vector<NodeRow> rows;
  for (const auto some : {repeat_rows, assertion_rows, class_rows, structure_rows}) {
    std::ranges::move(some(rules), std::back_inserter(rows));
  }
  return rows;
}

std::vector<NodeRow> rows_for_names_in(const Pattern& node) {
  std::vector<NodeRow> rows;
  if (!node.is<CharClass>()) return rows;
  for (const syntax::ClassItem& item : node.as<CharClass>()->items) {
    const auto* named = std::get_if<NamedClass>(&item);
    if (named == nullptr) continue;
    const std::string name = named->family == NamedClass::Family::perl    ? '\\' + named->name
                             : named->family == NamedClass::Family::posix ? fmt::format("[:{}:]", named->name)
                                                                          : fmt::format("\\p{{{}}}", named->name);
    rows.push_back(
        {{"the class " + name, distinct, rule_of_names, {"a named class", "a POSIX class", "a Unicode class"}},
         has_item<NamedClass>([own = *named](const NamedClass& other) {
           return other.family == own.family && other.name == own.name;
         })});
  }
  return rows;
}

}  // namespace arden::fuzz::traits
